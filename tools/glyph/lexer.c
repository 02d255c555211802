// SPDX-License-Identifier: GPL-2.0-only
/* Just enough of C and Python to find the arrays in a pasted program. */

#include <ctype.h>

#include "lexer.h"

static bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

static size_t through(const char *text, size_t skip, const char *closer)
{
	size_t length = skip;

	while (text[length] && !starts_with(text + length, closer))
		length++;
	return text[length] ? length + strlen(closer) : length;
}

/* The length of the blank or comment at @text. "#define" holds an XBM's size. */
static size_t ignorable(const char *text)
{
	if (isspace(*text))
		return 1;
	if (starts_with(text, "/*"))
		return through(text, 2, "*/");
	if (starts_with(text, "\"\"\""))
		return through(text, 3, "\"\"\"");
	if (starts_with(text, "//") || (*text == '#' && !starts_with(text, "#define ")))
		return strcspn(text, "\n");
	return 0;
}

/* Signs and points belong to the word, so that -1 and 1.5 are refused whole. */
static bool in_word(char ch)
{
	return isalnum(ch) || (ch && strchr("_.-?$", ch));
}

static size_t token_length(const char *text)
{
	size_t length = 0;

	if (*text == '"' || *text == '\'') {
		length = 1 + strcspn(text + 1, *text == '"' ? "\"\n" : "'\n");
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

bool lexer_at_word(const struct lexer *lexer)
{
	return in_word(*lexer->token);
}

bool lexer_at_any(const struct lexer *lexer, const char *characters)
{
	return lexer->length == 1 && strchr(characters, *lexer->token);
}

bool lexer_ends_with(const struct lexer *lexer, const char *suffix)
{
	int length = strlen(suffix);

	return lexer->length >= length &&
	       starts_with(lexer->token + lexer->length - length, suffix);
}
