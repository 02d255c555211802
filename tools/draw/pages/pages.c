// SPDX-License-Identifier: GPL-2.0-only
/* What a pages file says. */

#include <stdlib.h>

#include "base/base.h"
#include "draw/pages/pages.h"

void pages_init(struct pages *pages, enum align align)
{
	*pages = (struct pages){
		.usual = { .duration = 5 * NS_PER_SECOND, .align = align, .light.level = LIGHT_UNSET },
		.patience = 15 * NS_PER_SECOND,
	};
}

struct page *pages_add(struct pages *pages)
{
	pages->page = grow(pages->page, pages->count, sizeof(*pages->page));
	pages->page[pages->count] = pages->usual;
	pages->page[pages->count].light = (struct light){ .level = LIGHT_UNSET };
	return &pages->page[pages->count++];
}

struct feed_spec *pages_add_feed(struct pages *pages)
{
	pages->feed = grow(pages->feed, pages->feeds, sizeof(*pages->feed));
	pages->feed[pages->feeds] = (struct feed_spec){ 0 };
	pages->fields.fed = true;
	return &pages->feed[pages->feeds++];
}

void pages_free(struct pages *pages)
{
	for (size_t i = 0; i < pages->count; i++) {
		struct page *page = &pages->page[i];

		template_free(&page->text);
		condition_free(page->when);
		free(page->name);
		free(page->command);
		free(page->when_line.text);
		free(page->on_line.text);
	}
	for (size_t i = 0; i < pages->feeds; i++)
		free(pages->feed[i].command);
	fields_free(&pages->fields);
	template_free(&pages->goodbye);
	free(pages->feed);
	free(pages->page);
}

bool page_has_content(const struct page *page)
{
	return page->has_text || page->text.count || page->command;
}

bool pages_have_content(const struct pages *pages)
{
	for (size_t i = 0; i < pages->count; i++)
		if (page_has_content(&pages->page[i]))
			return true;
	return false;
}

static void add_status_pages(struct pages *pages, unsigned int rows)
{
	struct reading reading;
	bool has_sensor = builtin_read(builtin_find("temperature"), &reading);
	const char *const lines[] = {
		"{hostname}",
		"{ip}",
		has_sensor ? "{time}  {temperature}" : "{time}  {date:%d %b}",
		"Up {uptime}",
		"CPU  {cpu:bar} {cpu:3.0f}%",
		"Mem  {memory:bar} {memory:3.0f}%",
		"Disk {disk:bar} {disk:3.0f}%",
		"Load {load}",
	};

	for (size_t i = 0; i < ARRAY_SIZE(lines); i++) {
		if (i % rows == 0)
			pages_add(pages);
		template_add(&pages->page[pages->count - 1].text, &pages->fields, lines[i]);
	}
}

void pages_add_defaults(struct pages *pages, unsigned int rows)
{
	if (!pages->count)
		add_status_pages(pages, rows);
	/* A clock that has stopped, or an old address, would mislead. */
	if (!pages->goodbye.count && pages_have_content(pages))
		template_add(&pages->goodbye, &pages->fields, "{hostname}\nstopped {time}");
}
