// SPDX-License-Identifier: GPL-2.0-only
/* The simulated display, and what it answers to an open file. The driver's core does the work. */

#include <sys/ioctl.h>

#include "simulator/simulator.h"

static void publish(struct device *device, const struct auxlcd_news *news)
{
	u64 now = monotonic_ns();

	if (news->requests.sets_contrast)
		device->contrast = news->requests.contrast;
	device->light.layers = device->layers.light;
	auxlcd_light_obey(&device->light, &news->requests, now);
	device->timer.due = auxlcd_light_next_change(&device->light, now);
	auxlcd_take_picture(auxlcd_layers_top(&device->layers), &device->slots, &device->cells);
	device->changed();
}

static void on_timer(void *device)
{
	publish(device, &(struct auxlcd_news){ 0 });
}

void device_init(struct device *device, const struct simulator_config *config, struct loop *loop)
{
	auxlcd_term_init(&device->shared, &config->geometry);
	device->shared.screen.rom = config->rom;
	device->layers = (struct auxlcd_layers){
		.shared = &device->shared,
		.announced = device->shared.screen,
	};
	auxlcd_light_init(&device->light, AUXLCD_COLORS, monotonic_ns());
	device->contrast = USUAL_CONTRAST;
	auxlcd_take_picture(&device->shared.screen, &device->slots, &device->cells);
	loop_add(loop, &device->timer, on_timer, device);
}

int device_write(struct device *device, struct device_file *file, const void *bytes, size_t length)
{
	struct auxlcd_news news = { 0 };
	int error = auxlcd_client_write(&device->layers, &file->client, bytes, length, &news);

	publish(device, &news);
	return error;
}

void device_close(struct device *device, struct device_file *file)
{
	struct auxlcd_news news = { 0 };

	auxlcd_client_close(&device->layers, &file->client, &news);
	if (news.clients)
		publish(device, &news);
}

static struct auxlcd_status get_status(const struct device *device, const struct auxlcd_client *client)
{
	struct auxlcd_status status = { .flags = AUXLCD_STATUS_HAS_CONTRAST, .contrast = device->contrast };

	auxlcd_status_of_screen(&device->layers, client, &status);
	auxlcd_status_of_light(&device->light, monotonic_ns(), &status);
	return status;
}

static struct auxlcd_picture get_cells(const struct device *device, bool for_eyes)
{
	struct auxlcd_picture cells = device->cells;

	if (!for_eyes && auxlcd_layers_concealed(&device->layers))
		auxlcd_blank_picture(&device->shared.screen, &cells);
	return cells;
}

void device_look(const struct device *device, bool for_eyes, struct picture *picture)
{
	static const struct auxlcd_client viewer;
	const struct auxlcd_screen *screen = auxlcd_layers_top(&device->layers);
	struct auxlcd_status status = get_status(device, &viewer);
	struct auxlcd_picture cells = get_cells(device, for_eyes);
	char text[AUXLCD_TEXT_MAX];

	picture_init(picture, &status, device->contrast);
	picture_set_cells(picture, &cells, auxlcd_screen_rom(screen));
	picture_set_text(picture, text, for_eyes ? auxlcd_screen_text(screen, text) :
						   auxlcd_client_read(&device->layers, &viewer, text));
}

static int find_name(const char *name, const char *const *names, int count)
{
	while (count-- && strcmp(name, names[count]))
		;
	return count;
}

/* The attributes that lcdctl's commands set. Nothing here ever needs a repair. */
static int store(struct device *device, const char *name, const char *value)
{
	int rom = find_name(value, auxlcd_rom_names, AUXLCD_ROMS);
	int timing = find_name(value, auxlcd_timing_names, AUXLCD_TIMINGS);
	struct auxlcd_screen *screen = &device->shared.screen;
	struct auxlcd_custom_rom trial;

	if (!strcmp(name, "rom") && rom >= 0) {
		screen->rom = rom;
		screen->custom_rom = NULL;
	} else if (!strcmp(name, "rom_table") && auxlcd_custom_rom_parse(&trial, value)) {
		auxlcd_custom_rom_parse(&device->custom_rom, value);
		screen->custom_rom = &device->custom_rom.table;
	} else if (!strcmp(name, "timing") && timing >= 0) {
		screen->timing = timing;
	} else if (strcmp(name, "repair")) {
		return -EINVAL;
	}
	return 0;
}

#define ANSWER(packet, value)	({				\
	typeof(value) answer = (value);				\
	memcpy((packet)->data, &answer, sizeof(answer));	\
	(int)sizeof(answer);					\
})

int device_serve(struct device *device, struct device_file *file, struct node_packet *packet,
		 size_t length)
{
	const struct auxlcd_geometry *geometry = &device->shared.screen.geometry;
	struct winsize size = { .ws_row = geometry->rows, .ws_col = geometry->columns };
	struct auxlcd_news news = { 0 };
	char *data = packet->data;
	int error = 0;

	switch (packet->code) {
	case NODE_WRITE:
		return device_write(device, file, data, length);
	case NODE_READ:
		return auxlcd_client_read(&device->layers, &file->client, data);
	case TIOCGWINSZ:
		return ANSWER(packet, size);
	case AUXLCD_IOC_STATUS:
		return ANSWER(packet, get_status(device, &file->client));
	case AUXLCD_IOC_PICTURE:
		return ANSWER(packet, get_cells(device, false));
	case AUXLCD_IOC_ROM_TABLE:
		memset(data, 0, sizeof(struct auxlcd_rom_text));
		auxlcd_rom_text(&device->shared.screen, data);
		return sizeof(struct auxlcd_rom_text);
	case AUXLCD_IOC_READ_SHARED:
		file->client.read_shared = true;
		return 0;
	case AUXLCD_IOC_COVER:
	case AUXLCD_IOC_REPLACE:
	case AUXLCD_IOC_STAY:
	case AUXLCD_IOC_REPLACE_STAY:
		error = auxlcd_client_take_screen(&device->layers, &file->client, &file->term,
						  packet->code, &news);
		break;
	case AUXLCD_IOC_END:
		auxlcd_layers_end_top(&device->layers, &news);
		break;
	case NODE_STORE:
		if (!length || data[length - 1] || strlen(data) + 1 == length)
			return -EINVAL;
		error = store(device, data, data + strlen(data) + 1);
		break;
	default:
		return -ENOTTY;
	}
	publish(device, &news);
	return error;
}
