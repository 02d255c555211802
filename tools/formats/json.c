// SPDX-License-Identifier: GPL-2.0-only
/* A JSON document as names and values. json-c is loaded on demand, to keep other commands quick. */

#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"
#include "formats/json.h"

static char name_char(char ch)
{
	return ch == ':' || ch == '{' || ch == '}' ? '_' : ch;
}

void json_make_name(char *text)
{
	for (; *text; text++)
		*text = name_char(*text);
}

#ifdef HAVE_JSON

#include <dlfcn.h>
#include <json.h>

#define LIBRARY		"libjson-c.so.5"
#define NAME_MAX_BYTES	1024

#define FUNCTIONS(each) \
	each(json_object_array_get_idx) each(json_object_array_length) \
	each(json_object_get_string) each(json_object_get_string_len) each(json_object_get_type) \
	each(json_object_iter_begin) each(json_object_iter_end) each(json_object_iter_equal) \
	each(json_object_iter_next) each(json_object_iter_peek_name) \
	each(json_object_iter_peek_value) each(json_object_put) \
	each(json_object_to_json_string_length) each(json_tokener_error_desc) \
	each(json_tokener_get_error) each(json_tokener_get_parse_end) each(json_tokener_new_ex) \
	each(json_tokener_parse_ex) each(json_tokener_reset)

#define DECLARE(name)	typeof(name) *name;
#define RESOLVE(name)	&& (lib.name = dlsym(library, #name))

static struct { FUNCTIONS(DECLARE) } lib;

/* The node that is being visited has the first bytes of @name. */
struct walk {
	json_visitor *visit;
	void *context;
	char name[NAME_MAX_BYTES];
};

/* NULL if the library is not there. */
static struct json_tokener *load_tokener(void)
{
	static struct json_tokener *tokener;
	static void *library;
	static bool tried;

	if (tried)
		return tokener;
	tried = true;
	library = dlopen(LIBRARY, RTLD_LAZY);
	/* json-c counts the values inside the deepest container as a level too. */
	if (library FUNCTIONS(RESOLVE))
		tokener = allocated(lib.json_tokener_new_ex(JSON_DEPTH_MAX + 1));
	return tokener;
}

static enum json_kind kind_of(const struct json_object *object)
{
	switch (lib.json_object_get_type(object)) {
	case json_type_null:
		return JSON_NULL;
	case json_type_array:
		return JSON_ARRAY;
	case json_type_object:
		return JSON_OBJECT;
	default:
		return JSON_SCALAR;
	}
}

/* Visit @object, whose name is the first @length bytes of @walk->name and then @key. */
static void walk_node(struct walk *walk, struct json_object *object, size_t length, const char *key,
		      bool is_root)
{
	struct json_node node = { walk->name, kind_of(object), is_root, object };

	if (length + 1 + strlen(key) >= sizeof(walk->name))
		return;
	if (length)
		walk->name[length++] = '.';
	while (*key)
		walk->name[length++] = name_char(*key++);
	walk->name[length] = '\0';
	if (!walk->visit(walk->context, &node))
		return;

	if (node.kind == JSON_ARRAY) {
		for (size_t i = 0; i < lib.json_object_array_length(object); i++) {
			char index[24];

			sprintf(index, "%zu", i);
			walk_node(walk, lib.json_object_array_get_idx(object, i), length, index, false);
		}
	} else if (node.kind == JSON_OBJECT) {
		struct json_object_iterator at = lib.json_object_iter_begin(object);
		const struct json_object_iterator end = lib.json_object_iter_end(object);

		for (; !lib.json_object_iter_equal(&at, &end); lib.json_object_iter_next(&at))
			walk_node(walk, lib.json_object_iter_peek_value(&at), length,
				  lib.json_object_iter_peek_name(&at), false);
	}
}

const char *json_walk(const char *text, const char *name, json_visitor *visit, void *context)
{
	struct json_tokener *tokener = load_tokener();
	size_t length = strlen(text);
	enum json_tokener_error error;
	struct json_object *document;
	const char *why = NULL;
	struct walk walk;

	if (!tokener)
		return "json-c did not load; install libjson-c5";
	document = lib.json_tokener_parse_ex(tokener, text, length + 1);
	error = lib.json_tokener_get_error(tokener);
	walk.visit = visit;
	walk.context = context;
	if (error)
		why = lib.json_tokener_error_desc(error);
	else if (lib.json_tokener_get_parse_end(tokener) < length)
		why = JSON_MORE_FOLLOWS;
	else
		walk_node(&walk, document, 0, name, true);
	lib.json_object_put(document);
	lib.json_tokener_reset(tokener);
	return why;
}

const char *json_text(const struct json_node *node, size_t *length)
{
	if (lib.json_object_get_type(node->object) != json_type_string)
		return lib.json_object_to_json_string_length(node->object,
							     JSON_C_TO_STRING_NOSLASHESCAPE, length);
	*length = lib.json_object_get_string_len(node->object);
	return lib.json_object_get_string(node->object);
}

#else

const char *json_walk(const char *text UNUSED, const char *name UNUSED, json_visitor *visit UNUSED,
		      void *context UNUSED)
{
	return "this lcdctl was built without json-c; install libjson-c-dev, and build it again";
}

const char *json_text(const struct json_node *node UNUSED, size_t *length UNUSED)
{
	abort();
}

#endif
