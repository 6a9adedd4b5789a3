/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef SELFTEST_H
#define SELFTEST_H

#include <stdatomic.h>
#include <stdbool.h>

/* A signal has come: put the display back as it was, and stop. */
extern atomic_bool interrupted;

void report(bool passed, const char *device, const char *test);
void skip(const char *device, const char *test, const char *reason);

/* Print why a test fails, and return false. */
bool failure(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Files in sysfs. get() returns the first line, or "", until its next call. */
const char *get(const char *dir, const char *name);
bool set(const char *dir, const char *name, const char *value);

void test_lcds(void);
void test_panels(void);

#endif
