// SPDX-License-Identifier: GPL-2.0-only
/* A command that keeps running, or standard input, whose lines set fields. */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "draw/pages/fields.h"
#include "draw/pages/pages.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* The wait before the next run doubles so many times while the command only fails. */
#define DOUBLINGS_MAX	3

static void warn(const struct feed *feed, char *what)
{
	char *text = message("feed = %s: %s", feed->command, what);

	warning("%s", text);
	free(text);
	free(what);
}

/* Lines such as "t=21" and "t: 21" are most likely meant for the field t. */
static void warn_if_misspelt(struct feed *feed, char *name)
{
	name[strcspn(name, "=:")] = '\0';
	if (feed->warned_of_form || !fields_find(feed->fields, name))
		return;
	warn(feed, message("write '%s VALUE', with no '=' or ':' after the name", name));
	feed->warned_of_form = true;
}

/* The byte at @end may be overwritten. */
static void take_line(struct feed *feed, char *name, char *end)
{
	struct field *field;
	char *value;

	while (end > name && isblank((u8)end[-1]))
		end--;
	*end = '\0';
	if (!strncmp(name, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		name += strlen(BYTE_ORDER_MARK);
	name += strspn(name, " \t");
	value = name + strcspn(name, " \t");
	if (value < end)
		*value++ = '\0';
	value += strspn(value, " \t");

	field = fields_find(feed->fields, name);
	if (!field) {
		warn_if_misspelt(feed, name);
		return;
	}
	if (field->builtin && !field->feed)
		warn(feed, message("%s is built in; give the feed's value another name", name));
	field->feed = feed;
	feed->failures = 0;
	if (!field->builtin)
		field_set(feed->fields, field, value, end - value);
}

static void finish_line(struct feed *feed, char *start, char *end)
{
	if (!feed->too_long)
		take_line(feed, start, end);
	feed->too_long = false;
}

bool feed_read(struct feed *feed, int fd)
{
	char *start = feed->line, *end = feed->line + feed->length;
	ssize_t got = read(fd, end, sizeof(feed->line) - feed->length);

	if (got < 0 && (errno == EAGAIN || errno == EINTR))
		return true;
	if (got < 0)
		fail("cannot read a feed: %m");
	if (!got) {
		finish_line(feed, start, end);
		return false;
	}
	for (ssize_t i = 0; i < got; i++, end++) {
		if (*end == '\n' || *end == '\r') {
			finish_line(feed, start, end);
			start = end + 1;
		}
	}
	feed->length = end - start;
	memmove(feed->line, start, feed->length);

	if (feed->length > FEED_LINE_MAX) {
		if (!feed->warned)
			warn(feed, message("lines of over %d bytes are left out", FEED_LINE_MAX));
		feed->warned = true;
		feed->too_long = true;
		feed->length = 0;
	}
	return true;
}

static void start_later(struct feed *feed)
{
	unsigned int doublings = feed->failures ? feed->failures - 1 : 0;

	feed->input.due = monotonic_ns() + (NS_PER_SECOND << MIN(doublings, DOUBLINGS_MAX));
}

static void note_failure(struct feed *feed, char *why)
{
	for (struct field *field = feed->fields->first; field; field = field->next)
		if (field->feed == feed && !field->builtin)
			field_clear(feed->fields, field);
	if (feed->failures++)
		free(why);
	else
		warn(feed, why);
}

static void start_command(struct feed *feed)
{
	const char *const argv[] = { "/bin/sh", "-c", feed->command, NULL };

	feed->child = child_start(argv, CHILD_SESSION);
	if (!feed->child) {
		note_failure(feed, message("cannot run it: %m"));
		start_later(feed);
		return;
	}
	feed->input.fd = feed->child->output;
	feed->exit.fd = feed->child->exit_fd;
}

/* A command that exits with status 0 may have left its work to others that hold the pipe. */
static void check_command(void *context)
{
	struct feed *feed = context;
	int status;

	if (!feed->child)
		return;
	status = child_status(feed->child);
	if (status == CHILD_RUNNING)
		return;
	feed->exit.fd = -1;
	if (!status && feed->input.fd >= 0)
		return;

	feed->input.fd = -1;
	feed->length = 0;
	feed->too_long = false;
	child_stop(feed->child);
	child_release(feed->child);
	feed->child = NULL;
	if (status)
		note_failure(feed, message("it failed with status %d", status));
	start_later(feed);
}

static void handle_input(void *context)
{
	struct feed *feed = context;

	if (feed->input.fd < 0) {
		start_command(feed);
		return;
	}
	if (feed_read(feed, feed->input.fd))
		return;
	feed->input.fd = -1;
	if (feed->child)
		check_command(feed);
	else if (feed->quits)
		loop_quit(feed->quits);
}

void feed_start(struct feed *feed, struct loop *loop)
{
	loop_add(loop, &feed->exit, check_command, feed);
	loop_add(loop, &feed->input, handle_input, feed);
	if (strcmp(feed->command, FEED_STDIN))
		start_command(feed);
	else
		feed->input.fd = STDIN_FILENO;
}
