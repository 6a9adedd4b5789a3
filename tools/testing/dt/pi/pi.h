/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef PI_H
#define PI_H

#include <err.h>
#include <libfdt.h>

/* Pass on what libfdt returned, or end the program if that is an error. */
static inline int check(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

void apply_parameter(void *overlay, const char *name, const char *value);

#endif /* PI_H */
