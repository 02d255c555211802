/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways to write one row of a glyph. */
#ifndef LCDCTL_NOTATION_H
#define LCDCTL_NOTATION_H

#include "glyph/glyph-set.h"
#include "glyph/lexer.h"

#define HEX_DIGITS	"0123456789abcdefABCDEF"
#define LIT_DOTS	"#Xx*@"
#define DARK_DOTS	"._"

/* A drawn row has a digit or a character for each of its five dots. */
enum notation { NOTATION_DECIMAL, NOTATION_HEX, NOTATION_DRAWN };

/* The token's value, or -1. With @hex, digits are hex even without 0x. */
long notation_value(const struct lexer *at, bool hex);
enum notation notation_of(const struct lexer *at, bool hex);

/* Whether the list at @at, up to a closing bracket, is in hex without 0x. */
bool notation_is_bare_hex(struct lexer at);

/* Whether the string at @at is whole glyphs in pairs of hex digits, as for bytes.fromhex(). */
bool notation_is_hex_string(const struct lexer *at);

/* The byte that two hex digits stand for. */
u8 notation_hex_pair(const char *digits);

/* Whether bits 5 to 7 are all clear or all set, as in 0xff for a full row. */
bool notation_is_plain(long value);

/* These return false once they have recorded a problem in @set. */
bool notation_refuse(struct glyph_set *set, const struct lexer *at, const char *kind,
		     const char *advice);
bool notation_check_row(struct glyph_set *set, const struct lexer *at, long value, long most);

/* The five dots of a byte, with a note if it has more. */
u8 notation_dots(struct glyph_set *set, unsigned int line, u8 value);

#endif
