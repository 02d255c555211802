// SPDX-License-Identifier: GPL-2.0-only
/* The files of saved displays, and of running ones. docs/attach.md has their format. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"
#include "base/decoder.h"
#include "formats/ini.h"
#include "setup/attach/attach.h"

#define VERSION		"1"
#define FILE_MAX	4096

static const char *const place_keys[OVERLAYS] = { [OVERLAY_GPIO] = "gpio", [OVERLAY_I2C] = "i2c" };

static char *saved_path(char path[PATH_MAX], int number)
{
	return make_path(path, SAVED_DIRECTORY "/%s", display_name(number));
}

bool attachment_is_saved(int number)
{
	return file_exists(SAVED_DIRECTORY "/%s", display_name(number));
}

/* The file without its comments, as ASCII. False if it is too long for that. */
static bool read_text(int fd, const char *path, char text[FILE_MAX])
{
	struct decoder decoder;
	bool comment = false;
	size_t length = 0;
	int c, last = '\n';

	decoder_from_fd(&decoder, fd, path);
	while (length < FILE_MAX - 1 && (c = decoder_next(&decoder)) != DECODER_END) {
		if (c == '#' && last <= ' ')
			comment = true;
		if (c == '\n')
			comment = false;
		last = c;
		/* Messages quote the file, and must not pass an escape on. */
		if (!isascii(c) || (iscntrl(c) && !isspace(c)))
			c = '?';
		if (!comment)
			text[length++] = c;
	}
	text[length] = '\0';
	return length < FILE_MAX - 1;
}

static char *trim(char *text)
{
	for (char *end = strchr(text, '\0'); end > text && isspace((u8)end[-1]); )
		*--end = '\0';
	return text + strspn(text, " \t");
}

/* Each of these three takes a line, or returns what is wrong with it. */
static const char *take_version(const char *key, const char *value)
{
	if (strcmp(key, "version") || !value)
		return "the file must begin with version=" VERSION;
	if (strcmp(value, VERSION))
		return "this lcdctl reads version " VERSION " only";
	return NULL;
}

static const char *take_place(struct attachment *attachment, const char *key, const char *value)
{
	enum overlay kind = strcmp(key, place_keys[OVERLAY_I2C]) ? OVERLAY_GPIO : OVERLAY_I2C;

	if (strcmp(key, place_keys[kind]) || !value)
		return "i2c=BUS or gpio=CHIP must follow the version";
	attachment->wiring.overlay = kind;
	attachment->place = value;
	return NULL;
}

static const char *take_param(struct wiring *wiring, const char *key, const char *value)
{
	int param = param_find(key);

	if (param < 0 || !params[param].in[wiring->overlay])
		return "there is no such parameter";
	if (!value && !param_needs_value(param))
		value = "on";
	if (!value || !*value)
		return "this needs a value";
	wiring->value[param] = value;
	return NULL;
}

static bool parse(struct attachment *attachment, const char *path, char *text)
{
	bool has_version = false;

	for (int line = 1; text; line++) {
		char *value = strsep(&text, "\n");
		const char *key = trim(strsep(&value, "="));
		const char *problem;

		if (value)
			value = ini_unquote(trim(value));
		else if (!*key)
			continue;

		if (!has_version)
			problem = take_version(key, value);
		else if (!attachment->place)
			problem = take_place(attachment, key, value);
		else
			problem = take_param(&attachment->wiring, key, value);
		if (problem) {
			warning("%s, line %d, '%s': %s", path, line, key, problem);
			return false;
		}
		has_version = true;
	}
	if (!attachment->place)
		warning("%s names no bus or chip", path);
	return attachment->place;
}

static bool load(struct attachment *attachment, const char *directory, int number)
{
	char path[PATH_MAX], text[FILE_MAX];
	int fd = open(make_path(path, "%s/%s", directory, display_name(number)), O_RDONLY | O_CLOEXEC);
	bool whole;

	if (fd < 0) {
		if (errno != ENOENT)
			warning("cannot read %s: %m", path);
		return false;
	}
	whole = read_text(fd, path, text);
	close(fd);
	if (!whole) {
		warning("%s is too long to describe a display", path);
		return false;
	}

	/* An attachment borrows its strings, so this copy stays until the program ends. */
	*attachment = (struct attachment){ .number = number };
	return parse(attachment, path, allocated(strdup(text)));
}

bool attachment_load_saved(struct attachment *attachment, int number)
{
	return load(attachment, SAVED_DIRECTORY, number);
}

bool attachment_load_running(struct attachment *attachment, int number)
{
	if (!load(attachment, RUN_DIRECTORY, number))
		return false;
	if (!*attachment->place)
		attachment->place = NULL;
	return true;
}

static bool on_same_wires(const struct attachment *one, const struct attachment *other)
{
	enum overlay kind = one->wiring.overlay;
	enum param key = kind == OVERLAY_I2C ? ADDR : PIN_EN;
	struct place here, there;

	return kind == other->wiring.overlay &&
	       wiring_number(&one->wiring, key) == wiring_number(&other->wiring, key) &&
	       place_find(&here, kind, one->place) && place_find(&there, kind, other->place) &&
	       here.number == there.number;
}

int attachment_find_saved(const struct attachment *attachment)
{
	struct attachment saved;

	for (int number = 0; number < DISPLAYS_MAX; number++)
		if (attachment_load_saved(&saved, number) && on_same_wires(attachment, &saved))
			return number;
	return -1;
}

/* The content of its file, to be freed. One that an overlay made may have no place. */
static char *format(const struct attachment *attachment, const char *comment)
{
	const struct wiring *wiring = &attachment->wiring;
	struct place place = { };
	size_t size;
	char *text;
	FILE *out = allocated(open_memstream(&text, &size));

	if (attachment->place && !place_find(&place, wiring->overlay, attachment->place))
		fail("'%s' has gone; nothing was saved", attachment->place);

	fprintf(out, "# %s\nversion=" VERSION "\n", comment);
	fprintf(out, "%s=%s\n", place_keys[wiring->overlay], place.stable_name);
	for_all_params(param) {
		/* The file's name has the number. */
		if (!wiring->value[param] || (param >= LCD1 && param <= LCD3))
			continue;
		if (!param_needs_value(param) && wiring_has(wiring, param))
			fprintf(out, "%s\n", params[param].name);
		else
			fprintf(out, "%s=%s\n", params[param].name, wiring->value[param]);
	}
	fclose(out);
	return allocated(text);
}

void attachment_save(const struct attachment *attachment)
{
	char *text = format(attachment, "From 'lcdctl attach --save'. 'lcdctl detach --forget' removes it.");
	char path[PATH_MAX], old[FILE_MAX] = "";
	int old_number = attachment_find_saved(attachment);

	umask(022);
	mkdir("/etc/auxlcd", 0755);
	mkdir(SAVED_DIRECTORY, 0755);
	read_file(SAVED_DIRECTORY, display_name(attachment->number), old, sizeof(old) - 1);
	if (strcmp(old, text) && !replace_file(saved_path(path, attachment->number), text))
		fail("cannot write %s: %m; the display is attached, but only until the next boot", path);
	free(text);

	if (old_number >= 0 && old_number != attachment->number)
		attachment_forget(old_number);
}

void attachment_record(const struct attachment *attachment)
{
	char *text = format(attachment, "How lcdctl last started this display."), path[PATH_MAX];

	mkdir(RUN_DIRECTORY, 0755);
	if (!replace_file(make_path(path, RUN_DIRECTORY "/%s", display_name(attachment->number)), text))
		warning("cannot write %s: %m", path);
	free(text);
}

bool attachment_forget(int number)
{
	char path[PATH_MAX];

	if (!attachment_is_saved(number))
		return false;
	if (unlink(saved_path(path, number)))
		fail("cannot remove %s: %m", path);
	return true;
}
