/* SPDX-License-Identifier: GPL-2.0-only */
/* Pages as screens on a stage, kept up with their fields. */
#ifndef LCDCTL_DASHBOARD_H
#define LCDCTL_DASHBOARD_H

#include "pages/pages.h"
#include "stage/stage.h"
#include "widgets/text.h"

/**
 * struct dashboard_config - how to show pages
 * @style: the box, the flags and the interval of their text, and the rounds of pages
 * @keep_blank: blank lines in a command's output are kept
 * @input: the device whose keys turn the page, or NULL for all that are found
 * @present: if set, takes each frame in place of the display, whose light is then left alone
 */
struct dashboard_config {
	const struct text *style;
	bool keep_blank;
	const char *input;
	void (*present)(struct stage *stage, const struct canvas *canvas);
};

/* Show @pages until their rounds are over. It does not return after a signal. */
void dashboard_run(struct pages *pages, const struct dashboard_config *config);

/*
 * Show one template, fed from standard input, until that ends; or if @style scrolls,
 * until nothing moves. Return NULL, or the template's mistake.
 */
char *dashboard_run_template(const char *text, const struct text *style);

#endif
