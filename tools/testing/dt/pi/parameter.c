// SPDX-License-Identifier: GPL-2.0-only
/*
 * The part of Raspberry Pi's parameter syntax that our overlays use. A property of
 * __overrides__ is a list of targets, each a phandle and a string:
 *
 *   <0>, "+1-2"	switch fragments on and off
 *   <0>, "=1!2"	switch 1 on and 2 off if the value is true, and the reverse if not
 *   <&node>, "p"	set a string; "name" renames the node
 *   <&node>, "p?"	add or remove a boolean
 *   <&node>, "p:8"	set the cell at that byte; "reg:0" also renames the node
 *
 * The value is the user's, unless "=v" or "=", <cell> gives one, or "{a=1,b}" maps
 * the user's; a last entry "=v" takes any other. A string may have C's escapes, and a
 * number may be a word such as "on". This is stricter than the firmware, which lets a
 * cell fall anywhere, and enables a fragment for any word that it does not know.
 */

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pi.h"

static uint32_t to_u32(const char *text)
{
	static const char *const words[] = { "n", "y", "no", "yes", "off", "on", "false", "true" };
	char *end;
	uint32_t value = strtoul(text, &end, 0);

	for (size_t i = 0; i < sizeof(words) / sizeof(*words); i++)
		if (!strcmp(text, words[i]))
			return i % 2;
	if (*end || end == text)
		errx(1, "'%s' is not a number", text);
	return value;
}

/* Decode the escape after a backslash, and step over it. \x takes exactly two digits. */
static char take_escape(const char **text)
{
	static const char letters[] = "abfnrtv\\'\"", codes[] = "\a\b\f\n\r\t\v\\'\"";
	const char *letter = **text ? strchr(letters, **text) : NULL;
	char digits[4];
	long code = -1;

	if (letter) {
		*text += 1;
		code = codes[letter - letters];
	} else if (sscanf(*text, "x%2[0-9a-fA-F]", digits) == 1 && digits[1]) {
		*text += 3;
		code = strtol(digits, NULL, 16);
	} else if (sscanf(*text, "%3[0-7]", digits) == 1) {
		*text += strlen(digits);
		code = strtol(digits, NULL, 8);
	}
	if (code < 0 || code > 255)
		errx(1, "invalid escape");
	return code;
}

static void set_string(void *overlay, int node, const char *name, const char *text)
{
	char value[strlen(text) + 1];
	int len = 0;

	while (*text) {
		char c = *text++;

		value[len++] = c == '\\' ? take_escape(&text) : c;
	}
	value[len++] = '\0';

	if (!strcmp(name, "name"))
		check(fdt_set_name(overlay, node, value), value);
	else
		check(fdt_setprop(overlay, node, name, value, len), name);
}

static bool switches_on(const char *list, const char *value)
{
	switch (*list) {
	case '+':
		return true;
	case '-':
		return false;
	case '=':
		return to_u32(value);
	case '!':
		return !to_u32(value);
	default:
		errx(1, "bad fragment switch '%s'", list);
	}
}

static void switch_fragments(void *overlay, char *list, const char *value)
{
	while (*list) {
		bool on = switches_on(list, value);
		int fragment, content;
		char path[32];

		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(list + 1, &list, 10));
		fragment = check(fdt_path_offset(overlay, path), path);
		content = fdt_first_subnode(overlay, fragment);
		check(fdt_set_name(overlay, content, on ? "__overlay__" : "__dormant__"), path);
	}
}

static const char *look_up(char *table, const char *key)
{
	char *entry;

	while ((entry = strsep(&table, ",}")) && *entry) {
		const char *name = strsep(&entry, "=");

		if (!*name || !strcmp(name, key))
			return entry ?: key;
	}
	errx(1, "'%s' is not one of the parameter's values", key);
}

static void set_unit_address(void *overlay, int node, uint32_t address)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	char name[64];

	snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old, address);
	check(fdt_set_name(overlay, node, name), name);
}

static void set_cell(void *overlay, int node, const char *name, int offset, uint32_t value)
{
	int len, is_reg = !strcmp(name, "reg");
	char *cells = fdt_getprop_w(overlay, node, name, &len);

	if (offset % 4 || offset >= (cells ? len : 4))
		errx(1, "%s has no cell at %d", name, offset);
	if (cells)
		fdt32_st(cells + offset, value);
	else if (!is_reg)
		check(fdt_setprop_u32(overlay, node, name, value), name);
	if (is_reg)
		set_unit_address(overlay, node, value);
}

static void set_property(void *overlay, int node, char *name, const char *value)
{
	char *rest = name + strcspn(name, "?:");
	char type = *rest;

	*rest = '\0';
	if (type == ':')
		set_cell(overlay, node, name, to_u32(rest + 1), to_u32(value));
	else if (type != '?')
		set_string(overlay, node, name, value);
	else if (to_u32(value))
		check(fdt_setprop_empty(overlay, node, name), name);
	else if (fdt_getprop(overlay, node, name, NULL))
		check(fdt_delprop(overlay, node, name), name);
}

/* Apply the target at @data, and return where the next one starts. */
static char *apply_target(void *overlay, char *data, const char *value)
{
	uint32_t phandle = fdt32_ld((fdt32_t *)data);
	char *target = data + sizeof(phandle);
	char *next = target + strlen(target) + 1;
	char *rest = target + strcspn(target, "={");
	char cell[16];

	if (!phandle) {
		switch_fragments(overlay, target, value);
		return next;
	}

	if (*rest == '{') {
		value = look_up(rest + 1, value);
	} else if (*rest == '=' && rest[1]) {
		value = rest + 1;
	} else if (*rest == '=') {
		snprintf(cell, sizeof(cell), "%u", fdt32_ld((fdt32_t *)next));
		value = cell;
		next += sizeof(fdt32_t);
	}
	*rest = '\0';
	set_property(overlay, check(fdt_node_offset_by_phandle(overlay, phandle), target),
		     target, value);
	return next;
}

void apply_parameter(void *overlay, const char *name, const char *value)
{
	int len, overrides = fdt_path_offset(overlay, "/__overrides__");
	const void *targets = fdt_getprop(overlay, overrides, name, &len);
	char *copy;

	if (!targets)
		errx(1, "the overlay has no parameter %s", name);

	/* Each change moves the overlay's contents. */
	copy = malloc(len);
	if (!copy)
		err(1, "%s", name);
	memcpy(copy, targets, len);
	for (char *data = copy; data < copy + len;)
		data = apply_target(overlay, data, value);
	free(copy);
}
