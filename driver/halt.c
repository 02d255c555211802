// SPDX-License-Identifier: GPL-2.0-only
/* halt_text, which tells the owner of a machine with no monitor that the plug can be pulled. */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/string_helpers.h>

#include "auxlcd.h"

#define AUXLCD_ELLIPSIS		0x2026
#define AUXLCD_C1_END		0xa0

/* Take the next character from *@text. Returns 0 at its end, and below 0 if it is not UTF-8. */
static int auxlcd_take_char(const char **text)
{
	int ch = AUXLCD_UTF8_PARTIAL;
	size_t length = 1;

	if (!((*text)[0] & 0x80))
		return **text ? *(*text)++ : 0;

	while (ch == AUXLCD_UTF8_PARTIAL && (*text)[length])
		ch = auxlcd_utf8_decode((const u8 *)*text, ++length);
	*text += length;

	return ch;
}

static bool auxlcd_is_plain_text(const char *text)
{
	int ch;

	while ((ch = auxlcd_take_char(&text))) {
		if ((ch < ' ' && ch != '\n') || (ch > '~' && ch < AUXLCD_C1_END))
			return false;
	}

	return true;
}

/* The newline that ends a line from the shell is not part of the text. */
int auxlcd_set_halt_text(struct auxlcd *lcd, const char *text, size_t length)
{
	char copy[AUXLCD_HALT_TEXT_MAX + 1] = "";

	if (length && text[length - 1] == '\n')
		length--;
	if (length > AUXLCD_HALT_TEXT_MAX)
		return -E2BIG;

	memcpy(copy, text, length);
	if (strlen(copy) != length || !auxlcd_is_plain_text(copy))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	memcpy(lcd->halt_text, copy, sizeof(copy));
	mutex_unlock(&lcd->lock);

	return 0;
}

/* A line of config.txt cannot hold every character, so the property has \n and \xHH for them. */
int auxlcd_halt_probe(struct auxlcd *lcd)
{
	/* With room for a text that is too long, so that it is refused and not cut. */
	char text[AUXLCD_HALT_TEXT_MAX + 8];
	const char *property = "";
	size_t length;

	device_property_read_string(lcd->dev, "auxlcd,halt-text", &property);
	length = string_unescape((char *)property, text, sizeof(text),
				 UNESCAPE_SPACE | UNESCAPE_HEX);
	if (auxlcd_set_halt_text(lcd, text, length))
		return dev_err_probe(lcd->dev, -EINVAL,
				     "auxlcd,halt-text must be UTF-8 text of at most %d bytes\n",
				     AUXLCD_HALT_TEXT_MAX);

	return 0;
}

static int auxlcd_word_cells(const char *text)
{
	int cells = 0, ch;

	while ((ch = auxlcd_take_char(&text)) > ' ')
		cells += auxlcd_char_cells(ch);

	return cells;
}

/* Rows break between words. If the text does not fit, the last cell says so. */
static void auxlcd_draw_wrapped(struct auxlcd_screen *screen, const char *text)
{
	int columns = screen->geometry.columns, last_row = screen->geometry.rows - 1;
	struct auxlcd_cursor *cursor = &screen->cursor;
	int ch;

	while ((ch = auxlcd_take_char(&text))) {
		int cells = ch == ' ' ? 1 + auxlcd_word_cells(text) : auxlcd_char_cells(ch);

		if (ch == '\n' || cursor->x + cells > columns) {
			if (cursor->y == last_row) {
				auxlcd_screen_move(screen, min(cursor->x, columns - 1), last_row);
				auxlcd_screen_put_char(screen, AUXLCD_ELLIPSIS);
				return;
			}
			auxlcd_screen_move(screen, 0, cursor->y + 1);
			if (ch <= ' ')
				continue;
		}
		auxlcd_screen_put_char(screen, ch);
	}
}

/* In the settings' level and colour, or in white if that colour is black. */
static void auxlcd_light_for_good(struct auxlcd_light *light)
{
	static const struct auxlcd_news news = { .light = true };
	struct auxlcd_light_change lit = { .held = true };
	struct auxlcd_light_output output;

	auxlcd_light_follow(light, &news, &lit);
	output = auxlcd_light_now(light);
	lit.sets_color = !memchr_inv(output.color, 0, sizeof(output.color));
	memset(lit.color, AUXLCD_LEVEL_MAX, sizeof(lit.color));
	auxlcd_light_follow(light, &news, &lit);
}

/*
 * For a display that is gone and whose worker is about to be parked: put the text, lit, in
 * place of all else. Returns false, and changes nothing, if there is none.
 */
bool auxlcd_show_halt_text(struct auxlcd *lcd)
{
	struct auxlcd_news news = { };
	bool shown;

	mutex_lock(&lcd->lock);
	shown = lcd->halt_text[0];
	if (shown) {
		while (lcd->layers.screens)
			auxlcd_layers_end_top(&lcd->layers, &news);
		auxlcd_screen_reset(&lcd->term.screen);
		auxlcd_draw_wrapped(&lcd->term.screen, lcd->halt_text);
		auxlcd_light_for_good(&lcd->light);
	}
	mutex_unlock(&lcd->lock);

	return shown;
}
