/* SPDX-License-Identifier: GPL-2.0-only */
/* For the LCD test programs. Any failure here ends the program with a message. */
#ifndef LCD_UTIL_H
#define LCD_UTIL_H

#include <stddef.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define SIM			"/sys/kernel/debug/lcdsim"
#define FILE_MAX		2048

int open_file(const char *dir, const char *name, int flags);
void write_all(int fd, const void *bytes, size_t count);
void put_file(const char *dir, const char *name, const char *text);
/* The file's text, in a buffer of FILE_MAX bytes. */
char *get_file(const char *dir, const char *name, char *text);
long long get_number(const char *dir, const char *name);

/* Seeded with srandom(). */
unsigned int below(unsigned int limit);

long long now_us(void);
void sleep_us(long long us);

/* Wait for all children, and return whether all of them succeeded. */
int children_succeed(void);

#endif
