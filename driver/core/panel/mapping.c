// SPDX-License-Identifier: GPL-2.0-only
/* From cells to ROM codes, glyphs in CGRAM and substitutes. */
#include "panel.h"
#include "../charset/charset.h"

#define NO_CODE		(-1)
/* Only a 40x4 can show more different characters; the rest would get no slot of their own. */
#define MAX_CANDIDATES	80

/**
 * struct candidate - a character in view that a slot would show better
 * @glyph: the best glyph for it
 * @shared: if it is unreadable without a slot, the plainest glyph that will do, which
 *	other characters may use too, as a small letter uses its capital's; else 0
 * @rank: its priority for a slot, or 0 once it has been dealt with
 * @shared_rank: its priority for a slot of its own, once @shared has one
 */
struct candidate {
	u16 glyph;
	u16 shared;
	u8 rank;
	u8 shared_rank;
};

/* A rank is the loss without a slot. A glyph that is on the panel wins a tie, against flicker. */
#define RANK(loss)	(2 * (loss))
#define RANK_SHOWN	1

/**
 * struct allocation - the choice of glyphs for one screen
 * @candidates: in reading order
 * @count: how many there are
 * @glyphs: those that have been granted a slot
 * @used: how many have
 * @room: how many can
 * @displaced: as in struct auxlcd_charset
 */
struct allocation {
	struct candidate candidates[MAX_CANDIDATES];
	unsigned int count;
	u16 glyphs[HD44780_SLOTS];
	unsigned int used;
	unsigned int room;
	u16 displaced;
};

/* Whether the low byte of @cell is its code, so that it needs no look-up. */
static inline bool is_own_code(const struct auxlcd_rom_table *rom, u32 cell)
{
	return cell == AUXLCD_BLANK || (cell & AUXLCD_CELL_RAW) ||
	       auxlcd_rom_has_ascii(rom, cell & AUXLCD_CELL_CHAR);
}

/* The code that shows @cell with no help from the font, or NO_CODE. */
static int direct_code(const struct auxlcd_rom_table *rom, u32 cell)
{
	u32 ch = cell & AUXLCD_CELL_CHAR, shape;
	int code;

	if (is_own_code(rom, cell))
		return cell & 0xff;

	code = auxlcd_rom_find(rom, ch);
	if (code != NO_CODE)
		return code;

	shape = auxlcd_same_shape(ch);
	if (shape == ch)
		return NO_CODE;

	return auxlcd_rom_find(rom, shape);
}

static int find_slot(const struct auxlcd_charset *charset, u32 shape)
{
	int slot;

	for (slot = 0; slot < HD44780_SLOTS; slot++) {
		if (charset->shapes[slot] == shape)
			return slot;
	}

	return NO_CODE;
}

/* The code of the best substitute that is in the ROM, or in a slot if there is a @charset. */
static u8 best_code(const struct auxlcd_charset *charset, const struct auxlcd_rom_table *rom,
		    u32 cell)
{
	struct auxlcd_substitute list[AUXLCD_CHOICES];
	unsigned int count = auxlcd_substitutes(cell & AUXLCD_CELL_CHAR, list), i;

	for (i = 0; i < count; i++) {
		int code = direct_code(rom, list[i].ch);

		if (code == NO_CODE && charset)
			code = find_slot(charset, auxlcd_same_shape(list[i].ch));
		if (code != NO_CODE)
			return code;
	}

	return '?';
}

u8 auxlcd_charset_fallback(const struct auxlcd_screen *screen, u32 cell)
{
	const struct auxlcd_rom_table *rom = auxlcd_screen_rom(screen);
	int code = direct_code(rom, cell);

	if (code == NO_CODE)
		return best_code(NULL, rom, cell);

	return code < HD44780_GLYPH_CODES ? AUXLCD_BLANK : code;
}

/* Go through the substitutes of @ch up to the first that is in the ROM. */
static struct candidate rank_char(const struct auxlcd_rom_table *rom, u32 ch)
{
	struct candidate candidate = { .rank = RANK(AUXLCD_LOSS_NO_LETTER) };
	struct auxlcd_substitute list[AUXLCD_CHOICES];
	unsigned int count = auxlcd_substitutes(ch, list), i;

	for (i = 0; i < count; i++) {
		u32 shape = auxlcd_same_shape(list[i].ch);

		if (direct_code(rom, list[i].ch) != NO_CODE) {
			candidate.rank = RANK(list[i].loss);
			break;
		}
		if (list[i].loss < AUXLCD_LOSS_ROUGH && auxlcd_font_has(shape)) {
			if (!candidate.glyph)
				candidate.glyph = shape;
			candidate.shared = shape;
			candidate.shared_rank = RANK(list[i].loss);
		}
	}
	if (candidate.rank < RANK(AUXLCD_LOSS_ROUGH))
		candidate.shared = 0;

	return candidate;
}

bool auxlcd_charset_can_draw(const struct auxlcd_rom_table *rom, u32 ch)
{
	struct candidate candidate = rank_char(rom, ch);

	return candidate.glyph || candidate.rank <= RANK(AUXLCD_LOSS_ACCENT);
}

u32 auxlcd_charset_need(const struct auxlcd_rom_table *rom, u32 ch)
{
	struct candidate candidate = rank_char(rom, ch);

	if (ch < ' ' || !auxlcd_char_cells(ch) || candidate.rank < RANK(AUXLCD_LOSS_ROUGH))
		return 0;
	if (!candidate.shared)
		return AUXLCD_UNREADABLE;

	return candidate.shared;
}

static bool is_shown(const struct auxlcd_charset *charset, u32 glyph)
{
	int slot = find_slot(charset, glyph);

	return glyph && slot != NO_CODE && (charset->shown & BIT(slot));
}

static bool has_candidate(const struct allocation *alloc, u32 glyph)
{
	unsigned int i;

	for (i = 0; i < alloc->count; i++) {
		if (alloc->candidates[i].glyph == glyph)
			return true;
	}

	return false;
}

static void add_candidate(struct allocation *alloc, const struct auxlcd_charset *charset,
			  struct candidate candidate)
{
	if (!candidate.glyph || has_candidate(alloc, candidate.glyph))
		return;
	if (alloc->count == MAX_CANDIDATES)
		return;

	if (is_shown(charset, candidate.glyph))
		candidate.shared_rank |= RANK_SHOWN;
	if (is_shown(charset, candidate.glyph) || is_shown(charset, candidate.shared))
		candidate.rank |= RANK_SHOWN;
	if (candidate.glyph == charset->displaced)
		alloc->displaced = candidate.glyph;
	alloc->candidates[alloc->count++] = candidate;
}

/* The first of the highest rank, or NULL when all have been dealt with. */
static struct candidate *next_candidate(struct allocation *alloc)
{
	struct candidate *best = NULL;
	unsigned int i, rank = 0;

	for (i = 0; i < alloc->count; i++) {
		if (alloc->candidates[i].rank > rank) {
			best = &alloc->candidates[i];
			rank = best->rank;
		}
	}

	return best;
}

static u16 *find_granted(struct allocation *alloc, u32 glyph)
{
	unsigned int i;

	for (i = 0; i < alloc->used; i++) {
		if (alloc->glyphs[i] == glyph)
			return &alloc->glyphs[i];
	}

	return NULL;
}

static bool shares_with_another(const struct allocation *alloc, const struct candidate *candidate)
{
	unsigned int i;

	for (i = 0; i < alloc->count; i++) {
		const struct candidate *other = &alloc->candidates[i];

		if (other == candidate)
			continue;
		if (other->shared == candidate->shared || other->glyph == candidate->shared)
			return true;
	}

	return false;
}

/*
 * A sign that displaced a glyph may be blinking. If a letter that reads well without a
 * slot took the last one each time the sign was off, it would blink too. So while a
 * glyph is displaced, one slot is kept from such letters.
 */
static bool grant_slot(struct allocation *alloc, u32 glyph, u8 rank)
{
	unsigned int reserved = 0;

	if (alloc->displaced && rank < RANK(AUXLCD_LOSS_SYMBOL) && !(rank & RANK_SHOWN))
		reserved = 1;

	if (alloc->used + reserved >= alloc->room) {
		if (rank & RANK_SHOWN)
			alloc->displaced = glyph;
		return false;
	}
	if (glyph == alloc->displaced)
		alloc->displaced = 0;
	alloc->glyphs[alloc->used++] = glyph;

	return true;
}

/* An unreadable character first gets its shared glyph, and then queues again for its own. */
static void serve_candidate(struct allocation *alloc, struct candidate *candidate)
{
	u16 shared = candidate->shared;
	u8 rank = candidate->rank;

	candidate->rank = 0;
	if (rank >= RANK(AUXLCD_LOSS_ROUGH)) {
		if (find_granted(alloc, shared) || grant_slot(alloc, shared, rank))
			candidate->rank = candidate->shared_rank;
		return;
	}
	if (find_granted(alloc, candidate->glyph))
		return;

	/* If no other uses the shared glyph, the better one can have its slot. */
	if (shared && !shares_with_another(alloc, candidate))
		*find_granted(alloc, shared) = candidate->glyph;
	else if (grant_slot(alloc, candidate->glyph, rank))
		candidate->shared = 0;
}

/* A 5x10 glyph takes two slots. */
static int slots_per_glyph(const struct auxlcd_screen *screen)
{
	return auxlcd_screen_tall(screen) ? 2 : 1;
}

static void assign_slot(struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
			int slot, u32 shape)
{
	if (charset->shapes[slot] != shape)
		charset->reassigned |= auxlcd_screen_slots_of(screen, slot);
	charset->shapes[slot] = shape;
}

/*
 * Best is a slot that is not on the panel, as it can be redrawn unseen; then one
 * that caches no older glyph; then a high one, as users start at 0.
 */
static int choose_slot(const struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
		       u8 taken)
{
	int step = slots_per_glyph(screen);
	int slot, best = NO_CODE, best_cost = 0;

	for (slot = HD44780_SLOTS - step; slot >= 0; slot -= step) {
		u8 mask = auxlcd_screen_slots_of(screen, slot);
		int cost = 0;

		if (taken & mask)
			continue;
		if (charset->shown & mask)
			cost += 2;
		if (charset->shapes[slot])
			cost += 1;
		if (best == NO_CODE || cost < best_cost) {
			best = slot;
			best_cost = cost;
		}
	}

	return best;
}

static unsigned int count_free(const struct auxlcd_screen *screen, u8 taken)
{
	unsigned int slot, count = 0;

	for (slot = 0; slot < HD44780_SLOTS; slot += slots_per_glyph(screen))
		count += !(taken & auxlcd_screen_slots_of(screen, slot));

	return count;
}

/* Give the slots that are not @taken to the characters in view, and return all that are used. */
static u8 allocate_slots(struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
			 u8 taken)
{
	unsigned int visible = screen->geometry.rows * screen->geometry.columns, i;
	const struct auxlcd_rom_table *rom = auxlcd_screen_rom(screen);
	struct allocation alloc = { .room = count_free(screen, taken) };
	struct candidate *candidate;
	int slot;

	for (i = 0; i < visible; i++) {
		int index = auxlcd_screen_visible_index(screen, i);
		u32 cell = index == AUXLCD_NOWHERE ? AUXLCD_BLANK : screen->cells[index];

		if (is_own_code(rom, cell) || has_candidate(&alloc, cell))
			continue;
		if (direct_code(rom, cell) == NO_CODE)
			add_candidate(&alloc, charset, rank_char(rom, cell & AUXLCD_CELL_CHAR));
	}
	while ((candidate = next_candidate(&alloc)))
		serve_candidate(&alloc, candidate);
	charset->displaced = alloc.displaced;

	/* A glyph that is loaded stays where it is. */
	for (i = 0; i < alloc.used; i++) {
		slot = find_slot(charset, alloc.glyphs[i]);
		if (slot != NO_CODE)
			taken |= auxlcd_screen_slots_of(screen, slot);
	}
	for (i = 0; i < alloc.used; i++) {
		if (find_slot(charset, alloc.glyphs[i]) != NO_CODE)
			continue;
		slot = choose_slot(charset, screen, taken);
		assign_slot(charset, screen, slot, alloc.glyphs[i]);
		taken |= auxlcd_screen_slots_of(screen, slot);
	}

	return taken;
}

static void draw_glyphs(const struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
			struct auxlcd_image *image)
{
	int slot;

	memcpy(image->glyphs, screen->glyphs, sizeof(image->glyphs));
	for (slot = 0; slot < HD44780_SLOTS; slot++) {
		u8 *rows = &image->glyphs[slot * HD44780_SLOT_SIZE];

		if (!charset->shapes[slot])
			continue;
		if (auxlcd_screen_tall(screen))
			memset(rows, 0, HD44780_TALL_ROWS);
		auxlcd_font_glyph(charset->shapes[slot], rows);
	}
}

/* A slot that is printed by number is the user's too, who may define it later. */
static u8 users_slots(const struct auxlcd_screen *screen)
{
	int count = auxlcd_geometry_cells(&screen->geometry), index;
	u8 slots = screen->owned_slots;

	for (index = 0; index < count; index++) {
		if (screen->cells[index] & AUXLCD_CELL_RAW)
			slots |= auxlcd_screen_slots_of(screen, screen->cells[index]);
	}

	return slots;
}

unsigned int auxlcd_charset_free_slots(const struct auxlcd_screen *screen)
{
	return count_free(screen, users_slots(screen));
}

void auxlcd_charset_map(struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
			struct auxlcd_image *image)
{
	int count = auxlcd_geometry_cells(&screen->geometry), index, slot;
	const struct auxlcd_rom_table *rom = auxlcd_screen_rom(screen);
	u8 taken = users_slots(screen);
	bool allocated = false;

	charset->reassigned = 0;
	for (slot = 0; slot < HD44780_SLOTS; slot++) {
		if (taken & auxlcd_screen_slots_of(screen, slot))
			assign_slot(charset, screen, slot, 0);
	}

	for (index = 0; index < count; index++) {
		u32 cell = screen->cells[index];
		int code;

		/* A fast path, since the first instruction of a frame waits for this loop. */
		image->codes[index] = cell;
		if (is_own_code(rom, cell))
			continue;

		code = direct_code(rom, cell);
		if (code == NO_CODE && !allocated) {
			taken = allocate_slots(charset, screen, taken);
			allocated = true;
		}
		if (code == NO_CODE)
			code = find_slot(charset, cell & AUXLCD_CELL_CHAR);
		if (code == NO_CODE)
			code = best_code(charset, rom, cell);
		image->codes[index] = code;
	}
	if (!allocated)
		charset->displaced = 0;
	charset->shown = taken;
	draw_glyphs(charset, screen, image);
}
