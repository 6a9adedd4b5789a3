/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver's text/ uses of the kernel's headers, so that it builds in userspace. */
#ifndef KERNEL_COMPAT_H
#define KERNEL_COMPAT_H

#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define u8			uint8_t
#define u16			uint16_t
#define u32			uint32_t

#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define fallthrough		__attribute__((__fallthrough__))
#define __stringify(x)		#x
#define clamp(x, low, high)	min(max(x, low), high)

static inline long min(long a, long b)
{
	return a < b ? a : b;
}

static inline long max(long a, long b)
{
	return a > b ? a : b;
}

static inline int hex_to_bin(char c)
{
	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

#endif
