/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the plug-in uses of LCDd's driver interface 0.5. Distributions ship no header for it.
 *
 * LCDd passes its own struct to each function of a plug-in. The layout of that struct differs
 * between versions, so we never look inside, and call the functions that LCDd exports instead.
 */
#ifndef LCDD_H
#define LCDD_H

struct lcdd_driver;

enum { RPT_ERR = 1, RPT_WARNING };
enum { CURSOR_OFF = 0, CURSOR_BLOCK = 4 };

void report(int level, const char *format, ...) __attribute__((format(gnu_printf, 2, 3)));
const char *config_get_string(const char *section, const char *key, int skip,
			      const char *fallback);

#endif
