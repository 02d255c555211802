/* SPDX-License-Identifier: GPL-2.0-only */
/* Looking for a display on an I2C bus, and asking whether it is one. */
#ifndef LCDCTL_DETECT_H
#define LCDCTL_DETECT_H

#include "base/fail.h"
#include "wiring/parameters.h"

/* What may be a display. @board is -1 if only the user can tell. Only an ST7032 has a @supply. */
struct finding {
	int board;
	int address;
	const char *supply;
};

enum consent {
	CONSENT_NEEDLESS,	/* nothing will be driven, so the likeliest will do */
	CONSENT_TO_ASK,
	CONSENT_GIVEN,		/* for the one that answers, if only one does */
};

/*
 * Print what answers, and choose. False if nothing does, or the user says that none is
 * the display. Fail if a question is needed, but there is no terminal.
 */
bool detect_display(int bus, enum consent consent, struct finding *chosen);

/* Say that nothing answers at @address, and where something does. */
NORETURN void fail_silent(int bus, int address);

#endif
