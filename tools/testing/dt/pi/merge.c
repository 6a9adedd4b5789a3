// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: pi-merge TREE OVERLAY [PARAMETER[=VALUE]]...
 *
 * Merge an overlay into a tree, in place, the way that a Raspberry Pi's firmware
 * takes a dtoverlay line. fdtoverlay cannot stand in for that: parameters apply
 * after labels are resolved and before any fragment is merged, and a fragment may be
 * aimed into the overlay itself.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pi.h"

#define TREE_SIZE	(1024 * 1024)

static void *load(const char *path)
{
	void *tree = calloc(1, TREE_SIZE);
	FILE *file = fopen(path, "rb");

	if (!tree || !file || !fread(tree, 1, TREE_SIZE, file))
		err(1, "%s", path);
	fclose(file);
	check(fdt_open_into(tree, tree, TREE_SIZE), path);
	return tree;
}

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	check(fdt_pack(tree), path);
	if (!file || !fwrite(tree, fdt_totalsize(tree), 1, file) || fclose(file))
		err(1, "%s", path);
}

static fdt32_t *cell_at(void *tree, int node, const char *name, unsigned int offset)
{
	int len;
	char *value = fdt_getprop_w(tree, node, name, &len);

	if (!value || offset + sizeof(fdt32_t) > (size_t)len)
		errx(1, "%s has no cell at %u", name, offset);
	return (fdt32_t *)(value + offset);
}

static void add_to_cell(fdt32_t *cell, uint32_t delta)
{
	fdt32_st(cell, fdt32_ld(cell) + delta);
}

/* __local_fixups__ mirrors the overlay, and lists where it refers to itself. */
static void shift_references(void *overlay, int node, int fixups, uint32_t delta)
{
	const char *name;
	int prop, child, len;

	fdt_for_each_property_offset(prop, overlay, fixups) {
		const fdt32_t *offset = fdt_getprop_by_offset(overlay, prop, &name, &len);

		for (; len > 0; len -= sizeof(*offset))
			add_to_cell(cell_at(overlay, node, name, fdt32_ld(offset++)), delta);
	}
	fdt_for_each_subnode(child, overlay, fixups) {
		name = fdt_get_name(overlay, child, NULL);
		shift_references(overlay, check(fdt_subnode_offset(overlay, node, name), name),
				 child, delta);
	}
}

static void shift_phandles(void *overlay, uint32_t delta)
{
	int fixups = fdt_path_offset(overlay, "/__local_fixups__");

	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_get_phandle(overlay, node))
			add_to_cell(cell_at(overlay, node, "phandle", 0), delta);
	if (fixups >= 0)
		shift_references(overlay, 0, fixups, delta);
}

static uint32_t label_phandle(const void *tree, const char *label)
{
	const char *path = fdt_getprop(tree, fdt_path_offset(tree, "/__symbols__"), label, NULL);

	if (!path)
		errx(1, "the tree has no label %s", label);
	return fdt_get_phandle(tree, check(fdt_path_offset(tree, path), path));
}

/* __fixups__ lists, for each of the tree's labels, "path:property:offset". */
static void resolve_labels(void *overlay, const void *tree)
{
	int fixups = check(fdt_path_offset(overlay, "/__fixups__"), "__fixups__");
	const char *label, *use;
	int prop, len;

	fdt_for_each_property_offset(prop, overlay, fixups) {
		const char *uses = fdt_getprop_by_offset(overlay, prop, &label, &len);

		for (use = uses; use < uses + len; use += strlen(use) + 1) {
			char path[256], name[64];
			unsigned int offset;
			int node;

			if (sscanf(use, "%255[^:]:%63[^:]:%u", path, name, &offset) != 3)
				errx(1, "bad fixup %s", use);
			node = check(fdt_path_offset(overlay, path), path);
			fdt32_st(cell_at(overlay, node, name, offset), label_phandle(tree, label));
		}
	}
}

static void merge_node(void *tree, int target, const void *overlay, int node, int depth)
{
	const char *name;
	int prop, child, len;

	fdt_for_each_property_offset(prop, overlay, node) {
		const void *value = fdt_getprop_by_offset(overlay, prop, &name, &len);
		int old_len;
		char *old = fdt_getprop_w(tree, target, name, &old_len);

		/* A label on __overlay__ itself is for parameters only. */
		if (!depth && !strcmp(name, "phandle"))
			continue;

		if (!strcmp(name, "bootargs") && old && old_len > 1) {
			old[old_len - 1] = ' ';
			check(fdt_appendprop(tree, target, name, value, len), name);
		} else {
			check(fdt_setprop(tree, target, name, value, len), name);
		}
	}
	fdt_for_each_subnode(child, overlay, node) {
		int twin;

		name = fdt_get_name(overlay, child, NULL);
		twin = fdt_subnode_offset(tree, target, name);
		if (twin < 0)
			twin = check(fdt_add_subnode(tree, target, name), name);
		merge_node(tree, twin, overlay, child, depth + 1);
	}
}

/* The node of @tree that a fragment is aimed at, or libfdt's error. */
static int find_target(const void *tree, void *overlay, int fragment)
{
	const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);

	if (path)
		return fdt_path_offset(tree, path);
	return fdt_node_offset_by_phandle(tree, fdt32_ld(cell_at(overlay, fragment, "target", 0)));
}

/* Merge the fragments that are aimed at the overlay's own nodes, and make them dormant. */
static void merge_into_itself(void *overlay)
{
	static char before[TREE_SIZE] __attribute__((aligned(8)));
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		int content = fdt_subnode_offset(overlay, fragment, "__overlay__");
		const char *name;
		int target;

		if (content < 0 || fdt_getprop(overlay, fragment, "target-path", NULL))
			continue;
		target = find_target(overlay, overlay, fragment);
		if (target < 0)
			continue;

		/* The merge moves the nodes, so read from a copy, and find the place again. */
		check(fdt_set_name(overlay, content, "__dormant__"), "__dormant__");
		check(fdt_move(overlay, before, TREE_SIZE), "the overlay");
		name = fdt_get_name(before, fragment, NULL);
		merge_node(overlay, target, before, content, 0);
		fragment = check(fdt_subnode_offset(overlay, 0, name), name);
	}
}

static void merge_into_tree(void *tree, void *overlay)
{
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		int content = fdt_subnode_offset(overlay, fragment, "__overlay__");

		if (content >= 0)
			merge_node(tree, check(find_target(tree, overlay, fragment), "target"),
				   overlay, content, 0);
	}
}

int main(int argc, char **argv)
{
	void *tree, *overlay;
	uint32_t last;

	if (argc < 3)
		errx(2, "usage: pi-merge TREE OVERLAY [PARAMETER[=VALUE]]...");
	tree = load(argv[1]);
	overlay = load(argv[2]);

	check(fdt_find_max_phandle(tree, &last), argv[1]);
	shift_phandles(overlay, last);
	resolve_labels(overlay, tree);
	for (int i = 3; i < argc; i++) {
		char *value = argv[i], *name = strsep(&value, "=");

		apply_parameter(overlay, name, value ?: "true");
	}
	merge_into_itself(overlay);
	merge_into_tree(tree, overlay);
	save(tree, argv[1]);
	return 0;
}
