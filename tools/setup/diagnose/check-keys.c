// SPDX-License-Identifier: GPL-2.0-only
/* The buttons and the knob of the overlay auxlcd-keys, which the kernel's own drivers serve. */

#include <unistd.h>

#include "base/base.h"
#include "setup/attach/attach.h"
#include "setup/diagnose/diagnose.h"
#include "setup/pi/pi.h"

/* The overlay's two nodes, each with its driver and the parameters of its pins. */
static const struct keys_node {
	const char *name, *driver, *module;
	enum param first, last;
} keys_nodes[] = {
	{ "auxlcd-keys", "gpio-keys", "gpio_keys", PIN_UP, PIN_ENTER },
	{ "auxlcd-knob", "rotary-encoder", "rotary_encoder", PIN_KNOB_A, PIN_KNOB_B },
};

/* The GPIO that the device tree has for @pin, or -1. An entry is a controller, a line and flags. */
static long live_gpio(const struct keys_node *node, enum param pin)
{
	int at = pin == PIN_KNOB_B ? 4 : 1;
	u32 cells[MOST_CELLS];
	char path[PATH_MAX];

	make_path(path, pin < PIN_KNOB_A ? LIVE_TREE "/%s/key-%s" : LIVE_TREE "/%s", node->name,
		  params[pin].name);
	return tree_read_cells(path, "gpios", cells) > at ? (long)cells[at] : -1;
}

static void report_unbound(const struct keys_node *node)
{
	struct host chip;
	bool have_chip = host_find(&chip, OVERLAY_GPIO, header_chip() ?: "");

	if (!file_exists("/sys/bus/platform/drivers/%s", node->driver)) {
		problem("keys", "%s needs the driver %s, which is not loaded", node->name, node->driver);
		advise("run 'sudo modprobe %s'; if that finds no module, this kernel was built without it",
		       node->module);
		return;
	}
	for_each_param(pin, node->first, node->last) {
		long gpio = live_gpio(node, pin);
		const char *holder = have_chip && gpio >= 0 ? host_line_holder(&chip, gpio) : NULL;

		if (holder) {
			problem("keys", "%s (GPIO %ld) is held by '%s'", params[pin].name, gpio, holder);
			advise("move it to a free pin with 'sudo lcdctl setup --write %s=GPIO', and reboot",
			       params[pin].name);
			return;
		}
	}
	problem("keys", "%s has not taken %s", node->driver, node->name);
	advise("read the reason in 'sudo dmesg | grep %s'", node->name);
}

static void check_node(const struct keys_node *node)
{
	char device[PATH_MAX], driver[NAME_MAX + 1], pins[128], *end = pins;

	if (!file_exists("%s", make_path(device, PLATFORM_DEVICES "/%s", node->name)))
		return;
	read_link_name(device, "driver", driver);
	if (!*driver) {
		report_unbound(node);
		return;
	}

	*end = '\0';
	for_each_param(pin, node->first, node->last)
		if (live_gpio(node, pin) >= 0)
			end += sprintf(end, " %s=%ld", params[pin].name, live_gpio(node, pin));
	fine("keys", "%s serves %s:%s", driver, node->name, pins);
}

static bool is_loaded(const struct wiring *wiring)
{
	for (const struct keys_node *node = keys_nodes; node < keys_nodes + ARRAY_SIZE(keys_nodes); node++)
		for_each_param(pin, node->first, node->last)
			if (wiring->value[pin] && wiring_number(wiring, pin) != live_gpio(node, pin))
				return false;
	return true;
}

static void check_config(void)
{
	struct config config = { .path = find_config(""), .model = model_of_system("") };
	struct wiring wiring;

	if (!config.path || access(config.path, R_OK) || is_other_board(""))
		return;
	config_read(&config);
	for_each_line(line, &config) {
		if (line->reach != HERE || !config_display(&config, line, &wiring) ||
		    wiring.overlay != OVERLAY_KEYS || is_loaded(&wiring))
			continue;
		problem("keys", "the buttons of %s:%u are not in the device tree", line->file, line->number);
		advise("run 'sudo lcdctl setup --write --overlay auxlcd-keys', which checks that line, and reboot");
	}
}

void check_keys(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(keys_nodes); i++)
		check_node(&keys_nodes[i]);
	check_config();
}
