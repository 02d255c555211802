// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes up to the first line "%%" are a pages file, and the rest is its feed. Whatever they
 * are, values stay text, no feed sets a built-in field, and a page keeps to its box.
 */

#include <assert.h>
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
	condition_holds(&page->when);
}

static void check_feed(struct pages *pages, const void *bytes, size_t size)
{
	static struct feed feed;
	int fd = file_with(bytes, size);

	feed = (struct feed){ .command = "fuzz", .fields = &pages->fields };
	while (feed_read(&feed, fd))
		;
	close(fd);
	for (const struct field *field = pages->fields.first; field; field = field->next) {
		assert(!strpbrk(field->text, "\033\n\r"));
		assert(!field->builtin || !field->known);
	}
}

static void free_template(struct template *template)
{
	for (size_t i = 0; i < template->count; i++) {
		free(template->part[i].literal);
		free(template->part[i].format.time);
	}
	free(template->part);
}

/* lcdctl itself keeps its pages until it exits. */
static void free_pages(struct pages *pages)
{
	for (size_t i = 0; i < pages->count; i++) {
		struct page *page = &pages->page[i];

		free_template(&page->text);
		free(page->name);
		free(page->command);
		free(page->when.value);
	}
	for (size_t i = 0; i < pages->feeds; i++)
		free(pages->feed[i]);
	for (struct field *field = pages->fields.first, *next; field; field = next) {
		next = field->next;
		free(field->name);
		free(field->text);
		free(field);
	}
	free_template(&pages->goodbye);
	free(pages->feed);
	free(pages->page);
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	const u8 *divider = memmem(bytes, size, DIVIDER, strlen(DIVIDER));
	size_t file_size = divider ? (size_t)(divider - bytes) : size;
	int fd = file_with(bytes, file_size);
	struct mistake mistake;
	struct pages pages;

	pages_init(&pages, ALIGN_START);
	mistake = pages_file_read(&pages, fd, "input");
	close(fd);
	if (mistake.text) {
		assert(!strchr(mistake.text, '\033'));
	} else {
		check_feed(&pages, bytes + file_size, size - file_size);
		for (size_t i = 0; i < pages.count; i++) {
			template_refresh(&pages.page[i].text, &pages.fields);
			check_page(&pages.page[i], size);
		}
	}
	free(mistake.text);
	free_pages(&pages);
	return 0;
}
