/* SPDX-License-Identifier: GPL-2.0-only */
/* The arrays in a program, and what the code around them says of them. */
#ifndef LCDCTL_PROGRAM_H
#define LCDCTL_PROGRAM_H

#include "glyph/lexer.h"

#define PROGRAM_LOADS_MAX	256

enum array_form {
	ARRAY_BRACKETS,	/* {4, 14} */
	ARRAY_MATRIX,	/* [[0, 0, 1, 0, 0], ...] */
	ARRAY_DASHES,	/* a list in YAML */
	ARRAY_STRING,	/* b"\x04\x0e" */
};

enum array_type { TYPE_UNKNOWN, TYPE_BYTE, TYPE_WIDER };

/**
 * struct declaration - what comes before an array's values
 * @name: its name or key, or an empty token
 * @type: the type of its items
 * @size: the last number in square brackets, or 0
 * @pins: it is said to hold pins
 */
struct declaration {
	struct lexer name;
	enum array_type type;
	long size;
	bool pins;
};

/* An XBM's size, from the #define lines before its array. @line is 0 if there are none. */
struct xbm_size {
	long columns;
	long rows;
	unsigned int line;
};

/**
 * struct array - values that are written out
 * @form: how
 * @start: the first token
 * @end: the token after the last value, which is empty if the text ends first
 * @declared: what comes before it
 * @xbm: its size, if it is an XBM
 * @computed: it is part of an expression, such as [31] * 8
 * @loaded: a call such as createChar() is given it
 */
struct array {
	enum array_form form;
	struct lexer start;
	struct lexer end;
	struct declaration declared;
	struct xbm_size xbm;
	bool computed;
	bool loaded;
};

/*
 * The arrays in a text, into which it points, and the names given to calls such as createChar().
 * The caller frees @array. @loads_known: there are such calls, and each is given an array here.
 */
struct program {
	struct array *array;
	size_t arrays;
	struct load {
		struct lexer name;
		bool into_fixed_slot;
		bool found;
	} load[PROGRAM_LOADS_MAX];
	size_t loads;
	bool loads_known;
};

void program_scan(struct program *program, const char *text);

#endif
