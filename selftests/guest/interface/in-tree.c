// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's own hd44780 driver, which is known to work on real panels, as a
 * witness: it works on the virtual panel, and ours leaves the same panel.
 */
#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define STEPS		120
#define GLYPHS		8

struct step {
	char bytes[64];
	size_t size;
	bool cursor_astray;	/* at an address for which no datasheet gives a result */
	char *looks, *codes;	/* as the in-tree driver leaves them */
};

/* A program in the making. The column tells when a step would be a listed difference. */
struct author {
	uint32_t seed;
	unsigned int columns, rows, column;
	bool after_return, one_line;
	struct step *step;
};

static unsigned int pick(struct author *a, unsigned int limit)
{
	return random_below(&a->seed, limit);
}

static void put(struct author *a, const char *text)
{
	for (; *text; text++)
		a->step->bytes[a->step->size++] = *text;
}

static void put_text(struct author *a)
{
	for (unsigned int left = 1 + pick(a, a->columns); left; left--) {
		char byte = pick(a, 4) ? pick(a, 256) : pick(a, GLYPHS);

		if (byte && strchr("\b\n\f\r\033", byte))
			byte = '\t';
		a->step->bytes[a->step->size++] = byte;
		if (a->column < a->columns)
			a->column++;
	}
}

static void put_glyph(struct author *a, unsigned int slot, unsigned int rows)
{
	put(a, format_string("\033[LG%u", slot));
	while (rows--)
		put(a, format_string(pick(a, 2) ? "%02x" : "%02X", pick(a, 256)));
	put(a, ";");
}

static void put_move(struct author *a)
{
	unsigned int column = pick(a, pick(a, 8) ? a->columns : 50), row = pick(a, a->rows);
	unsigned int form = pick(a, 4);

	if (form == 0)
		put(a, format_string("\033[Ly%u;", row));
	else if (form == 1)
		put(a, format_string("\033[Lx%u;", column));
	else if (form == 2)
		put(a, format_string("\033[Lx%03uy%03u;", column, row));
	else
		put(a, format_string("\033[Ly%ux%u;", row, column));
	if (form)
		a->column = column;
}

static void put_sideways(struct author *a)
{
	if (pick(a, 3) == 0 || a->column >= a->columns) {
		put(a, "\033[Lr");
		a->column += a->column < a->columns;
	} else {
		put(a, pick(a, 2) ? "\b" : "\033[Ll");
		a->column -= a->column > 0;
	}
}

static void put_to_first_column(struct author *a)
{
	static const char * const codes[] = {
		"\n", "\n", "\n", "\n", "\r", "\r", "\033[H", "\f", "\033[2J",
		/* The in-tree driver forgets that this homes the cursor, so home it first. */
		"\033[H\033[LI",
	};
	const char *code = codes[pick(a, ARRAY_SIZE(codes))];

	put(a, *code == '\n' && a->after_return ? "\r" : code);
	a->column = 0;
	if (strchr(code, 'I'))
		a->one_line = false;
}

static void put_mode(struct author *a)
{
	/* Those that hide things are rarer than those that show them. */
	static const char letters[] = "DDDdCCcBBb+-*LLRRkkkNNNnffF";
	char letter = letters[pick(a, sizeof(letters) - 1)];

	/*
	 * One line ends at 0x4f, sixteen cells into the second row. On a larger panel the
	 * in-tree driver then uses addresses for which no datasheet gives a result.
	 */
	if (letter == 'n' && a->rows * a->columns > 2 * 16)
		letter = 'N';
	if (letter == 'n' || letter == 'N')
		a->one_line = letter == 'n';
	put(a, format_string("\033[L%c", letter));
}

static void put_step(struct author *a)
{
	unsigned int kind = pick(a, 16);

	if (kind < 5)
		put_text(a);
	else if (kind < 9)
		put_mode(a);
	else if (kind < 11)
		put_move(a);
	else if (kind < 13)
		put_sideways(a);
	else if (kind < 15)
		put_to_first_column(a);
	else
		put_glyph(a, pick(a, GLYPHS), pick(a, 4) ? 8 : pick(a, 8));
}

/* It defines every glyph first, since CGRAM powers up at random. */
static void compose(struct step *steps, const struct board *b, uint32_t seed)
{
	struct author a = { .seed = seed, .columns = b->columns, .rows = b->rows };
	bool astray = false;

	for (unsigned int i = 0; i < STEPS; i++) {
		a.step = &steps[i];
		a.step->size = 0;
		if (i < GLYPHS)
			put_glyph(&a, i, 8);
		else
			put_step(&a);
		a.after_return = a.step->bytes[0] == '\r';
		/* Going back to two lines leaves the in-tree driver's cursor where it strayed. */
		if (a.column < a.columns)
			astray = false;
		else if (a.one_line && a.rows > 1)
			astray = true;
		a.step->cursor_astray = astray;
	}
}

static void log_steps(const struct step *steps, unsigned int last)
{
	for (unsigned int i = 0; i <= last; i++) {
		printf("# step %u: ", i);
		for (size_t j = 0; j < steps[i].size; j++) {
			unsigned char byte = steps[i].bytes[j];

			printf(byte >= ' ' && byte <= '~' ? "%c" : "\\%03o", byte);
		}
		printf("\n");
	}
}

static void log_first_difference(const struct board *b, char *theirs, char *ours)
{
	for (unsigned int i = 0; i < b->rows * b->columns; i++) {
		unsigned long long want = strtoull(theirs, &theirs, 16);
		unsigned long long got = strtoull(ours, &ours, 16);

		if (want != got) {
			printf("# row %u, column %u: in-tree %016llx, ours %016llx\n",
			       i / b->columns, i % b->columns, want, got);
			return;
		}
	}
}

/* Do both drivers leave the same codes, dots and cursor after every step? */
static bool drivers_agree(const char *name, uint32_t seed)
{
	static struct step steps[STEPS];
	bool agree = true;
	struct board b;

	board_open_in_tree(&b, name);
	compose(steps, &b, seed);
	for (struct step *step = steps; step < steps + STEPS; step++) {
		board_send(&b, step->bytes, step->size);
		free(step->looks);
		free(step->codes);
		step->looks = strdup(panel_read(&b, "looks"));
		step->codes = strdup(panel_read(&b, "codes"));
	}
	board_close(&b);

	board_open(&b, name);
	/* A periodic repair hides the cursor for a moment, and could mend a wrong frame. */
	board_set(&b, "refresh_ms", "0");
	for (unsigned int i = 0; agree && i < STEPS; i++) {
		char *looks;

		board_send(&b, steps[i].bytes, steps[i].size);
		looks = panel_read(&b, "looks");
		if ((!steps[i].cursor_astray && strcmp(steps[i].looks, looks)) ||
		    strcmp(steps[i].codes, panel_read(&b, "codes"))) {
			printf("# %s differs with seed %u\n", name, seed);
			log_steps(steps, i);
			log_first_difference(&b, steps[i].looks, looks);
			fflush(stdout);
			agree = false;
		}
	}
	board_close(&b);
	return agree;
}

FIXTURE(stock) { struct board b; };
FIXTURE_VARIANT(stock) { const char *name, *visible; uint32_t seed, programs; };
FIXTURE_SETUP(stock) {}
FIXTURE_TEARDOWN(stock) {}

#define STOCK(id, visible, seed, programs) \
	FIXTURE_VARIANT_ADD(stock, id) { "lcd-stock-" #id, visible, seed, programs }

STOCK(16x1, "four", 1000, 2);
STOCK(16x2, "three\nfour", 2000, 4);
STOCK(40x2, "three\nfour", 3000, 2);
STOCK(16x4, "one\ntwo\nthree\nfour", 4000, 2);
STOCK(20x4, "one\ntwo\nthree\nfour", 5000, 2);
STOCK(buffer20, "one\ntwo\nthree\nfour", 6000, 2);
STOCK(8bit, "three\nfour", 7000, 2);
STOCK(expander, "three\nfour", 8000, 1);
STOCK(i2c, "three\nfour", 9000, 1);

TEST_F(stock, in_tree_driver_shows_its_text)
{
	struct board *b = &self->b;

	board_open_in_tree(b, variant->name);
	EXPECT_EQ(0, strncmp(panel_text(b), "Linux-", strlen("Linux-")));

	/* It takes the data lines before E, against which a PCF8574 starts out reading. */
	if (!strcmp(b->panel, "backpack")) {
		EXPECT_STREQ("contention=1", panel_breaches(b));
		panel_control(b, "clear_counters");
	}
	board_print(b, "one\ntwo\nthree\nfour\033[Lk");
	EXPECT_VISIBLE(b, variant->visible);
	EXPECT_NO_BREACH(b);
}

TEST_F_TIMEOUT(stock, random_programs_leave_the_same_panel, 1200)
{
	unsigned int programs = rounds(1, 4 * variant->programs);

	for (unsigned int i = 0; i < programs; i++)
		EXPECT_TRUE(drivers_agree(variant->name, variant->seed + i));
}

TEST_HARNESS_MAIN
