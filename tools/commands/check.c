// SPDX-License-Identifier: GPL-2.0-only
/* check: an owner confirms a physical panel by eye, and gets a report to paste. */

#include <signal.h>
#include <stdlib.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/text/text.h"
#include "setup/diagnose/diagnose.h"

#define REPAIRS		5
#define REPAIR_GAP_NS	300000000

/* A light that a file has put over the settings goes with that file, even after SIGKILL. */
#define OWN_LIGHT	"\033[LO"
#define END_OWN_LIGHT	"\033[Lo"

static struct display *display;

/* The contrast is only a setting, so it has to be put back. */
static char old_contrast[SETTING_MAX];

static void restore_contrast(void)
{
	if (*old_contrast)
		display_try_set(display, "contrast", old_contrast);
}

static void on_signal(int number)
{
	restore_contrast();
	exit_for_signal(number);
}

static void say(const char *words)
{
	display_puts(display, USE_UTF8 "\033c");
	display_puts(display, words);
}

static bool ask_about_pattern(void)
{
	show_pattern(display, stderr);
	return ask_yes("Does it, on every row and up to the last column?");
}

static bool ask_about_glyphs(void)
{
	say("\033[LG0150a150a150a150a;\033[LG1000a1f1f0e040000;");
	display_write(display, "\0 \1 €", sizeof("\0 \1 €") - 1);
	return ask_yes("Do you see a chequered cell, a heart and a euro sign?");
}

static bool ask_about_cursor(void)
{
	say("Cursor\033[LC\033[LB");
	return ask_yes("Does a cursor blink after the word?");
}

static bool ask_about_backlight(void)
{
	bool dark;

	say("Light" OWN_LIGHT "\033[L-");
	dark = ask_yes("Is the backlight off?");
	display_puts(display, "\033[L+");
	return ask_yes("Is it on now?") && dark;
}

static bool ask_about_color(void)
{
	static const char *const colors[][2] = {
		{ "\033[Lh255,0,0;", "Is the backlight red?" },
		{ "\033[Lh0,255,0;", "Is it green?" },
		{ "\033[Lh0,0,255;", "Is it blue?" },
	};
	bool right = true;

	say("Colour" OWN_LIGHT "\033[L+");
	for (size_t i = 0; i < ARRAY_SIZE(colors); i++) {
		display_puts(display, colors[i][0]);
		right &= ask_yes(colors[i][1]);
	}
	return right;
}

static bool ask_about_contrast(void)
{
	say("Contrast");
	display_set(display, "contrast", "0");
	return ask_yes("Has the text faded away?");
}

static bool ask_about_repair(void)
{
	say("Steady");
	fputs("Watch the panel while the driver repairs it.\n", stderr);
	for (int i = 0; i < REPAIRS; i++) {
		sleep_until(monotonic_ns() + REPAIR_GAP_NS);
		if (!display_try_set(display, "repair", "1"))
			return false;
	}
	return ask_yes("Did the word stay still, with no flicker?");
}

static const struct step {
	const char *name;
	const char *needs;
	bool (*run)(void);
} steps[] = {
	{ "text", NULL, ask_about_pattern },
	{ "glyphs", NULL, ask_about_glyphs },
	{ "cursor", NULL, ask_about_cursor },
	{ "backlight", "backlight", ask_about_backlight },
	{ "color", "color", ask_about_color },
	{ "contrast", "contrast", ask_about_contrast },
	{ "repair", "refresh_ms", ask_about_repair },
};

/* NULL in direct mode. */
static const struct node *find_node(void)
{
	static struct node node;
	char path[PATH_MAX];
	struct node *nodes;
	size_t count;

	if (display->kind != DISPLAY_DEVICE || !realpath(display->path, path))
		return NULL;
	nodes = find_nodes(&count);
	for (size_t i = 0; i < count; i++)
		if (!strcmp(nodes[i].device, path))
			node = nodes[i];
	free(nodes);
	if (!*node.name)
		return NULL;
	read_wiring(&node);
	return &node;
}

/* No answer would tell anything of a panel that the questions do not reach. */
static void require_reach(struct panel_answer *answer)
{
	const char *holder = top_screen_holder(display);

	if (holder)
		fail("%s has a screen on top; 'lcdctl notify --end' ends that", holder);
	ask_panel(display, answer);
	/* A stuck line can make a repair fail, and belongs in the report. */
	if (display->kind == DISPLAY_DEVICE && answer->verdict != PANEL_STUCK)
		display_set(display, "repair", "1");
}

static void print_machine(const struct node *node)
{
	struct utsname system;
	char model[128];

	uname(&system);
	printf("%-12s %s (%s)\n", "lcdctl", LCDCTL_VERSION, gpio_library());
	printf("%-12s %s %s\n", "kernel", system.release, system.machine);
	if (read_line("/sys/firmware/devicetree/base", "model", model, sizeof(model)))
		printf("%-12s %s\n", "board", model);
	print_settings(display, false);

	if (display->kind == DISPLAY_DIRECT)
		printf("%-12s %s\n", "pins", display_options.direct.pins);
	if (node)
		print_wiring(node);
}

static int run_check(UNUSED const struct args *args)
{
	const char *results[ARRAY_SIZE(steps)];
	struct panel_answer answer;
	bool passed;
	enum auxlcd_rom rom = AUXLCD_ROM_ASCII;
	const struct node *node;

	die_of_every_signal();
	display = open_display();
	if (display->kind == DISPLAY_STREAM)
		fail_usage("check needs a real display; leave out --device");
	require_reach(&answer);
	/* A silent panel may only have a grounded RW, so the eyes decide then. */
	passed = answer.verdict != PANEL_STUCK;
	display_get(display, "contrast", old_contrast);
	atexit(restore_contrast);
	catch_signals(on_signal);

	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		if (steps[i].needs && !display_has(display, steps[i].needs)) {
			results[i] = "skipped";
		} else if (steps[i].run()) {
			results[i] = "pass";
		} else {
			results[i] = "FAIL";
			passed = false;
		}
		display_puts(display, END_OWN_LIGHT);
		restore_contrast();
	}
	say("");
	/* Who cannot read the text cannot tell the ROM. */
	if (!strcmp(results[0], "pass"))
		rom = identify_rom(display);
	say(passed ? "Passed" : "Failed");

	puts("\nauxlcd panel report\n");
	node = find_node();
	print_machine(node);
	printf("\nAs the panel itself answers:\n  %s\n", answer.text);
	puts("\nAs seen on the panel:");
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++)
		printf("  %-9s  %s\n", steps[i].name, results[i]);
	printf("  %-9s  %s\n", "ROM", rom == AUXLCD_ROM_ASCII ? "unknown" : auxlcd_rom_names[rom]);
	fflush(stdout);
	fputs("\nWhen you send this report, add the marking on the panel's back.\n", stderr);
	if (!passed) {
		fputs("\nNext: go by what the panel showed:\n", stderr);
		print_symptoms(stderr, node, display);
	}
	return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command check_command = {
	.name = "check",
	.summary = "confirm a panel by eye, and get a report",
	.run = run_check,
};
