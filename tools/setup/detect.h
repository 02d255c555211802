/* SPDX-License-Identifier: GPL-2.0-only */
/* Looking for a backpack on an I2C bus, and asking whether it is one. */
#ifndef LCDCTL_DETECT_H
#define LCDCTL_DETECT_H

#include "wiring/parameters.h"

struct finding {
	enum param board;
	int address;
};

enum consent {
	CONSENT_NEEDLESS,	/* nothing will be driven, so the likeliest will do */
	CONSENT_TO_ASK,
	CONSENT_GIVEN,		/* for the one that answers, if only one does */
};

/* Print what answers. False if no backpack does; fail if one does, but there is no consent. */
bool detect_backpack(int bus, enum consent consent, struct finding *chosen);

#endif
