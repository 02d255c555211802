/* SPDX-License-Identifier: GPL-2.0-only */
/* Screens, their turns on the display, and the input that fills them. */
#ifndef LCDCTL_STAGE_H
#define LCDCTL_STAGE_H

#include "base/child.h"
#include "draw/stage/loop.h"
#include "draw/text/text.h"
#include "draw/widgets/widgets.h"

/* screen.c: screens, and whose turn it is. The highest priority shows, and equals take turns. */

/**
 * struct screen - widgets that show together
 * @widget: the first of them
 * @priority: it shows only while no screen with a higher one is ready
 * @duration: of its turn, in nanoseconds, or NEVER
 * @repeats: with no equal ready, it still leaves and enters after each @duration
 * @pending: it has nothing to show yet, so the last frame stays; screen_changed() clears this
 * @enter: if set, is called when it comes up, before it is drawn
 * @leave: if set, is called when it goes, before the next one enters
 * @expired: for @leave: its turn has run out, and was not cut short
 * @stage: where it is
 * @ready: it takes turns; this and the rest are private
 * @rests_until: it is skipped until this time all the same
 * @pops_up: it is no part of a round, and is ready only until it has had its time
 * @queued_at: of the pop-ups that are ready, the one with the earliest of these shows
 * @owed: the further turns that a pop-up is to have
 * @has_turn: of its priority, it was the last to show
 * @left: what remains of its turn
 * @next: in the order of turns
 */
struct screen {
	struct widget *widget;
	int priority;
	u64 duration;
	bool repeats;
	bool pending;
	void (*enter)(struct screen *screen);
	void (*leave)(struct screen *screen);
	bool expired;
	struct stage *stage;

	bool ready;
	u64 rests_until;
	bool pops_up;
	u64 queued_at;
	unsigned int owed;
	bool has_turn;
	u64 left;
	struct screen *next;
};

/* These take the first screen of a list. */

/*
 * The screen that is to show at @now, or NULL. If that starts a turn, it gets its duration.
 * *@wrapped is set if it starts a new round as well.
 */
struct screen *screens_choose(struct screen *first, u64 now, bool *wrapped);

/* The nearest ready screen of the same priority, which may be @from itself; or NULL. */
struct screen *screens_next(struct screen *first, struct screen *from, bool forward, u64 now);

void screens_give_turn(struct screen *first, struct screen *screen);

/* When the next screen that rests is ready again, or NEVER. */
u64 screens_rest_end(const struct screen *first, u64 now);

/* step-back.c: leaving the rows of a box to another program that has written in them. */

/**
 * struct step_back - whose text is in each row of a box; sets of rows have a bit for each
 * @enabled: the box is looked at
 * @patience: for how many nanoseconds another's text may stand unchanged
 * @ours: each row as we left it
 * @theirs: each row that differed from that, as it was last seen
 * @until: when @patience with each such row runs out, or 0 for a row that is ours
 * @borrowed: the rows of others that a pop-up has drawn over
 */
struct step_back {
	bool enabled;
	u64 patience;
	struct display_cells ours;
	struct display_cells theirs;
	u64 until[AUXLCD_MAX_ROWS];
	unsigned int borrowed;
};

/* Read the display, and return the rows that are not as we left them. */
unsigned int step_back_look(struct step_back *step_back, const struct box *box, u64 now);

/*
 * Take the rows that are another's out of @canvas, and return those that remain ours. A canvas
 * that @borrows keeps them all, and the next that does not puts their text back.
 * *@due is brought forward to when a row is ours again.
 */
unsigned int step_back_apply(struct step_back *step_back, const struct box *box,
			     struct canvas *canvas, bool borrows, u64 now, u64 *due);

/* Call this after drawing on @rows. */
void step_back_note_ours(struct step_back *step_back, const struct box *box, unsigned int rows);

/* stage.c: screens on a display, drawn by the loop with one write() a frame. */

/* A write with this escape in it does not restart idle_timeout. */
#define QUIET	"\033[Lq"

/**
 * struct stage - a box, the screens that share it, and the loop that serves them
 * @loop: add events to it; a frame is drawn after all that were ready together
 * @box: if it is bounded, each frame blanks what no widget draws on
 * @rounds: after so many rounds of turns the run ends; 0 for no end
 * @before_frame: if set, is called once the screen of each frame has been chosen
 * @goodbye: if set, SIGTERM and SIGHUP leave this on the display; do not stage_add() it
 * @interrupted: if set, is called last before a signal ends the program
 * @signal: that signal
 * @screens: the first screen; this and the rest are private
 * @shown: the one that is up, or NULL
 * @entered_at: when it came up
 * @shown_at: when its turn was last counted down
 * @changed: it must be laid out and sent
 * @sent: the last frame
 * @has_written: there has been one
 * @modes: on a screen of our own, the escapes that go before the first; or else NULL
 * @frame: when the next is due
 * @display_event: another program has written, or has ended our own screen
 * @step_back: see stage_share()
 */
struct stage {
	struct loop loop;
	struct box box;
	long rounds;
	void (*before_frame)(struct stage *stage);
	struct screen *goodbye;
	void (*interrupted)(struct stage *stage);
	int signal;

	struct screen *screens;
	struct screen *shown;
	u64 entered_at;
	u64 shown_at;
	bool changed;
	struct canvas sent;
	bool has_written;
	const char *modes;
	struct event frame;
	struct event display_event;
	struct step_back step_back;
};

void stage_init(struct stage *stage, const struct box *box);

/* Add a screen after the others. It is ready. A @duration of 0 is taken as NEVER. */
void stage_add(struct stage *stage, struct screen *screen);

/* Take all screens away. The one that is up leaves. */
void stage_clear(struct stage *stage);

/*
 * Run in the background of other programs: leave a row to their text until that has stood for
 * step_back.patience, and restart idle_timeout only at stage_wake().
 */
void stage_share(struct stage *stage);
void stage_wake(struct stage *stage);

void stage_request_frame(struct stage *stage);

/*
 * Draw on a screen of our own, as with display_take_screen(), and set it up with the escapes in
 * @modes. The run ends if another program ends that screen.
 */
void stage_take_screen(struct stage *stage, unsigned long request, const char *modes);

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

/* End its turn, and pass it over for @rest nanoseconds. */
void screen_skip(struct screen *screen, u64 rest);

/*
 * Show it for its duration, which must not be NEVER, after the pop-ups that came before it.
 * If it has popped up already, its time starts again, or with @again it gets one more turn.
 */
void screen_pop_up(struct screen *screen, bool again);

/* reader.c: lines for a text widget, read in the loop as they come. */

/**
 * struct reader - a text that is being read
 * @source: set this up first
 * @text: where it is to go, whose box and flags say how much is wanted
 * @progress: is called after each read
 * @context: its argument
 * @ended: there is no more, or no more is wanted
 * @loop: where @event is
 * @event: input from @source
 * @lines: the text so far
 */
struct reader {
	struct text_source source;
	struct text *text;
	void (*progress)(void *context);
	void *context;
	bool ended;
	struct loop *loop;
	struct event event;
	struct line_buffer lines;
};

/* A source in memory is read at once. */
void reader_start(struct reader *reader, struct loop *loop);
void reader_stop(struct reader *reader);

/* Give the widget the lines so far. False if there was nothing new. */
bool reader_show(struct reader *reader);

/* job.c: a command whose output fills a text widget. */

/**
 * struct job - a command that can be run again and again
 * @argv: the command
 * @flags: CHILD_* bits
 * @keep_blank: blank lines in its output are kept
 * @screen: where @text is; it must be on a stage
 * @text: gets the output; it is left alone until there is some
 * @ended: if set, is called once the command has exited and its output is shown
 * @context: its first argument
 * @printed: this run has shown something
 * @child: the command; this and the rest are private
 * @shown_lines: how many lines @text got last
 * @slow: the output is taking long, so it is shown as it comes
 * @event: the time for that, and the command's exit
 * @reader: its output
 */
struct job {
	const char *const *argv;
	unsigned int flags;
	bool keep_blank;
	struct screen *screen;
	struct text *text;
	void (*ended)(void *context, int status);
	void *context;
	bool printed;

	struct child *child;
	size_t shown_lines;
	bool slow;
	struct event event;
	struct reader reader;
};

/* Run it. From @show_by on, unfinished output is shown. False, with errno set, on failure. */
bool job_start(struct job *job, u64 show_by);

/* End the run, if there is one, and all that it started. */
void job_stop(struct job *job);

/* End a run that has exited, and leave alone what it started. */
void job_release(struct job *job);

/* The runs that have one screen, with one widget that is filled from one source. */

/* Show @widget until it is done. Unless it @stays, a widget that stands still is done at once. */
void play_widget(struct widget *widget, bool stays);

/* Wait for the lines of @source that @text has room for, and give it them. False if none came. */
bool text_read(struct text *text, struct text_source *source);

/* Show the source of @reader, or follow it, and scroll it until done. */
void play_text(struct text *text, struct reader *reader);

/* Show @numbers, or with NULL those on standard input as they come. @label may be NULL. */
void play_numbers(struct meter *meter, const char *label, const char *numbers);

#endif
