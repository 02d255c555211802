// SPDX-License-Identifier: GPL-2.0-only
/* Draw what a virtual panel shows: once, or for good at the top of the terminal. */
#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lib/board.h"
#include "draw/picture/picture.h"

#define FRAMES_PER_SECOND	20
#define USUAL_COLUMNS		80

static FILE *open_view(const char *panel, const char *name)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", panel, name);
	file = fopen(path, "r");
	if (!file)
		err(1, "%s", path);
	return file;
}

/* The panel must be the demo's: 16x2, with an RGB light and a contrast by PWM. */
static void look_at(const char *panel, struct picture *picture)
{
	struct auxlcd_status status = {
		.flags = AUXLCD_STATUS_HAS_BACKLIGHT, .columns = 16, .rows = 2, .backlight = 255,
	};
	struct auxlcd_picture cells = { 0 };
	FILE *file = open_view(panel, "lights");
	unsigned long long look;
	u8 vo, *rgb = status.color;

	if (fscanf(file, "vo=%hhu backlight=%*d red=%hhu green=%hhu blue=%hhu",
		   &vo, &rgb[0], &rgb[1], &rgb[2]) != 4)
		errx(1, "%s/lights: unexpected contents", panel);
	fclose(file);
	picture_init(picture, &status, 255 - vo);

	/* The panel knows a ROM character by its code, and any other cell by its dots. */
	memset(cells.codes, ' ', sizeof(cells.codes));
	file = open_view(panel, "looks");
	for (int i = 0; i < status.columns * status.rows && fscanf(file, "%llx", &look) == 1; i++) {
		if (look & LOOK_ROM)
			cells.codes[i] = look;
		else
			for (int y = 0; y < AUXLCD_GLYPH_ROWS; y++)
				picture->dots[i][y] = look >> CELL_DOTS_ACROSS * y & 0x1f;
	}
	fclose(file);
	picture_set_cells(picture, &cells, &auxlcd_rom_tables[AUXLCD_ROM_A00]);
}

static int draw_in_color(const struct picture *picture)
{
	struct winsize size = { 0 };

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	return picture_draw(picture, stdout, size.ws_col ?: USUAL_COLUMNS, INT_MAX, true, "\n");
}

/* Redraws each second even without a change, in case the screen was cleared. */
static void follow(struct picture *shown, const char *panel)
{
	for (unsigned int frame = 1; ; frame++) {
		struct picture picture;

		usleep(1000000 / FRAMES_PER_SECOND);
		look_at(panel, &picture);
		if (frame % FRAMES_PER_SECOND && !memcmp(&picture, shown, sizeof(picture)))
			continue;
		*shown = picture;
		fputs("\0337\033[?6l", stdout);
		draw_in_color(shown);
		fputs("\033[?6h\0338", stdout);
		fflush(stdout);
	}
}

int main(int argc, char **argv)
{
	static char one_write[1 << 17];
	struct picture picture;

	if (argc != 3)
		errx(2, "usage: draw-panel text|follow /sys/kernel/debug/auxlcd-sim/PANEL");
	/* A frame in one write() cannot be torn by another program's output. */
	setvbuf(stdout, one_write, _IOFBF, sizeof(one_write));
	look_at(argv[2], &picture);
	if (!strcmp(argv[1], "text")) {
		picture_draw(&picture, stdout, USUAL_COLUMNS, INT_MAX, false, "\n");
		return 0;
	}

	/* The lines below the panel are left to everyone else, with their own top left corner. */
	fputs("\033[H\033[2J", stdout);
	printf("\033[%d;r\033[?6h", draw_in_color(&picture) + 2);
	fflush(stdout);
	if (daemon(true, true))
		err(1, "daemon");
	follow(&picture, argv[2]);
}
