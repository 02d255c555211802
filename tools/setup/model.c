// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <stdio.h>
#include <strings.h>

#include "setup-model.h"

#ifndef MODEL_FILE
#define MODEL_FILE	"/sys/firmware/devicetree/base/model"
#endif

/* The first match counts, so the longer names come first. */
static const struct model models[] = {
	{ "pi500", "500*", "pi5" },
	{ "pi5", "5*", NULL },
	{ "pi400", "400*", "pi4" },
	{ "pi4", "4*", NULL },
	{ "pi3+", "3 Model [AB]@(+| Plus)*", "pi3" },
	{ "pi3", "3*", NULL },
	{ "pi2", "2*", NULL },
	{ "pi1", "Model*", NULL },
	{ "pi02", "Zero 2*", "pi0w" },
	{ "pi0w", "Zero W*", "pi0" },
	{ "pi0", "Zero*", NULL },
	{ "cm5", "Compute Module 5*", "pi5" },
	{ "cm4s", "Compute Module 4S*", "pi4" },
	{ "cm4", "Compute Module 4*", "pi4" },
	{ "cm3+", "Compute Module 3@(+| Plus)*", "pi3+" },
	{ "cm3", "Compute Module 3*", "pi3" },
	{ "cm0", "Compute Module 0*", "pi02" },
	{ "cm1", "Compute Module*", "pi1" },
	{ }
};

const struct model *model_find(const char *filter)
{
	for (const struct model *model = models; filter && model->filter; model++)
		if (!strcasecmp(filter, model->filter))
			return model;

	return NULL;
}

const struct model *model_of_this_machine(void)
{
	FILE *file = fopen(MODEL_FILE, "r");
	char product[64];
	int found;

	if (!file)
		return NULL;
	found = fscanf(file, "Raspberry Pi %63[^\n]", product);
	fclose(file);

	for (const struct model *model = models; found == 1 && model->filter; model++)
		if (!fnmatch(model->product, product, FNM_EXTMATCH))
			return model;

	return NULL;
}

bool model_obeys(const struct model *model, const struct model *section)
{
	while (model && model != section)
		model = model_find(model->family);

	return model;
}
