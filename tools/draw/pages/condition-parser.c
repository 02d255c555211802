// SPDX-License-Identifier: GPL-2.0-only
/*
 * The grammar of a page's 'when':
 *
 *   any   = all { "or" all }
 *   all   = test { "and" test }
 *   test  = "not" test | "(" any ")" | "missing" NAME
 *         | NAME [ SIGN VALUE | "in" VALUE ".." VALUE | "has" VALUE ]
 */

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "base/base.h"
#include "draw/pages/fields.h"

#define DEPTH_MAX	32
#define SIGNS		"<>=!"
#define QUOTES		"\"'"

#define FORMS		"when takes NAME, NAME > 5, NAME in 1..5, NAME has WORD or missing NAME, " \
			"with and, or, not and parentheses"

/**
 * struct parser - where in a condition we are
 * @fields: those of the whole file
 * @at: the rest of the text
 * @depth: how many parentheses and nots are open
 * @choice: after "state = play or", the test before the "or", since the next word may be a value
 * @bare_equality: the last test, if it compared for equality with text that had no quotes
 * @mistake: the first one
 */
struct parser {
	struct fields *fields;
	const char *at;
	unsigned int depth;
	const struct condition *choice;
	const struct condition *bare_equality;
	char *mistake;
};

enum token { TOKEN_NAME, TOKEN_VALUE, TOKEN_RANGE_START };

static void refuse(struct parser *parser, char *mistake)
{
	if (parser->mistake)
		free(mistake);
	else
		parser->mistake = mistake;
}

static void advance(struct parser *parser, size_t length)
{
	parser->at += length;
	parser->at += strspn(parser->at, " ");
}

static bool is_keyword(const char *text, const char *word)
{
	return !strncasecmp(text, word, strlen(word)) && strchr(" ({" QUOTES, text[strlen(word)]);
}

static bool take_keyword(struct parser *parser, const char *word)
{
	if (!is_keyword(parser->at, word))
		return false;
	advance(parser, strlen(word));
	return true;
}

static bool take_symbol(struct parser *parser, const char *symbol)
{
	if (!starts_with(parser->at, symbol))
		return false;
	advance(parser, strlen(symbol));
	return true;
}

unsigned int take_orders(const char **text)
{
	static const struct {
		const char *sign;
		unsigned int orders;
	} signs[] = {
		{ "<=", ORDER_LESS | ORDER_EQUAL },
		{ ">=", ORDER_GREATER | ORDER_EQUAL },
		{ "==", ORDER_EQUAL },
		{ "!=", ORDER_LESS | ORDER_GREATER },
		{ "<", ORDER_LESS },
		{ ">", ORDER_GREATER },
		{ "=", ORDER_EQUAL },
	};
	size_t length = strspn(*text, SIGNS);

	for (size_t i = 0; i < ARRAY_SIZE(signs); i++) {
		if (length == strlen(signs[i].sign) && !strncmp(*text, signs[i].sign, length)) {
			*text += length;
			return signs[i].orders;
		}
	}
	return 0;
}

/* Whether a token with no quotes or braces ends before @text, which is not its start. */
static bool ends_token(const char *text, enum token token)
{
	if (token == TOKEN_RANGE_START && starts_with(text, ".."))
		return true;
	if (token == TOKEN_NAME && strchr(SIGNS, *text))
		return true;
	if (text[-1] != ' ')
		return false;
	if (is_keyword(text, "and") || is_keyword(text, "or"))
		return true;
	return token == TOKEN_NAME &&
	       (is_keyword(text, "in") || is_keyword(text, "has") || is_keyword(text, "not"));
}

/* Take words, with the parentheses that open and close among them. The caller frees them. */
static char *take_bare(struct parser *parser, enum token token)
{
	const char *text = parser->at;
	size_t length = 0, open = 0;

	for (; text[length] && !(length && ends_token(text + length, token)); length++) {
		if (text[length] == '(')
			open++;
		if (text[length] == ')' && !open--)
			break;
	}
	advance(parser, length);
	while (length && text[length - 1] == ' ')
		length--;
	return allocated(strndup(text, length));
}

/* Take what stands between the first character and @closer. The caller frees it. */
static char *take_enclosed(struct parser *parser, char closer)
{
	const char *text = parser->at + 1, *end = strchrnul(text, closer);

	if (!*end)
		refuse(parser, message("%.20s lacks its closing %c", parser->at, closer));
	advance(parser, end - parser->at + !!*end);
	return allocated(strndup(text, end - text));
}

/* This frees @name. NULL after a mistake. */
static struct field *use_field(struct parser *parser, char *name)
{
	struct field *field = NULL;

	if (!*name || strpbrk(name, "{}:"))
		refuse(parser, message("expected the name of a field, not '%s'; write _ for a colon in one",
				       name));
	else
		field = fields_use(parser->fields, name);
	if (field)
		field->watched = true;
	else
		refuse(parser, message("unknown field '%s'; with no feed there are " BUILTIN_NAMES,
				       name));
	free(name);
	return field;
}

bool is_path(const char *name)
{
	const char *last = strrchr(name, ' ') ?: name, *step = strpbrk(last, "./");

	return step && isalpha((u8)step[1]) && strcspn(name, ".&|+*") >= (size_t)(last - name);
}

/* A name with spaces that the file has used already is taken whole, even with "and" in it. */
static struct field *take_used_name(struct parser *parser)
{
	struct field *found = NULL;

	for (struct field *field = parser->fields->first; field; field = field->next) {
		if (strchr(field->name, ' ') && field_starts(field, parser->at) &&
		    strchr(" )" SIGNS, parser->at[field->name_length]) &&
		    (!found || field->name_length > found->name_length))
			found = field;
	}
	if (found)
		advance(parser, found->name_length);
	return found;
}

static bool is_at_end_of_test(const char *text)
{
	return !*text || *text == ')' || is_keyword(text, "and") || is_keyword(text, "or");
}

static struct field *take_name(struct parser *parser, const struct condition *choice)
{
	struct field *field = take_used_name(parser);
	char *name;

	if (field)
		return field;
	if (*parser->at == '{')
		return use_field(parser, take_enclosed(parser, '}'));
	if (strchr(")" SIGNS QUOTES, *parser->at) || is_at_end_of_test(parser->at))
		refuse(parser, message(FORMS));
	name = take_bare(parser, TOKEN_NAME);
	if (strstr(name, "&&") || strstr(name, "||"))
		refuse(parser, message("write 'and' for &&, and 'or' for ||"));
	else if (strchr(name, ' ') && !is_path(name))
		refuse(parser, message("cannot understand '%s'; write {%s} if it is one name, or put = before a value",
				       name, name));
	else if (choice && is_at_end_of_test(parser->at) && !is_path(name) && !builtin_find(name) &&
		 !fields_find(parser->fields, name))
		refuse(parser, message("'or %s' can be read two ways; write 'or %s = %s', or 'or {%s}' for a field, or put the text in quotes",
				       name, choice->field->name, name, name));
	return use_field(parser, name);
}

/* Only a number or a time may stand without quotes where the order matters. */
static void check_ordered(struct parser *parser, const struct field *left, const struct field *value)
{
	enum time_kind kind = value_time(value->text).kind;
	const char *text = value->text;

	if (kind == TIME_OF_DAY || kind == TIME_DATE)
		return;
	if (left->builtin && left->builtin->is_clock)
		refuse(parser, message("'%s' is no time; write one as 22:00 or 2027-12-24, or a field as {%s}",
				       text, text));
	else if (isnan(value->number.value) || strchr(value->number.unit, ' '))
		refuse(parser, message("'%s' is no number or time; write {%s} for a field, or \"%s\" for text",
				       text, text, text));
}

/* Take the right side of @test: a field, or a constant, which is a field with no name. */
static struct field *take_value(struct parser *parser, const struct condition *test, enum token token,
				bool ordered)
{
	bool quoted = *parser->at && strchr(QUOTES, *parser->at);
	struct field *value;
	char *text;

	if (*parser->at == '{')
		return use_field(parser, take_enclosed(parser, '}'));
	text = quoted ? take_enclosed(parser, *parser->at) : take_bare(parser, token);
	value = field_new("", text);
	free(text);
	if (quoted)
		return value;

	if (!*value->text)
		refuse(parser, message(FORMS));
	else if (strpbrk(value->text, "<>={") || strstr(value->text, "&&") || strstr(value->text, "||"))
		refuse(parser, message("cannot understand '%s'; put 'and' or 'or' between two tests, or quotes round text",
				       value->text));
	else if (value->number.ambiguous)
		refuse(parser, message("'%s' " TWO_WAYS, value->text));
	else if (ordered)
		check_ordered(parser, test->field, value);
	else
		parser->bare_equality = test;
	return value;
}

static void take_range(struct parser *parser, struct condition *test)
{
	struct field **ends = test->operand;
	const char *text = parser->at;

	if (!strstr(text, ".."))
		refuse(parser, message("'in' takes a range, as in 18..24 or 22:00..6:30"));
	ends[0] = take_value(parser, test, TOKEN_RANGE_START, true);
	if (!take_symbol(parser, ".."))
		refuse(parser, message(FORMS));
	ends[1] = take_value(parser, test, TOKEN_VALUE, true);
	if (!parser->mistake && !ends[0]->name_length && !ends[1]->name_length &&
	    field_time(ends[0]).kind != TIME_OF_DAY && range_is_backwards(ends))
		refuse(parser, message("the range is backwards; write %s..%s", ends[1]->text,
				       ends[0]->text));
}

/* Take what may follow the name in @test. */
static void take_predicate(struct parser *parser, struct condition *test)
{
	test->orders = take_orders(&parser->at);
	advance(parser, 0);
	if (test->orders) {
		bool ordered = !(test->orders & ORDER_LESS) != !(test->orders & ORDER_GREATER);

		test->kind = CONDITION_COMPARISON;
		test->operand[0] = take_value(parser, test, TOKEN_VALUE, ordered);
	} else if (take_keyword(parser, "has")) {
		test->kind = CONDITION_HAS;
		test->operand[0] = take_value(parser, test, TOKEN_VALUE, false);
	} else if (take_keyword(parser, "in")) {
		test->kind = CONDITION_RANGE;
		take_range(parser, test);
	}
}

static struct condition *condition_new(enum condition_kind kind, struct condition *left)
{
	struct condition *condition = allocated(malloc(sizeof(*condition)));

	*condition = (struct condition){ .kind = kind, .left = left };
	return condition;
}

static struct condition *parse_any(struct parser *parser);

static struct condition *parse_test(struct parser *parser)
{
	const struct condition *choice = parser->choice;
	struct condition *test;

	parser->choice = NULL;
	parser->bare_equality = NULL;
	if (parser->depth > DEPTH_MAX) {
		refuse(parser, message("the condition is nested over %d deep", DEPTH_MAX));
		return NULL;
	}
	parser->depth++;
	if (take_keyword(parser, "not")) {
		test = condition_new(CONDITION_NOT, parse_test(parser));
	} else if (take_symbol(parser, "(")) {
		test = parse_any(parser);
		if (!take_symbol(parser, ")"))
			refuse(parser, message("a '(' lacks its ')'"));
		parser->bare_equality = NULL;
	} else if (take_keyword(parser, "missing")) {
		test = condition_new(CONDITION_MISSING, NULL);
		test->field = take_name(parser, NULL);
	} else {
		test = condition_new(CONDITION_TRUE, NULL);
		test->field = take_name(parser, choice);
		if (test->field)
			take_predicate(parser, test);
	}
	parser->depth--;
	return test;
}

static struct condition *parse_all(struct parser *parser)
{
	struct condition *all = parse_test(parser);

	while (!parser->mistake && take_keyword(parser, "and")) {
		all = condition_new(CONDITION_AND, all);
		all->right = parse_test(parser);
	}
	return all;
}

static struct condition *parse_any(struct parser *parser)
{
	struct condition *any = parse_all(parser);

	while (!parser->mistake && take_keyword(parser, "or")) {
		parser->choice = parser->bare_equality;
		any = condition_new(CONDITION_OR, any);
		any->right = parse_all(parser);
	}
	return any;
}

char *condition_parse(struct condition **condition, struct fields *fields, const char *text)
{
	char *plain = plain_text(text, strlen(text));
	struct parser parser = { .fields = fields, .at = plain };

	advance(&parser, 0);
	*condition = parse_any(&parser);
	if (*parser.at)
		refuse(&parser, message("cannot understand '%.40s'; " FORMS, parser.at));
	free(plain);
	return parser.mistake;
}
