// SPDX-License-Identifier: GPL-2.0-only
/* A page's 'when'. */

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "base/base.h"
#include "draw/pages/fields.h"

#define LESS		BIT(0)
#define EQUAL		BIT(1)
#define GREATER		BIT(2)
#define NO_NUMBER	BIT(3)

unsigned int condition_take_operator(char **text)
{
	static const struct {
		const char *sign;
		unsigned int outcomes;
	} operators[] = {
		{ "<=", LESS | EQUAL },
		{ ">=", GREATER | EQUAL },
		{ "==", EQUAL },
		{ "!=", LESS | GREATER | NO_NUMBER },
		{ "<", LESS },
		{ ">", GREATER },
		{ "=", EQUAL },
	};
	size_t length = strspn(*text, "<>=!");

	for (size_t i = 0; i < ARRAY_SIZE(operators); i++) {
		const char *sign = operators[i].sign;

		if (length == strlen(sign) && !strncmp(*text, sign, length)) {
			*text += length;
			return operators[i].outcomes;
		}
	}
	return 0;
}

/* As text, 9:00 comes after 10:00, and 50°C after 100°C. */
const char *condition_doubt(const struct condition *condition)
{
	const char *value = condition->value;
	bool takes_less = condition->outcomes & LESS;
	bool takes_greater = condition->outcomes & GREATER;
	double number;
	char *rest;

	if (takes_less == takes_greater || read_real(value, &number))
		return NULL;
	if (isdigit((u8)value[0]) && value[1] == ':')
		return "is compared as text; write the hour with two digits";
	number = strtod(value, &rest);
	/* Times and dates do sort as text. */
	if (rest == value || !isfinite(number) || *rest == ':' || *rest == '-')
		return NULL;
	return "is compared as text; write a number alone, as in 20.5";
}

static unsigned int compare(const struct field *field, const char *value)
{
	double number, difference;

	if (read_real(value, &number))
		difference = field->number - number;
	else
		difference = strcmp(field->text, value);

	if (isnan(difference))
		return NO_NUMBER;
	if (difference < 0)
		return LESS;
	return difference > 0 ? GREATER : EQUAL;
}

bool condition_holds(const struct condition *condition)
{
	const struct field *field = condition->field;

	if (!field)
		return true;
	if (!field->known)
		return false;
	if (!condition->value)
		return *field->text && field->number != 0;
	return compare(field, condition->value) & condition->outcomes;
}
