/* SPDX-License-Identifier: GPL-2.0-only */
/* A JSON document as names and values. */
#ifndef LCDCTL_JSON_H
#define LCDCTL_JSON_H

#include "core/types.h"

#define JSON_DEPTH_MAX		32
#define JSON_MORE_FOLLOWS	"more follows its end"

enum json_kind { JSON_NULL, JSON_SCALAR, JSON_ARRAY, JSON_OBJECT };

/**
 * struct json_node - a value in a document
 * @name: the keys and indices that lead to it, with dots between them
 * @kind: what it is
 * @is_root: it is the document itself
 * @object: json-c's
 */
struct json_node {
	const char *name;
	enum json_kind kind;
	bool is_root;
	struct json_object *object;
};

/* Returns whether the members of @node are wanted too. */
typedef bool json_visitor(void *context, const struct json_node *node);

/*
 * Show each value in @text to @visit, a container before its members. The document is called
 * @name. Return NULL, or why nothing was shown.
 */
const char *json_walk(const char *text, const char *name, json_visitor *visit, void *context);

/* Put '_' for each colon and brace, which a template cannot have in a name such as "switch:0". */
void json_make_name(char *text);

/* A string's characters, or anything else as it is written in JSON. It lasts as long as @node. */
const char *json_text(const struct json_node *node, size_t *length);

#endif
