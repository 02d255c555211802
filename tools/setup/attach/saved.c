// SPDX-License-Identifier: GPL-2.0-only
/* The files of saved displays, and of running ones. docs/attach.md has their format. */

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

static const char *const host_keys[OVERLAYS] = { [OVERLAY_GPIO] = "gpio", [OVERLAY_I2C] = "i2c" };

static char *saved_path(char path[PATH_MAX], int number)
{
	return make_path(path, SAVED_DIRECTORY "/%s", display_name(number));
}

bool attachment_is_saved(int number)
{
	return file_exists(SAVED_DIRECTORY "/%s", display_name(number));
}

/* The file without its comments. False after a warning. */
static bool read_text(int fd, const char *path, char text[FILE_MAX])
{
	int c, last = '\n', last_seen = 0, quote = 0;
	struct decoder decoder;
	bool comment = false;
	size_t length = 0;

	decoder_from_fd(&decoder, fd, path);
	for (; (c = decoder_next(&decoder)) != DECODER_END; last = c) {
		if (c == '#' && last <= ' ' && !quote)
			comment = true;
		if (c == '\n')
			comment = false;
		if (comment)
			continue;
		if (c == DECODER_BAD || !c) {
			warning("%s:%lu: %s", path, decoder.line, encoding_mistake());
			return false;
		}
		if (length + AUXLCD_UTF8_MAX >= FILE_MAX) {
			warning("%s is too long to describe a display", path);
			return false;
		}

		if (c == quote || c == '\n')
			quote = 0;
		else if (!quote && last_seen == '=' && (c == '"' || c == '\''))
			quote = c;
		if (c > ' ')
			last_seen = c;
		/* Messages quote the file, and must not pass an escape on. */
		length += auxlcd_utf8_encode(is_control(c) && !strchr("\t\n", c) ? '?' : c, text + length);
	}
	text[length] = '\0';
	return true;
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

static const char *take_host(struct attachment *attachment, const char *key, const char *value)
{
	enum overlay kind = strcmp(key, host_keys[OVERLAY_I2C]) ? OVERLAY_GPIO : OVERLAY_I2C;

	if (strcmp(key, host_keys[kind]) || !value)
		return "i2c=BUS or gpio=CHIP must follow the version";
	attachment->wiring.overlay = kind;
	attachment->host = value;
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
		const char *key = ini_trim(strsep(&value, "="));
		const char *problem;

		if (value)
			value = ini_unquote(ini_trim(value));
		else if (!*key)
			continue;

		if (!has_version)
			problem = take_version(key, value);
		else if (!attachment->host)
			problem = take_host(attachment, key, value);
		else
			problem = take_param(&attachment->wiring, key, value);
		if (problem) {
			warning("%s, line %d, '%s': %s", path, line, key, problem);
			return false;
		}
		has_version = true;
	}
	if (!attachment->host)
		warning("%s names no bus or chip", path);
	return attachment->host;
}

bool attachment_load(struct attachment *attachment, const char *directory, int number)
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
	if (!whole)
		return false;

	/* An attachment borrows its strings, so this copy stays until the program ends. */
	*attachment = (struct attachment){ .number = number };
	return parse(attachment, path, allocated(strdup(text)));
}

bool attachment_load_saved(struct attachment *attachment, int number)
{
	return attachment_load(attachment, SAVED_DIRECTORY, number);
}

bool attachment_load_running(struct attachment *attachment, int number)
{
	if (!attachment_load(attachment, RUN_DIRECTORY, number))
		return false;
	if (!*attachment->host)
		attachment->host = NULL;
	return true;
}

static bool on_same_wires(const struct attachment *one, const struct attachment *other)
{
	enum overlay kind = one->wiring.overlay;
	enum param key = kind == OVERLAY_I2C ? ADDR : PIN_EN;
	struct host here, there;

	return kind == other->wiring.overlay &&
	       wiring_number(&one->wiring, key) == wiring_number(&other->wiring, key) &&
	       host_find(&here, kind, one->host) && host_find(&there, kind, other->host) &&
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

/* The content of its file, to be freed. One that an overlay made may have no host. */
static char *format(const struct attachment *attachment, const char *comment)
{
	const struct wiring *wiring = &attachment->wiring;
	struct host host = { };
	size_t size;
	char *text;
	FILE *out = allocated(open_memstream(&text, &size));

	if (attachment->host && !host_find(&host, wiring->overlay, attachment->host))
		fail("'%s' has gone; nothing was saved", attachment->host);

	fprintf(out, "# %s\nversion=" VERSION "\n", comment);
	fprintf(out, "%s=%s\n", host_keys[wiring->overlay], host.stable_name);
	for_all_params(param) {
		char word[WORD_ROOM];

		/* The file's name has the number. */
		if ((param < LCD1 || param > LCD3) && wiring_word(wiring, param, word))
			fprintf(out, "%s\n", word);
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
