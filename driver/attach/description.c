// SPDX-License-Identifier: GPL-2.0-only
/* From words such as "display-width-chars=16 rs-gpios=!4" to a software node and GPIO lookups. */
#include <linux/err.h>
#include <linux/gpio/machine.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "attach.h"

#define AUXLCD_MAX_PROPERTIES	20
#define AUXLCD_MAX_LINES	16
#define AUXLCD_GPIOS		"-gpios"

/* Cut AUXLCD_GPIOS from the end of @name, if it is there. */
static bool auxlcd_names_lines(char *name)
{
	char *suffix = strrchr(name, '-');

	if (!suffix || strcmp(suffix, AUXLCD_GPIOS))
		return false;

	*suffix = '\0';

	return true;
}

/* Append @list to the first @count entries of @table, and return the new count. */
static int auxlcd_parse_lines(struct gpiod_lookup *table, int count, const char *chip,
			      const char *function, char *list)
{
	unsigned int index;

	if (!list)
		return -EINVAL;

	for (index = 0; list; index++) {
		const char *line = strsep(&list, ",");
		bool low = *line == '!';
		u16 offset;

		if (count == AUXLCD_MAX_LINES)
			return -E2BIG;
		/* To gpiolib, U16_MAX means a line with the chip's label for a name. */
		if (kstrtou16(line + low, 10, &offset) || offset == U16_MAX)
			return -EINVAL;

		table[count++] = GPIO_LOOKUP_IDX(chip, offset, function, index,
						 low ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);
	}

	return count;
}

/*
 * The name decides the type. A software node checks only sizes, so on 32 bits a
 * number that somebody reads as a string would be taken for its address.
 */
static int auxlcd_parse_property(struct property_entry *entry, const char *name, const char *value)
{
	static const char *const numbers[] = {
		"display-width-chars", "display-height-chars", "internal-buffer-width",
		"auxlcd,refresh-ms", "auxlcd,idle-timeout-sec",
	};
	u32 number;

	if (match_string(numbers, ARRAY_SIZE(numbers), name) < 0)
		*entry = value ? PROPERTY_ENTRY_STRING(name, value) : PROPERTY_ENTRY_BOOL(name);
	else if (value && !kstrtou32(value, 10, &number))
		*entry = PROPERTY_ENTRY_U32(name, number);
	else
		return -EINVAL;

	return 0;
}

static struct fwnode_handle *auxlcd_parse(char *words, const char *chip, struct gpiod_lookup *table)
{
	struct property_entry properties[AUXLCD_MAX_PROPERTIES + 1] = { };
	int count = 0, lines = 0;

	for (words = skip_spaces(words); *words; ) {
		char *name, *value;

		words = next_arg(words, &name, &value);
		if (auxlcd_names_lines(name))
			lines = auxlcd_parse_lines(table, lines, chip, name, value);
		else if (count == AUXLCD_MAX_PROPERTIES)
			return ERR_PTR(-E2BIG);
		else if (auxlcd_parse_property(&properties[count++], name, value))
			return ERR_PTR(-EINVAL);
		if (lines < 0)
			return ERR_PTR(lines);
	}

	return fwnode_create_software_node(properties, NULL);
}

/* Describe the device of that name, whose lines are on @chip. Both names are borrowed. */
int auxlcd_description_add(struct auxlcd_description *description, const char *device,
			   const char *chip, const char *text)
{
	struct fwnode_handle *node = ERR_PTR(-ENOMEM);
	struct gpiod_lookup_table *lines;
	char *words;

	lines = kzalloc(struct_size(lines, table, AUXLCD_MAX_LINES + 1), GFP_KERNEL);
	words = kstrdup(text, GFP_KERNEL);
	if (lines && words)
		node = auxlcd_parse(words, chip, lines->table);
	if (IS_ERR(node)) {
		kfree(words);
		kfree(lines);
		return PTR_ERR(node);
	}

	lines->dev_id = device;
	gpiod_add_lookup_table(lines);
	*description = (struct auxlcd_description){ .node = node, .lines = lines, .words = words };

	return 0;
}

void auxlcd_description_remove(struct auxlcd_description *description)
{
	gpiod_remove_lookup_table(description->lines);
	fwnode_remove_software_node(description->node);
	kfree(description->words);
	kfree(description->lines);
}
