// SPDX-License-Identifier: GPL-2.0-only
/* Questions for someone who can see the panel. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "base/decoder.h"

bool ask_line(const char *prompt, char *answer, size_t size)
{
	static struct decoder input;
	size_t length = 0;
	int ch;

	if (!input.name)
		decoder_from_fd(&input, STDIN_FILENO, "standard input");
	fflush(stdout);
	fprintf(stderr, "%s ", prompt);
	while ((ch = decoder_next(&input)) != DECODER_END && ch != '\n')
		if (ch > ' ' && length < size - 1)
			answer[length++] = ch <= '~' ? ch : '?';
	answer[length] = '\0';

	/* A terminal has echoed the end of the line. */
	if (ch == DECODER_END || !isatty(STDIN_FILENO))
		fputc('\n', stderr);
	return ch != DECODER_END || length;
}

static void ask_or_fail(const char *question, const char *choices, char *answer, size_t size)
{
	fprintf(stderr, "%s ", question);
	if (!ask_line(choices, answer, size))
		fail("no answer; run this in a terminal, with the panel in view");
}

bool ask_yes(const char *question)
{
	for (;;) {
		char answer[8];

		ask_or_fail(question, "[y/n]", answer, sizeof(answer));
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
	}
}

int ask_number(const char *question, int most)
{
	char choices[24];

	snprintf(choices, sizeof(choices), "[1-%d]", most);
	for (;;) {
		char answer[8], *end;
		long number;

		ask_or_fail(question, choices, answer, sizeof(answer));
		number = strtol(answer, &end, 10);
		if (!*end && number >= 1 && number <= most)
			return number;
	}
}
