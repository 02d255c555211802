// SPDX-License-Identifier: GPL-2.0-only
/* rom: the panel's character ROM, by its name or from a file. */

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "formats/rom/rom.h"

static struct {
	bool show;
} opt;

static const struct option_spec opt_show = {
	0, "--show", NULL, "print the file's table as it is read, and load nothing",
	.flag = &opt.show
};

static int load(const char *path)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
	static u8 bytes[ROM_FILE_MAX + 1];
	ssize_t size = fd < 0 ? -1 : read_up_to(fd, bytes, sizeof(bytes));
	struct auxlcd_custom_rom rom;
	struct rom_file file;

	if (size < 0)
		fail("cannot read %s: %m", path);
	if (size >= 4 && (!memcmp(bytes, "PK\3\4", 4) || !memcmp(bytes, "\xd0\xcf\x11\xe0", 4)))
		fail("%s is a spreadsheet's own file; save it as CSV in UTF-8", path);
	if (size > ROM_FILE_MAX)
		fail("%s is too large for a ROM's table: over %d KiB", path, ROM_FILE_MAX / 1024);
	if (!rom_file_parse(&file, bytes, size))
		fail("%s:%u: %s", path, file.line, file.problem);
	if (!opt.show)
		display_set(open_display(), "rom_table", file.text);
	else if (auxlcd_custom_rom_parse(&rom, file.text))
		rom_file_print(&rom.table);
	return EXIT_SUCCESS;
}

/* A ROM's name comes before a file of that name, and a word that is neither is a wrong name. */
static bool is_file(const char *word)
{
	for (size_t i = 0; i < AUXLCD_ROMS; i++) {
		if (!strcasecmp(word, auxlcd_rom_names[i]))
			return false;
	}
	return strpbrk(word, "./") || !strcmp(word, "-") || !access(word, F_OK);
}

static int run_rom(const struct args *args)
{
	if (args->count && is_file(args->operands[0]))
		return load(args->operands[0]);
	options_refuse(OPTIONS(&opt_show), "a file is needed for");
	return choose_setting(args, "rom", auxlcd_rom_names, AUXLCD_ROMS);
}

const struct command rom_command = {
	.name = "rom",
	.operands = "[NAME|FILE]",
	.most_operands = 1,
	.summary = "set or print the character ROM",
	.example = "a00",
	.options = OPTIONS(&opt_show),
	.run = run_rom,
};
