/* SPDX-License-Identifier: GPL-2.0-only */
/* Just enough of C, Python and YAML to find the arrays in a pasted program. */
#ifndef LCDCTL_LEXER_H
#define LCDCTL_LEXER_H

#include "core/types.h"

/*
 * A place in a text, which may be copied to look ahead. @token is a word (a name or a number),
 * a string, or one other character. At the end of the text its @length is 0.
 */
struct lexer {
	const char *token;
	int length;
	unsigned int line;
};

bool starts_with(const char *text, const char *prefix);

/* Stand on the first token of @text. */
void lexer_start(struct lexer *lexer, const char *text);

/* Step over blanks and comments to the next token. */
void lexer_next(struct lexer *lexer);
struct lexer lexer_peek(const struct lexer *lexer);

bool lexer_at_word(const struct lexer *lexer);
bool lexer_at_string(const struct lexer *lexer);
bool lexer_at_any(const struct lexer *lexer, const char *characters);
bool lexer_ends_with(const struct lexer *lexer, const char *suffix);
bool lexer_made_of(const struct lexer *lexer, int length, const char *characters);

/* In either case. */
bool lexer_is(const struct lexer *lexer, const char *word);

#endif
