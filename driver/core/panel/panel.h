/* SPDX-License-Identifier: GPL-2.0-only */
/* From a screen to the instructions that make a panel show it. */
#ifndef AUXLCD_CORE_PANEL_H
#define AUXLCD_CORE_PANEL_H

#include "../family.h"
#include "../geometry.h"
#include "../text/text.h"
#include "bus.h"

/* st7032.c: the ST7032, which makes the voltage for its own panel. */

#define ST7032_MAX_RATIO	7
#define ST7032_LEVELS_PER_STEP	4
#define ST7032_USUAL_V0_MV	4500

/**
 * struct auxlcd_st7032_supply - what the voltage depends on, beside the contrast
 * @millivolts: the board's supply, 3300 or 5000
 * @ratio: the setting of the voltage follower, up to ST7032_MAX_RATIO
 */
struct auxlcd_st7032_supply {
	u32 millivolts;
	u32 ratio;
};

u32 auxlcd_st7032_default_ratio(u32 millivolts);
u8 auxlcd_st7032_level(const struct auxlcd_st7032_supply *supply, u32 v0_mv);
void auxlcd_st7032_synchronise(struct auxlcd_controller *ctl, u8 control,
			       enum auxlcd_sync_kind kind);
void auxlcd_st7032_set_contrast(struct auxlcd_controller *ctl, u8 level);

/* Bytes to and from the controllers: nibbles, pulses and deadlines. */

/**
 * struct auxlcd_controller - the one or two controllers on a bus
 * @bus: the wires
 * @family: their family
 * @delays: the waits that they get
 * @function_set: the Function Set that they were last given
 * @supply: how an ST7032 makes the voltage for its panel
 * @contrast: from 0 to 255, for a family that sets its own
 * @all: a mask of all chips; a transfer can go to several at once
 * @levels: what the lines are driven to
 * @rose: when an E line last rose
 * @fell: when it fell, or a whole byte arrived
 * @busy: for each chip, when its last instruction went and how long it takes, in ns
 * @polling: the panel answers, so its busy flag decides when it is ready
 * @busy_stuck: @polling is off because that flag never cleared
 * @error: the first error from the bus, after which nothing is sent until it is collected
 */
struct auxlcd_controller {
	struct auxlcd_bus *bus;
	const struct auxlcd_family *family;
	const struct auxlcd_delays *delays;
	u8 function_set;
	struct auxlcd_st7032_supply supply;
	u8 contrast;
	unsigned int all;
	u16 levels;
	u64 rose;
	u64 fell;
	struct {
		u64 since;
		u32 duration;
	} busy[AUXLCD_MAX_CHIPS];
	bool polling;
	bool busy_stuck;
	int error;
};

void auxlcd_controller_init(struct auxlcd_controller *ctl, struct auxlcd_bus *bus,
			    unsigned int chips);
void auxlcd_controller_power_on(struct auxlcd_controller *ctl);
void auxlcd_controller_settle(struct auxlcd_controller *ctl);
void auxlcd_controller_reset_lines(struct auxlcd_controller *ctl);
int auxlcd_controller_finish(struct auxlcd_controller *ctl);

/* @chips is a mask; @chip is a number. */
void auxlcd_instruct(struct auxlcd_controller *ctl, unsigned int chips, u8 instruction);
void auxlcd_write_ram(struct auxlcd_controller *ctl, unsigned int chips, u8 data);
u8 auxlcd_read_ram(struct auxlcd_controller *ctl, unsigned int chip);
u8 auxlcd_read_status(struct auxlcd_controller *ctl, unsigned int chip);
void auxlcd_instruct_timed(struct auxlcd_controller *ctl, u8 byte, bool once, u32 microseconds);
u8 auxlcd_sense_data_lines(struct auxlcd_controller *ctl, u8 levels);

/* synchronise.c */
void auxlcd_hd44780_synchronise(struct auxlcd_controller *ctl, u8 control,
				enum auxlcd_sync_kind kind);
void auxlcd_ws0010_synchronise(struct auxlcd_controller *ctl, u8 control,
			       enum auxlcd_sync_kind kind);
void auxlcd_aip31068_synchronise(struct auxlcd_controller *ctl, u8 control,
				 enum auxlcd_sync_kind kind);
void auxlcd_controller_synchronise(struct auxlcd_controller *ctl, u8 function, u8 control,
				   enum auxlcd_sync_kind kind);

/* shadow.c: a record of what the controllers hold, and instructions that keep it true. */

/* Addresses here are indices of auxlcd_chip_state.ram. */
#define AUXLCD_UNKNOWN_ADDRESS	0
#define AUXLCD_RAM_END		(HD44780_SET_DDRAM + HD44780_ADDRESSES)

/* A bit for each of those addresses. */
struct auxlcd_address_set {
	u8 bits[AUXLCD_RAM_END / 8];
};

static inline bool auxlcd_set_has(const struct auxlcd_address_set *set, u8 address)
{
	return set->bits[address / 8] & BIT(address % 8);
}

static inline void auxlcd_set_add(struct auxlcd_address_set *set, u8 address)
{
	set->bits[address / 8] |= BIT(address % 8);
}

static inline void auxlcd_set_remove(struct auxlcd_address_set *set, u8 address)
{
	set->bits[address / 8] &= ~BIT(address % 8);
}

/**
 * struct auxlcd_chip_state - what one controller has been sent
 * @ram: CGRAM and DDRAM, each byte at the value of the instruction that addresses it
 * @skipped: the bytes that a repair has left out, and that may therefore be damaged
 * @address: where the address counter is in @ram, or 0 if that is not known
 * @control: its HD44780_CONTROL_* bits
 */
struct auxlcd_chip_state {
	u8 ram[HD44780_SET_DDRAM + HD44780_ADDRESSES];
	struct auxlcd_address_set skipped;
	u8 address;
	u8 control;
};

/**
 * struct auxlcd_shadow - the panel, as far as its host knows it
 * @ctl: the controllers
 * @chips: how many there are
 * @started: the rest is valid
 * @sent: their state
 * @function: the line count and font that they were started with
 * @line_cells: the length of a line in that mode
 * @shift: their shift, less than @line_cells
 * @control: the HD44780_CONTROL_* bits of the last screen
 * @cursor: the index of its cursor's cell
 * @in_view: the addresses that the panel shows, which are the same on both chips
 * @any_skipped: a repair has left bytes out since the start
 */
struct auxlcd_shadow {
	struct auxlcd_controller ctl;
	unsigned int chips;
	bool started;
	struct auxlcd_chip_state sent[AUXLCD_MAX_CHIPS];
	u8 function;
	unsigned int line_cells;
	unsigned int shift;
	u8 control;
	int cursor;
	struct auxlcd_address_set in_view;
	bool any_skipped;
};

void auxlcd_shadow_init(struct auxlcd_shadow *shadow, struct auxlcd_bus *bus, unsigned int chips);
void auxlcd_shadow_forget(struct auxlcd_shadow *shadow);
void auxlcd_shadow_start(struct auxlcd_shadow *shadow);
void auxlcd_shadow_synchronise(struct auxlcd_shadow *shadow, u8 control,
			       enum auxlcd_sync_kind kind);
bool auxlcd_shadow_has_address(const struct auxlcd_shadow *shadow, unsigned int address);
void auxlcd_shadow_seek(struct auxlcd_shadow *shadow, unsigned int chip, u8 address);
void auxlcd_shadow_store(struct auxlcd_shadow *shadow, unsigned int chip, u8 address, u8 value);
bool auxlcd_shadow_verify(struct auxlcd_shadow *shadow, unsigned int chip, u8 address);
void auxlcd_shadow_find_in_use(const struct auxlcd_shadow *shadow, struct auxlcd_address_set *set);
void auxlcd_shadow_forget_addresses(struct auxlcd_shadow *shadow);
void auxlcd_shadow_control(struct auxlcd_shadow *shadow, unsigned int chip, u8 control);
void auxlcd_shadow_set_contrast(struct auxlcd_shadow *shadow, u8 level);
void auxlcd_shadow_shift(struct auxlcd_shadow *shadow, unsigned int shift);
void auxlcd_shadow_home(struct auxlcd_shadow *shadow);
u8 auxlcd_shadow_wanted_control(const struct auxlcd_shadow *shadow, unsigned int chip);
void auxlcd_shadow_show_cursor(struct auxlcd_shadow *shadow);

/* Send what is queued. After an error, which this returns, the panel is forgotten. */
int auxlcd_shadow_finish(struct auxlcd_shadow *shadow);

/* mapping.c: from cells to ROM codes, glyphs in CGRAM and substitutes. */

/**
 * struct auxlcd_charset - how the CGRAM slots are shared out; all zero at first
 * @shapes: the character drawn in each slot, or 0 for the user's glyph
 * @shown: slots that the last screen used
 * @reassigned: slots that the last screen gave to another character
 * @displaced: a glyph that lost its slot to one of higher rank, and is still in view; or 0
 */
struct auxlcd_charset {
	u32 shapes[HD44780_SLOTS];
	u16 displaced;
	u8 shown;
	u8 reassigned;
};

/* The contents of the controllers' memories. All chips hold the same glyphs. */
struct auxlcd_image {
	u8 codes[AUXLCD_CELLS];
	u8 glyphs[HD44780_CGRAM_SIZE];
};

/* Work out the memories that show @screen. Start afresh when its font changes. */
void auxlcd_charset_map(struct auxlcd_charset *charset, const struct auxlcd_screen *screen,
			struct auxlcd_image *image);

/* The best code for @cell that does not use CGRAM. */
u8 auxlcd_charset_fallback(const struct auxlcd_screen *screen, u32 cell);

/* How many glyphs of the font @screen has room for, beside the user's. */
unsigned int auxlcd_charset_free_slots(const struct auxlcd_screen *screen);

/* Whether @ch can be shown as it is, or but for an accent, if a slot is free. */
bool auxlcd_charset_can_draw(const struct auxlcd_rom_table *rom, u32 ch);

#define AUXLCD_UNREADABLE	0xffff

/*
 * The glyph that makes @ch readable, 0 if it needs none, or AUXLCD_UNREADABLE. A screen is
 * readable when its characters need no more different glyphs than there are free slots.
 */
u32 auxlcd_charset_need(const struct auxlcd_rom_table *rom, u32 ch);

/* painter.c: makes the panel match a screen. */

/**
 * struct auxlcd_painter - what is kept from one frame to the next
 * @shadow: what the panel holds
 * @charset: the use of the CGRAM slots
 * @wanted: the memories of the last screen
 */
struct auxlcd_painter {
	struct auxlcd_shadow shadow;
	struct auxlcd_charset charset;
	struct auxlcd_image wanted;
};

void auxlcd_painter_init(struct auxlcd_painter *painter, struct auxlcd_bus *bus,
			 const struct auxlcd_geometry *geometry);

/* After an error the next call starts the panel afresh. */
int auxlcd_paint(struct auxlcd_painter *painter, const struct auxlcd_screen *screen);

/* repair.c: keeps the panel right, in short steps. auxlcd_paint() may come between any two. */

enum auxlcd_repair_mode {
	AUXLCD_REPAIR_FOREGROUND,	/* the user waits for it, and may see it */
	AUXLCD_REPAIR_BACKGROUND,	/* unseen, even if an OLED's line count stays wrong */
	AUXLCD_REPAIR_PERIODIC,		/* unseen too, and mostly of what is in use */
};

enum auxlcd_repair_stage {
	AUXLCD_REPAIR_DONE,
	AUXLCD_REPAIR_SETTLE,
	AUXLCD_REPAIR_MODES,
	AUXLCD_REPAIR_SHIFT,
	AUXLCD_REPAIR_MEMORY,
};

/**
 * struct auxlcd_repair - how far a repair has come; all zero at first
 * @stage: its next step
 * @address: the next address to restore, in the last stage
 * @mode: its kind
 * @turn: which slice of the memories a periodic repair restores even if it is not in use
 * @damaged: it has found damage, which it can only on a readable bus
 * @count: how many repairs have found damage
 */
struct auxlcd_repair {
	enum auxlcd_repair_stage stage;
	unsigned int address;
	enum auxlcd_repair_mode mode;
	unsigned int turn;
	bool damaged;
	unsigned int count;
};

void auxlcd_repair_begin(struct auxlcd_repair *repair, enum auxlcd_repair_mode mode);

/* A step may leave the cursor hidden. */
int auxlcd_repair_step(struct auxlcd_repair *repair, struct auxlcd_shadow *shadow);

void auxlcd_repair_catch_up(struct auxlcd_shadow *shadow);

static inline bool auxlcd_repairing(const struct auxlcd_repair *repair)
{
	return repair->stage != AUXLCD_REPAIR_DONE;
}

/* In these stages the address counter moves, and a cursor would move with it. */
static inline bool auxlcd_repair_hides_cursor(const struct auxlcd_repair *repair)
{
	return repair->stage == AUXLCD_REPAIR_SHIFT || repair->stage == AUXLCD_REPAIR_MEMORY;
}

static inline void auxlcd_repair_cancel(struct auxlcd_repair *repair)
{
	repair->stage = AUXLCD_REPAIR_DONE;
}

/* diagnose.c: asks a panel on a testable bus what is wrong with it. */

enum auxlcd_verdict {
	AUXLCD_VERDICT_UNTESTED,
	AUXLCD_VERDICT_OK,	/* it holds the text and the glyphs that it was sent */
	AUXLCD_VERDICT_STUCK,	/* data lines are shorted, bridged or open */
	AUXLCD_VERDICT_SILENT,	/* it does not report the address that it was given */
	AUXLCD_VERDICT_WRONG,	/* it answers, but holds something else */
};

struct auxlcd_diagnosis {
	enum auxlcd_verdict verdict;
	u8 stuck_lines;		/* D0 is bit 0 */
};

struct auxlcd_diagnosis auxlcd_diagnose(struct auxlcd_shadow *shadow);

#endif
