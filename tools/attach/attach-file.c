// SPDX-License-Identifier: GPL-2.0-only
/* The files of saved displays. docs/attach.md has their format. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "attach/attach-file.h"
#include "attach/attach-place.h"
#include "base/decoder.h"
#include "base/files.h"
#include "base/replace-file.h"

#define VERSION		"1"
#define FILE_MAX	4096

static const char *const place_keys[OVERLAYS] = { [OVERLAY_GPIO] = "gpio", [OVERLAY_I2C] = "i2c" };

const char *display_name(int number)
{
	static char name[16];

	snprintf(name, sizeof(name), "lcd%.0d", number);
	return name;
}

int display_number(const char *name)
{
	const char *slash = strrchr(name, '/');

	for (int number = 0; number < DISPLAYS_MAX; number++)
		if (!strcmp(slash ? slash + 1 : name, display_name(number)))
			return number;
	return -1;
}

static char *saved_path(char path[PATH_MAX], int number)
{
	return make_path(path, SAVED_DIRECTORY "/%s", display_name(number));
}

bool attachment_is_saved(int number)
{
	char path[PATH_MAX];

	return !access(saved_path(path, number), F_OK);
}

/* The file without its comments, as ASCII. False if it is too long for that. */
static bool read_text(int fd, const char *path, char text[FILE_MAX])
{
	struct decoder decoder;
	bool comment = false;
	size_t length = 0;
	int last = '\n';

	decoder_from_fd(&decoder, fd, path);
	for (int c; length < FILE_MAX - 1 && (c = decoder_next(&decoder)) != DECODER_END; last = c) {
		comment = c != '\n' && (comment || (c == '#' && last <= ' '));
		if (!comment)
			text[length++] = c && c < 0x7f ? c : '?';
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

/* Take the line that is number @taken of those that count, or return what is wrong with it. */
static const char *take_line(struct attachment *attachment, int taken, const char *key,
			     const char *value)
{
	int param = param_find(key);

	if (taken == 0) {
		if (strcmp(key, "version") || !value)
			return "the file must begin with version=" VERSION;
		return strcmp(value, VERSION) ? "this lcdctl reads version " VERSION " only" : NULL;
	}
	if (taken == 1) {
		attachment->wiring.overlay = strcmp(key, place_keys[OVERLAY_I2C]) ? OVERLAY_GPIO :
										    OVERLAY_I2C;
		if (!strcmp(key, place_keys[attachment->wiring.overlay]))
			attachment->place = value;
		return attachment->place ? NULL : "i2c=BUS or gpio=CHIP must follow the version";
	}
	if (param < 0 || !params[param].in[attachment->wiring.overlay])
		return "there is no such parameter";
	if (value ? !*value : params[param].type >= NUMBER)
		return "this needs a value";
	attachment->wiring.value[param] = value ?: "on";
	return NULL;
}

static bool parse(struct attachment *attachment, const char *path, char *text)
{
	for (int line = 1, taken = 0; text; line++) {
		char *value = strsep(&text, "\n"), *key = trim(strsep(&value, "="));
		const char *problem;

		if (!*key && !value)
			continue;
		problem = take_line(attachment, taken++, key, value ? trim(value) : NULL);
		if (problem) {
			warning("%s, line %d, '%s': %s", path, line, key, problem);
			return false;
		}
	}
	if (!attachment->place)
		warning("%s names no bus or chip", path);
	return attachment->place;
}

bool attachment_load(struct attachment *attachment, int number)
{
	/* An attachment only borrows its strings. */
	static char texts[DISPLAYS_MAX][FILE_MAX];
	char path[PATH_MAX];
	int fd = open(saved_path(path, number), O_RDONLY | O_CLOEXEC);
	bool whole;

	if (fd < 0) {
		if (errno != ENOENT)
			warning("cannot read %s: %m", path);
		return false;
	}
	whole = read_text(fd, path, texts[number]);
	close(fd);
	if (!whole)
		warning("%s is too long to describe a display", path);

	*attachment = (struct attachment){ .number = number };
	return whole && parse(attachment, path, texts[number]);
}

static bool on_same_wires(const struct attachment *one, const struct attachment *other)
{
	enum overlay kind = one->wiring.overlay;
	enum param telling = kind == OVERLAY_I2C ? ADDR : PIN_EN;
	struct place here, there;

	return kind == other->wiring.overlay &&
	       wiring_number(&one->wiring, telling) == wiring_number(&other->wiring, telling) &&
	       place_find(&here, kind, one->place) && place_find(&there, kind, other->place) &&
	       here.number == there.number;
}

int attachment_find_saved(const struct attachment *attachment)
{
	struct attachment saved;

	for (int number = 0; number < DISPLAYS_MAX; number++)
		if (attachment_load(&saved, number) && on_same_wires(attachment, &saved))
			return number;
	return -1;
}

static char *format(const struct attachment *attachment)
{
	const struct wiring *wiring = &attachment->wiring;
	struct place place;
	size_t size;
	char *text;
	FILE *out = allocated(open_memstream(&text, &size));

	if (!place_find(&place, wiring->overlay, attachment->place))
		fail("'%s' has gone; nothing was saved", attachment->place);

	fprintf(out, "# From 'lcdctl attach --save'. 'lcdctl detach --forget' removes it.\n"
		"version=" VERSION "\n%s=%s\n", place_keys[wiring->overlay], place.lasting_name);
	for_each_param(param, 0, PARAMS - 1) {
		/* The file's name has the number. */
		if (!wiring->value[param] || (param >= LCD1 && param <= LCD3))
			continue;
		if (params[param].type < NUMBER && wiring_has(wiring, param))
			fprintf(out, "%s\n", params[param].name);
		else
			fprintf(out, "%s=%s\n", params[param].name, wiring->value[param]);
	}
	fclose(out);
	return allocated(text);
}

static void write_whole(const char *path, const char *text)
{
	umask(022);
	mkdir("/etc/auxlcd", 0755);
	mkdir(SAVED_DIRECTORY, 0755);
	if (!replace_file(path, text))
		fail("cannot write %s: %m; the display is attached, but only until the next boot", path);
}

void attachment_save(const struct attachment *attachment)
{
	int before = attachment_find_saved(attachment);
	char *text = format(attachment), path[PATH_MAX], old[FILE_MAX] = "";

	read_file(SAVED_DIRECTORY, display_name(attachment->number), old, sizeof(old) - 1);
	if (strcmp(old, text))
		write_whole(saved_path(path, attachment->number), text);
	if (before >= 0 && before != attachment->number)
		attachment_forget(before);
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
