// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes up to the first line "%%" are a pages file, and the rest is its feed. Whatever they
 * are, values stay text, no feed sets the clock, a page keeps to its box, and no condition holds
 * together with its opposite. Each line of the feed is also tried as a value and as a condition.
 */

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "draw/pages/pages.h"

#define COLUMNS	20
#define ROWS	4
#define DIVIDER	"\n%%\n"

static int file_with(const void *bytes, size_t size)
{
	int fd = memfd_create("input", 0);

	assert(pwrite(fd, bytes, size, 0) == (ssize_t)size);
	return fd;
}

static void check_canvas(const struct canvas *canvas, const struct box *box)
{
	for (unsigned int row = 0; row < AUXLCD_MAX_ROWS; row++) {
		for (unsigned int column = 0; column < COLUMNS_MAX; column++) {
			u32 cell = canvas->cell[row][column];

			if (row - box->row >= box->height || column - box->column >= box->width)
				assert(cell == CANVAS_UNUSED);
			else
				assert(cell < GLYPH_SLOTS || (cell >= ' ' && cell <= 0x10ffff));
		}
	}
}

static void check_condition(struct condition *condition)
{
	const struct condition opposite = { .kind = CONDITION_NOT, .left = condition };

	assert(!condition || !condition_holds(condition) || !condition_holds(&opposite));
}

static void check_value(const char *text)
{
	struct number number = value_number(text);
	struct moment time = value_time(text);
	char again[32];

	assert(!isinf(number.value) && (number.value != 0 || !signbit(number.value)));
	assert(isnan(number.value) || (!number.ambiguous && !value_is_none(text)));
	assert(isnan(number.value) || value_is_true(text) == (number.value != 0));
	assert(time.kind != TIME_OF_DAY || (time.seconds >= 0 && time.seconds <= SECONDS_A_DAY));
	snprintf(again, sizeof(again), "%.17g", number.value);
	assert(isnan(number.value) || value_number(again).value == number.value);
}

static void check_lines(struct fields *fields, const char *bytes, size_t size)
{
	char *copy = strndup(bytes, size), *rest = copy;
	const char *line;

	while ((line = strsep(&rest, "\n"))) {
		struct condition *condition;
		char *mistake = condition_parse(&condition, fields, line);

		if (!mistake)
			check_condition(condition);
		free(mistake);
		condition_free(condition);
		check_value(line);
	}
	free(copy);
}

static void check_page(const struct page *page, size_t seed)
{
	static struct display display = {
		.kind = DISPLAY_STREAM,
		.geometry = { .columns = COLUMNS, .rows = ROWS },
	};
	struct box box = {
		.display = &display,
		.column = seed % COLUMNS,
		.width = COLUMNS - seed % COLUMNS,
		.height = 1 + seed / COLUMNS % ROWS,
		.bounded = true,
		.align = page->align,
	};
	struct canvas canvas;
	struct slots slots;
	struct text style;
	struct view view;

	text_init(&style, &box, seed % 3 ? LAYOUT_SCROLL : 0);
	view_init(&view, &page->text, &style);
	slots_init(&slots, &box);
	widgets_layout(&view.widget, &slots);
	for (u64 second = 0; second < 8; second++) {
		canvas_init(&canvas, &box);
		widgets_draw(&view.widget, &canvas, second * NS_PER_SECOND);
		check_canvas(&canvas, &box);
	}
	view_free(&view);
	check_condition(page->when);
}

/* Input of an odd size is taken as a poll's output. */
static void check_feed(struct pages *pages, const void *bytes, size_t size)
{
	static struct feed feed;
	int fd = file_with(bytes, size);

	feed = (struct feed){ .command = "fuzz", .fields = &pages->fields, .period = size % 2 };
	feed_listen(&feed, fd);
	feed.decoder.stored = false;
	while (feed_read(&feed))
		;
	if (feed.period)
		free(feed_take_output(&feed));
	free(feed.text);
	close(fd);
	for (const struct field *field = pages->fields.first; field; field = field->next) {
		const struct builtin *builtin = builtin_find(field->name);

		assert(!strpbrk(field->text, "\033\n\r"));
		assert(!builtin || !builtin->is_clock || (field->builtin && !field->known));
	}
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	const u8 *divider = memmem(bytes, size, DIVIDER, strlen(DIVIDER));
	size_t file_size = divider ? (size_t)(divider - bytes) : size;
	int fd = file_with(bytes, file_size);
	struct mistake mistake;
	struct pages pages;

	pages_init(&pages, ALIGN_START);
	mistake = pages_file_scan(&pages, fd, "input");
	close(fd);
	if (!mistake.text)
		mistake = settings_finish(&pages, true);
	if (mistake.text) {
		assert(!strchr(mistake.text, '\033'));
	} else {
		check_feed(&pages, bytes + file_size, size - file_size);
		for (size_t i = 0; i < pages.count; i++) {
			template_refresh(&pages.page[i].text, &pages.fields);
			check_page(&pages.page[i], size);
		}
		check_lines(&pages.fields, (const char *)bytes + file_size, size - file_size);
	}
	free(mistake.text);
	pages_free(&pages);
	return 0;
}
