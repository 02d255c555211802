// SPDX-License-Identifier: GPL-2.0-only
/* The lines of an INI file, and the values in them. */

#include "base/base.h"
#include "formats/ini.h"

#define LINES_MAX	4096
#define NO_BREAK_SPACE	0xa0
#define DOS_END		0x1a

char *ini_read_line(struct ini *ini)
{
	size_t length = 0;
	int ch;

	if (++ini->number > LINES_MAX)
		return message("too many lines; is it the right file?");
	while ((ch = decoder_next(&ini->decoder)) != DECODER_END && ch != '\n') {
		if (!ch)
			return message("%s", encoding_mistake());
		if (length >= INI_LINE_MAX)
			return message("the line is over %d bytes long", INI_LINE_MAX);
		if (ch == NO_BREAK_SPACE || ch == DOS_END)
			ch = ' ';
		length += auxlcd_utf8_encode(ch, ini->line + length);
	}
	ini->line[length] = '\0';
	ini->indent = ini_trim(ini->line) - ini->line;
	ini->ended = ch == DECODER_END;
	return NULL;
}

char *ini_trim(char *value)
{
	char *end = strchr(value, '\0');

	while (end > value && strchr(INI_BLANKS, end[-1]))
		end--;
	*end = '\0';
	return value + strspn(value, INI_BLANKS);
}

char *ini_unquote(char *value)
{
	char *end;

	if (*value != '"' && *value != '\'')
		return value;
	end = strchr(value + 1, *value);
	if (!end || end[1])
		return value;
	*end = '\0';
	return value + 1;
}

char *ini_drop_comment(char *value)
{
	char quote = 0;

	for (char *at = value; *at; at++) {
		if (quote && *at == quote) {
			quote = 0;
		} else if (!quote && strchr("\"'", *at) && strchr(at + 1, *at)) {
			quote = *at;
		} else if (!quote && strchr(";#", *at) && at > value) {
			/* A first '#' starts a colour. */
			*at = '\0';
			break;
		}
	}
	return ini_trim(value);
}
