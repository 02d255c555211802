// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs as arrays in C, Python or YAML, XBM among them, and which arrays are something else. */

#include <stdlib.h>
#include <sys/param.h>

#include "formats/glyph/formats.h"

/* Fewer rows than this leave out more than the cursor's. */
#define WHOLE_GLYPH	(GLYPH_ROWS - 1)

/* How like a glyph an array is. Only those of a program's highest rank are taken. */
enum rank {
	RANK_BAD,
	RANK_IF_NAMED,
	RANK_SHORT,
	RANK_HIGH_BITS,
	RANK_NOT_BYTES,
	RANK_GLYPH,
};

/* An array, as it is judged. @reason says why its @rank is not higher. */
struct candidate {
	const struct array *array;
	char name[GLYPH_NAME_MAX];
	struct array_rows rows;
	enum rank rank;
	const char *reason;
};

/* @hex_loaded: a createChar() is given an array in hex, so others in hex are glyphs too. */
struct source {
	struct program program;
	bool hex_loaded;
	struct candidate candidate;
};

static u8 largest(const struct array_rows *rows)
{
	u8 most = 0;

	for (size_t i = 0; i < rows->count; i++)
		most = MAX(rows->row[i], most);
	return most;
}

static bool is_plain(const struct array_rows *rows)
{
	for (size_t i = 0; i < rows->count; i++)
		if (!notation_is_plain(rows->row[i]))
			return false;
	return true;
}

static bool repeats(const struct array_rows *rows)
{
	for (size_t i = 1; i < rows->count; i++)
		if (memchr(rows->row, rows->row[i], i))
			return true;
	return false;
}

static bool has_glyph_size(const struct array *array)
{
	return array->declared.size == WHOLE_GLYPH || array->declared.size == GLYPH_ROWS;
}

/* Whether an array of a few numbers is a glyph whose dark rows were left off. */
static bool is_short_glyph(const struct array *array, const struct array_rows *rows)
{
	if (largest(rows) > GLYPH_ROW_FULL || !largest(rows))
		return false;
	if (rows->notation == NOTATION_DRAWN)
		return rows->count > 2;
	if (has_glyph_size(array))
		return true;
	/* Pins or channels would all differ, and seldom look like a full row. */
	return (rows->count >= 5 && largest(rows) == GLYPH_ROW_FULL) ||
	       (rows->count == 6 && repeats(rows));
}

/* Whether a lone array of a few numbers may be a glyph, and no position or colour. */
static bool may_be_short_glyph(const struct array *array, const struct array_rows *rows)
{
	if (largest(rows) > GLYPH_ROW_FULL || array->form == ARRAY_STRING)
		return false;
	if (rows->notation != NOTATION_DECIMAL || array->declared.type == TYPE_BYTE)
		return true;
	if (!array->declared.name.length && !lexer_peek(&array->end).length && *array->start.token != '(')
		return true;
	return array->declared.type == TYPE_UNKNOWN && rows->count + repeats(rows) > 3;
}

/* A program often keeps spare glyphs, written as those that it loads are. */
static bool is_spare_glyph(const struct source *source, const struct candidate *it)
{
	return it->rows.notation == NOTATION_DRAWN ||
	       (it->rows.notation == NOTATION_HEX && source->hex_loaded) ||
	       (it->array->declared.type == TYPE_BYTE && has_glyph_size(it->array));
}

static enum rank rank_of(const struct source *source, struct candidate *it)
{
	const struct array_rows *rows = &it->rows;
	const struct array *array = it->array;

	if (array->loaded || array->xbm.line)
		return RANK_GLYPH;
	it->reason = "it holds pins";
	if (array->declared.pins)
		return RANK_IF_NAMED;
	it->reason = "it has too few rows";
	if (rows->count < WHOLE_GLYPH && !is_short_glyph(array, rows))
		return source->program.arrays == 1 && may_be_short_glyph(array, rows) ?
		       RANK_SHORT : RANK_IF_NAMED;
	it->reason = "it is text";
	if (array->form == ARRAY_STRING && (largest(rows) < 8 || !is_plain(rows)))
		return RANK_IF_NAMED;
	it->reason = "it is more than 5 dots wide";
	if (!is_plain(rows))
		return rows->count <= GLYPH_ROWS ? RANK_HIGH_BITS : RANK_IF_NAMED;
	it->reason = "the program does not load it";
	if (source->program.loads_known && !is_spare_glyph(source, it))
		return RANK_IF_NAMED;
	if (array->declared.type == TYPE_WIDER && rows->notation == NOTATION_DECIMAL) {
		it->reason = "it is not an array of bytes";
		return rows->count < WHOLE_GLYPH ? RANK_IF_NAMED : RANK_NOT_BYTES;
	}
	return RANK_GLYPH;
}

/* NULL if another name is wanted. What is wrong with a bad array is in @set's problem. */
static const struct candidate *judge(struct glyph_set *set, struct source *source, size_t index)
{
	struct candidate *it = &source->candidate;

	it->array = &source->program.array[index];
	glyph_copy_name(it->name, it->array->declared.name.token, it->array->declared.name.length);
	if (!glyph_wanted(set, it->name))
		return NULL;
	it->reason = set->problem.text;
	it->rank = array_rows_read(set, it->array, &it->rows) ? rank_of(source, it) : RANK_BAD;
	return it;
}

/* A slip in what is surely a glyph is an error. In any other array it is ignored. */
static bool is_broken_glyph(const struct candidate *it, enum rank best, size_t arrays)
{
	const struct array *array = it->array;
	bool tall = it->rows.items >= WHOLE_GLYPH;

	if (it->rank != RANK_BAD)
		return false;
	if ((array->loaded && !array->computed) || (array->form == ARRAY_BRACKETS && !array->end.length))
		return true;
	if (it->rows.notation == NOTATION_DRAWN && tall && it->rows.items <= GLYPH_ROWS + 1)
		return true;
	return best == RANK_BAD && array->form != ARRAY_STRING && (tall || arrays == 1);
}

/* Positions, colours, pins and messages are plainly no glyphs, and need no word. */
static bool is_plainly_other(const struct candidate *it)
{
	const struct array *array = it->array;
	bool bad = it->rank == RANK_BAD || largest(&it->rows) > GLYPH_ROW_FULL;

	if (array->declared.pins)
		return true;
	if (array->form == ARRAY_STRING)
		return bad || it->rows.items < WHOLE_GLYPH;
	if (array->computed || has_glyph_size(array) || it->rows.items >= 5)
		return false;
	return bad || !it->name[0] || *array->start.token == '(' ||
	       (it->rows.items < 3 && array->declared.type != TYPE_BYTE);
}

static bool add_frames(struct glyph_set *set, const struct candidate *it)
{
	unsigned int line = it->array->start.line;

	if (it->rank == RANK_SHORT && !set->wanted[0])
		glyph_note(set, line, "the only array is taken for a glyph, though it is short");
	for (size_t first = 0; first < it->rows.count; first += it->rows.height) {
		u8 frame[GLYPH_ROWS] = { 0 };

		for (size_t i = 0; i < it->rows.height; i++)
			frame[i] = notation_dots(set, line, it->rows.row[first + i]);
		if (!glyph_add_frame(set, line, it->name, frame))
			return false;
	}
	return true;
}

/* All arrays count here, so that --name judges one as --list does. */
static bool loads_hex(struct glyph_set *set, struct source *source)
{
	struct array_rows *rows = &source->candidate.rows;

	for (size_t i = 0; i < source->program.arrays; i++) {
		const struct array *array = &source->program.array[i];

		if (!array->loaded)
			continue;
		/* A bad row is reported when its array is judged. */
		array_rows_read(set, array, rows);
		if (rows->notation == NOTATION_HEX)
			return true;
	}
	return false;
}

static bool take_arrays(struct glyph_set *set, struct source *source)
{
	size_t arrays = source->program.arrays;
	enum rank best = RANK_BAD;
	const struct candidate *it;

	for (size_t i = 0; i < arrays; i++) {
		it = judge(set, source, i);
		if (it && it->rank > best && (it->rank > RANK_IF_NAMED || set->wanted[0]))
			best = it->rank;
	}
	for (size_t i = 0; i < arrays; i++) {
		it = judge(set, source, i);
		if (!it)
			continue;
		if (is_broken_glyph(it, best, set->wanted[0] ? 1 : arrays))
			return false;
		if (it->rank == best && best != RANK_BAD) {
			if (!add_frames(set, it))
				return false;
		} else if (!is_plainly_other(it)) {
			glyph_leave_out(set, it->array->start.line, it->name, it->reason,
					it->rank != RANK_BAD);
		}
	}
	return true;
}

static void note_computed(struct glyph_set *set, const struct program *program)
{
	for (const struct load *load = program->load; load < program->load + program->loads; load++) {
		char name[GLYPH_NAME_MAX];

		if (load->found || !load->into_fixed_slot)
			continue;
		glyph_copy_name(name, load->name.token, load->name.length);
		if (glyph_wanted(set, name))
			glyph_leave_out(set, load->name.line ?: 1, name,
					"its rows are not written out here", false);
	}
}

enum glyph_match glyph_parse_source(struct glyph_set *set, const char *text)
{
	struct source source = { 0 };
	bool good;

	program_scan(&source.program, text);
	if (!source.program.arrays && !source.program.loads)
		return GLYPH_OTHER_FORMAT;
	source.hex_loaded = loads_hex(set, &source);
	good = take_arrays(set, &source);
	note_computed(set, &source.program);
	free(source.program.array);
	return good ? GLYPH_GOOD : GLYPH_BAD;
}
