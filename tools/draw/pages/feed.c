// SPDX-License-Identifier: GPL-2.0-only
/* The life of a feed: a command that keeps running, one that is polled, or standard input. */

#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "draw/pages/pages.h"

/* The wait before the next run doubles so many times while the command only fails. */
#define DOUBLINGS_MAX	3

/* A command that fails after running so long has a new fault, which gets a new warning. */
#define SOUND_RUN	(60 * NS_PER_SECOND)

/* A poll may take this long, however short its period. */
#define POLL_TIME_LEAST	(5 * NS_PER_SECOND)

/*
 * After so many reads, each this soon after the last, the next waits. Lines that come faster than
 * the liquid crystal can show them are then taken in batches, with one frame for each batch.
 */
#define FLOOD_READS	8
#define FLOOD_GAP	(NS_PER_SECOND / 500)
#define FLOOD_WAIT	(NS_PER_SECOND / 25)

/* The most reads for one frame. They take half a pipe, so a wait after them would slow the writer. */
#define BATCH_READS	8

static void append(struct feed *feed, const void *bytes, size_t size)
{
	if (feed->too_long || !size)
		return;
	if (feed->length + size >= feed->room) {
		feed->room = 2 * (feed->length + size);
		feed->text = allocated(realloc(feed->text, feed->room));
	}
	memcpy(feed->text + feed->length, bytes, size);
	feed->length += size;
	feed->too_long = feed->length > FEED_TEXT_MAX;
	if (feed->too_long && !feed->period)
		feed_warn(feed, WARNED_OF_SIZE,
			  message("lines of over %d bytes are left out", FEED_TEXT_MAX));
}

static void forget_text(struct feed *feed)
{
	feed->length = 0;
	feed->too_long = false;
	feed->needs_cleaning = false;
}

static void finish_line(struct feed *feed)
{
	if (feed->length && !feed->too_long)
		feed_take_line(feed);
	forget_text(feed);
}

void feed_listen(struct feed *feed, int fd)
{
	decoder_from_fd(&feed->decoder, fd, fd == STDIN_FILENO ? "standard input" : "a feed");
	feed->decoder.polled = true;
	feed->input.fd = fd;
	feed->input.mask = POLLIN;
	feed->has_set = false;
	forget_text(feed);
}

/* Take the printable ASCII that comes next in one step, as most lines are nothing else. */
static void append_ascii(struct feed *feed)
{
	struct decoder *decoder = &feed->decoder;
	size_t size = count_printable((const char *)decoder->next, decoder->end - decoder->next);

	if (decoder->converts || decoder->after_cr)
		return;
	append(feed, decoder->next, size);
	decoder->next += size;
}

bool feed_read(struct feed *feed)
{
	char bytes[AUXLCD_UTF8_MAX];
	int ch;

	decoder_read(&feed->decoder);
	while ((ch = decoder_next_checked(&feed->decoder)) >= 0) {
		if (ch == '\n' && !feed->period) {
			finish_line(feed);
		} else {
			append(feed, bytes, auxlcd_utf8_encode(ch, bytes));
			feed->needs_cleaning |= !count_printable(bytes, 1);
		}
		append_ascii(feed);
	}
	if (ch == DECODER_END && !feed->period)
		finish_line(feed);
	return ch != DECODER_END;
}

static void stop_command(struct feed *feed)
{
	if (!feed->child)
		return;
	child_stop(feed->child);
	child_release(feed->child);
	feed->child = NULL;
	feed->input.fd = -1;
	feed->exit.fd = -1;
	feed->exit.due = NEVER;
}

/* @failure is NULL, or the message to free. */
static void end_run(struct feed *feed, char *failure)
{
	u64 now = monotonic_ns();

	stop_command(feed);
	if (!failure && feed->period)
		failure = feed_take_output(feed);
	else
		forget_text(feed);

	if (!failure || (!feed->period && now - feed->started > SOUND_RUN))
		feed->warned &= ~WARNED_OF_FAILURE;
	if (failure) {
		feed_clear(feed);
		feed_warn(feed, WARNED_OF_FAILURE, failure);
	}
	feed->failures = failure && !feed->has_set ? MIN(feed->failures + 1, DOUBLINGS_MAX + 1) : 0;
	if (feed->period)
		feed->input.due = next_beat(feed->started, feed->period, now);
	else
		feed->input.due = now + (NS_PER_SECOND << (MAX(feed->failures, 1) - 1));
}

static void start_command(struct feed *feed)
{
	const char *const argv[] = { "/bin/sh", "-c", feed->command, NULL };
	/* What a command says at every run would fill the journal. */
	bool quiet = !feed->lists && (feed->period || feed->warned & WARNED_OF_FAILURE);

	feed->started = monotonic_ns();
	feed->child = child_start(argv, CHILD_SESSION | (quiet ? CHILD_QUIET : 0));
	if (!feed->child) {
		end_run(feed, message("cannot run it: %m"));
		return;
	}
	feed_listen(feed, feed->child->output);
	feed->exit.fd = feed->child->exit_fd;
	if (feed->period)
		feed->exit.due = feed->started + MAX(feed->period, POLL_TIME_LEAST);
}

/* A command that exits with status 0 may have left its work to others that hold the pipe. */
static void check_command(struct feed *feed)
{
	int status = child_status(feed->child);

	if (status == CHILD_RUNNING)
		return;
	feed->exit.fd = -1;
	if (status)
		end_run(feed, message("it failed with status %d", status));
	else if (feed->input.fd < 0)
		end_run(feed, NULL);
}

static void on_exit_or_timeout(void *context)
{
	struct feed *feed = context;
	double limit = (double)MAX(feed->period, POLL_TIME_LEAST) / NS_PER_SECOND;

	if (feed->exit.ready)
		check_command(feed);
	if (feed->child && feed->period && feed->exit.due == NEVER)
		end_run(feed, message("it was ended after %g s; give a slow one more seconds", limit));
}

static bool has_more(const struct feed *feed)
{
	const struct decoder *decoder = &feed->decoder;
	struct pollfd input = { .fd = feed->input.fd, .events = POLLIN };

	return decoder->end == decoder->buffer + sizeof(decoder->buffer) && poll(&input, 1, 0) > 0;
}

static void read_batch(struct feed *feed)
{
	bool is_quick = !feed->period && monotonic_ns() < feed->listened_at + FLOOD_GAP;
	unsigned int reads = 0;

	do {
		if (!feed_read(feed)) {
			feed->input.fd = -1;
			return;
		}
	} while (++reads < BATCH_READS && has_more(feed));

	feed->listened_at = monotonic_ns();
	feed->quick_reads = MIN(feed->quick_reads + 1, FLOOD_READS);
	if (!is_quick || reads == BATCH_READS)
		feed->quick_reads = 0;
	if (feed->quick_reads == FLOOD_READS) {
		feed->input.mask = 0;
		feed->input.due = feed->listened_at + FLOOD_WAIT;
	}
}

static void on_input(void *context)
{
	struct feed *feed = context;

	if (feed->input.fd < 0) {
		start_command(feed);
		return;
	}
	if (!feed->input.mask) {
		feed->input.mask = POLLIN;
		feed->input.due = NEVER;
		feed->listened_at = monotonic_ns();
		return;
	}
	read_batch(feed);
	if (feed->period && feed->too_long)
		end_run(feed, message("its output is over %d bytes", FEED_TEXT_MAX));
	else if (feed->input.fd < 0 && feed->child)
		check_command(feed);
	else if (feed->input.fd < 0 && feed->quits)
		loop_quit(feed->loop);
}

static struct feed *feed_new(const struct feed_spec *spec, struct fields *fields, struct loop *loop)
{
	struct feed *feed = allocated(calloc(1, sizeof(*feed)));

	feed->command = allocated(strdup(spec->command));
	feed->period = spec->period;
	feed->fields = fields;
	feed->loop = loop;
	loop_add(loop, &feed->exit, on_exit_or_timeout, feed);
	loop_add(loop, &feed->input, on_input, feed);
	if (strcmp(feed->command, FEED_STDIN))
		feed->input.due = 0;
	else
		feed_listen(feed, STDIN_FILENO);
	return feed;
}

static void feed_free(struct feed *feed)
{
	stop_command(feed);
	loop_remove(feed->loop, &feed->exit);
	loop_remove(feed->loop, &feed->input);
	free(feed->text);
	free(feed->command);
	free(feed);
}

/* Take the feed that @spec describes out of a list, or return NULL. */
static struct feed *take_feed(struct feed **link, const struct feed_spec *spec)
{
	for (; *link; link = &(*link)->next) {
		struct feed *feed = *link;

		if (feed->period == spec->period && !strcmp(feed->command, spec->command)) {
			*link = feed->next;
			return feed;
		}
	}
	return NULL;
}

void feeds_match(struct feed **feeds, const struct pages *pages, struct fields *fields,
		 struct loop *loop)
{
	struct feed *old = *feeds, *started = NULL;

	*feeds = NULL;
	for (size_t i = 0; i < pages->feeds; i++) {
		struct feed *feed = take_feed(&old, &pages->feed[i]);

		if (!feed) {
			feed = feed_new(&pages->feed[i], fields, loop);
			started = feed;
		}
		feed->next = *feeds;
		*feeds = feed;
	}
	/* A feed that was edited hands its values on. Those of one that was deleted go with it. */
	for (struct feed *next; old; old = next) {
		for (struct field *field = fields->first; field; field = field->next)
			if (field->feed == old)
				field->feed = started;
		next = old->next;
		feed_free(old);
	}
}

void feeds_list(struct pages *pages)
{
	static struct feed *feeds;
	static struct loop loop;
	int signal;

	setvbuf(stdout, NULL, _IOLBF, 0);
	feeds_match(&feeds, pages, &pages->fields, &loop);
	for (struct feed *feed = feeds; feed; feed = feed->next)
		feed->lists = true;
	signal = loop_run(&loop);
	child_stop_all();
	if (signal)
		exit_for_signal(signal);
}
