// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "wire.h"

#define DATA_LINES	8
#define CONTROL_LINES	4

static void must_ioctl(int fd, unsigned long request, void *argument)
{
	if (ioctl(fd, request, argument))
		give_up("GPIO request %#lx failed: %m", request);
}

static int request_lines(int chip, unsigned int first, unsigned int count)
{
	struct gpio_v2_line_request request = {
		.consumer = "wire",
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.num_lines = count,
	};

	for (unsigned int i = 0; i < count; i++)
		request.offsets[i] = first + i;
	must_ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request);
	return request.fd;
}

static void set_lines(int fd, unsigned int count, unsigned int levels)
{
	struct gpio_v2_line_values values = { .bits = levels, .mask = (1U << count) - 1 };

	must_ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
}

void wire_open(struct wire *w, const char *settings)
{
	int chip;

	*w = (struct wire){ .enable = WIRE_E1 };
	board_prepare(&w->board, "lcd-rw");
	panel_control(&w->board, "wires=8 %s", settings);
	panel_control(&w->board, "power_cut");

	chip = open(panel_gpiochip(&w->board), O_RDWR | O_CLOEXEC);
	if (chip < 0)
		give_up("cannot open the panel's GPIO chip: %m");
	w->control_fd = request_lines(chip, DATA_LINES, CONTROL_LINES);
	w->data_fd = request_lines(chip, 0, DATA_LINES);
	close(chip);

	wire_wait(w, WIRE_LONG_NS);
	panel_control(&w->board, "clear_counters");
}

void wire_start(struct wire *w, const char *settings)
{
	wire_open(w, settings);
	if (strstr(settings, "chips=2"))
		w->enable |= WIRE_E2;

	for (int i = 0; i < 3; i++)
		wire_command(w, 0x30);
	if (strstr(settings, "wires=4")) {
		wire_command(w, 0x20);
		w->four_bit = true;
	}
	wire_command(w, w->four_bit ? 0x28 : 0x38);
	wire_command(w, 0x0c);

	w->enable = WIRE_E1;
	panel_control(&w->board, "clear_counters");
}

void wire_wait(struct wire *w, unsigned int ns)
{
	panel_control(&w->board, "tick %u", ns);
}

void wire_control(struct wire *w, unsigned int levels)
{
	set_lines(w->control_fd, CONTROL_LINES, levels);
}

void wire_data(struct wire *w, unsigned int levels)
{
	set_lines(w->data_fd, DATA_LINES, levels);
}

void wire_direction(struct wire *w, bool output)
{
	struct gpio_v2_line_config config = {
		.flags = output ? GPIO_V2_LINE_FLAG_OUTPUT : GPIO_V2_LINE_FLAG_INPUT,
	};

	must_ioctl(w->data_fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config);
}

unsigned int wire_sense(struct wire *w)
{
	struct gpio_v2_line_values values = { .mask = (1U << DATA_LINES) - 1 };

	must_ioctl(w->data_fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
	return values.bits;
}

/* Returns the data lines as they are just before E falls. */
static unsigned int strobe(struct wire *w, unsigned int control)
{
	unsigned int data;

	wire_control(w, control);
	wire_wait(w, WIRE_PULSE_NS / 2);
	wire_control(w, control | w->enable);
	wire_wait(w, WIRE_PULSE_NS / 2);
	data = wire_sense(w);
	wire_control(w, control);
	wire_wait(w, 100);
	return data;
}

void wire_pulse(struct wire *w, unsigned int rs, unsigned int data)
{
	wire_data(w, data);
	strobe(w, rs);
}

void wire_byte(struct wire *w, unsigned int rs, unsigned int byte)
{
	wire_pulse(w, rs, byte);
	if (w->four_bit)
		wire_pulse(w, rs, byte << 4);
}

unsigned int wire_read(struct wire *w, unsigned int rs)
{
	unsigned int byte;

	wire_direction(w, false);
	byte = strobe(w, rs | WIRE_RW);
	if (w->four_bit)
		byte = (byte & 0xf0) | strobe(w, rs | WIRE_RW) >> 4;
	wire_control(w, rs);
	wire_direction(w, true);
	return byte;
}

void wire_command(struct wire *w, unsigned int byte)
{
	wire_byte(w, 0, byte);
	wire_wait(w, WIRE_LONG_NS);
}

void wire_text(struct wire *w, const char *text)
{
	for (; *text; text++) {
		wire_byte(w, WIRE_RS, (unsigned char)*text);
		wire_wait(w, WIRE_LONG_NS);
	}
}
