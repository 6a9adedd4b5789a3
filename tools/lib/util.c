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
#include <time.h>
#include <unistd.h>

#include "util.h"

static void **pool;
static size_t pool_size;

void *checked_memory(void *memory)
{
	if (!memory)
		errx(EXIT_FAILURE, "out of memory");

	return memory;
}

/* Hand a block from malloc() over to the pool. */
static void *pooled(void *memory)
{
	int error = errno;

	pool = checked_memory(realloc(pool, (pool_size + 1) * sizeof(*pool)));
	pool[pool_size++] = checked_memory(memory);
	errno = error;

	return memory;
}

void *allocate(size_t size)
{
	return pooled(calloc(1, size));
}

size_t pool_mark(void)
{
	return pool_size;
}

void pool_release(size_t mark)
{
	while (pool_size > mark)
		free(pool[--pool_size]);
}

static char *vformat(const char *fmt, va_list args)
{
	char *text;

	return pooled(vasprintf(&text, fmt, args) < 0 ? NULL : text);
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
	int error = errno;
	bool terminal = isatty(STDOUT_FILENO);

	/* Restore errno, which isatty() sets for a file, as the caller may print it next. */
	errno = error;
	if (!terminal || (refusal && *refusal) || streq(getenv("TERM"), "dumb"))
		return text;

	return format("\033[%dm%s\033[m", colour, text);
}

bool streq(const char *a, const char *b)
{
	return a && b && !strcmp(a, b);
}

bool same_name(const char *typed, const char *name)
{
	if (!name)
		return false;

	do {
		typed += strspn(typed, "-_");
		name += strspn(name, "-_");
		if (tolower((unsigned char)*typed++) != *name)
			return false;
	} while (*name++);

	return true;
}

const char *join(const char *list, const char *separator, const char *item)
{
	return list ? format("%s%s%s", list, separator, item) : item;
}

char *trim(char *text)
{
	char *end = strchr(text, 0);

	while (end > text && isspace((unsigned char)end[-1]))
		*--end = 0;

	return text + strspn(text, " \t");
}

const char *parse_number(const char *what, const char *text, long least, long most, long *value)
{
	char *end;

	*value = strtol(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);
	if (!isdigit((unsigned char)*text) || *end || *value < least || *value > most)
		return format("%s is '%s'; it must be %ld to %ld", what, text, least, most);

	return NULL;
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
	int error;

	in = fopen(path, "re");
	if (!in)
		return NULL;

	out = checked_memory(open_memstream(&data, &total));
	while ((count = fread(block, 1, sizeof(block), in)))
		fwrite(block, 1, count, out);
	error = ferror(in) ? errno : 0;
	fclose(in);
	fclose(out);
	pooled(data);
	errno = error;
	if (size)
		*size = total;

	return error ? NULL : data;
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
	path = realpath(vformat(fmt, args), NULL);
	va_end(args);

	return path ? pooled(path) : NULL;
}

char **matches(const char *dir, const char *pattern)
{
	struct dirent **entries = NULL;
	int count = scandir(dir, &entries, NULL, versionsort), found = 0, i;
	char **paths = allocate((count + 2) * sizeof(*paths));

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

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}
