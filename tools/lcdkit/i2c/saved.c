// SPDX-License-Identifier: GPL-2.0-only
/* A file has lines of name=value, for the settings in settings.c. lcdkit(1) has the details. */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../files.h"
#include "../../lib/util.h"
#include "bus.h"
#include "place.h"
#include "saved.h"

#define SUFFIX		".conf"
#define NAME_LENGTH_MAX	64
#define NUMBER_MAX	9999

static const char *file_line(const char *name, const char *value)
{
	return format("%s=%s\n", name, escape(value));
}

/* Drop the spaces around a value, and then a pair of quotes. */
static char *unquote(char *value)
{
	size_t length;

	value = trim(value);
	length = strlen(value);
	if (length < 2 || !strchr("\"'", *value) || value[length - 1] != *value)
		return value;
	value[length - 1] = 0;

	return value + 1;
}

/* Drop a comment. In a bus's description, an adapter's name or serial number may have a #. */
static char *uncomment(char *value)
{
	char *rest = strstr(value, "' of ") ?: strstr(value, ", interface ") ?: value;

	rest[strcspn(rest, "#")] = 0;

	return value;
}

/* These two return what is wrong, or NULL. */
static const char *read_line(struct saved *saved, char *value, int line)
{
	char *name = strsep(&value, "=");
	bool spaced = *name && isspace((unsigned char)name[strlen(name) - 1]);
	enum setting_id id = find_setting(trim(name));

	if (!value && (id == SETTING_COUNT || settings[id].form != FLAG))
		return "it must be name=value";
	if (id == SETTING_COUNT)
		return format("there is no setting '%s'", name);

	/* Trim and unquote a text only in the form "name = text", which save() never writes. */
	if (settings[id].form != TEXT && value)
		value = unquote(uncomment(value));
	else if (spaced && value)
		value = unquote(value);
	saved->typed[id] = (struct typed) { name, !value ? "1" : *value ? value : NULL, line };

	return NULL;
}

static const char *read_saved(struct saved *saved)
{
	const struct typed *typed = saved->typed;
	const char *fault;
	char *text = read_text(saved->path, &fault), *line;
	enum setting_id id;
	int number;

	if (!text)
		return format("%s: %s", saved->path, fault);

	for (number = 1; (line = strsep(&text, "\n")); number++) {
		line += strspn(line, " \t");
		fault = *line && *line != '#' ? read_line(saved, line, number) : NULL;
		if (fault)
			return format("%s, line %d: %s", saved->path, number, fault);
	}

	if (!typed[BUS].value || !typed[KIND].value)
		return format("%s must give the bus and the kind", saved->path);
	saved->place = unescape(typed[BUS].value);
	if (!place_is_valid(saved->place))
		return blame(saved, BUS,
			     format("the bus is '%s'; it must be a number, or as attach saved it",
				    saved->place));
	saved->setup.bus = bus_at(saved->place);

	fault = read_settings(&saved->setup, typed, &id);
	if (!fault && typed[DISPLAY_NUMBER].value) {
		id = DISPLAY_NUMBER;
		fault = parse_number("the number", typed[id].value, 0, NUMBER_MAX, &saved->number);
	}

	return fault ? blame(saved, id, fault) : NULL;
}

const char *blame(const struct saved *saved, enum setting_id id, const char *fault)
{
	if ((id == WIDTH || id == HEIGHT) && saved->typed[SIZE].value)
		id = SIZE;
	if (id == SETTING_COUNT || !saved->typed[id].line)
		return fault;

	return format("%s, line %d: %s", saved->path, saved->typed[id].line, fault);
}

static struct saved *find_client(struct saved *saved, const char *client)
{
	while (saved && (saved->fault || !streq(client, setup_name(&saved->setup))))
		saved = saved->next;

	return saved;
}

/* Add the files in @folder to the list @first, unless it has one for that device from before. */
static struct saved *read_folder(const char *folder, struct saved *first)
{
	struct saved **link, *saved, *twin;
	const char *name;
	char **path;

	for (path = matches(folder, "*" SUFFIX); *path; path++) {
		name = last_part(*path);
		saved = allocate(sizeof(*saved));
		saved->name = format("%.*s", (int)(strlen(name) - strlen(SUFFIX)), name);
		saved->path = *path;
		saved->remembered = streq(folder, REMEMBERED);
		saved->number = -1;
		saved->fault = read_saved(saved);

		twin = find_client(first, setup_name(&saved->setup));
		if (twin && twin->remembered != saved->remembered && saved->setup.bus >= 0)
			continue;

		link = &first;
		while (*link && (*link)->number <= saved->number)
			link = &(*link)->next;
		saved->next = *link;
		*link = saved;
	}

	return first;
}

struct saved *all_saved(void)
{
	return read_folder(SAVED, NULL);
}

struct saved *all_to_restore(void)
{
	return read_folder(SAVED, read_folder(REMEMBERED, NULL));
}

struct saved *saved_as(const char *client)
{
	return find_client(all_saved(), client);
}

struct display *saved_display(const struct saved *saved)
{
	return saved->fault ? NULL : display_on(format(I2C_DEVICES "/%s",
						       setup_name(&saved->setup)));
}

/* Named after the label, or else after the kind and the address. */
static const char *new_path(const char *folder, const struct setup *setup)
{
	const char *label = setup->values[LABEL], *path;
	char *name, *c;
	int number;

	name = label && *label ? format("%.*s", NAME_LENGTH_MAX, label) :
				 format("%s-%x", setup->kind->name, setup->address);
	for (c = name; *c; c++)
		if (!isalnum((unsigned char)*c) && (*c != '-' || c == name))
			*c = '_';

	path = format("%s/%s" SUFFIX, folder, name);
	for (number = 2; exists("%s", path); number++)
		path = format("%s/%s-%d" SUFFIX, folder, name, number);

	return path;
}

static const char *file_text(const struct setup *setup, const struct display *display)
{
	const char *text;
	int i;

	text = format("# A display that 'lcdkit attach' has saved. See lcdkit(1).\n"
		      "%saddress=%#x\nkind=%s\nnumber=%d\n",
		      file_line("bus", bus_place(setup->bus)), setup->address, setup->kind->name,
		      atoi(display->file + strlen("/dev/lcd")));
	for (i = 0; i < PROPERTY_COUNT; i++)
		if (setup->values[i])
			text = join(text, "", file_line(settings[i].name, setup->values[i]));

	return text;
}

static const char *store(const char *folder, const struct setup *setup,
			 const struct display *display)
{
	const struct saved *old = find_client(read_folder(folder, NULL), setup_name(setup));
	const char *path = old ? old->path : new_path(folder, setup);
	const char *text = file_text(setup, display);
	int error;

	/* Let every user's "lcdkit list" read the file. */
	umask(022);
	if (mkdir(folder, 0755) && errno != EEXIST)
		return NULL;
	if (!sync_parent(folder) && !replace_file(path, text, strlen(text)))
		return path;

	error = errno;
	rmdir(folder);
	errno = error;

	return NULL;
}

const char *save(const struct setup *setup, const struct display *display)
{
	return store(SAVED, setup, display);
}

const char *remember(const struct setup *setup, const struct display *display)
{
	return store(REMEMBERED, setup, display);
}

int forget(const struct saved *saved)
{
	if (unlink(saved->path) || sync_parent(saved->path))
		return -1;
	rmdir(saved->remembered ? REMEMBERED : SAVED);

	return 0;
}

void forget_remembered(const char *name, const char *label)
{
	const struct saved *saved;

	for (saved = read_folder(REMEMBERED, NULL); saved; saved = saved->next)
		if (streq(name, setup_name(&saved->setup)) || streq(name, saved->name) ||
		    labels_clash(label, saved->setup.values[LABEL]))
			forget(saved);
}

bool udev_restores(void)
{
	static const char *const roots[] = { "/etc", "/run", "/usr/local/lib", "/usr/lib", "/lib" };
	const char *rules = NULL;
	size_t i;

	for (i = 0; !rules && i < ARRAY_SIZE(roots); i++)
		rules = read_file(format("%s/udev/rules.d/60-lcdkit.rules", roots[i]), NULL);

	return exists(UDEV_SOCKET) && rules && strstr(rules, SAVED);
}
