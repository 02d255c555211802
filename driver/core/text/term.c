// SPDX-License-Identifier: GPL-2.0-only
/*
 * A write can end in bytes whose meaning depends on the next one: 0xdf is a
 * degree sign, unless it starts a UTF-8 character. Such bytes are shown at once
 * as if nothing followed, and taken back when their writer goes on.
 */
#include "text.h"

void auxlcd_term_init(struct auxlcd_term *term, const struct auxlcd_geometry *geometry)
{
	memset(term, 0, sizeof(*term));
	auxlcd_screen_init(&term->screen, geometry);
}

static void undo_preview(struct auxlcd_term *term, struct auxlcd_parser *parser)
{
	if (parser->last_write != term->writes) {
		auxlcd_parser_commit_preview(parser);
		return;
	}

	auxlcd_screen_same_panel(&term->undo, &term->screen);
	term->screen = term->undo;
}

void auxlcd_term_write(struct auxlcd_term *term, struct auxlcd_parser *parser,
		       const void *bytes, size_t length)
{
	const u8 *byte = bytes;

	memset(&term->requests, 0, sizeof(term->requests));

	if (auxlcd_parser_has_pending_text(parser))
		undo_preview(term, parser);

	while (length--)
		auxlcd_parser_feed(parser, term, *byte++);

	if (auxlcd_parser_has_pending_text(parser)) {
		term->undo = term->screen;
		auxlcd_parser_preview(parser, term);
	}
	parser->last_write = ++term->writes;
}
