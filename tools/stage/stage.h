/* SPDX-License-Identifier: GPL-2.0-only */
/* Screens on a display, drawn by the loop with one write() a frame. */
#ifndef LCDCTL_STAGE_H
#define LCDCTL_STAGE_H

#include "stage/loop.h"
#include "stage/screen.h"
#include "stage/step-back.h"

/**
 * struct stage - a box, the screens that share it, and the loop that serves them
 * @loop: add events to it; a frame is drawn after all that were ready together
 * @box: if it is bounded, each frame blanks what no widget draws on
 * @rounds: after so many rounds of turns the run ends; 0 for no end
 * @present: takes each frame; at first it writes to the display
 * @goodbye: if set, SIGTERM and SIGHUP leave this on the display; do not stage_add() it
 * @interrupted: if set, is called last before a signal ends the program
 * @signal: that signal
 * @screens: the first screen; this and the rest are private
 * @shown: the one that is up, or NULL
 * @shown_at: when its turn was last counted down
 * @changed: it must be laid out and sent
 * @stale: it must be sent, as the display may have something else
 * @sent: the last frame
 * @has_written: there has been one
 * @prefix: escapes to go before the first
 * @frame: when the next is due
 * @display_event: another program has written, or has taken our cover
 * @step_back: see stage_step_back()
 */
struct stage {
	struct loop loop;
	struct box box;
	long rounds;
	void (*present)(struct stage *stage, const struct canvas *canvas);
	struct screen *goodbye;
	void (*interrupted)(struct stage *stage);
	int signal;

	struct screen *screens;
	struct screen *shown;
	u64 shown_at;
	bool changed;
	bool stale;
	struct canvas sent;
	bool has_written;
	const char *prefix;
	struct event frame;
	struct event display_event;
	struct step_back step_back;
};

void stage_init(struct stage *stage, const struct box *box);

/* Add a screen after the others. It is ready. A @duration of 0 is taken as NEVER. */
void stage_add(struct stage *stage, struct screen *screen);

/* Leave the box to another program's text until that has stood for @patience. */
void stage_step_back(struct stage *stage, u64 patience);

/* Draw on a cover. The run ends if another program takes it. See display_cover(). */
void stage_cover(struct stage *stage, bool replace, bool wake);

/* End this turn, and go to the next screen or the one before. */
void stage_turn(struct stage *stage, bool forward);

/*
 * Draw and wait, until the rounds are over, a widget is done, loop.quit is set, or nothing
 * is left to wait for. After a signal it stops all children and does not return.
 */
void stage_run(struct stage *stage);

/* Call this after changing a widget. It is cheap, and draws nothing itself. */
void screen_changed(struct screen *screen);

/* Lay it out now, for a caller that wants to know the result before it is drawn. */
void screen_layout(struct screen *screen);

/* One that is not ready is skipped. */
void screen_set_ready(struct screen *screen, bool ready);

/* Give it the turn, and keep it ready for its duration from now, which must not be NEVER. */
void screen_pop_up(struct screen *screen);

#endif
