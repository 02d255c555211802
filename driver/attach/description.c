// SPDX-License-Identifier: GPL-2.0-only
/* From words such as "display-width-chars=16 rs-gpios=!4" to a software node and GPIO lookups. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/machine.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "attach.h"

#define AUXLCD_MAX_PROPERTIES	20
#define AUXLCD_MAX_LINES	16
#define AUXLCD_CONTROLLER	"auxlcd,controller"

/*
 * The name decides the type, and any other name is a string or a flag. A software node
 * checks only sizes, so on 32 bits a number read as a string would be used as a pointer.
 */
static const char *const auxlcd_numbers[] = {
	"display-width-chars", "display-height-chars", "internal-buffer-width",
	"auxlcd,refresh-ms", "auxlcd,idle-timeout-sec", "auxlcd,contrast",
	"auxlcd,supply-microvolt", "auxlcd,follower-ratio", "auxlcd,backlight-level",
	"auxlcd,color",
};

static const char *const auxlcd_number_lists[] = { "auxlcd,key-lines", "linux,keycodes" };

/**
 * struct auxlcd_word_parser - what the words have given so far
 * @chip: the label of the chip that has the lines
 * @lines: room for AUXLCD_MAX_LINES lookups, or NULL if the device has no lines
 * @line_count: how many of those are used
 * @properties: the other properties, with room for AUXLCD_CONTROLLER and a terminator
 * @property_count: how many of those are used
 * @numbers: the items of all lists of numbers
 * @number_count: how many of those are used
 * @names: the items of gpio-line-names
 * @name_count: how many of those are used
 */
struct auxlcd_word_parser {
	const char *chip;
	struct gpiod_lookup *lines;
	unsigned int line_count;
	struct property_entry properties[AUXLCD_MAX_PROPERTIES + 2];
	unsigned int property_count;
	u32 numbers[2 * AUXLCD_MAX_LINES];
	unsigned int number_count;
	const char *names[AUXLCD_MAX_LINES];
	unsigned int name_count;
};

static int auxlcd_add_property(struct auxlcd_word_parser *parser, struct property_entry entry)
{
	if (parser->property_count == AUXLCD_MAX_PROPERTIES)
		return -E2BIG;

	parser->properties[parser->property_count++] = entry;

	return 0;
}

static int auxlcd_parse_lines(struct auxlcd_word_parser *parser, const char *function, char *list)
{
	unsigned int index;

	if (!list || !parser->lines)
		return -EINVAL;

	for (index = 0; list; index++) {
		const char *line = strsep(&list, ",");
		unsigned long flags = GPIO_ACTIVE_HIGH;
		u16 offset;

		if (parser->line_count == AUXLCD_MAX_LINES)
			return -E2BIG;
		if (*line == '!') {
			flags = GPIO_ACTIVE_LOW;
			line++;
		}
		/* With U16_MAX, gpiolib would take the chip's label for the name of a line. */
		if (kstrtou16(line, 10, &offset) || offset == U16_MAX)
			return -EINVAL;

		parser->lines[parser->line_count++] =
			GPIO_LOOKUP_IDX(parser->chip, offset, function, index, flags);
	}

	return 0;
}

static int auxlcd_parse_number(struct auxlcd_word_parser *parser, const char *name, char *value)
{
	u32 number;

	if (!value || kstrtou32(value, 10, &number))
		return -EINVAL;

	return auxlcd_add_property(parser, PROPERTY_ENTRY_U32(name, number));
}

static int auxlcd_parse_numbers(struct auxlcd_word_parser *parser, const char *name, char *list)
{
	const u32 *first = parser->numbers + parser->number_count;
	unsigned int count;

	if (!list)
		return -EINVAL;

	for (count = 0; list; count++) {
		if (parser->number_count == ARRAY_SIZE(parser->numbers))
			return -E2BIG;
		if (kstrtou32(strsep(&list, ","), 10, &parser->numbers[parser->number_count++]))
			return -EINVAL;
	}

	return auxlcd_add_property(parser, PROPERTY_ENTRY_U32_ARRAY_LEN(name, first, count));
}

static int auxlcd_parse_names(struct auxlcd_word_parser *parser, const char *name, char *list)
{
	const char **first = parser->names + parser->name_count;
	unsigned int count;

	if (!list)
		return -EINVAL;

	for (count = 0; list; count++) {
		if (parser->name_count == ARRAY_SIZE(parser->names))
			return -E2BIG;
		parser->names[parser->name_count++] = strsep(&list, ",");
	}

	return auxlcd_add_property(parser, PROPERTY_ENTRY_STRING_ARRAY_LEN(name, first, count));
}

/* @value is NULL if the word has no '='. */
static int auxlcd_parse_word(struct auxlcd_word_parser *parser, char *name, char *value)
{
	char *suffix = strrchr(name, '-');

	if (suffix && !strcmp(suffix, "-gpios")) {
		*suffix = '\0';
		return auxlcd_parse_lines(parser, name, value);
	}
	if (match_string(auxlcd_numbers, ARRAY_SIZE(auxlcd_numbers), name) >= 0)
		return auxlcd_parse_number(parser, name, value);
	if (match_string(auxlcd_number_lists, ARRAY_SIZE(auxlcd_number_lists), name) >= 0)
		return auxlcd_parse_numbers(parser, name, value);
	if (!strcmp(name, "gpio-line-names"))
		return auxlcd_parse_names(parser, name, value);
	if (!strcmp(name, AUXLCD_CONTROLLER))
		return -EINVAL;
	if (value)
		return auxlcd_add_property(parser, PROPERTY_ENTRY_STRING(name, value));

	return auxlcd_add_property(parser, PROPERTY_ENTRY_BOOL(name));
}

/* The node gets copies of the properties, but the lookups point into @words. */
static struct fwnode_handle *auxlcd_parse(struct auxlcd_word_parser *parser, char *words,
					  const struct fwnode_handle *controller)
{
	const struct software_node *target = to_software_node(controller);
	const struct property_entry reference = PROPERTY_ENTRY_REF(AUXLCD_CONTROLLER, target);
	char *name, *value;
	int ret;

	words = skip_spaces(words);
	while (*words) {
		words = next_arg(words, &name, &value);
		ret = auxlcd_parse_word(parser, name, value);
		if (ret)
			return ERR_PTR(ret);
	}
	if (controller)
		parser->properties[parser->property_count] = reference;

	return fwnode_create_software_node(parser->properties, NULL);
}

/* A software node for a device that has no lines. */
struct fwnode_handle *auxlcd_create_node(const char *text)
{
	struct auxlcd_word_parser parser = { };
	struct fwnode_handle *node;
	char *words;

	words = kstrdup(text, GFP_KERNEL);
	if (!words)
		return ERR_PTR(-ENOMEM);

	node = auxlcd_parse(&parser, words, NULL);
	kfree(words);

	return node;
}

/* Describe the display's device of that name. The name and @source's chip are borrowed. */
int auxlcd_description_add(struct auxlcd_description *description, const char *device,
			   const struct auxlcd_source *source)
{
	struct auxlcd_word_parser parser = { .chip = source->chip };
	struct fwnode_handle *node = ERR_PTR(-ENOMEM);
	struct gpiod_lookup_table *lines;
	char *words;

	lines = kzalloc(struct_size(lines, table, AUXLCD_MAX_LINES + 1), GFP_KERNEL);
	words = kstrdup(source->properties, GFP_KERNEL);
	if (lines && words) {
		parser.lines = lines->table;
		node = auxlcd_parse(&parser, words, source->controller_node);
	}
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

/*
 * If the driver core cannot create a device's sysfs links to its software node, it
 * silently takes no reference to the node, but still drops one when the device goes.
 * Take that reference if @dev has @node. Returns 0, for device_for_each_child().
 */
int auxlcd_balance_node(struct device *dev, void *node)
{
	struct kernfs_node *link;

	if (dev_fwnode(dev) != node)
		return 0;

	link = sysfs_get_dirent(dev->kobj.sd, "software_node");
	if (!link)
		fwnode_handle_get(node);
	sysfs_put(link);

	return 0;
}
