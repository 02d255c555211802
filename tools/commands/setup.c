// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl setup: from parameters to lines of config.txt. */

#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "fail.h"
#include "setup.h"
#include "setup-config.h"

#ifndef BOOT_DIR
#define BOOT_DIR	"/boot"
#endif

static const char help[] =
	"Usage: lcdctl setup [OPTION...] [PARAMETER[=VALUE]...]\n"
	"Check overlay parameters and show the lines for a Raspberry Pi's config.txt.\n"
	"Those of an earlier auxlcd or hd44780 line carry over; PARAMETER= drops one.\n"
	"\n"
	"  --write         put the lines into config.txt, and keep a backup\n"
	"  --overlay NAME  auxlcd or auxlcd-i2c, if the parameters do not tell\n"
	"  --config FILE   use FILE as config.txt\n"
	"  --model NAME    obey sections as this model does, such as pi4\n"
	"  --list          list the parameters (of one overlay, with --overlay)\n"
	"\n"
	"Examples:\n"
	"  lcdctl setup display_width=20 display_height=4 pin_bl=12\n"
	"  sudo lcdctl setup --write pcf8574 addr=0x26\n";

struct request {
	bool write;
	bool list;
	int overlay;	/* -1 if not chosen */
	char **words;
};

static void parse_options(int argc, char **argv, struct request *request, struct config *config)
{
	static const struct option options[] = {
		{ "write", no_argument, NULL, 'w' },
		{ "overlay", required_argument, NULL, 'o' },
		{ "config", required_argument, NULL, 'c' },
		{ "model", required_argument, NULL, 'm' },
		{ "list", no_argument, NULL, 'l' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	int option;

	while ((option = getopt_long(argc, argv, ":h", options, NULL)) != -1) {
		switch (option) {
		case 'w':
			request->write = true;
			break;
		case 'o':
			request->overlay = overlay_find(optarg);
			if (request->overlay < 0)
				fail_usage("--overlay %s: give auxlcd or auxlcd-i2c", optarg);
			break;
		case 'c':
			config->path = optarg;
			break;
		case 'm':
			config->model = model_find(optarg);
			if (!config->model)
				fail_usage("--model %s: give a section name such as pi4 or pi02", optarg);
			break;
		case 'l':
			request->list = true;
			break;
		case 'h':
			fputs(help, stdout);
			exit(EXIT_SUCCESS);
		case ':':
			fail_usage("%s needs a value", argv[optind - 1]);
		default:
			fail_usage("unknown option %s", argv[optind - 1]);
		}
	}
	request->words = argv + optind;
}

static void list_params(int overlay)
{
	for (const struct param_info *info = params; info < params + PARAMS; info++)
		if (overlay < 0 || info->in[overlay])
			printf("%s%s\n", info->name, info->type >= NUMBER ? "=" : "");
}

/* Cut the arguments at commas too, as people paste them from config.txt. */
static char **split_words(char **arguments)
{
	size_t count = 0, room = 1;
	char **words;

	for (char **argument = arguments; *argument; argument++)
		room += strlen(*argument);
	words = allocated(calloc(room, sizeof(*words)));

	for (; *arguments; arguments++)
		for (char *word, *rest = *arguments; (word = strtok_r(rest, ",", &rest)); )
			words[count++] = word;

	return words;
}

/* The parameters that were typed, and which overlay they can be meant for. */
static struct wiring read_request(struct request *request)
{
	struct wiring typed = { };

	for (char **word = request->words; *word; word++) {
		int param = param_find(*word);

		if (param < 0)
			fail_usage("unknown parameter '%s'; --list names them all", *word);
		if (params[param].type >= NUMBER && !strchr(*word, '='))
			fail_usage("%s needs a value, as in %s=VALUE", *word, *word);

		typed.overlay = params[param].in[OVERLAY_GPIO] ? OVERLAY_GPIO : OVERLAY_I2C;
		wiring_set(&typed, *word);
		if (!typed.value[param] || (params[param].in[OVERLAY_GPIO] && params[param].in[OVERLAY_I2C]))
			continue;
		if (request->overlay >= 0 && request->overlay != (int)typed.overlay)
			fail_usage("%s is not a parameter of %s", params[param].name,
				   overlay_names[request->overlay]);
		request->overlay = typed.overlay;
	}

	return typed;
}

/* Other hardware has other pins, so only what describes the panel carries over to it. */
static void forget_hardware(struct wiring *wiring)
{
	for_each_param(param, 0, PARAMS - 1) {
		bool panel = (param >= LCD1 && param <= LCD3) ||
			     (param >= DISPLAY_WIDTH && param <= TIMING);

		if (panel || !wiring->value[param] ||
		    (param == I2C_PATH && wiring->overlay == OVERLAY_I2C))
			continue;
		warning("dropping %s, which was for other hardware", params[param].name);
		wiring->value[param] = NULL;
	}
}

static void apply_request(struct wiring *wiring, const struct request *request,
			  const struct wiring *typed)
{
	int old_board = wiring_first(wiring, PCF8574, ADAFRUIT_PLATE);
	int board = wiring_first(typed, PCF8574, ADAFRUIT_PLATE);

	if (request->overlay >= 0 && request->overlay != (int)wiring->overlay) {
		wiring->overlay = request->overlay;
		forget_hardware(wiring);
	} else if (board >= 0 && board != (old_board < 0 ? PCF8574 : old_board)) {
		forget_hardware(wiring);
	}

	for (char **word = request->words; *word; word++)
		wiring_set(wiring, *word);
}

static const char *find_config(void)
{
	/* Where both exist, the second is only a note that the file has moved. */
	if (!access(BOOT_DIR "/firmware/config.txt", F_OK))
		return BOOT_DIR "/firmware/config.txt";

	return access(BOOT_DIR "/config.txt", F_OK) ? NULL : BOOT_DIR "/config.txt";
}

static void warn_if_in_vain(const struct config *config, enum overlay overlay)
{
	char name[32], *path;

	snprintf(name, sizeof(name), "overlays/%s.dtbo", overlay_names[overlay]);
	path = config_sibling(config, name);
	if (access(path, F_OK))
		warning("%s is missing; run 'sudo make install', or install auxlcd-dkms", path);
	free(path);

	if (config->count && strcasestr(config->lines[0].text, "do not"))
		warning("%s says not to edit it; read its first lines", config->path);
}

static void update_config(const struct config *config, const struct line *old,
			  const struct wiring *wiring, bool write)
{
	char *content = config_edit(config, old, wiring);

	if (!content) {
		printf("# %s has this already.\n", config->path);
	} else if (!write) {
		printf("# Add --write to put this into %s.\n", config->path);
	} else {
		char *backup = replace_file(config->path, content);

		printf("# Written to %s; the old one is %s. Reboot to use it.\n", config->path, backup);
		free(backup);
	}
	if (write)
		warn_if_in_vain(config, wiring->overlay);
	free(content);
}

int cmd_setup(int argc, char **argv)
{
	struct config config = { .path = find_config(), .model = model_of_this_machine() };
	struct request request = { .overlay = -1 };
	struct wiring typed, wiring = { };
	const struct line *old;

	parse_options(argc, argv, &request, &config);
	if (request.list) {
		list_params(request.overlay);
		return EXIT_SUCCESS;
	}

	request.words = split_words(request.words);
	typed = read_request(&request);
	if (request.write && !config.path)
		fail("there is no config.txt in /boot/firmware or /boot; name it with --config");

	config_read(&config);
	old = config_find_display(&config, wiring_display(&typed));
	if (old) {
		printf("# Carrying over from %s:%u.\n", old->file, old->number);
		config_display(&config, old, &wiring);
	}
	apply_request(&wiring, &request, &typed);
	wiring_check(&wiring);
	warn_of_clashes(&config, &wiring);

	wiring_print(&wiring, stdout, "\n");
	if (config.path)
		update_config(&config, old, &wiring, request.write);

	config_free(&config);
	free(request.words);
	return EXIT_SUCCESS;
}
