// SPDX-License-Identifier: GPL-2.0-only
/* The virtual panel does what the datasheets say, driven by hand and by no driver. */
#include "kselftest_harness.h"
#include "wire.h"

static void text_at(struct wire *w, unsigned int address, const char *text)
{
	wire_command(w, 0x80 | address);
	wire_text(w, text);
}

TEST(power_on_state)
{
	struct wire w;

	wire_open(&w, "wires=4");
	EXPECT_EQ(1, panel_state(&w.board, "eight_bit"));
	EXPECT_EQ(0, panel_state(&w.board, "two_lines"));
	EXPECT_EQ(1, panel_state(&w.board, "increment"));
	EXPECT_EQ(-1, panel_code(&w.board, 0, 0));
	EXPECT_NE(0, strncmp(panel_read(&w.board, "cgram"), "0000000000000000", 16));

	/* The pull-ups turn a nibble 0 into "display, cursor and blink on". */
	wire_command(&w, 0x00);
	EXPECT_EQ(' ', panel_code(&w.board, 0, 0));
	EXPECT_EQ(-1, panel_code(&w.board, 1, 0));
	EXPECT_STREQ("0 0 both", panel_cursor(&w.board));
}

TEST(lines_run_into_each_other)
{
	struct wire w;

	wire_start(&w, "wires=4");
	text_at(&w, 0x27, "-ab");
	text_at(&w, 0x67, "-cd");
	EXPECT_VISIBLE(&w.board, "cd\nab");

	wire_command(&w, 0x04);
	text_at(&w, 0x00, "e");
	EXPECT_EQ(0x67, wire_read(&w, 0));

	wire_command(&w, 0x20);
	text_at(&w, 0x00, "f");
	EXPECT_EQ(0x4f, wire_read(&w, 0));
	EXPECT_VISIBLE(&w.board, "fd");
	EXPECT_NO_BREACH(&w.board);
}

TEST(shift_rotates_each_line_and_home_undoes_it)
{
	struct wire w;

	wire_start(&w, "");
	text_at(&w, 0x27, "<");
	text_at(&w, 0x00, "one");
	text_at(&w, 0x40, "two");
	wire_command(&w, 0x0e);
	wire_command(&w, 0x1c);
	EXPECT_VISIBLE(&w.board, "<one\n two");
	EXPECT_STREQ("1 4 underline", panel_cursor(&w.board));

	wire_command(&w, 0x18);
	wire_command(&w, 0x18);
	wire_command(&w, 0x10);
	EXPECT_VISIBLE(&w.board, "ne\nwo");
	EXPECT_STREQ("1 1 underline", panel_cursor(&w.board));

	wire_command(&w, 0x02);
	wire_command(&w, 0x14);
	EXPECT_VISIBLE(&w.board, "one\ntwo");
	EXPECT_STREQ("0 1 underline", panel_cursor(&w.board));
}

TEST(entry_shift_follows_only_ddram_writes)
{
	struct wire w;

	wire_start(&w, "");
	wire_command(&w, 0x07);
	text_at(&w, 0x04, "ab");
	wire_command(&w, 0x40);
	wire_text(&w, "cd");
	EXPECT_VISIBLE(&w.board, "  ab");
}

TEST(clear_homes_except_on_the_clone)
{
	struct wire w;

	wire_start(&w, "");
	text_at(&w, 0x05, "a");
	wire_command(&w, 0x04);
	wire_command(&w, 0x18);
	wire_command(&w, 0x01);
	wire_text(&w, "bc");
	EXPECT_VISIBLE(&w.board, "bc");

	panel_control(&w.board, "clear_stays=1");
	wire_command(&w, 0x01);
	wire_text(&w, "d");
	EXPECT_VISIBLE(&w.board, "  d");
}

TEST(glyphs)
{
	struct wire w;

	wire_start(&w, "");
	wire_text(&w, "\x02\x0a");
	wire_command(&w, 0x40 | 0x10);
	wire_text(&w, "\x01\x02\x03\x04\x05\x06\x07\xff\x09\x0a\x0b");
	EXPECT_STREQ("010203040506071f", panel_dots(&w.board, 0, 0));
	EXPECT_STREQ("010203040506071f", panel_dots(&w.board, 0, 1));

	/* The tall font needs one line. */
	wire_command(&w, 0x3c);
	EXPECT_STREQ("010203040506071f", panel_dots(&w.board, 0, 0));
	wire_command(&w, 0x34);
	text_at(&w, 0, "\x03");
	EXPECT_STREQ("010203040506071f090a0b", panel_dots(&w.board, 0, 0));

	wire_command(&w, 0x40 | 0x3f);
	wire_text(&w, "a");
	EXPECT_EQ(0x00, wire_read(&w, 0));
}

TEST(reads_in_nibbles)
{
	struct wire w;

	wire_start(&w, "wires=4");
	text_at(&w, 0x41, "Hi");
	wire_byte(&w, 0, 0x80 | 0x41);
	EXPECT_EQ(0x80 | 0x41, wire_read(&w, 0));
	wire_wait(&w, WIRE_LONG_NS);
	EXPECT_EQ('H', wire_read(&w, WIRE_RS));
	wire_wait(&w, WIRE_LONG_NS);
	EXPECT_EQ('i', wire_read(&w, WIRE_RS));
	wire_wait(&w, WIRE_LONG_NS);
	EXPECT_EQ(0x43, wire_read(&w, 0));
	EXPECT_NO_BREACH(&w.board);

	panel_control(&w.board, "stuck_busy=1");
	EXPECT_EQ(0x80 | 0x43, wire_read(&w, 0));
}

TEST(geometries)
{
	static const struct {
		const char *settings, *visible;
	} sizes[] = {
		{ "columns=16 rows=1 split=1", "a       b" },
		{ "split=0", "a" },
		{ "rows=4", "a\nb\nc   e\nd   f" },
		{ "fold=20", "a\nb\ne\nf" },
		{ "columns=20 fold=0", "a               c\nb               d\ne\nf" },
	};
	struct wire w;

	wire_start(&w, "");
	text_at(&w, 0x00, "a               c   e");
	text_at(&w, 0x40, "b               d   f");
	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		panel_control(&w.board, "%s", sizes[i].settings);
		EXPECT_VISIBLE(&w.board, sizes[i].visible);
	}
}

TEST(two_controllers_are_busy_apart)
{
	struct wire w;

	wire_start(&w, "columns=40 rows=4 chips=2");
	wire_byte(&w, WIRE_RS, 'a');
	w.enable = WIRE_E2;
	wire_byte(&w, WIRE_RS, 'b');
	EXPECT_VISIBLE(&w.board, "a\n\nb");
	EXPECT_EQ(1, panel_count(&w.board, "overlaps"));
	EXPECT_NO_BREACH(&w.board);
}

static void nibbles(struct wire *w, const char *digits)
{
	for (; *digits; digits++) {
		wire_pulse(w, 0, (*digits - '0') << 4);
		wire_wait(w, WIRE_LONG_NS);
	}
}

FIXTURE(resync) { struct wire w; };
FIXTURE_VARIANT(resync) { const char *settings, *nibbles; };
FIXTURE_SETUP(resync) { wire_start(&self->w, variant->settings); }
FIXTURE_TEARDOWN(resync) {}

FIXTURE_VARIANT_ADD(resync, hd44780) { "wires=4", "333228" };
FIXTURE_VARIANT_ADD(resync, ws0010) { "wires=4 speed=ws0010", "00000228" };

TEST_F(resync, from_any_state)
{
	struct wire *w = &self->w;

	for (int state = 0; state < 18; state++) {
		panel_control(&w->board, "%s %d", state < 16 ? "pending_nibble" :
			      state == 16 ? "eight_bit" : "four_bit", state % 16);
		nibbles(w, variant->nibbles);
		wire_command(w, 0x0c);
		wire_command(w, 0x02);
		wire_text(w, format_string("%c", 'a' + state));
		ASSERT_VISIBLE(&w->board, format_string("%c", 'a' + state));
	}
}

TEST(ws0010_supply_and_long_lines)
{
	struct wire w;

	wire_start(&w, "speed=ws0010");
	text_at(&w, 0x3f, "-a");
	wire_command(&w, 0x13);
	EXPECT_VISIBLE(&w.board, "");
	wire_command(&w, 0x17);
	EXPECT_VISIBLE(&w.board, "\na");
	EXPECT_NO_BREACH(&w.board);
}

TEST(every_change_of_a_cell_is_logged)
{
	const struct cell_change *changes;
	struct wire w;

	wire_start(&w, "");
	panel_control(&w.board, "watch");
	text_at(&w, 0x43, "a");
	text_at(&w, 0x43, "a");
	wire_command(&w, 0x08);
	ASSERT_EQ(2, panel_changes(&w.board, &changes));
	EXPECT_EQ(1, changes[0].row);
	EXPECT_EQ(3, changes[0].column);
	EXPECT_EQ(LOOK_ROM | 'a', changes[0].after);
	EXPECT_EQ(0, changes[1].after);
	EXPECT_GT(changes[1].ns, changes[0].ns);
}

TEST(each_fault_does_its_harm)
{
	static const struct {
		const char *fault, *visible;
	} faults[] = {
		{ "disarm", "xab" },
		{ "extra_pulse 0x140", "xF{16}" },
		{ "lost_pulse 1", "xf" },
		{ "flipped_bit 0x15", "xcb" },
		{ "flipped_ram 0", "yab" },
		{ "stray_instruction 0x1c", " xab" },
		{ "power_cut", "" },
		{ "unplug", "" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		struct wire w;

		wire_start(&w, "wires=4");
		wire_text(&w, "x");
		panel_control(&w.board, "%s", faults[i].fault);
		for (const char *half = "\x60\x10\x60\x20"; *half; half++) {
			wire_pulse(&w, WIRE_RS, *half);
			wire_wait(&w, WIRE_LONG_NS);
		}
		EXPECT_VISIBLE(&w.board, faults[i].visible);
		close(w.data_fd);
		close(w.control_fd);
	}
}

TEST(bad_commands_change_nothing)
{
	static const char * const bad[] = {
		"rows=5", "columns=20 wires=5", "chips=2", "speed=warp", "rows=", "what=1",
		"what", "tick soon", "after 5 what", "at 5 what=1", "after brown_out", "brown_out",
	};
	const char *control = "/sys/kernel/debug/auxlcd-sim/panel0/control";
	struct board b;

	board_prepare(&b, "lcd-16x2");
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		const char *before = panel_read(&b, "settings");

		EXPECT_EQ(-EINVAL, file_write(control, bad[i]));
		EXPECT_STREQ(before, panel_read(&b, "settings"));
	}
}

TEST_HARNESS_MAIN
