/* SPDX-License-Identifier: GPL-2.0-only */
/* The virtual panel as a device: the model, and what connects the kernel to it. */
#ifndef SIM_H
#define SIM_H

#include <linux/bits.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/spinlock.h>

#include "../../driver/compat.h"
#include "model/panel.h"

#ifdef LACK_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

struct dentry;
struct irq_domain;
struct seq_file;

/* In the order of the PWM channels. */
enum sim_light {
	SIM_VO,
	SIM_BACKLIGHT,
	SIM_RED,
	SIM_GREEN,
	SIM_BLUE,
	SIM_LIGHTS
};

#define SIM_FULL		255	/* a light fully on, or VO at VDD */

/* The lines are the model's pins, and then one for each lamp. */
#define SIM_LAMP_LINE(light)	(12 + (light) - SIM_BACKLIGHT)
#define SIM_LAMP_LINES		GENMASK(15, 12)
#define SIM_LINES		16
#define SIM_BUTTON_LINES	8	/* after those, on a chip that has interrupts */

#define SIM_LOG_SIZE		8192

enum sim_board {
	SIM_BACKPACK_COMMON,
	SIM_BACKPACK_TWO_ENABLES,
	SIM_BACKPACK_MJKDZ,
	SIM_BACKPACK_ADAFRUIT,
	SIM_BACKPACK_PLATE,
	SIM_BACKPACK_CLONE_PLATE,
	SIM_BACKPACKS
};

enum sim_adapter {
	SIM_ADAPTER_I2C,
	SIM_ADAPTER_NO_EMPTY,
	SIM_ADAPTER_SMBUS,
	SIM_ADAPTER_SMBUS_BYTES,
	SIM_ADAPTERS
};

enum sim_light_chip_kind {
	SIM_NO_LIGHT_CHIP,
	SIM_PCA9633,
	SIM_PCA9633_MONO,
	SIM_SGM31323,
	SIM_SN3193,
	SIM_DFROBOT,
	SIM_LIGHT_CHIPS
};

struct sim_light_chip {
	u8 reg[256];
	u8 pointer;
	u8 updated_duty;	/* SN3193: what its first output shows */
	u64 ready_ns;		/* SGM31323: the end of a reset */
};

#define SIM_MCP_IOCON		5
#define SIM_MCP_REGISTERS	11

struct sim_backpack {
	u8 pcf;				/* a PCF8574's latch */
	u16 mcp[SIM_MCP_REGISTERS];	/* with port B in the high bytes */
	u8 pointer;
};

struct sim_buttons {
	struct hrtimer timer;
	unsigned int closed;	/* the contacts as they are now */
	unsigned int signalled;	/* as the timer last saw them */
	unsigned int bouncing;
	u64 next_ns, settled_ns;
	u32 seed;
	struct irq_domain *domain;
	unsigned long unmasked;	/* lines whose interrupt is enabled */
};

/* What is counted outside the panel. */
struct sim_traffic {
	u32 light_changes, dimmer_writes;
	u32 transfers, light_transfers, written, reads, made_inputs;
	u32 failures, brown_outs, button_edges;
	u64 busy_ns, longest_ns;
};

/* See README.md. All are u32, so that one table can parse them. */
struct sim_settings {
	u32 columns, rows, chips, split, fold, wires, rw;
	u32 grounded, speed, family, clear_stays, stuck_busy;
	u32 invert, pwm_invert, stuck_low, stuck_high, bridged, open, dimmer_dead;
	u32 backpack, address, buttons, bounce_us;
	u32 controller, supply_mv, light, light_address;
	u32 khz, adapter, max_write, refuse_above, refusal, timeout_us;
	u32 delay_us, interrupt_us, dead, die_at, fail_at, brown_out_at;
};

struct sim {
	struct device *dev;

	spinlock_t lock;	/* protects all that follows */
	struct sim_settings settings;
	struct sim_panel panel;
	u64 frozen_ns;		/* the time, once "tick" has stopped the clock */

	unsigned int levels;	/* of the lines, on the panel's side of any inverter */
	unsigned int driven;
	struct sim_buttons buttons;
	bool on_i2c;
	struct sim_backpack backpack;
	struct sim_light_chip light_chip;
	unsigned int resets;	/* of the I2C board; never cleared */
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;

	u8 light[SIM_LIGHTS];
	struct sim_traffic traffic;

	struct list_head timed;	/* commands that are still to run */
	unsigned int timed_count;
	struct hrtimer timer;

	struct sim_change *log;
	unsigned int logged;	/* may exceed SIM_LOG_SIZE, but then only counts */
};

static inline u64 sim_now(const struct sim *sim)
{
	return sim->frozen_ns ?: ktime_get_ns();
}

/* device.c. Only the last three need the lock. */
void sim_delay(const struct sim *sim);
int sim_ping(struct sim *sim);
int sim_dim(struct sim *sim, enum sim_light light, u8 level);
int sim_answer(struct sim *sim);
void sim_set_light(struct sim *sim, enum sim_light light, u8 level);
void sim_drive(struct sim *sim, unsigned int levels, unsigned int driven, u64 now);

/* control.c. Only the last needs the lock. */
int sim_control(struct sim *sim, char *text);
unsigned int sim_armed(const struct sim *sim);

/* buttons.c */
void sim_buttons_move(struct sim *sim, unsigned int moved);

/* settings.c. The last two need the lock. */
int sim_parse_settings(struct sim_settings *settings, char *text);
int sim_configure(struct sim *sim, char *text);
void sim_show_settings(const struct sim *sim, struct seq_file *s);

/* views.c */
void sim_add_views(struct sim *sim, struct dentry *dir);

/* backpack.c, light-chip.c and i2c.c. All need the lock. */
void sim_backpack_reset(struct sim *sim);
void sim_backpack_preset(struct sim *sim);
void sim_backpack_write(struct sim *sim, u8 byte, bool first, u64 now);
u8 sim_backpack_read(struct sim *sim, u64 now);
void sim_backpack_set_iocon(struct sim *sim, u8 byte);
void sim_light_chip_reset(struct sim *sim);
u32 sim_light_chip_current_ua(const struct sim *sim);
bool sim_light_chip_answers(const struct sim *sim, u16 address);
void sim_light_chip_write(struct sim *sim, u8 byte, unsigned int index, u64 now);
u8 sim_light_chip_read(struct sim *sim);
void sim_i2c_adopt(struct sim *sim, bool new_chips);
void sim_i2c_brown_out(struct sim *sim, u64 now);

int sim_add_buttons(struct sim *sim);
int sim_add_control(struct sim *sim);
int sim_add_debugfs(struct sim *sim, struct dentry *root);
void sim_add_overlay_file(struct dentry *root);
int sim_add_gpio(struct sim *sim);
int sim_add_pwm(struct sim *sim);
int sim_add_dac(struct sim *sim);
int sim_add_i2c(struct sim *sim);

#endif
