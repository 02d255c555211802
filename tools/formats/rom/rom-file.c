// SPDX-License-Identifier: GPL-2.0-only
/* A ROM's table as a file, which docs/characters.md describes. */

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"
#include "base/decoder.h"
#include "core/charset/charset.h"
#include "formats/rom/rom.h"

#define FORMAT		"auxlcd-rom"
#define VERSION		"1"

/* What an editor saves in place of a letter that it could not read. */
#define REPLACEMENT	0xfffd

/**
 * struct reading - a file on its way to a table
 * @file: the result
 * @sheet: its rows
 * @code_column: where the code is, once @sheet has a separator
 * @chars_column: where its characters are
 * @columns: how many the header has
 * @stray_line: the first line above the table that looks like a row of it, or 0
 * @bad_line: the first line above the table, and no comment, that has a bad byte, or 0
 * @line_of: the line that gave each code, or 0
 * @entries: all characters so far, each code's exact one first
 * @count: how many those are
 */
struct reading {
	struct rom_file *file;
	struct sheet sheet;
	int code_column;
	int chars_column;
	int columns;
	unsigned int stray_line;
	unsigned int bad_line;
	unsigned int line_of[AUXLCD_CUSTOM_ROM_CODES];
	struct auxlcd_rom_entry entries[AUXLCD_CUSTOM_ROM_CHARS];
	size_t count;
};

static PRINTF_LIKE(2, 3) bool refuse(struct reading *reading, const char *format, ...)
{
	struct rom_file *file = reading->file;
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(file->problem, sizeof(file->problem), format, arguments);
	va_end(arguments);
	/* It quotes the file, and goes to a terminal. */
	for (char *ch = file->problem; *ch; ch++)
		if (!isprint((u8)*ch))
			*ch = '?';
	file->line = reading->sheet.line ?: 1;
	return false;
}

/* Take @prefix and up to six hexadecimal digits, or return -1. */
static long take_hex(const char **text, const char *prefix)
{
	const char *digits;
	size_t count;

	if (strncasecmp(*text, prefix, strlen(prefix)))
		return -1;
	digits = *text + strlen(prefix);
	count = strspn(digits, "0123456789abcdefABCDEF");
	if (!count || count > 6)
		return -1;
	*text = digits + count;
	return strtol(digits, NULL, 16);
}

/* Take a code point, or a character as itself. */
static long take_one(const char **text)
{
	const u8 *bytes = (const u8 *)*text;
	long ch = take_hex(text, "U+");
	size_t length = 1;

	if (ch >= 0)
		return ch;
	while (bytes[0] > '~' && (bytes[length] & 0xc0) == 0x80)
		length++;
	*text += length;
	return length == 1 ? bytes[0] : (long)auxlcd_utf8_decode(bytes, length);
}

/* Take a code point or a literal character, with its marks and the gap after it, or return -1. */
static long take_char(const char **text)
{
	const char *separators = strncasecmp(*text, "U+", 2) ? " " : " ,;";
	long ch = take_one(text);

	while (**text) {
		const char *next = *text + strspn(*text, separators);
		u32 composed = *next ? auxlcd_compose(ch, take_one(&next)) : 0;

		if (!composed)
			break;
		ch = composed;
		*text = next;
	}
	if (!strchr(separators, **text))
		return -1;
	*text += strspn(*text, separators);
	if (ch < ' ' || ch > 0x10ffff || (ch >= 0xd800 && ch <= 0xdfff))
		return -1;
	return ch;
}

/* Whether a cell starts with a code point, or is one character that is not ASCII. */
static bool holds_char(const char *text)
{
	if (!strncasecmp(text, "U+", 2))
		return take_char(&text) >= 0;
	return (u8)*text > '~' && take_char(&text) >= 0 && !*text;
}

static bool has_char(const struct reading *reading, u32 ch)
{
	for (size_t i = 0; i < reading->count; i++) {
		if (reading->entries[i].ch == ch)
			return true;
	}
	return false;
}

static bool read_chars(struct reading *reading, u8 code, const char *text, bool exact)
{
	for (; *text; exact = false) {
		const char *word = text;
		long ch = take_char(&text);

		if (ch < 0)
			return refuse(reading, "'%.20s' is not a code point such as U+0628, or one character",
				      word);
		if (ch == REPLACEMENT || (*word == '?' && code != '?'))
			return refuse(reading, "a character was lost in saving; save as UTF-8, or write it as in U+0628");
		if (reading->count == AUXLCD_CUSTOM_ROM_CHARS)
			return refuse(reading, "a table has room for %d characters; leave out some look-alikes",
				      AUXLCD_CUSTOM_ROM_CHARS);
		reading->entries[reading->count++] = (struct auxlcd_rom_entry){ ch, code, exact };
	}
	return true;
}

/* Commas between look-alikes make a row longer than the header. */
static bool read_spilt_chars(struct reading *reading, u8 code)
{
	const char *const *field = reading->sheet.field + reading->chars_column;

	for (int i = 1; i <= reading->sheet.fields - reading->columns; i++) {
		const char *text = field[i];
		long ch;

		if (!*text)
			continue;
		if (!holds_char(text))
			break;
		ch = take_char(&text);
		/* A table may also give each character as itself, in a column of its own. */
		if (ch == DECODER_BAD || ch == REPLACEMENT || (!*text && has_char(reading, ch)))
			continue;
		if (!read_chars(reading, code, field[i], false))
			return false;
	}
	return true;
}

/* An empty cell means "nothing known", unless what belongs there has slipped to the right. */
static bool check_empty(struct reading *reading)
{
	for (int i = reading->chars_column + 1; i < SHEET_COLUMNS; i++) {
		const char *text = reading->sheet.field[i];

		if (*text && take_char(&text) >= 0 && (!*text || !strncasecmp(text, "U+", 2)))
			return refuse(reading, "codepoints is empty, but column %d has a character; move it",
				      i + 1);
	}
	return true;
}

static bool read_row(struct reading *reading)
{
	const char *name = reading->sheet.field[reading->code_column], *rest = name;
	const char *chars = reading->sheet.field[reading->chars_column];
	long code = take_hex(&rest, "0x");

	if (!*name && !*chars)
		return true;
	if (strstr(name, DECODER_BAD_UTF8) || strstr(chars, DECODER_BAD_UTF8))
		return refuse(reading, "%s", encoding_mistake());
	if (code < 0 || *rest)
		return refuse(reading, "'%.20s' is not a code; write it in hexadecimal, as in 0xB0",
			      name);
	if (code < AUXLCD_CUSTOM_ROM_FIRST || code >= AUXLCD_CUSTOM_ROM_CODES)
		return refuse(reading, "a ROM's codes run from 0x10 to 0xFF, and %s is not one", name);
	if (reading->line_of[code])
		return refuse(reading, "%s is on line %u too", name, reading->line_of[code]);
	reading->line_of[code] = reading->sheet.line;
	if (!*chars)
		return check_empty(reading);
	return read_chars(reading, code, chars, true) && read_spilt_chars(reading, code);
}

static int find_column(const struct sheet *sheet, const char *name)
{
	for (int i = 0; i < SHEET_COLUMNS; i++) {
		if (!strcasecmp(sheet->field[i], name))
			return i;
	}
	return -1;
}

static bool read_comment(struct reading *reading)
{
	const char *const *field = reading->sheet.field;
	char words[64], version[16];

	snprintf(words, sizeof(words), "%s %s %s", field[0], field[1], field[2]);
	if (sscanf(words, "# " FORMAT " %15s", version) == 1 && strcmp(version, VERSION))
		return refuse(reading, "this is version %s of the format, and lcdctl reads version " VERSION "; upgrade it",
			      version);
	return true;
}

/* A row whose code lacks its 0x, as A0, $A0 or A0h do. A title may start so too, but has spaces. */
static bool resembles_row(const struct sheet *sheet)
{
	const char *code = sheet->field[0];

	if (holds_char(sheet->field[1]))
		return true;
	if (sheet->row_separator == ' ' || !*sheet->field[1])
		return false;
	code += strspn(code, "$");
	if (!isxdigit((u8)code[0]) || !isxdigit((u8)code[1]))
		return false;
	return !code[2] || !strcasecmp(code + 2, "h");
}

/* Titles may stand above the header. Without one, the first two columns are ours. */
static bool read_any_row(struct reading *reading)
{
	struct sheet *sheet = &reading->sheet;
	int code = find_column(sheet, "code"), chars = find_column(sheet, "codepoints");
	bool header = code >= 0 && chars >= 0;

	/* Another column may come first, and be headed "#" or hold that character. */
	if (!header && *sheet->field[0] == '#' &&
	    strncasecmp(sheet->field[reading->code_column], "0x", 2))
		return read_comment(reading);
	if (header) {
		sheet->separator = sheet->row_separator;
		reading->code_column = code;
		reading->chars_column = chars;
		reading->columns = sheet->fields;
		return true;
	}
	if (sheet->separator)
		return read_row(reading);

	if (strncasecmp(sheet->field[0], "0x", 2)) {
		if (!reading->stray_line && resembles_row(sheet))
			reading->stray_line = sheet->line;
		if (!reading->bad_line && strstr(sheet->field[0], DECODER_BAD_UTF8))
			reading->bad_line = sheet->line;
		return true;
	}
	if (reading->stray_line) {
		sheet->line = reading->stray_line;
		return refuse(reading, "this row has no code; write it in hexadecimal, as in 0xB0");
	}
	sheet->separator = sheet->row_separator;
	return read_row(reading);
}

/* The driver looks a letter up by its shape too: an isolated Arabic form is the plain letter's. */
static void add_shapes(struct reading *reading)
{
	for (size_t i = 0; i < reading->count && reading->count < AUXLCD_CUSTOM_ROM_CHARS; i++) {
		struct auxlcd_rom_entry entry = reading->entries[i];
		u32 shape = auxlcd_same_shape(entry.ch);

		if (entry.exact && auxlcd_char_cells(entry.ch) == 1 && !has_char(reading, shape))
			reading->entries[reading->count++] =
				(struct auxlcd_rom_entry){ shape, entry.code, false };
	}
}

static bool write_text(struct reading *reading)
{
	char *start = stpcpy(reading->file->text, AUXLCD_CUSTOM_ROM_VERSION), *end = start;

	add_shapes(reading);
	for (unsigned int code = 0; code < AUXLCD_CUSTOM_ROM_CODES; code++) {
		if (reading->line_of[code])
			end += sprintf(end, " %02x=", code);
		for (size_t i = 0; i < reading->count; i++) {
			struct auxlcd_rom_entry entry = reading->entries[i];

			if (entry.code == code)
				end += sprintf(end, entry.exact ? "%x" : ",%x", (u32)entry.ch);
		}
	}
	if (end == start && reading->bad_line) {
		reading->sheet.line = reading->bad_line;
		return refuse(reading, "%s", encoding_mistake());
	}
	if (end == start)
		return refuse(reading, "there is no table: it takes the columns 'code' and 'codepoints', and rows such as 0xB0, U+0628");
	return true;
}

bool rom_file_parse(struct rom_file *file, const void *bytes, size_t size)
{
	struct reading reading = { .file = file, .chars_column = 1, .columns = 2 };
	bool good = true;

	sheet_open(&reading.sheet, bytes, size);
	while (good && sheet_next_row(&reading.sheet))
		good = read_any_row(&reading);
	free(reading.sheet.text);
	return good && write_text(&reading);
}

void rom_file_print(const struct auxlcd_rom_table *table)
{
	puts("# " FORMAT " " VERSION "\ncode\tcodepoints");
	for (unsigned int code = AUXLCD_CUSTOM_ROM_FIRST; code < AUXLCD_CUSTOM_ROM_CODES; code++) {
		u32 exact = auxlcd_rom_shows(table, code);

		printf(exact ? "0x%02X\tU+%04X" : "0x%02X\t", code, exact);
		for (size_t i = 0; i < table->count; i++) {
			if (table->entries[i].code == code && !table->entries[i].exact)
				printf(" U+%04X", (u32)table->entries[i].ch);
		}
		putchar('\n');
	}
}
