/* SPDX-License-Identifier: GPL-2.0-only */
/* From one stream of bytes to characters, control codes and escapes. */
#ifndef AUXLCD_CORE_PARSER_H
#define AUXLCD_CORE_PARSER_H

#include "escapes.h"
#include "utf8.h"

/* A sequence is given up when this many bytes after its ESC have not ended it. */
#define AUXLCD_SEQUENCE_MAX	256
/* The longest arguments of an ESC[L escape: a glyph of eleven rows. */
#define AUXLCD_PENDING_MAX	24

enum auxlcd_parser_state {
	AUXLCD_IN_TEXT,
	AUXLCD_IN_CHARACTER,
	AUXLCD_IN_ESCAPE,
	AUXLCD_IN_CSI,
	AUXLCD_IN_PADDING,
	AUXLCD_IN_STRING,
	AUXLCD_IN_LCD,
	AUXLCD_IN_LCD_ARGUMENTS,
	AUXLCD_IN_LCD_MALFORMED,
};

/**
 * struct auxlcd_parser - where one writer is in its stream
 * @state: the kind of sequence that is open
 * @utf8: text is UTF-8, not codes for the controller
 * @length: bytes in the open sequence
 * @intermediate: the intermediate byte of an open escape, if any
 * @ignored: the open sequence will be dropped when it ends
 * @csi: the parameters of an open control sequence
 * @pending: part of a character, or what has come of an ESC[L escape
 * @pending_length: bytes in @pending
 * @committed: bytes of an unfinished character that are shown as codes, and cannot be undone
 * @places: where the bytes of an unfinished character were shown
 * @last_write: the terminal's write count after this writer's last write
 */
struct auxlcd_parser {
	enum auxlcd_parser_state state;
	bool utf8;
	unsigned int length;
	u8 intermediate;
	bool ignored;
	struct auxlcd_csi csi;
	u8 pending[AUXLCD_PENDING_MAX];
	unsigned int pending_length;
	unsigned int committed;
	int places[AUXLCD_UTF8_MAX - 1];
	u64 last_write;
};

void auxlcd_parser_init(struct auxlcd_parser *parser, bool utf8);
void auxlcd_parser_feed(struct auxlcd_parser *parser, struct auxlcd_term *term, u8 byte);

/* Whether the pending bytes are text if nothing follows them. */
bool auxlcd_parser_has_pending_text(const struct auxlcd_parser *parser);
/* Show those bytes, and keep them pending. */
void auxlcd_parser_preview(struct auxlcd_parser *parser, struct auxlcd_term *term);
/* Another writer has come between, so the preview cannot be undone. */
void auxlcd_parser_commit_preview(struct auxlcd_parser *parser);

#endif
