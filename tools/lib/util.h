/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Strings, files and time. The memory that these functions return belongs to a pool, so
 * callers do not free it. A loop that never ends calls pool_release() in each round.
 */
#ifndef UTIL_H
#define UTIL_H

#include <stdbool.h>
#include <stddef.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define PRINTF(fmt, first)	__attribute__((format(gnu_printf, fmt, first)))

/* Returns @memory, or exits if that is NULL. */
void *checked_memory(void *memory);
/* Zeroed memory from the pool. */
void *allocate(size_t size);
/* Free everything that the pool has gained since pool_mark() returned @mark. */
size_t pool_mark(void);
void pool_release(size_t mark);

enum colour { BOLD = 1, RED = 31, GREEN, YELLOW };

/* @text, in colour if the output is a terminal that wants it. */
const char *paint(enum colour colour, const char *text);

PRINTF(1, 2) char *format(const char *fmt, ...);
bool streq(const char *a, const char *b);
/* Ignores case and hyphens: people type A02 for a02, and utf8 for utf-8. */
bool same_name(const char *typed, const char *name);
/* Add @item to @list, which is NULL while it is empty. */
const char *join(const char *list, const char *separator, const char *item);
/* Cut the white space off both ends, in place. */
char *trim(char *text);
/* Decimal, even after a zero, or hexadecimal after 0x. Returns what is wrong, or NULL. */
const char *parse_number(const char *what, const char *text, long least, long most, long *value);
bool starts_with(const char *text, const char *start);
const char *last_part(const char *path);

/* A whole file with a NUL after it, or NULL. @size may be NULL. */
char *read_file(const char *path, size_t *size);
/* The first line of @dir/@name, or "". */
char *attribute(const char *dir, const char *name);
/* Returns 0, or -1 with errno set. */
int set_attribute(const char *dir, const char *name, const char *value);

PRINTF(1, 2) bool exists(const char *fmt, ...);
/* The path without links, or NULL if there is no such file. */
PRINTF(1, 2) char *resolve(const char *fmt, ...);
/* The paths in @dir whose names fit @pattern, with lcd2 before lcd10, and then NULL. */
char **matches(const char *dir, const char *pattern);

/* What to add to the message for errno: a hint about root, or nothing. */
const char *root_hint(void);
/* The monotonic clock. */
long long now_ms(void);

#endif
