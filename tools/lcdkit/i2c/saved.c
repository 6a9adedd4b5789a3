// SPDX-License-Identifier: GPL-2.0-only
/*
 * A file has lines of name=value, for the settings in settings.c. In a value, \n, \r and \\
 * are as in C. lcdkit(1) has the details.
 */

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

static const char plain[] = "\n\r\\", escaped[] = "nr\\";

static char *unescape(char *text)
{
	char *from, *to = text;

	for (from = text; *from; from++) {
		if (*from == '\\' && from[1] && strchr(escaped, from[1]))
			*to++ = plain[strchr(escaped, *++from) - escaped];
		else
			*to++ = *from;
	}
	*to = 0;

	return text;
}

static const char *file_line(const char *name, const char *value)
{
	char *text = allocate(2 * strlen(value) + 1), *to = text;

	for (; *value; value++) {
		if (strchr(plain, *value))
			to += sprintf(to, "\\%c", escaped[strchr(plain, *value) - plain]);
		else
			*to++ = *value;
	}

	return format("%s=%s\n", name, text);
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
	if (settings[id].form == TEXT)
		value = unescape(spaced ? unquote(value) : value);
	else if (value)
		value = unescape(unquote(uncomment(value)));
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

	saved->place = typed[BUS].value;
	if (!saved->place || !typed[KIND].value)
		return format("%s must give the bus and the kind", saved->path);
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

struct saved *all_saved(void)
{
	struct saved *first = NULL, **link, *saved;
	const char *name;
	char **path;

	for (path = matches(SAVED, "*" SUFFIX); *path; path++) {
		name = last_part(*path);
		saved = allocate(sizeof(*saved));
		saved->name = format("%.*s", (int)(strlen(name) - strlen(SUFFIX)), name);
		saved->path = *path;
		saved->number = -1;
		saved->fault = read_saved(saved);

		link = &first;
		while (*link && (*link)->number <= saved->number)
			link = &(*link)->next;
		saved->next = *link;
		*link = saved;
	}

	return first;
}

struct saved *saved_as(const char *client)
{
	struct saved *saved = all_saved();

	while (saved && (saved->fault || !streq(client, setup_name(&saved->setup))))
		saved = saved->next;

	return saved;
}

struct display *saved_display(const struct saved *saved)
{
	return saved->fault ? NULL : display_on(format(I2C_DEVICES "/%s",
						       setup_name(&saved->setup)));
}

/* Named after the label, or else after the kind and the address. */
static const char *new_path(const struct setup *setup)
{
	const char *label = setup->values[LABEL], *path;
	char *name, *c;
	int number;

	name = label && *label ? format("%.*s", NAME_LENGTH_MAX, label) :
				 format("%s-%x", setup->kind->name, setup->address);
	for (c = name; *c; c++)
		if (!isalnum((unsigned char)*c) && (*c != '-' || c == name))
			*c = '_';

	path = format(SAVED "/%s" SUFFIX, name);
	for (number = 2; exists("%s", path); number++)
		path = format(SAVED "/%s-%d" SUFFIX, name, number);

	return path;
}

static const char *file_text(const struct setup *setup, const struct display *display)
{
	const char *text;
	int i;

	text = format("# A display that 'lcdkit attach --save' has saved. See lcdkit(1).\n"
		      "%saddress=%#x\nkind=%s\nnumber=%d\n",
		      file_line("bus", bus_place(setup->bus)), setup->address, setup->kind->name,
		      atoi(display->file + strlen("/dev/lcd")));
	for (i = 0; i < PROPERTY_COUNT; i++)
		if (setup->values[i])
			text = join(text, "", file_line(settings[i].name, setup->values[i]));

	return text;
}

const char *save(const struct setup *setup, const struct display *display)
{
	const struct saved *old = saved_as(setup_name(setup));
	const char *path = old ? old->path : new_path(setup), *text = file_text(setup, display);
	int error;

	/* Let every user's "lcdkit list" read the file. */
	umask(022);
	if (mkdir(SAVED, 0755) && errno != EEXIST)
		return NULL;
	if (!sync_parent(SAVED) && !replace_file(path, text, strlen(text)))
		return path;

	error = errno;
	rmdir(SAVED);
	errno = error;

	return NULL;
}

int forget(const struct saved *saved)
{
	if (unlink(saved->path) || sync_parent(saved->path))
		return -1;
	rmdir(SAVED);

	return 0;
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
