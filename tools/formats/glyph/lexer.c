// SPDX-License-Identifier: GPL-2.0-only
/* Just enough of C, Python and YAML to find the arrays in a pasted program. */

#include <ctype.h>

#include "formats/glyph/formats.h"

static size_t through(const char *text, size_t skip, const char *closer)
{
	const char *found = strstr(text + skip, closer);

	if (!found)
		return strlen(text);
	return found - text + strlen(closer);
}

/* The length of the blank, comment or cast at @text. "#define" holds an XBM's size. */
static size_t ignorable(const char *text)
{
	if (isspace((u8)*text))
		return 1;
	if (starts_with(text, "/*"))
		return through(text, 2, "*/");
	if (starts_with(text, "\"\"\""))
		return through(text, 3, "\"\"\"");
	if (starts_with(text, "'''"))
		return through(text, 3, "'''");
	if (starts_with(text, "//") || (*text == '#' && !starts_with(text, "#define ")))
		return strcspn(text, "\n");
	if (starts_with(text, "(byte)") || starts_with(text, "(char)") ||
	    starts_with(text, "(uint8_t)"))
		return through(text, 1, ")");
	return 0;
}

/* Signs and points belong to the word, so that -1 and 1.5 are refused whole. */
static bool in_word(char ch)
{
	return (u8)ch >= 0x80 || isalnum(ch) || (ch && strchr("_.-?$", ch));
}

static size_t token_length(const char *text)
{
	size_t length = 0;

	if (*text == '"' || *text == '\'') {
		for (length = 1; !strchr("\n", text[length]) && text[length] != *text; length++)
			length += text[length] == '\\' && !strchr("\n", text[length + 1]);
		return length + (text[length] == *text);
	}
	while (in_word(text[length]))
		length++;
	return length ? length : *text != '\0';
}

void lexer_start(struct lexer *lexer, const char *text)
{
	*lexer = (struct lexer){ .token = text, .line = 1 };
	lexer_next(lexer);
}

void lexer_next(struct lexer *lexer)
{
	const char *text = lexer->token + lexer->length;
	size_t skip;

	while ((skip = ignorable(text)))
		while (skip--)
			lexer->line += *text++ == '\n';
	lexer->token = text;
	lexer->length = token_length(text);
}

struct lexer lexer_peek(const struct lexer *lexer)
{
	struct lexer next = *lexer;

	lexer_next(&next);
	return next;
}

bool lexer_at_word(const struct lexer *lexer)
{
	return in_word(*lexer->token);
}

bool lexer_at_string(const struct lexer *lexer)
{
	return *lexer->token == '"' || *lexer->token == '\'';
}

bool lexer_at_any(const struct lexer *lexer, const char *characters)
{
	return lexer->length == 1 && strchr(characters, *lexer->token);
}

bool lexer_made_of(const struct lexer *lexer, int length, const char *characters)
{
	return lexer->length == length && strspn(lexer->token, characters) >= (size_t)length;
}

bool lexer_is(const struct lexer *lexer, const char *word)
{
	return lexer->length == (int)strlen(word) && !strncasecmp(lexer->token, word, lexer->length);
}

bool lexer_ends_with(const struct lexer *lexer, const char *suffix)
{
	int length = strlen(suffix);

	return lexer->length >= length &&
	       starts_with(lexer->token + lexer->length - length, suffix);
}
