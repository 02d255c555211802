// SPDX-License-Identifier: GPL-2.0-only
/* The arrays in a program, and what the code around them says of them. Nothing is evaluated. */

#include <ctype.h>

#include "formats/glyph/formats.h"

#define OPENERS		"([{"
#define CLOSERS		")]}"
#define DEPTH_MAX	32

/**
 * struct scanner - a position in a program
 * @at: the current token
 * @before: the two before it, the nearest first
 * @word: the last name outside square brackets, which an '=' would define
 * @label: the value of the last "name:" or "position:", which names the "data:" after it
 * @depth: how many brackets are open
 * @scope: the declaration at each depth; a nested array inherits it
 * @xbm: the sizes defined since the last array
 * @call: the call to a loader that is open
 */
struct scanner {
	struct lexer at;
	struct lexer before[2];
	struct lexer word;
	struct lexer label;
	size_t depth;
	struct scope {
		struct declaration declared;
		bool subscript;
		bool named;
	} scope[DEPTH_MAX];
	struct xbm_size xbm;
	struct call {
		size_t depth;
		bool past_slot;
		struct load load;
	} call;
};

static struct scope *scope_at(struct scanner *in, size_t depth)
{
	return &in->scope[depth < DEPTH_MAX ? depth : DEPTH_MAX - 1];
}

static bool is_one_of(const struct lexer *at, const char *const *words)
{
	while (*words && !lexer_is(at, *words))
		words++;
	return *words;
}

#define IS_ONE_OF(at, ...)	is_one_of(at, (const char *const[]){ __VA_ARGS__, NULL })

/* A string without its quotes, or a name such as self.bell without its owner. */
static struct lexer bare(struct lexer name)
{
	const char *dot = memrchr(name.token, '.', name.length);

	if (lexer_at_string(&name)) {
		bool closed = name.length > 1 && name.token[name.length - 1] == *name.token;

		return (struct lexer){ name.token + 1, name.length - 1 - closed, name.line };
	}
	if (dot)
		return (struct lexer){ dot + 1, name.token + name.length - dot - 1, name.line };
	return name;
}

/* Names such as pins, pins_data, data_pins and dataPins. */
static bool names_pins(const struct lexer *at)
{
	return !strncasecmp(at->token, "pins", 4) || lexer_ends_with(at, "_pins") ||
	       lexer_ends_with(at, "Pins") || lexer_ends_with(at, "PINS");
}

/* What the common libraries call the function that fills a slot. */
static bool names_loader(const struct lexer *at)
{
	struct lexer name = bare(*at);

	return IS_ONE_OF(&name, "createChar", "createChar_P", "create_char", "lcd_create_char",
			 "lcd_createChar", "createCustomChar", "custom_char", "customChar",
			 "lcd_custom_char", "load_custom_character", "lcdCharDef");
}

/* Step over "#define NAME", and keep the value if it is an XBM's size. */
static void take_define(struct scanner *in)
{
	struct xbm_size *xbm = &in->xbm;
	struct lexer value;
	long *size;

	lexer_next(&in->at);
	lexer_next(&in->at);
	value = lexer_peek(&in->at);
	scope_at(in, in->depth)->declared = (struct declaration){ in->at, .pins = names_pins(&in->at) };
	if (lexer_ends_with(&in->at, "_width"))
		size = &xbm->columns;
	else if (lexer_ends_with(&in->at, "_height"))
		size = &xbm->rows;
	else
		return;
	/* A message points to the width unless only the height is at fault. */
	if (size == &xbm->columns || xbm->columns <= GLYPH_COLUMNS)
		xbm->line = in->at.line;
	*size = notation_value(&value, false);
}

static void take_word(struct scanner *in, struct scope *scope)
{
	const struct lexer *at = &in->at;

	if (scope->subscript) {
		scope_at(in, in->depth - 1)->declared.size = notation_value(at, false);
	} else if (IS_ONE_OF(at, "byte", "char", "uint8_t", "u8", "uchar", "bytes", "bytearray")) {
		scope->declared.type = TYPE_BYTE;
	} else if (IS_ONE_OF(at, "int", "long", "short", "float", "uint16_t", "uint32_t")) {
		scope->declared.type = TYPE_WIDER;
	} else if (!isdigit((u8)*at->token) && !IS_ONE_OF(at, "PROGMEM", "__attribute__", "-")) {
		in->word = bare(*at);
		scope->declared.pins |= names_pins(at);
		if (in->call.depth)
			in->call.load.name = in->word;
	}
}

/* "up: [...]" is a key, and "up: list = [...]" an annotation. "Icons::up" is neither. */
static void take_colon(struct scanner *in, struct scope *scope)
{
	struct lexer key = bare(in->before[0]), value = lexer_peek(&in->at);

	if ((!lexer_at_word(in->before) && !lexer_at_string(in->before)) || lexer_at_any(&value, ":"))
		return;
	if (IS_ONE_OF(&key, "name", "position"))
		in->label = bare(value);
	if (value.line != in->at.line && !lexer_at_any(&value, "-[{"))
		return;
	if (in->label.length && IS_ONE_OF(&key, "data", "rows", "bitmap", "pattern"))
		key = in->label;
	scope->declared.name = key;
	scope->named = true;
}

/* Whether the bracket at hand may open data, and not a call, a subscript or a body. */
static bool may_open_data(const struct scanner *in)
{
	const struct lexer *before = in->before;

	if (lexer_at_any(&in->at, "{"))
		return !lexer_at_any(before, ")") || lexer_at_any(before + 1, "]");
	return before->line != in->at.line || !(lexer_at_word(before) || lexer_at_any(before, ")]"));
}

/* Seven or more lists of five dots. */
static bool find_matrix_end(struct lexer *at)
{
	size_t rows = 0;

	for (lexer_next(at); lexer_at_any(at, OPENERS); rows++) {
		for (int dot = 0; dot < GLYPH_COLUMNS; dot++) {
			lexer_next(at);
			if (!lexer_at_any(at, "01"))
				return false;
			lexer_next(at);
		}
		if (!lexer_at_any(at, CLOSERS))
			return false;
		lexer_next(at);
		if (lexer_at_any(at, ","))
			lexer_next(at);
	}
	return rows >= GLYPH_ROWS - 1 && rows <= GLYPH_ROWS && lexer_at_any(at, CLOSERS);
}

static bool is_value(const struct lexer *at)
{
	return isdigit((u8)*at->token) || notation_value(at, false) >= 0;
}

static bool find_brackets_end(const struct scanner *in, struct array *array)
{
	size_t items = 0, values = 0, commas = 0;
	struct lexer *at = &array->end, next;

	for (lexer_next(at); at->length && !lexer_at_any(at, CLOSERS); lexer_next(at)) {
		if (lexer_at_any(at, OPENERS "=;:"))
			return false;
		if (lexer_at_any(at, ","))
			commas++;
		else
			items++;
		values += is_value(at);
	}
	/* Only arithmetic, such as (1 << n). */
	if (!commas && lexer_at_any(&in->at, "(") && items < GLYPH_ROWS - 1)
		return false;
	if (!commas && 2 * values <= items && !notation_is_bare_hex(lexer_peek(&in->at)))
		return false;
	next = lexer_peek(at);
	array->computed = items < GLYPH_ROWS - 1 &&
			  (lexer_at_any(in->before, "+*") || lexer_at_any(&next, "+*"));
	/* Go's [8]byte is a type. */
	return values && !(items == 1 && lexer_at_word(&next) && next.token == at->token + 1);
}

/* Lines that each have a dash and one token. */
static bool find_dashes_end(struct lexer *at)
{
	size_t values = 0;

	while (lexer_at_any(at, "-")) {
		struct lexer item = lexer_peek(at), next = lexer_peek(&item);

		if (item.line != at->line || (next.length && next.line == item.line))
			break;
		if (!values && !is_value(&item))
			break;
		values++;
		*at = next;
	}
	return values;
}

/* Adjacent strings are one. It is data if it has escapes that give numbers, or is all hex. */
static bool find_string_end(struct lexer *at)
{
	struct lexer inside = bare(*at);
	bool data = notation_is_hex_string(at);

	for (int i = 0; i + 1 < inside.length; i++)
		data |= inside.token[i] == '\\' && strchr("x0123", inside.token[++i]);
	while (data && (lexer_at_string(at) || starts_with(at->token, "b\"") ||
			starts_with(at->token, "b'")))
		lexer_next(at);
	return data;
}

static bool find_array(const struct scanner *in, struct array *array)
{
	array->start = in->at;
	array->end = in->at;
	if (lexer_at_string(&in->at)) {
		array->form = ARRAY_STRING;
		return find_string_end(&array->end);
	}
	if (lexer_at_any(&in->at, "-")) {
		array->form = ARRAY_DASHES;
		return find_dashes_end(&array->end);
	}
	if (!lexer_at_any(&in->at, OPENERS) || !may_open_data(in))
		return false;
	array->form = ARRAY_MATRIX;
	if (find_matrix_end(&array->end))
		return true;
	array->form = ARRAY_BRACKETS;
	array->end = in->at;
	return find_brackets_end(in, array);
}

static void add_array(struct program *program, struct scanner *in, struct array *array)
{
	struct lexer *name = &array->declared.name;

	array->declared = scope_at(in, in->depth)->declared;
	if (in->xbm.line && lexer_ends_with(name, "_bits")) {
		array->xbm = in->xbm;
		name->length -= strlen("_bits");
	}
	in->xbm = (struct xbm_size){ 0 };
	in->label.length = 0;
	array->loaded = in->call.past_slot;
	in->call.load.found |= array->loaded;

	program->array = grow(program->array, program->arrays, sizeof(*array));
	program->array[program->arrays++] = *array;
}

static void open_bracket(struct scanner *in)
{
	struct lexer first = lexer_peek(&in->at);
	struct scope *outer = scope_at(in, in->depth);
	bool subscript = lexer_at_any(&in->at, "[") && !may_open_data(in);

	/* In "up[8] FLASH = {" or "up[8] {", the name is the word before the size. */
	if (subscript && !outer->named && lexer_at_word(in->before) &&
	    in->word.token == bare(*in->before).token) {
		outer->declared.name = in->word;
		outer->named = true;
	}
	*scope_at(in, ++in->depth) = (struct scope){
		.declared = outer->declared,
		.subscript = outer->subscript || subscript,
	};
	if (lexer_at_any(&in->at, "(") && names_loader(in->before))
		in->call = (struct call){
			.depth = in->depth,
			.load = { { .token = "" }, .into_fixed_slot = isdigit((u8)*first.token) },
		};
}

static void close_bracket(struct program *program, struct scanner *in)
{
	if (in->call.depth == in->depth) {
		/* The last entry stays empty and unmatched, to show that the table overflowed. */
		if (in->call.past_slot && program->loads < PROGRAM_LOADS_MAX - 1)
			program->load[program->loads++] = in->call.load;
		else if (in->call.past_slot)
			program->loads = PROGRAM_LOADS_MAX;
		in->call = (struct call){ 0 };
	}
	if (in->depth)
		in->depth--;
}

/* Go back to what the enclosing brackets declared. */
static void end_declaration(struct scanner *in)
{
	struct declaration none = { .name.token = "" };
	struct scope *scope = scope_at(in, in->depth);

	scope->declared = in->depth ? scope_at(in, in->depth - 1)->declared : none;
	scope->named = false;
}

static bool starts_statement(const struct scanner *in)
{
	return in->at.line != in->before->line && !lexer_at_any(&in->at, "={") &&
	       !lexer_at_any(in->before, "=:\\-") && !lexer_is(&in->at, "PROGMEM");
}

static void take_token(struct program *program, struct scanner *in)
{
	struct scope *scope = scope_at(in, in->depth);
	enum array_type type = scope->declared.type;

	if (lexer_at_any(&in->at, "#")) {
		take_define(in);
	} else if (lexer_at_word(&in->at)) {
		take_word(in, scope);
	} else if (lexer_at_any(&in->at, ":")) {
		take_colon(in, scope);
	} else if (lexer_at_any(&in->at, "=") && !scope->named) {
		scope->declared.name = in->word;
	} else if (lexer_at_any(&in->at, OPENERS)) {
		open_bracket(in);
	} else if (lexer_at_any(&in->at, CLOSERS)) {
		close_bracket(program, in);
	} else if (lexer_at_any(&in->at, ";")) {
		end_declaration(in);
	} else if (lexer_at_any(&in->at, ",")) {
		end_declaration(in);
		scope->declared.type = type;
		/* An entry of a table, such as { "up", { 4, 14 } }. */
		if (lexer_at_string(in->before) && lexer_at_any(in->before + 1, OPENERS))
			scope->declared.name = bare(*in->before);
		in->call.past_slot |= in->depth && in->call.depth == in->depth;
	}
}

static void match_loads(struct program *program)
{
	program->loads_known = program->loads;
	for (struct load *load = program->load; load < program->load + program->loads; load++) {
		bool written_inside = load->found;

		for (size_t i = 0; i < program->arrays && load->name.length && !written_inside; i++) {
			struct array *array = &program->array[i];

			if (array->declared.name.length == load->name.length &&
			    !memcmp(array->declared.name.token, load->name.token, load->name.length)) {
				array->loaded = true;
				load->found = true;
			}
		}
		program->loads_known &= load->found;
	}
}

void program_scan(struct program *program, const char *text)
{
	const struct lexer none = { .token = "" };
	struct scanner in = { .before = { none, none }, .word = none, .label = none };

	*program = (struct program){ 0 };
	end_declaration(&in);
	lexer_start(&in.at, text);
	while (in.at.length) {
		struct array array = { 0 };
		struct lexer next;

		if (starts_statement(&in))
			end_declaration(&in);
		if (find_array(&in, &array)) {
			add_array(program, &in, &array);
			if (array.form == ARRAY_BRACKETS || array.form == ARRAY_MATRIX)
				in.at = array.end;
			next = in.at.token == array.end.token ? lexer_peek(&in.at) : array.end;
		} else {
			take_token(program, &in);
			next = lexer_peek(&in.at);
		}
		in.before[1] = in.before[0];
		in.before[0] = in.at;
		in.at = next;
	}
	match_loads(program);
}
