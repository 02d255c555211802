// SPDX-License-Identifier: GPL-2.0-only
/* From a path to pages, or to a mistake that is reported. */

#include <fcntl.h>
#include <unistd.h>

#include "draw/pages/pages.h"

static const char *source_name(const struct pages_source *source)
{
	return strcmp(source->path, "-") ? source->path : "standard input";
}

static struct mistake read_source(struct pages *pages, const struct pages_source *source)
{
	bool is_stdin = !strcmp(source->path, "-");
	int fd = is_stdin ? STDIN_FILENO : open(source->path, O_RDONLY | O_CLOEXEC);
	struct mistake mistake;

	if (fd < 0)
		return (struct mistake){ message("cannot be read: %m"), 0 };
	/* The encoding is the file's alone: what feeds and commands print is UTF-8. */
	input_encoding = source->encoding;
	mistake = pages_file_scan(pages, fd, source_name(source));
	input_encoding = NULL;
	if (!is_stdin)
		close(fd);
	if (!mistake.text)
		mistake = settings_finish(pages, !is_stdin);
	if (!mistake.text && !pages->count && !source->needs_no_page)
		return (struct mistake){ message("has no page; start one with a line such as [home]"), 0 };
	return mistake;
}

struct mistake pages_load(struct pages *pages, const struct pages_source *source)
{
	struct mistake mistake;

	pages_init(pages, source->align);
	mistake = read_source(pages, source);
	if (mistake.text)
		mistake_report(source, &mistake);
	return mistake;
}

void mistake_report(const struct pages_source *source, const struct mistake *mistake)
{
	if (mistake->line)
		warning("%s:%u: %s", source_name(source), mistake->line, mistake->text);
	else
		warning("%s %s", source_name(source), mistake->text);
}

void mistake_to_text(struct text *text, const struct pages_source *source,
		     const struct mistake *mistake)
{
	char string[PATH_MAX];
	int length = 0;

	if (mistake->line)
		length = sprintf(string, "line %u: ", mistake->line);
	snprintf(string + length, sizeof(string) - length, "error\n%s\n%s",
		 basename(source_name(source)), mistake->text);
	text_set_string(text, string);
}
