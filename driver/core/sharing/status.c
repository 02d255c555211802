// SPDX-License-Identifier: GPL-2.0-only
/* What a program can ask through its open file, so that it needs no sysfs. */
#include "sharing.h"

static u8 cursor_style(const struct auxlcd_screen *screen)
{
	return (screen->control & HD44780_CONTROL_BLINK ? AUXLCD_CURSOR_BLINK : 0) |
	       (screen->control & HD44780_CONTROL_CURSOR ? AUXLCD_CURSOR_UNDERLINE : 0);
}

/* @status starts as zeros. */
void auxlcd_status_of_screen(const struct auxlcd_layers *layers, const struct auxlcd_client *client,
			     struct auxlcd_status *status)
{
	const struct auxlcd_screen *shared = &layers->shared->screen;
	const char *rom = auxlcd_screen_rom_name(shared);
	const char *timing = auxlcd_timing_names[shared->timing];

	if (layers->screens)
		status->flags |= AUXLCD_STATUS_COVERED;
	if (!(auxlcd_client_view(layers, client)->control & HD44780_CONTROL_DISPLAY))
		status->flags |= AUXLCD_STATUS_OFF;
	status->columns = shared->geometry.columns;
	status->rows = shared->geometry.rows;
	status->free_slots = auxlcd_charset_free_slots(shared);
	status->user_glyphs = shared->owned_slots;
	status->cursor = cursor_style(shared);
	memcpy(status->rom, rom, strnlen(rom, sizeof(status->rom) - 1));
	memcpy(status->timing, timing, strnlen(timing, sizeof(status->timing) - 1));
}

void auxlcd_status_of_light(const struct auxlcd_light_state *state, u64 now,
			    struct auxlcd_status *status)
{
	struct auxlcd_light_output output = auxlcd_light_output(state, now);

	if (!state->channels)
		return;

	status->flags |= AUXLCD_STATUS_HAS_BACKLIGHT;
	if (state->channels == AUXLCD_COLORS)
		status->flags |= AUXLCD_STATUS_HAS_COLOR;
	if (output.idle)
		status->flags |= AUXLCD_STATUS_IDLE;
	status->idle_timeout = state->idle_seconds;
	status->backlight = output.brightness;
	memcpy(status->color, output.color, sizeof(status->color));
}

/* The custom ROM's table as text, or nothing if none is in use. Returns the length. */
size_t auxlcd_rom_text(const struct auxlcd_screen *screen, char text[AUXLCD_CUSTOM_ROM_TEXT_MAX])
{
	/* The table is the first member of a custom ROM. */
	const struct auxlcd_custom_rom *rom = (const struct auxlcd_custom_rom *)screen->custom_rom;

	return rom ? auxlcd_custom_rom_text(rom, text) : 0;
}

void auxlcd_blank_picture(const struct auxlcd_screen *screen, struct auxlcd_picture *picture)
{
	memset(picture, 0, sizeof(*picture));
	memset(picture->codes, AUXLCD_BLANK, screen->geometry.rows * screen->geometry.columns);
}

/* @charset is how the slots were shared out before @screen, and is brought up to date. */
void auxlcd_take_picture(const struct auxlcd_screen *screen, struct auxlcd_charset *charset,
			 struct auxlcd_picture *picture)
{
	unsigned int cells = screen->geometry.rows * screen->geometry.columns, i;
	int cursor = auxlcd_screen_cursor_index(screen);
	struct auxlcd_image image = { 0 };

	auxlcd_charset_map(charset, screen, &image);
	auxlcd_blank_picture(screen, picture);
	if (!(screen->control & HD44780_CONTROL_DISPLAY))
		return;

	memcpy(picture->glyphs, image.glyphs, sizeof(picture->glyphs));
	picture->tall = auxlcd_screen_tall(screen);
	for (i = 0; i < cells; i++) {
		int index = auxlcd_screen_visible_index(screen, i);

		if (index != AUXLCD_NOWHERE)
			picture->codes[i] = image.codes[index];
		if (index == cursor && cursor_style(screen)) {
			picture->cursor = cursor_style(screen);
			picture->cursor_cell = i;
		}
	}
}
