// SPDX-License-Identifier: GPL-2.0-only
/* A page's 'when'. */

#include <math.h>

#include "base/parse.h"
#include "pages/condition.h"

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
