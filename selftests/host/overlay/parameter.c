// SPDX-License-Identifier: GPL-2.0-only
/* __overrides__: each parameter is a list of a phandle and a string that says what to set. */

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "overlay.h"

#define TEXT_ROOM	256

static uint32_t number(const char *value)
{
	static const char *const words[] = { "off", "on", "n", "y", "no", "yes", "false", "true" };
	char *end;
	uint32_t result = strtoul(value, &end, 0);

	if (!*end)
		return result;
	for (size_t i = 0; i < sizeof(words) / sizeof(*words); i++)
		if (!strcmp(value, words[i]))
			return i % 2;
	errx(1, "'%s' is no integer", value);
}

/* "+1-2" wakes fragment 1 and sends 2 to sleep. "=1!2" does if @value is on, else the reverse. */
static void switch_fragments(void *overlay, char *list, const char *value)
{
	while (*list) {
		char sign = *list, path[32];
		bool awake = sign == '+' || (sign == '=' && number(value)) ||
			     (sign == '!' && !number(value));
		int node;

		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(list + 1, &list, 10));
		node = fdt_first_subnode(overlay, must(fdt_path_offset(overlay, path), path));
		rename_node(overlay, node, awake ? "__overlay__" : "__dormant__");
	}
}

static void set_cell(void *overlay, int node, const char *name, int offset, uint32_t value)
{
	char cells[TEXT_ROOM] = { }, renamed[TEXT_ROOM];
	int size;
	const void *old = fdt_getprop(overlay, node, name, &size);
	bool is_reg = !strcmp(name, "reg");

	if (offset + 4 > TEXT_ROOM || size > TEXT_ROOM)
		errx(1, "%s is too long", name);
	if (old)
		memcpy(cells, old, size);
	fdt32_st(cells + offset, value);

	/* "reg" is never created, but always renames its node. */
	if (old || !is_reg)
		must(fdt_setprop(overlay, node, name, cells, size > offset ? size : offset + 4), name);
	if (is_reg) {
		const char *node_name = fdt_get_name(overlay, node, NULL);

		snprintf(renamed, sizeof(renamed), "%.*s@%x", (int)strcspn(node_name, "@"),
			 node_name, value);
		rename_node(overlay, node, renamed);
	}
}

/*
 * @table is "key=value,key=value}". An entry without a key is the default, and comes last.
 * With a comma at its start, any other key stands for itself.
 */
static const char *look_up(char *table, const char *key)
{
	bool takes_any = *table == ',';

	for (char *entry; (entry = strtok_r(table, ",}", &table)); ) {
		const char *name = strsep(&entry, "=");

		if (!*name || !strcmp(name, key))
			return entry;
	}
	if (!takes_any)
		errx(1, "'%s' is not among the parameter's values", key);
	return key;
}

/* Of the escapes that a string may have, only \n and \xNN. */
static const char *unescape(const char *value, char text[TEXT_ROOM])
{
	char *end = text;

	while (*value && end < text + TEXT_ROOM - 1) {
		unsigned int byte = '\n';
		int length = 0;

		if (*value != '\\') {
			*end++ = *value++;
			continue;
		}
		if (value[1] == 'n')
			length = 2;
		else if (sscanf(value, "\\x%2x%n", &byte, &length) != 1 || length != 4)
			errx(1, "unsupported escape in '%s'", value);
		*end++ = byte;
		value += length;
	}
	*end = '\0';
	return text;
}

static void delete_property(void *overlay, int node, const char *name)
{
	fdt_delprop(overlay, node, name);
	if (!old_tool)
		drop_fixup(overlay, node, name, 0);
}

/* @target is a name, a colon, an offset and "=". */
static void assign_cell(void *overlay, int node, char *target, uint32_t cell)
{
	const char *name = strsep(&target, ":");

	set_cell(overlay, node, name, atoi(target), cell);
	drop_fixup(overlay, node, name, atoi(target));
}

/* @target is a name, then ":offset", "?" or nothing, then "=literal", "{table}" or nothing. */
static void set_target(void *overlay, int node, char *target, const char *value)
{
	char *source = strpbrk(target, "={"), *type, kind, text[TEXT_ROOM];

	if (source) {
		value = *source == '=' ? source + 1 : look_up(source + 1, value);
		*source = '\0';
	}

	type = target + strcspn(target, ":?.;#![");
	kind = *type;
	*type = '\0';

	if (kind == ':')
		set_cell(overlay, node, target, atoi(type + 1), number(value));
	else if (kind == '?' && number(value))
		must(fdt_setprop(overlay, node, target, "", 0), target);
	else if (kind == '?')
		delete_property(overlay, node, target);
	else if (kind)
		errx(1, "unsupported type '%c' for %s", kind, target);
	else if (!strcmp(target, "name"))
		rename_node(overlay, node, value);
	else
		must(fdt_setprop_string(overlay, node, target, unescape(value, text)), target);
}

void apply_parameter(void *overlay, char *word)
{
	const char *name = strsep(&word, "="), *value = word ?: "true";
	int size, overrides = must(fdt_path_offset(overlay, "/__overrides__"), "__overrides__");
	const void *found = fdt_getprop(overlay, overrides, name, &size);
	char *list, *next;

	if (!found)
		errx(1, "unknown parameter '%s'", name);

	/* Editing the tree moves the original. */
	list = malloc(size);
	if (!list)
		err(1, "%s", name);
	memcpy(list, found, size);

	for (char *entry = list; entry < list + size; entry = next) {
		uint32_t phandle = fdt32_ld((fdt32_t *)entry);
		char *target = entry + sizeof(phandle);
		int node;

		next = target + strlen(target) + 1;
		if (!phandle) {
			switch_fragments(overlay, target, value);
			continue;
		}

		node = must(fdt_node_offset_by_phandle(overlay, phandle), name);
		if (next[-2] == '=') {
			assign_cell(overlay, node, target, fdt32_ld((fdt32_t *)next));
			next += sizeof(fdt32_t);
		} else {
			set_target(overlay, node, target, value);
		}
	}
	free(list);
}
