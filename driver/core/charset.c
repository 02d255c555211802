// SPDX-License-Identifier: GPL-2.0-only
/* From cells to ROM codes, glyphs in CGRAM and stand-ins. */
#include "charset.h"
#include "font.h"
#include "unicode.h"

#define NO_CODE		(-1)
/* Only a 40x4 can show more different characters; the rest would get no slot of their own. */
#define MAX_WANTS	80

/**
 * struct want - a character in view that a slot would show better
 * @glyph: the best glyph for it
 * @shared: if it is unreadable without a slot, the plainest glyph that will do; else 0
 * @rank: how much it wants a slot, or 0 once that is settled
 * @shared_rank: how much it still wants one of its own when @shared has one
 */
struct want {
	u16 glyph;
	u16 shared;
	u8 rank;
	u8 shared_rank;
};

/* Of equal losses, that of a glyph on the glass ranks higher, so that nothing moves idly. */
#define RANK(loss)	(2 * (loss))
#define RANK_SHOWN	1

/**
 * struct share - one sharing out of the slots
 * @wants: in reading order
 * @count: how many there are
 * @glyphs: those that have won a slot
 * @used: how many have
 * @room: how many can
 * @displaced: as in struct auxlcd_charset
 */
struct share {
	struct want wants[MAX_WANTS];
	unsigned int count;
	u16 glyphs[HD44780_SLOTS];
	unsigned int used;
	unsigned int room;
	u16 displaced;
};

static inline bool is_own_code(const struct auxlcd_rom_table *rom, u32 cell)
{
	return cell == AUXLCD_BLANK || (cell & AUXLCD_CELL_RAW) ||
	       auxlcd_rom_has_ascii(rom, cell & AUXLCD_CELL_CHAR);
}

/* The code that shows @cell with no help from the font, or NO_CODE. */
static int direct_code(const struct auxlcd_rom_table *rom, u32 cell)
{
	u32 ch = cell & AUXLCD_CELL_CHAR, shape;
	int code = is_own_code(rom, cell) ? (int)(cell & 0xff) : auxlcd_rom_find(rom, ch);

	if (code != NO_CODE)
		return code;
	shape = auxlcd_same_shape(ch);

	return shape == ch ? NO_CODE : auxlcd_rom_find(rom, shape);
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

/* The code of the best stand-in that is in the ROM, or in a slot if there is a @charset. */
static u8 best_code(const struct auxlcd_charset *charset, const struct auxlcd_rom_table *rom,
		    u32 cell)
{
	struct auxlcd_stand_in list[AUXLCD_STAND_INS];
	unsigned int count = auxlcd_stand_ins(cell & AUXLCD_CELL_CHAR, list), i;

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

static struct want weigh(const struct auxlcd_rom_table *rom, u32 ch)
{
	struct want want = { .rank = RANK(AUXLCD_LOSS_NO_LETTER) };
	struct auxlcd_stand_in list[AUXLCD_STAND_INS];
	unsigned int count = auxlcd_stand_ins(ch, list), i;

	for (i = 0; i < count; i++) {
		u32 shape = auxlcd_same_shape(list[i].ch);

		if (direct_code(rom, list[i].ch) != NO_CODE) {
			want.rank = RANK(list[i].loss);
			break;
		}
		if (list[i].loss < AUXLCD_LOSS_ROUGH && auxlcd_font_has(shape)) {
			want.glyph = want.glyph ?: shape;
			want.shared = shape;
			want.shared_rank = RANK(list[i].loss);
		}
	}
	if (want.rank < RANK(AUXLCD_LOSS_ROUGH))
		want.shared = 0;

	return want;
}

bool auxlcd_charset_can_draw(const struct auxlcd_rom_table *rom, u32 ch)
{
	struct want want = weigh(rom, ch);

	return want.glyph || want.rank <= RANK(AUXLCD_LOSS_ACCENT);
}

u32 auxlcd_charset_need(const struct auxlcd_rom_table *rom, u32 ch)
{
	struct want want = weigh(rom, ch);

	if (ch < ' ' || !auxlcd_char_cells(ch) || want.rank < RANK(AUXLCD_LOSS_ROUGH))
		return 0;

	return want.shared ?: AUXLCD_UNREADABLE;
}

static bool is_shown(const struct auxlcd_charset *charset, u32 glyph)
{
	int slot = glyph ? find_slot(charset, glyph) : NO_CODE;

	return slot != NO_CODE && (charset->shown & BIT(slot));
}

static bool is_wanted(const struct share *share, u32 glyph)
{
	unsigned int i;

	for (i = 0; i < share->count; i++) {
		if (share->wants[i].glyph == glyph)
			return true;
	}

	return false;
}

static void add_want(struct share *share, const struct auxlcd_charset *charset, struct want want)
{
	if (!want.glyph || is_wanted(share, want.glyph) || share->count == MAX_WANTS)
		return;

	if (is_shown(charset, want.glyph))
		want.shared_rank |= RANK_SHOWN;
	if (is_shown(charset, want.glyph) || is_shown(charset, want.shared))
		want.rank |= RANK_SHOWN;
	if (want.glyph == charset->displaced)
		share->displaced = want.glyph;
	share->wants[share->count++] = want;
}

static struct want *neediest(struct share *share)
{
	struct want *want, *best = NULL;

	for (want = share->wants; want < share->wants + share->count; want++) {
		if (want->rank > (best ? best->rank : 0))
			best = want;
	}

	return best;
}

static u16 *find_winner(struct share *share, u32 glyph)
{
	unsigned int i;

	for (i = 0; i < share->used; i++) {
		if (share->glyphs[i] == glyph)
			return &share->glyphs[i];
	}

	return NULL;
}

static bool shares_with_another(const struct share *share, const struct want *want)
{
	const struct want *other;

	for (other = share->wants; other < share->wants + share->count; other++) {
		if (other != want &&
		    (other->shared == want->shared || other->glyph == want->shared))
			return true;
	}

	return false;
}

/*
 * What displaced a glyph may come and go, as a blinking sign does. So the last slot is then
 * not lent to a letter that reads well without, which would blink in turn.
 */
static bool win_slot(struct share *share, u32 glyph, u8 rank)
{
	bool keep_one = share->displaced && rank < RANK(AUXLCD_LOSS_SYMBOL) && !(rank & RANK_SHOWN);

	if (share->used + keep_one >= share->room) {
		if (rank & RANK_SHOWN)
			share->displaced = glyph;
		return false;
	}
	if (glyph == share->displaced)
		share->displaced = 0;
	share->glyphs[share->used++] = glyph;

	return true;
}

/* An unreadable letter first gets the glyph that its kin can share, and its own if room is left. */
static void serve(struct share *share, struct want *want)
{
	u8 rank = want->rank;

	want->rank = 0;
	if (rank >= RANK(AUXLCD_LOSS_ROUGH)) {
		if (find_winner(share, want->shared) || win_slot(share, want->shared, rank))
			want->rank = want->shared_rank;
	} else if (!find_winner(share, want->glyph)) {
		if (want->shared && !shares_with_another(share, want))
			*find_winner(share, want->shared) = want->glyph;
		else if (win_slot(share, want->glyph, rank))
			want->shared = 0;
	}
}

static void assign_slot(struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
			int slot, u32 shape)
{
	if (charset->shapes[slot] != shape)
		charset->reassigned |= auxlcd_screen_slots_of(screen, slot);
	charset->shapes[slot] = shape;
}

/*
 * Best is a slot that is not on the glass, as it can be redrawn unseen; then one
 * that keeps no glyph for later; then a high one, as users start at 0.
 */
static int choose_slot(const struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
		       u8 taken)
{
	int step = auxlcd_screen_tall(screen) ? 2 : 1;
	int slot, best = NO_CODE, best_cost = 0;

	for (slot = HD44780_SLOTS - step; slot >= 0; slot -= step) {
		u8 mask = auxlcd_screen_slots_of(screen, slot);
		int cost = (charset->shown & mask ? 2 : 0) + (charset->shapes[slot] ? 1 : 0);

		if (!(taken & mask) && (best == NO_CODE || cost < best_cost)) {
			best = slot;
			best_cost = cost;
		}
	}

	return best;
}

static unsigned int count_free(const struct auxlcd_screen *screen, u8 taken)
{
	unsigned int slot, count = 0;

	for (slot = 0; slot < HD44780_SLOTS; slot += auxlcd_screen_tall(screen) ? 2 : 1)
		count += !(taken & auxlcd_screen_slots_of(screen, slot));

	return count;
}

/* Give the slots that are not @taken to the characters in view, and return all that are used. */
static u8 share_slots(struct auxlcd_charset *charset, const struct auxlcd_screen *screen, u8 taken)
{
	unsigned int visible = screen->geometry.rows * screen->geometry.columns, i;
	const struct auxlcd_rom_table *rom = auxlcd_screen_rom(screen);
	struct share share = { .room = count_free(screen, taken) };
	struct want *want;
	int slot;

	for (i = 0; i < visible; i++) {
		int place = auxlcd_screen_visible_place(screen, i);
		u32 cell = place == AUXLCD_NOWHERE ? AUXLCD_BLANK : screen->cells[place];

		if (is_own_code(rom, cell) || is_wanted(&share, cell))
			continue;
		if (direct_code(rom, cell) == NO_CODE)
			add_want(&share, charset, weigh(rom, cell & AUXLCD_CELL_CHAR));
	}
	while ((want = neediest(&share)))
		serve(&share, want);
	charset->displaced = share.displaced;

	/* A glyph that is loaded stays where it is. */
	for (i = 0; i < share.used; i++) {
		slot = find_slot(charset, share.glyphs[i]);
		if (slot != NO_CODE)
			taken |= auxlcd_screen_slots_of(screen, slot);
	}
	for (i = 0; i < share.used; i++) {
		if (find_slot(charset, share.glyphs[i]) != NO_CODE)
			continue;
		slot = choose_slot(charset, screen, taken);
		assign_slot(charset, screen, slot, share.glyphs[i]);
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

/* A slot that is printed by number is the user's too: its glyph may yet come. */
static u8 users_slots(const struct auxlcd_screen *screen)
{
	int places = auxlcd_geometry_places(&screen->geometry), place;
	u8 slots = screen->owned_slots;

	for (place = 0; place < places; place++) {
		if (screen->cells[place] & AUXLCD_CELL_RAW)
			slots |= auxlcd_screen_slots_of(screen, screen->cells[place]);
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
	int places = auxlcd_geometry_places(&screen->geometry), place, slot;
	const struct auxlcd_rom_table *rom = auxlcd_screen_rom(screen);
	u8 taken = users_slots(screen);
	bool shared = false;

	charset->reassigned = 0;
	for (slot = 0; slot < HD44780_SLOTS; slot++) {
		if (taken & auxlcd_screen_slots_of(screen, slot))
			assign_slot(charset, screen, slot, 0);
	}

	for (place = 0; place < places; place++) {
		u32 cell = screen->cells[place];
		int code;

		/* The short way, as the first instruction of a frame waits for this loop. */
		image->codes[place] = cell;
		if (is_own_code(rom, cell))
			continue;

		code = direct_code(rom, cell);
		if (code == NO_CODE && !shared) {
			taken = share_slots(charset, screen, taken);
			shared = true;
		}
		if (code == NO_CODE)
			code = find_slot(charset, cell & AUXLCD_CELL_CHAR);
		image->codes[place] = code == NO_CODE ? best_code(charset, rom, cell) : code;
	}
	if (!shared)
		charset->displaced = 0;
	charset->shown = taken;
	draw_glyphs(charset, screen, image);
}
