// SPDX-License-Identifier: GPL-2.0-only
/* Sends what differs, in an order that never shows a cell in another's shape. */
#include "panel.h"

/**
 * struct frame - one call of auxlcd_paint()
 * @painter: the painter
 * @shadow: its panel
 * @screen: what that should show
 * @pending: slots whose glyph has yet to be loaded
 * @evicted: slots among them that cells must leave, even for a substitute
 */
struct frame {
	struct auxlcd_painter *painter;
	struct auxlcd_shadow *shadow;
	const struct auxlcd_screen *screen;
	u8 pending;
	u8 evicted;
};

void auxlcd_painter_init(struct auxlcd_painter *painter, struct auxlcd_bus *bus,
			 const struct auxlcd_geometry *geometry)
{
	memset(painter, 0, sizeof(*painter));
	auxlcd_shadow_init(&painter->shadow, bus, geometry->chips);
}

/* What is in view changes only with the shift, and at a start. */
static void note_cells_in_view(struct auxlcd_shadow *shadow, const struct auxlcd_screen *screen)
{
	unsigned int i;

	memset(&shadow->in_view, 0, sizeof(shadow->in_view));
	for (i = 0; i < screen->geometry.rows * screen->geometry.columns; i++) {
		int index = auxlcd_screen_visible_index(screen, i);

		if (index != AUXLCD_NOWHERE)
			auxlcd_set_add(&shadow->in_view, HD44780_SET_DDRAM | index);
	}
}

/* The datasheets allow a change of line count or font only by initialising again. */
static void start_panel_if_needed(struct auxlcd_painter *painter,
				  const struct auxlcd_screen *screen)
{
	struct auxlcd_shadow *shadow = &painter->shadow;
	const struct auxlcd_family *family;
	const struct auxlcd_delays *delays;
	u8 function = screen->function;

	/* For a known controller "standard" means its own waits, which other timings replace. */
	family = auxlcd_geometry_family(&screen->geometry, screen->timing);
	if (screen->timing == AUXLCD_TIMING_STANDARD)
		delays = &family->delays;
	else
		delays = &auxlcd_families[screen->timing].delays;

	/* A controller with several ROMs starts with the one like a00. */
	if (screen->rom == AUXLCD_ROM_CYRILLIC)
		function |= family->cyrillic_bits;

	/* A user changes the timing because it was wrong, so the panel may be in any state. */
	if (shadow->ctl.delays != delays)
		auxlcd_shadow_forget(shadow);
	if (shadow->started && shadow->function == function)
		return;

	shadow->ctl.family = family;
	shadow->ctl.delays = delays;
	shadow->function = function;
	shadow->line_cells = auxlcd_screen_line_cells(screen);
	auxlcd_shadow_start(shadow);
	note_cells_in_view(shadow, screen);
	memset(&painter->charset, 0, sizeof(painter->charset));
}

static void avoid_glyph_aliases(struct auxlcd_image *image)
{
	unsigned int index;

	for (index = 0; index < ARRAY_SIZE(image->codes); index++) {
		if (image->codes[index] < HD44780_GLYPH_CODES)
			image->codes[index] %= HD44780_SLOTS;
	}
}

static u8 slots_of(const struct frame *frame, u8 code)
{
	return auxlcd_screen_slots_of(frame->screen, code);
}

static u8 changed_slots(const struct frame *frame)
{
	const struct auxlcd_painter *painter = frame->painter;
	const struct auxlcd_shadow *shadow = frame->shadow;
	const u8 *sent = &shadow->sent[0].ram[HD44780_SET_CGRAM];
	unsigned int slot;
	u8 changed = 0;

	for (slot = 0; slot < HD44780_SLOTS; slot++) {
		unsigned int first = slot * HD44780_SLOT_SIZE;

		if (memcmp(&sent[first], &painter->wanted.glyphs[first], HD44780_SLOT_SIZE))
			changed |= slots_of(frame, slot);
	}

	return changed;
}

/* The slots that a cell shows and must leave before they are redrawn. */
static u8 slots_to_leave(const struct frame *frame, u8 shown, u8 wanted)
{
	u8 slots = slots_of(frame, shown);

	if (shown == wanted)
		slots &= frame->painter->charset.reassigned;

	return slots;
}

static u8 occupied_slots(const struct frame *frame)
{
	const struct auxlcd_painter *painter = frame->painter;
	const struct auxlcd_shadow *shadow = frame->shadow;
	unsigned int index;
	u8 slots = 0;

	for (index = 0; index < shadow->chips * HD44780_ADDRESSES; index++) {
		const u8 *sent = shadow->sent[index / HD44780_ADDRESSES].ram;

		slots |= slots_to_leave(frame, sent[HD44780_SET_DDRAM + index % HD44780_ADDRESSES],
					painter->wanted.codes[index]);
	}

	return slots;
}

/* What @address should hold now, given the glyphs that are not loaded yet. */
static u8 value_due(const struct frame *frame, unsigned int chip, unsigned int address)
{
	const struct auxlcd_painter *painter = frame->painter;
	const struct auxlcd_shadow *shadow = frame->shadow;
	u8 sent = shadow->sent[chip].ram[address];
	unsigned int index;
	u8 code;

	if (address < HD44780_SET_DDRAM) {
		address -= HD44780_SET_CGRAM;
		if (frame->pending & BIT(address / HD44780_SLOT_SIZE))
			return sent;
		return painter->wanted.glyphs[address];
	}

	index = chip * HD44780_ADDRESSES + address - HD44780_SET_DDRAM;
	code = painter->wanted.codes[index];
	if (!(slots_of(frame, code) & frame->pending))
		return code;
	if (slots_to_leave(frame, sent, code) & frame->evicted)
		return auxlcd_charset_fallback(frame->screen, frame->screen->cells[index]);

	return sent;
}

/* Send @chip one instruction toward its next difference; return where to go on from. */
static unsigned int paint_next_byte(const struct frame *frame, unsigned int chip,
				    unsigned int address, unsigned int end)
{
	struct auxlcd_shadow *shadow = frame->shadow;
	const struct auxlcd_chip_state *sent = &shadow->sent[chip];

	for (; address < end; address++) {
		u8 value = value_due(frame, chip, address);

		if (value == sent->ram[address] || !auxlcd_shadow_has_address(shadow, address))
			continue;
		if (sent->address != address) {
			auxlcd_shadow_seek(shadow, chip, address);
			return address;
		}
		auxlcd_shadow_store(shadow, chip, address, value);
		return address + 1;
	}

	return end;
}

/* The chips take turns, so that one is written while the other is busy. */
static void paint_range(const struct frame *frame, unsigned int first, unsigned int end)
{
	unsigned int next[AUXLCD_MAX_CHIPS] = { first, first };

	if (frame->shadow->chips == 1)
		next[1] = end;

	while (next[0] < end || next[1] < end) {
		next[0] = paint_next_byte(frame, 0, next[0], end);
		next[1] = paint_next_byte(frame, 1, next[1], end);
	}
}

/* A user's slot comes last, as the cells leaving it may keep their character. */
static u8 slots_to_evict(const struct frame *frame)
{
	u8 slot, chosen = 0;

	for (slot = 0; slot < HD44780_SLOTS; slot++) {
		if (!(frame->pending & BIT(slot)))
			continue;
		if (!chosen || frame->painter->charset.shapes[slot])
			chosen = slots_of(frame, slot);
	}

	return chosen;
}

/*
 * A slot is redrawn once the cells that showed it have moved on, and those may
 * be waiting for another slot. If they wait in a cycle, the cells of one slot show
 * substitutes from the ROM for a moment.
 */
static void paint_memories(struct frame *frame)
{
	paint_range(frame, HD44780_SET_DDRAM, AUXLCD_RAM_END);

	while (frame->pending) {
		u8 ready = frame->pending & ~occupied_slots(frame);

		if (!ready) {
			ready = slots_to_evict(frame);
			frame->evicted = ready;
			paint_range(frame, HD44780_SET_DDRAM, AUXLCD_RAM_END);
			frame->evicted = 0;
		}
		frame->pending &= ~ready;
		paint_range(frame, HD44780_SET_CGRAM, HD44780_SET_DDRAM);
		paint_range(frame, HD44780_SET_DDRAM, AUXLCD_RAM_END);
	}
}

/**
 * auxlcd_paint() - make the panel show a screen
 * @painter: the panel
 * @screen: what to show, which must not change during the call
 *
 * Return: 0, or the error from the bus.
 */
int auxlcd_paint(struct auxlcd_painter *painter, const struct auxlcd_screen *screen)
{
	struct auxlcd_shadow *shadow = &painter->shadow;
	struct frame frame = { .painter = painter, .shadow = shadow, .screen = screen };
	unsigned int chip;

	start_panel_if_needed(painter, screen);

	auxlcd_charset_map(&painter->charset, screen, &painter->wanted);
	if (shadow->ctl.family->no_glyph_aliases)
		avoid_glyph_aliases(&painter->wanted);
	shadow->control = screen->control;
	shadow->cursor = auxlcd_screen_cursor_index(screen);
	frame.pending = changed_slots(&frame);

	/* Switch the display or cursor off before the changes, and on only after them. */
	for (chip = 0; chip < shadow->chips; chip++) {
		u8 wanted = auxlcd_shadow_wanted_control(shadow, chip);

		auxlcd_shadow_control(shadow, chip, shadow->sent[chip].control & wanted);
	}
	if (shadow->shift != screen->shift % shadow->line_cells) {
		auxlcd_shadow_shift(shadow, screen->shift % shadow->line_cells);
		note_cells_in_view(shadow, screen);
	}
	paint_memories(&frame);
	auxlcd_repair_catch_up(shadow);
	auxlcd_shadow_show_cursor(shadow);

	return auxlcd_shadow_finish(shadow);
}
