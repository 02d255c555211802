// SPDX-License-Identifier: GPL-2.0-only
/* A display's directory in configfs. */

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"

#define BUTTON_NAMES	"gpio-line-names=select,right,down,up,left"

/* KEY_SELECT, and BTN_DPAD_RIGHT, DOWN, UP and LEFT. */
#define BUTTON_KEYS	" auxlcd,key-lines=0,1,2,3,4 linux,keycodes=353,547,545,544,546"

static const char *const attribute_names[ITEM_ATTRIBUTES] = {
	"gpio_chip", "i2c_device", "i2c_properties", "properties"
};

static char *item_path(char path[PATH_MAX], int number)
{
	return make_path(path, ATTACHED_DIRECTORY "/%d", number);
}

static void print_lines(const struct wiring *wiring, const struct signal_info *signal, FILE *out)
{
	const char *polarity = wiring_is_on(wiring, signal->active_low) ? "!" : "";
	bool first = true;

	for_each_param(pin, signal->first, signal->last) {
		if (wiring_number(wiring, pin) < 0)
			continue;
		if (first)
			fprintf(out, " %s-gpios=", signal->name);
		fprintf(out, "%s%s%ld", first ? "" : ",", polarity, wiring_number(wiring, pin));
		first = false;
	}
}

/* Each with a space before it. */
static void print_properties(const struct wiring *wiring, FILE *out)
{
	char text[WORD_ROOM];

	for (int i = 0; i < SIGNALS; i++)
		print_lines(wiring, &signals[i], out);
	for_all_params(param) {
		if (!wiring_has_property(wiring, param))
			continue;
		fprintf(out, " %s", params[param].property);
		if (params[param].type == NUMBER)
			fprintf(out, "=%ld", wiring_number(wiring, param));
		else if (param == HALT_TEXT)
			/* To the kernel, the byte 0xa0 within a character is a space. */
			fprintf(out, "=\"%s\"", wiring_text(wiring, param, text));
		else if (params[param].type == TEXT)
			fprintf(out, "=%s", wiring_value(wiring, param));
	}
	if (wiring_board(wiring)->light.name)
		fprintf(out, " auxlcd,backlight=%s", wiring_board(wiring)->light.name);
}

void item_describe(struct item *item, const struct wiring *wiring, const struct host *host)
{
	const struct board *board = wiring_board(wiring);
	long address = wiring_number(wiring, ADDR);
	char properties[sizeof(item->text[0])] = "";
	FILE *out = allocated(fmemopen(properties, sizeof(properties), "w"));

	print_properties(wiring, out);
	if (fclose(out) || strlen(properties) == sizeof(properties) - 1)
		fail_usage("these parameters are too long for the driver; shorten halt_text");
	memset(item->text, 0, sizeof(item->text));
	strcpy(item->text[ITEM_PROPERTIES], properties + 1);

	if (wiring->overlay == OVERLAY_GPIO) {
		strcpy(item->text[ITEM_CHIP], host->label);
		return;
	}
	sprintf(item->text[ITEM_DEVICE], "%d %#lx %s", host->number, address, board->chip);
	/* Our expander's chip has the name of its I2C device for a label. */
	if (!wiring_has_i2c_inside(wiring))
		sprintf(item->text[ITEM_CHIP], "%d-%04lx", host->number, address);
	if (board->has_buttons)
		strcpy(item->text[ITEM_DEVICE_PROPERTIES],
		       wiring_has(wiring, KEYS) ? BUTTON_NAMES BUTTON_KEYS : BUTTON_NAMES);
}

bool item_matches(const struct item *item, const struct item *wanted)
{
	for (int i = 0; i < ITEM_ATTRIBUTES; i++)
		if (strcmp(item->text[i], wanted->text[i]))
			return false;
	return true;
}

bool item_read(struct item *item, int number)
{
	char path[PATH_MAX];

	*item = (struct item){ .number = number };
	item_path(path, number);
	for (int i = 0; i < ITEM_ATTRIBUTES; i++)
		read_line(path, attribute_names[i], item->text[i], sizeof(item->text[i]));
	return file_exists("%s", path);
}

bool item_is_live(int number)
{
	char path[PATH_MAX], live[4];

	return read_line(item_path(path, number), "live", live, sizeof(live)) && *live == '1';
}

bool item_remove(int number)
{
	char path[PATH_MAX];

	if (!rmdir(item_path(path, number)))
		return true;
	if (errno != ENOENT)
		fail("cannot remove %s: %m", path);
	return false;
}

static const char *explain(int error)
{
	switch (error) {
	case ENXIO:
		return "the driver refused it; 'dmesg | grep auxlcd' has the reason";
	case ENODEV:
		return "its bus or chip has gone, or cannot drive a display";
	case ENOTUNIQ:
		return "another GPIO chip has the same label, and the kernel cannot tell them apart";
	case EBUSY:
		return "the address is taken";
	default:
		return strerror(error);
	}
}

static bool write_attributes(const char *path, const struct item *item)
{
	for (int i = 0; i < ITEM_ATTRIBUTES; i++)
		if (*item->text[i] && !write_file(path, attribute_names[i], item->text[i]))
			return false;
	return write_file(path, "live", "1");
}

bool item_create(const struct item *item)
{
	char path[PATH_MAX];

	if (mkdir(item_path(path, item->number), 0755)) {
		warning("cannot create %s: %m%s", path,
			errno == EEXIST ? "; another program is making that display" : "");
		return false;
	}
	if (write_attributes(path, item))
		return true;

	warning("cannot attach the display: %s", explain(errno));
	item_remove(item->number);
	return false;
}
