/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of the kernel's headers as the LCD core's pure parts use, for userspace. */
#ifndef FUZZ_KERNEL_H
#define FUZZ_KERNEL_H

#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define u8			uint8_t
#define u16			uint16_t
#define u32			uint32_t

#define ENOENT			2
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((~0UL >> (63 - (high))) & (~0UL << (low)))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define DECLARE_BITMAP(name, n)	unsigned long name[((n) + 63) / 64]
#define WARN_ON_ONCE(bad)	((bad) ? abort(), true : false)
#define fallthrough		((void)0)
#define __stringify(x)		#x
#define __fls(word)		(63 - __builtin_clzl(word))
#define hweight8(byte)		__builtin_popcount((u8)(byte))
#define clamp(x, low, high)	min(max(x, low), high)
#define for_each_set_bit(bit, map, end)						\
	for (bit = 0; (bit = find_next_bit(map, end, bit)) < (end); bit++)
#define for_each_set_bit_from(bit, map, end)					\
	for (; (bit = find_next_bit(map, end, bit)) < (end); bit++)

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

static inline bool test_bit(unsigned long bit, const unsigned long *map)
{
	return map[bit / 64] & BIT(bit % 64);
}

static inline void __set_bit(unsigned long bit, unsigned long *map)
{
	map[bit / 64] |= BIT(bit % 64);
}

static inline void bitmap_zero(unsigned long *map, size_t bits)
{
	memset(map, 0, (bits + 63) / 64 * sizeof(*map));
}

static inline unsigned long find_next_bit(const unsigned long *map, unsigned long end,
					  unsigned long bit)
{
	while (bit < end && !test_bit(bit, map))
		bit++;

	return bit;
}

#endif
