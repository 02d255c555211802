/* SPDX-License-Identifier: GPL-2.0-only */
/* What "doctor", "check" and "info" look at. */
#ifndef LCDCTL_DIAGNOSE_H
#define LCDCTL_DIAGNOSE_H

#include <limits.h>
#include <stdio.h>

#include "base/base.h"
#include "core/charset/charset.h"
#include "core/panel/panel.h"
#include "display/display.h"
#include "display/libgpiod.h"
#include "draw/text/text.h"

/* nodes.c: the displays in the device tree and the attached ones, bound or not, as sysfs describes them. */

#define PINS_MAX	16

/* A line with its @name on the panel. @chip is as in /dev, or "" if no driver provides it. */
struct pin {
	const char *name;
	char chip[GPIO_NAME_MAX];
	int offset;
	bool active_low;
};

/**
 * struct node - an enabled display node, or an attached display
 * @name: its platform device
 * @driver: the driver that is bound to it, or ""
 * @device: the path of its character device, or "" if auxlcd has made none
 * @item: its directory in configfs if 'lcdctl attach' made it, or else ""
 * @number: N of the /dev/lcdN that setup knows it as, or -1 for a node of another name
 * @address: that of its expander or controller, or 0 if it is not on I2C
 * @bus: the number of that I2C bus
 * @pins: its lines, from RS on; a board with I2C inside has none
 * @pin_count: how many those are
 */
struct node {
	char name[NAME_MAX + 1];
	char driver[NAME_MAX + 1];
	char device[64];
	char item[64];
	int number;
	unsigned int address;
	unsigned int bus;
	struct pin pins[PINS_MAX];
	size_t pin_count;
};

/* Return the nodes, which the caller frees, and their @count. */
struct node *find_nodes(size_t *count);

/* Fill in the members from @address on, which is slow. */
void read_wiring(struct node *node);
void print_wiring(const struct node *node);

/* Whether the name of its I2C device starts so. */
bool node_has_chip(const struct node *node, const char *chip);

/* What the driver was told of an ST7032. */
bool node_lacks_supply(const struct node *node);
struct auxlcd_st7032_supply node_supply(const struct node *node);

/* What doctor checks. Each prints its findings, and is false if it found a problem. */

/* findings.c: the lines of the report, and the next step that it ends with. */
PRINTF_LIKE(3, 4) void print_finding(const char *verdict, const char *topic, const char *format, ...);

#define fine(...)	print_finding("ok", __VA_ARGS__)
#define unknown(...)	print_finding("unknown", __VA_ARGS__)
#define problem(...)	print_finding("PROBLEM", __VA_ARGS__)

/*
 * Say what to do about a problem. Only the first advice is kept, as later problems may
 * follow from the first. Returns false, so that a check can end with it.
 */
PRINTF_LIKE(1, 2) bool advise(const char *format, ...);

/* False if there has been no advice. */
bool print_next_step(void);

/* check-driver.c: from the module to a device that we may write to. */
bool check_module(void);
bool check_binding(const struct node *node, bool module_loaded);
bool check_device(const struct node *node);

/* check-panel.c: asking the panel itself what it holds. */

/* @text says the @verdict in a sentence. If data lines are stuck, the first is D@first_line. */
struct panel_answer {
	enum { PANEL_NOT_ASKED, PANEL_RIGHT, PANEL_WRONG, PANEL_STUCK, PANEL_SILENT } verdict;
	char text[128];
	int first_line;
};

/* The driver asks once, and repairs the panel afterwards. */
void ask_panel(const struct display *display, struct panel_answer *answer);
void report_panel(const struct node *node, const struct panel_answer *answer);

/* check-keys.c: the buttons and the knob of the overlay auxlcd-keys. It is silent if there are none. */
void check_keys(void);

/* check-display.c: a display that runs. */
void check_display(const struct node *node, const struct display *display);
void check_switched_on(const struct display *display);

/* symptoms.c: faults that only someone who sees the panel can find, and their cures. */

/*
 * These word a step, such as "run 'sudo lcdctl setup ...'", which is valid until the next call.
 * They give the display other parameters; make it the other make of PCF8574 backpack; make it a
 * board with I2C inside; or name the make of its light.
 */
const char *setup_step(const struct node *node, const char *words);
const char *other_backpack_step(const struct node *node);
const char *i2c_inside_step(const struct node *node);
const char *light_step(const struct node *node);

/* Whether it is driven as a backpack, at the address of the boards with I2C inside. */
bool may_have_i2c_inside(const struct node *node);

/* A line for each thing that this kind of display may show. @node is NULL in direct mode. */
void print_symptoms(FILE *out, const struct node *node, const struct display *display);

/* pattern.c: test patterns, for a person to compare with the panel. */

/* Reset the display and show the pattern, on it and in @out. */
void show_pattern(struct display *display, FILE *out);

void print_code(FILE *out, const struct auxlcd_rom_table *rom, u8 code);
void put_codes(struct escapes *escapes, unsigned int row, const char *label,
	       const u8 *codes, size_t count);

/* Show telling codes and ask what is seen. AUXLCD_ROM_ASCII if it is no known ROM. */
enum auxlcd_rom identify_rom(struct display *display);

/* report.c: printing a display's settings. */

/* Who has put a screen over the shared one, such as "process 412 (lcdctl, stopped)"; or NULL. */
const char *top_screen_holder(const struct display *display);

/* Print the display's settings, one a line, or as a JSON object. */
void print_settings(const struct display *display, bool json);

#endif
