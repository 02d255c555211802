// SPDX-License-Identifier: GPL-2.0-only
/* Seeded input that reaches every escape, and also breaks off in the middle of them. */
#include <stdio.h>

#include "tests.h"

static const char *const texts[] = {
	"Hello", " ", "0123456789", "\\~", "21.5°C", "Grüße", "ąćęł", "ńóśźż", "ЖДЯ", "אב",
	"€↑▃", "ガぱ", "e\u0301", "q\u0323\u0301", "\ufeff", "😀", "\n", "\r\n", "\r", "\b", "\t",
	"\f", "\x01", "\x07", "\x0e", "\xdf", "\xe2\x82", "\xc2\x9b", ";",
};

/* Each conversion gets a small random number. */
static const char *const escapes[] = {
	"[Lx%uy%u;", "[Ly%u;", "[Lx%uz", "[LG%u1f0a04%u;", "[LG%u0102030405060708;", "[Lg%u;",
	"[LG20102030405060708091011;", "[Lg;", "[LC", "[Lc", "[LB", "[Lb", "[LD", "[LD", "[Ld",
	"[Ll", "[Lr", "[LL", "[LR", "[Lk", "[L+", "[L*", "[%u;%uH", "[%uA", "[%uB", "[%uC",
	"[%uD", "[%uE", "[%uG", "[%uX", "[%uJ", "[%uK", "[s", "[u", "7", "8", "[?25h", "[?25l",
	"[?7h", "[?7l", "[?440%uh", "[?440%ul", "[31m", "]0;title\a", "(B", "%%G",
};

/* These restart the controller or change how all else reads, so they come seldom. */
static const char *const rare_escapes[] = { "[LI", "c", "[Ln", "[LN", "[LF", "[Lf", "%%@" };

unsigned int below(u32 *seed, unsigned int limit)
{
	*seed = *seed * 1664525 + 1013904223;
	return (*seed >> 8) % limit;
}

#define PICK(seed, array) (array)[below(seed, ARRAY_SIZE(array))]

static size_t random_piece(u32 *seed, char *piece)
{
	unsigned int kind = below(seed, 40), first = below(seed, below(seed, 4) ? 5 : 45);
	unsigned int second = below(seed, 20);
	const char *escape = kind ? PICK(seed, escapes) : PICK(seed, rare_escapes);
	size_t length;

	if (kind >= 18)
		return sprintf(piece, "%s", PICK(seed, texts));
	if (kind == 17) {
		*piece = below(seed, 256);
		return 1;
	}

	*piece = '\033';
	length = 1 + sprintf(piece + 1, escape, first, second);
	return kind == 16 ? 1 + below(seed, length) : length;
}

size_t random_input(u32 *seed, char input[INPUT_MAX])
{
	unsigned int pieces = 1 + below(seed, 30);
	size_t length = 0;

	while (pieces--)
		length += random_piece(seed, input + length);
	return length;
}
