// SPDX-License-Identifier: GPL-2.0-only
/* Each rule of the virtual panel fires on a waveform that breaks it, and only then. */
#include "kselftest_harness.h"
#include "wire.h"

#define AMPLE_NS	2000

/* A row of the timing table: its waveform has one interval of the given length. */
struct rule {
	const char *counter;
	unsigned int minimum_ns;
	void (*waveform)(struct wire *w, unsigned int ns);
};

static void hold(struct wire *w, unsigned int control, unsigned int ns)
{
	wire_control(w, control);
	wire_wait(w, ns);
}

/* The two halves of one byte, since a second byte would find the panel busy. */
static void e_cycle(struct wire *w, unsigned int ns)
{
	hold(w, WIRE_E1, 600);
	hold(w, 0, ns - 600);
	hold(w, WIRE_E1, 600);
	hold(w, 0, 0);
}

static void e_high(struct wire *w, unsigned int ns)
{
	hold(w, WIRE_E1, ns);
	hold(w, 0, 0);
}

static void e_low(struct wire *w, unsigned int ns)
{
	hold(w, WIRE_E1, AMPLE_NS);
	hold(w, 0, ns);
	hold(w, WIRE_E1, AMPLE_NS);
	hold(w, 0, 0);
}

static void rs_setup(struct wire *w, unsigned int ns)
{
	hold(w, WIRE_RS, ns);
	hold(w, WIRE_RS | WIRE_E1, AMPLE_NS);
	hold(w, WIRE_RS, AMPLE_NS);
	hold(w, 0, 0);
}

static void rw_setup(struct wire *w, unsigned int ns)
{
	wire_direction(w, false);
	hold(w, WIRE_RW, ns);
	hold(w, WIRE_RW | WIRE_E1, AMPLE_NS);
	hold(w, WIRE_RW, AMPLE_NS);
	hold(w, 0, 0);
}

static void rs_hold(struct wire *w, unsigned int ns)
{
	hold(w, WIRE_E1, AMPLE_NS);
	hold(w, 0, ns);
	hold(w, WIRE_RS, AMPLE_NS);
	hold(w, 0, 0);
}

static void data_setup(struct wire *w, unsigned int ns)
{
	wire_data(w, 0x00);
	hold(w, WIRE_E1, AMPLE_NS);
	wire_data(w, 0x80);
	wire_wait(w, ns);
	hold(w, 0, 0);
}

static void data_hold(struct wire *w, unsigned int ns)
{
	wire_data(w, 0x80);
	hold(w, WIRE_E1, AMPLE_NS);
	hold(w, 0, ns);
	wire_data(w, 0x00);
}

static void read_delay(struct wire *w, unsigned int ns)
{
	wire_direction(w, false);
	hold(w, WIRE_RW, AMPLE_NS);
	hold(w, WIRE_RW | WIRE_E1, ns);
	wire_sense(w);
	wire_wait(w, AMPLE_NS);
	hold(w, WIRE_RW, AMPLE_NS);
}

FIXTURE(timing) { struct wire w; };
FIXTURE_VARIANT(timing) { struct rule rule; };
FIXTURE_SETUP(timing) { wire_start(&self->w, "wires=4"); }
FIXTURE_TEARDOWN(timing) {}

FIXTURE_VARIANT_ADD(timing, e_cycle) { { "e_cycle", 1200, e_cycle } };
FIXTURE_VARIANT_ADD(timing, e_high) { { "e_high", 450, e_high } };
FIXTURE_VARIANT_ADD(timing, e_low) { { "e_low", 450, e_low } };
FIXTURE_VARIANT_ADD(timing, rs_setup) { { "address_setup", 100, rs_setup } };
FIXTURE_VARIANT_ADD(timing, rw_setup) { { "address_setup", 100, rw_setup } };
FIXTURE_VARIANT_ADD(timing, rs_hold) { { "address_hold", 20, rs_hold } };
FIXTURE_VARIANT_ADD(timing, data_setup) { { "data_setup", 195, data_setup } };
FIXTURE_VARIANT_ADD(timing, data_hold) { { "data_hold", 20, data_hold } };
FIXTURE_VARIANT_ADD(timing, read_delay) { { "read_delay", 360, read_delay } };

TEST_F(timing, fires_one_nanosecond_short)
{
	const struct rule *rule = &variant->rule;
	struct wire *w = &self->w;

	rule->waveform(w, rule->minimum_ns);
	EXPECT_NO_BREACH(&w->board);

	wire_wait(w, WIRE_LONG_NS);
	rule->waveform(w, rule->minimum_ns - 1);
	EXPECT_STREQ(format_string("%s=1", rule->counter), panel_breaches(&w->board));
}

/* Writes a letter that is latched @ns after the last pulse. Is it taken? */
static bool taken_after(struct wire *w, unsigned int ns)
{
	int64_t before = panel_count(&w->board, "ddram_writes");

	wire_wait(w, ns - WIRE_PULSE_NS - 100);
	wire_text(w, "x");
	return panel_count(&w->board, "ddram_writes") > before;
}

/* Does this byte keep the panel busy for exactly @ns? */
static bool busy_for(struct wire *w, unsigned int rs, unsigned int byte, unsigned int ns)
{
	wire_byte(w, rs, byte);
	if (taken_after(w, ns - 1))
		return false;
	wire_byte(w, rs, byte);
	return taken_after(w, ns);
}

FIXTURE(busy) { struct wire w; };
FIXTURE_VARIANT(busy) { const char *settings; unsigned int instruction, data, clear; };
FIXTURE_SETUP(busy) { wire_start(&self->w, variant->settings); }
FIXTURE_TEARDOWN(busy) {}

FIXTURE_VARIANT_ADD(busy, fast) { "speed=fast", 40000, 46000, 1640000 };
FIXTURE_VARIANT_ADD(busy, standard) { "speed=standard", 56000, 61000, 2200000 };
FIXTURE_VARIANT_ADD(busy, slow) { "speed=slow", 100000, 100000, 4100000 };
FIXTURE_VARIANT_ADD(busy, ws0010) { "speed=ws0010", 0, 0, 6200000 };

TEST_F(busy, loses_what_comes_too_soon)
{
	struct wire *w = &self->w;

	EXPECT_TRUE(busy_for(w, 0, 0x01, variant->clear));
	EXPECT_TRUE(busy_for(w, 0, 0x02, variant->clear));
	EXPECT_STREQ("while_busy=2", panel_breaches(&w->board));

	if (variant->instruction) {
		EXPECT_TRUE(busy_for(w, 0, 0x80, variant->instruction));
		EXPECT_TRUE(busy_for(w, WIRE_RS, 'a', variant->data));
	} else {
		wire_byte(w, WIRE_RS, 'a');
		EXPECT_TRUE(taken_after(w, AMPLE_NS));
	}
}

TEST(power_on_takes_time)
{
	static const struct {
		const char *settings;
		unsigned int ns;
	} makes[] = { { "speed=standard", 40000000 }, { "speed=ws0010", 500000000 } };
	struct wire w;

	wire_open(&w, "");
	for (size_t i = 0; i < ARRAY_SIZE(makes); i++) {
		panel_control(&w.board, "%s", makes[i].settings);
		panel_control(&w.board, "power_on");
		EXPECT_FALSE(taken_after(&w, makes[i].ns + 99));
		panel_control(&w.board, "power_on");
		EXPECT_TRUE(taken_after(&w, makes[i].ns + 100));
	}
	EXPECT_STREQ("before_ready=2", panel_breaches(&w.board));
}

TEST(first_function_sets_are_slow_and_hide_it)
{
	struct wire w;

	wire_open(&w, "");
	wire_byte(&w, 0, 0x30);
	EXPECT_FALSE(taken_after(&w, 4099999));
	wire_byte(&w, 0, 0x30);
	EXPECT_FALSE(taken_after(&w, 99999));
	EXPECT_TRUE(busy_for(&w, 0, 0x30, 56000));

	panel_control(&w.board, "power_cut");
	wire_byte(&w, 0, 0x30);
	EXPECT_EQ(0x00, wire_read(&w, 0));
}

TEST(a_stray_pulse_does_not_spare_those_waits)
{
	struct wire w;

	wire_open(&w, "wires=4");
	wire_command(&w, 0xf0);
	wire_byte(&w, 0, 0x30);
	EXPECT_FALSE(taken_after(&w, 4099999));
	wire_byte(&w, 0, 0x30);
	EXPECT_FALSE(taken_after(&w, 99999));
}

TEST(rs_may_not_change_while_e_is_high)
{
	struct wire w;

	wire_start(&w, "");
	hold(&w, WIRE_E1, AMPLE_NS);
	hold(&w, WIRE_E1 | WIRE_RS, AMPLE_NS);
	EXPECT_STREQ("address_hold=1", panel_breaches(&w.board));
}

TEST(rw_rises_against_driven_lines)
{
	struct wire w;

	wire_start(&w, "");
	wire_read(&w, 0);
	EXPECT_EQ(1, panel_count(&w.board, "rw_rises"));
	EXPECT_NO_BREACH(&w.board);

	hold(&w, WIRE_RW, AMPLE_NS);
	EXPECT_STREQ("rw_while_driven=1", panel_breaches(&w.board));
	hold(&w, WIRE_RW | WIRE_E1, AMPLE_NS);
	EXPECT_STREQ("contention=1 rw_while_driven=1", panel_breaches(&w.board));
	EXPECT_EQ(2, panel_count(&w.board, "rw_rises"));
}

TEST(two_controllers_read_at_once)
{
	struct wire w;

	wire_start(&w, "columns=40 rows=4 chips=2");
	w.enable = WIRE_E1 | WIRE_E2;
	wire_read(&w, 0);
	EXPECT_STREQ("contention=1", panel_breaches(&w.board));
}

TEST(ram_read_needs_an_address)
{
	struct wire w;

	wire_start(&w, "");
	wire_text(&w, "a");
	EXPECT_EQ('a', wire_read(&w, WIRE_RS));
	EXPECT_STREQ("stale_read=1", panel_breaches(&w.board));
}

TEST(ram_read_while_busy)
{
	struct wire w;

	wire_start(&w, "");
	wire_byte(&w, 0, 0x80);
	EXPECT_NE(' ', wire_read(&w, WIRE_RS));
	EXPECT_STREQ("while_busy=1", panel_breaches(&w.board));
}

TEST(an_address_in_a_gap_counts_on_into_the_next_line)
{
	struct wire w;

	wire_start(&w, "");
	wire_command(&w, 0x80 | 0x2a);
	EXPECT_EQ(0x42, wire_read(&w, 0));
	EXPECT_NO_BREACH(&w.board);
	wire_text(&w, "ab");
	wire_command(&w, 0x80 | 0x69);
	wire_text(&w, "c");
	EXPECT_VISIBLE(&w.board, " c\n  ab");

	wire_command(&w, 0x30);
	wire_command(&w, 0x80 | 0x53);
	wire_text(&w, "d");
	EXPECT_VISIBLE(&w.board, " c d");
	EXPECT_STREQ("bad_address=3", panel_breaches(&w.board));
}

TEST(ws0010_function_set_needs_the_display_off)
{
	struct wire w;

	wire_start(&w, "speed=ws0010");
	wire_command(&w, 0x38);
	EXPECT_NO_BREACH(&w.board);
	wire_command(&w, 0x30);
	EXPECT_STREQ("function_while_on=1", panel_breaches(&w.board));
	EXPECT_EQ(1, panel_state(&w.board, "two_lines"));

	wire_command(&w, 0x08);
	wire_command(&w, 0x30);
	EXPECT_EQ(0, panel_state(&w.board, "two_lines"));
}

TEST_HARNESS_MAIN
