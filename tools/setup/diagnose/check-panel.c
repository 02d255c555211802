// SPDX-License-Identifier: GPL-2.0-only
/* Asking the panel itself what it holds. The driver offers that only where a read is harmless. */

#include <stdlib.h>

#include "base/base.h"
#include "setup/diagnose/diagnose.h"

#define STUCK		"stuck "

/* DB0 is pin 7 of the panel. */
#define FIRST_DATA_PIN	7

void ask_panel(const struct display *display, struct panel_answer *answer)
{
	char said[SETTING_MAX];

	*answer = (struct panel_answer){ .verdict = PANEL_NOT_ASKED, .text = "it cannot be asked" };
	if (!display_has(display, "panel_test") || !display_try_set(display, "panel_test", "1") ||
	    !display_get(display, "panel_test", said))
		return;

	if (!strcmp(said, "ok")) {
		*answer = (struct panel_answer){ .verdict = PANEL_RIGHT,
			.text = "it holds the right text, so if nothing shows, the fault is the contrast or the light" };
	} else if (!strcmp(said, "wrong")) {
		*answer = (struct panel_answer){ .verdict = PANEL_WRONG,
			.text = "it answers, but held other text than it was sent" };
	} else if (!strcmp(said, "silent")) {
		*answer = (struct panel_answer){ .verdict = PANEL_SILENT,
			.text = "nothing answers behind the backpack: that is the solder, the supply, or a grounded RW" };
	} else if (starts_with(said, STUCK)) {
		const char *lines = said + strlen(STUCK);

		answer->verdict = PANEL_STUCK;
		answer->first_line = atoi(lines + 1);
		snprintf(answer->text, sizeof(answer->text), "%s stuck: %s",
			 strchr(lines, ' ') ? "data lines are" : "a data line is", lines);
	}
}

static void advise_on_silence(const struct node *node)
{
	char grounded[PATH_MAX];

	make_path(grounded, "%s", setup_step(node, "no_rw"));
	advise("if the panel shows text, its RW is grounded, which is no fault: %s. If not, check its supply and the solder of its pins 1 to 6 and 11 to 14; or %s",
	       grounded, other_backpack_step(node));
}

void report_panel(const struct node *node, const struct panel_answer *answer)
{
	if (answer->verdict == PANEL_NOT_ASKED)
		return;
	if (answer->verdict == PANEL_RIGHT) {
		fine("panel", "%s", answer->text);
		return;
	}

	problem("panel", "%s", answer->text);
	if (answer->verdict == PANEL_SILENT)
		advise_on_silence(node);
	else if (answer->verdict == PANEL_STUCK)
		advise("switch off, and look for a bad joint or a bridge of solder at pin %d of the panel, which is D%d. If all is sound, %s",
		       FIRST_DATA_PIN + answer->first_line, answer->first_line,
		       other_backpack_step(node));
	else
		advise("the text has been repaired, so ask the doctor again; if this stays, shorten the wires, or %s",
		       setup_step(node, "timing=slow"));
}
