// SPDX-License-Identifier: GPL-2.0-only
/*
 * A file has lines of name=value: the bus, the address, the kind, and then the
 * properties as the bindings name them. In a value, \n, \r and \\ are as in C.
 */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../util.h"
#include "bus.h"
#include "place.h"
#include "saved.h"

#define SUFFIX		".conf"
#define NAME_LENGTH_MAX	64
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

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

static void write_value(FILE *file, const char *name, const char *value)
{
	fprintf(file, "%s=", name);
	for (; *value; value++) {
		if (strchr(plain, *value))
			fprintf(file, "\\%c", escaped[strchr(plain, *value) - plain]);
		else
			fputc(*value, file);
	}
	fputc('\n', file);
}

/* These two return what is wrong, or NULL. */
static const char *read_value(struct saved *saved, const char *name, const char *value)
{
	struct setup *setup = &saved->setup;
	int i;

	if (streq(name, "bus")) {
		saved->place = value;
		return NULL;
	}
	if (streq(name, "address")) {
		setup->address = parse_address(value);
		return setup->address ? NULL : "the address must be 0x08 to 0x77";
	}
	if (streq(name, "kind")) {
		setup->kind = find_kind(value);
		return setup->kind ? NULL : format("there is no kind of display '%s'", value);
	}

	for (i = 0; i < PROPERTY_COUNT; i++) {
		if (streq(name, properties[i].name)) {
			setup->values[i] = value;
			return NULL;
		}
	}

	return format("there is no setting '%s'", name);
}

static const char *read_saved(struct saved *saved)
{
	char *text = read_file(saved->path, NULL), *line, *name;
	struct setup *setup = &saved->setup;
	const char *fault;
	int number;

	if (!text)
		return format("%s: %m", saved->path);
	if (starts_with(text, BYTE_ORDER_MARK))
		text += strlen(BYTE_ORDER_MARK);

	for (number = 1; (line = strsep(&text, "\n")); number++) {
		line[strcspn(line, "\r")] = 0;
		line += strspn(line, " \t");
		if (!*line || *line == '#')
			continue;

		name = strsep(&line, "=");
		fault = line ? read_value(saved, name, unescape(line)) : "it must be name=value";
		if (fault)
			return format("%s, line %d: %s", saved->path, number, fault);
	}

	if (!saved->place || !setup->address || !setup->kind || !setup->values[WIDTH] ||
	    !setup->values[HEIGHT])
		return format("%s must give the bus, the address, the kind, %s and %s", saved->path,
			      properties[WIDTH].name, properties[HEIGHT].name);
	setup->bus = bus_at(saved->place);

	return NULL;
}

struct saved *all_saved(void)
{
	struct saved *first = NULL, **end = &first;
	const char *name;
	char **path;

	for (path = matches(SAVED, "*" SUFFIX); *path; path++) {
		*end = calloc(1, sizeof(**end));
		if (!*end)
			errx(EXIT_FAILURE, "out of memory");

		name = last_part(*path);
		(*end)->name = format("%.*s", (int)(strlen(name) - strlen(SUFFIX)), name);
		(*end)->path = *path;
		(*end)->fault = read_saved(*end);
		end = &(*end)->next;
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

static bool write_saved(const char *path, const struct setup *setup)
{
	FILE *file = fopen(path, "we");
	bool written;
	int i;

	if (!file)
		return false;

	fputs("# A display that 'lcdkit attach --save' has saved. See lcdkit(1).\n", file);
	write_value(file, "bus", bus_place(setup->bus));
	write_value(file, "address", format("%#x", setup->address));
	write_value(file, "kind", setup->kind->name);
	for (i = 0; i < PROPERTY_COUNT; i++)
		if (setup->values[i])
			write_value(file, properties[i].name, setup->values[i]);

	written = !fflush(file) && !ferror(file) && !fsync(fileno(file));

	return !fclose(file) && written;
}

const char *save(const struct setup *setup)
{
	const struct saved *old = saved_as(setup_name(setup));
	const char *path = old ? old->path : new_path(setup), *draft = format("%s.new", path);
	int error;

	/* So that everyone's "lcdkit list" can read it. */
	umask(022);
	if (mkdir(SAVED, 0755) && errno != EEXIST)
		return NULL;
	if (write_saved(draft, setup) && !rename(draft, path))
		return path;

	error = errno;
	unlink(draft);
	rmdir(SAVED);
	errno = error;

	return NULL;
}

int forget(const struct saved *saved)
{
	if (unlink(saved->path))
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
