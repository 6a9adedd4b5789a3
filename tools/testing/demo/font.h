/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FONT_H
#define FONT_H

#include <stdint.h>

uint64_t font_dots(const char *text);

#endif
