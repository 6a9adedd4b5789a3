// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "util.h"

static char *vformat(const char *fmt, va_list args)
{
	int error = errno;
	char *text;

	if (vasprintf(&text, fmt, args) < 0)
		errx(EXIT_FAILURE, "out of memory");
	errno = error;

	return text;
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = vformat(fmt, args);
	va_end(args);

	return text;
}

const char *paint(enum colour colour, const char *text)
{
	const char *refusal = getenv("NO_COLOR");

	if (!isatty(STDOUT_FILENO) || (refusal && *refusal) || streq(getenv("TERM"), "dumb"))
		return text;

	return format("\033[%dm%s\033[m", colour, text);
}

bool streq(const char *a, const char *b)
{
	return a && b && !strcmp(a, b);
}

bool same_name(const char *typed, const char *name)
{
	do {
		typed += strspn(typed, "-_");
		name += strspn(name, "-_");
		if (tolower((unsigned char)*typed++) != *name)
			return false;
	} while (*name++);

	return true;
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

char *read_file(const char *path, size_t *size)
{
	char *data, block[4096];
	size_t count, total;
	FILE *in, *out;

	in = fopen(path, "re");
	if (!in)
		return NULL;

	out = open_memstream(&data, &total);
	if (!out)
		errx(EXIT_FAILURE, "out of memory");
	while ((count = fread(block, 1, sizeof(block), in)))
		fwrite(block, 1, count, out);
	fclose(in);
	fclose(out);
	if (size)
		*size = total;

	return data;
}

char *attribute(const char *dir, const char *name)
{
	char *text = read_file(format("%s/%s", dir, name), NULL) ?: format("%s", "");

	text[strcspn(text, "\n")] = 0;

	return text;
}

int set_attribute(const char *dir, const char *name, const char *value)
{
	int fd = open(format("%s/%s", dir, name), O_WRONLY | O_CLOEXEC), error = 0;

	if (fd < 0)
		return -1;

	if (write(fd, value, strlen(value)) < 0)
		error = errno;
	close(fd);
	errno = error;

	return error ? -1 : 0;
}

bool exists(const char *fmt, ...)
{
	va_list args;
	char *path;

	va_start(args, fmt);
	path = vformat(fmt, args);
	va_end(args);

	return !access(path, F_OK);
}

char *resolve(const char *fmt, ...)
{
	va_list args;
	char *path;

	va_start(args, fmt);
	path = vformat(fmt, args);
	va_end(args);

	return realpath(path, NULL);
}

char **matches(const char *dir, const char *pattern)
{
	struct dirent **entries = NULL;
	int count = scandir(dir, &entries, NULL, versionsort), found = 0, i;
	char **paths = calloc(count + 2, sizeof(*paths));

	if (!paths)
		errx(EXIT_FAILURE, "out of memory");

	for (i = 0; i < count; i++) {
		if (!fnmatch(pattern, entries[i]->d_name, FNM_PERIOD))
			paths[found++] = format("%s/%s", dir, entries[i]->d_name);
		free(entries[i]);
	}
	free(entries);

	return paths;
}

const char *root_hint(void)
{
	return geteuid() && (errno == EACCES || errno == EPERM) ? "; run this as root" : "";
}
