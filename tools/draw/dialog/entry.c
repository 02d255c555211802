// SPDX-License-Identifier: GPL-2.0-only
/* A dialog's content: a text, put together from a wheel of characters. */

#include <sys/param.h>

#include "core/panel/panel.h"
#include "draw/dialog/dialog.h"

#define PRINTABLE_ASCII \
	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789" \
	" .-_@!?#$%&*+=/\\:;,'\"`^~|()[]{}<>"

#define ELLIPSIS	0x2026

/* The places on the wheel. It starts at the first character, a step or two from the others. */
enum { WHEEL_DELETE, WHEEL_OK, WHEEL_CHARS };

/* What stands for a place on the wheel, or NULL if that is its character. */
static const char *word_for(const struct entry *entry, size_t place)
{
	if (place < WHEEL_CHARS)
		return place == WHEEL_OK ? "OK" : "Del";
	return entry->chars[place - WHEEL_CHARS] == ' ' ? "Spc" : NULL;
}

/* The cells that append_place() adds. */
static size_t place_width(const struct entry *entry, size_t place)
{
	return strlen(word_for(entry, place) ?: "x") + 1;
}

/* Places have a space between them, which is a bracket beside the one that is chosen. */
static void append_place(const struct entry *entry, struct cell_row *row, size_t place)
{
	const char *word = word_for(entry, place);

	if (place == entry->chosen)
		row->cell[row->length - 1] = '[';
	if (word)
		row_append_text(row, word);
	else
		cell_row_append(row, entry->chars[place - WHEEL_CHARS]);
	cell_row_append(row, place == entry->chosen ? ']' : ' ');
}

/* The wheel goes by pages and only the brackets move, since text that moves quickly is a blur. */
static void append_page(const struct entry *entry, struct cell_row *row, unsigned int width)
{
	for (size_t place = 0; place < WHEEL_CHARS + entry->count; place++) {
		if (row->length + place_width(entry, place) > width) {
			if (place > entry->chosen)
				break;
			row->length = 0;
		}
		cell_row_pad(row, 1, ' ');
		append_place(entry, row, place);
	}
	cell_row_pad(row, width, ' ');
}

/* The chosen place; Del and OK come before it if @width has room for them. */
static void append_chosen(const struct entry *entry, struct cell_row *row, unsigned int width)
{
	bool all = width >= strlen(" Del OK[Spc]");

	cell_row_append(row, ' ');
	for (size_t place = 0; all && place < WHEEL_CHARS; place++)
		append_place(entry, row, place);
	if (!all || entry->chosen >= WHEEL_CHARS)
		append_place(entry, row, entry->chosen);
}

/* As much of the text's end as fits into @room cells. */
static void append_text(const struct entry *entry, struct cell_row *row, size_t room)
{
	size_t first = entry->length - MIN(entry->length, room);

	for (size_t i = first; i < entry->length; i++) {
		u32 ch = entry->dialog.conceals ? '*' : entry->text[i];

		cell_row_append(row, i == first && first ? ELLIPSIS : ch);
	}
}

/* The letters must be told apart, so the title gets only the glyph slots that they leave. */
static void claim_slots(const struct cell_row *row, struct slots *slots)
{
	struct glyph_needs needs = { 0 };

	for (size_t i = 0; i < row->length; i++) {
		u32 glyph = auxlcd_charset_need(slots_rom(slots), row->cell[i]);

		if (glyph && glyph != AUXLCD_UNREADABLE)
			glyph_needs_add(&needs, glyph);
	}
	slots_claim(slots, &needs);
}

static void entry_layout(struct dialog *dialog, struct slots *slots)
{
	struct entry *entry = (struct entry *)dialog;
	struct cell_row *text = &dialog->rows[0], *wheel = &dialog->rows[1];
	unsigned int width = dialog->box.width;

	dialog->enter_hint = entry->chosen == WHEEL_OK ? "OK " :
			     entry->chosen == WHEEL_DELETE ? "Del" : "Add";
	if (dialog->box.height == 1) {
		append_text(entry, text, width - 1 - place_width(entry, entry->chosen));
		append_chosen(entry, text, 0);
	} else {
		append_text(entry, text, width - 1);
		cell_row_append(text, '_');
		if (dialog->conceals)
			append_chosen(entry, wheel, width);
		else
			append_page(entry, wheel, width);
		claim_slots(wheel, slots);
	}
	claim_slots(text, slots);
}

static void entry_move(struct dialog *dialog, enum key_name key, UNUSED unsigned int streak)
{
	struct entry *entry = (struct entry *)dialog;
	size_t places = WHEEL_CHARS + entry->count;

	entry->chosen = (entry->chosen + (key_is_next(key) ? 1 : places - 1)) % places;
}

/* False if the text is full, or may not have @ch. */
static bool add_char(struct entry *entry, u32 ch)
{
	for (size_t i = 0; i < entry->count && entry->length < ENTRY_MAX; i++) {
		if (entry->chars[i] == ch) {
			entry->text[entry->length++] = ch;
			return true;
		}
	}
	return false;
}

static void delete_char(struct entry *entry)
{
	if (entry->length)
		entry->length--;
}

static bool entry_choose(struct dialog *dialog)
{
	struct entry *entry = (struct entry *)dialog;

	if (entry->chosen == WHEEL_OK)
		return true;
	if (entry->chosen == WHEEL_DELETE)
		delete_char(entry);
	else if (!add_char(entry, entry->chars[entry->chosen - WHEEL_CHARS]))
		entry->chosen = WHEEL_OK;
	else if (dialog->conceals)
		/* Or the wheel would go on showing the secret's last character. */
		entry->chosen = WHEEL_CHARS;
	return false;
}

/* The wheel goes to OK, so that Enter finishes what was typed. */
static void entry_type(struct dialog *dialog, u32 ch)
{
	struct entry *entry = (struct entry *)dialog;

	if (ch == '\b')
		delete_char(entry);
	else
		add_char(entry, ch);
	entry->chosen = WHEEL_OK;
}

static void set_chars(struct entry *entry, const char *chars)
{
	struct decoder decoder;
	int ch;

	decoder_from_memory(&decoder, chars, strlen(chars));
	while ((ch = decoder_next(&decoder)) >= 0) {
		if (ch == DECODER_BAD)
			fail_usage("--chars: %s", encoding_mistake());
		if (ch < ' ' || (ch >= 0x7f && ch < 0xa0) || auxlcd_char_cells(ch) != 1)
			fail_usage("--chars takes characters that fill one cell each, not U+%04X", ch);
		if (entry->count == ENTRY_MAX)
			fail_usage("--chars takes at most %d characters", ENTRY_MAX);
		entry->chars[entry->count++] = ch;
	}
	if (!entry->count)
		fail_usage("--chars takes at least one character");
}

/* The messages do not quote @start, which may be a secret. */
static void set_text(struct entry *entry, const char *start)
{
	struct decoder decoder;
	int ch;

	decoder_from_memory(&decoder, start, strlen(start));
	while ((ch = decoder_next(&decoder)) >= 0) {
		if (entry->length == ENTRY_MAX)
			fail_usage("--default takes at most %d characters", ENTRY_MAX);
		if (!add_char(entry, ch))
			fail_usage("character %zu of --default cannot be entered; add it to --chars",
				   entry->length + 1);
	}
}

void entry_init(struct entry *entry, const char *chars, const char *start, bool secret)
{
	static const struct dialog_ops ops = {
		.repeats = true,
		.least_rows = 2,
		.move_hint = "Move",
		.layout = entry_layout,
		.move = entry_move,
		.choose = entry_choose,
		.type = entry_type,
	};

	entry->dialog.ops = &ops;
	entry->dialog.most_rows = 2;
	entry->dialog.least_width = strlen(" Del OK ");
	entry->dialog.conceals = secret;
	set_chars(entry, chars ?: PRINTABLE_ASCII);
	set_text(entry, start);
	entry->chosen = entry->length ? WHEEL_OK : WHEEL_CHARS;
}
