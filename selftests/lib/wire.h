/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Drives a virtual panel by hand, through the GPIO character device. The panel's
 * clock is stopped and moves only in wire_wait(), so a waveform is exact to the
 * nanosecond however slow the machine is.
 */
#ifndef SELFTESTS_WIRE_H
#define SELFTESTS_WIRE_H

#include "board.h"

#define WIRE_RS	0x1
#define WIRE_RW	0x2
#define WIRE_E1	0x4
#define WIRE_E2	0x8

#define WIRE_LONG_NS	10000000	/* more than any instruction takes */

struct wire {
	struct board board;
	int data_fd, control_fd;
	unsigned int enable;	/* the E lines that a pulse raises */
	bool four_bit;		/* a byte takes two pulses */
};

/* A panel just as power-on leaves it, with RW wired, and all lines driven low. */
void wire_open(struct wire *w, const char *settings);
/* The same, initialised as the datasheet says: two lines, display on, counters at 0. */
void wire_start(struct wire *w, const char *settings);

void wire_wait(struct wire *w, unsigned int ns);
void wire_control(struct wire *w, unsigned int levels);
void wire_data(struct wire *w, unsigned int levels);
void wire_direction(struct wire *w, bool output);
unsigned int wire_sense(struct wire *w);

/* One well-timed pulse. E falls WIRE_PULSE_NS after the call, and 100 ns before its end. */
#define WIRE_PULSE_NS	1500
void wire_pulse(struct wire *w, unsigned int rs, unsigned int data);
/* One or two pulses. */
void wire_byte(struct wire *w, unsigned int rs, unsigned int byte);
unsigned int wire_read(struct wire *w, unsigned int rs);

/* These wait until the panel is done. */
void wire_command(struct wire *w, unsigned int byte);
void wire_text(struct wire *w, const char *text);

#endif
