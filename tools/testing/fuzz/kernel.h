/* SPDX-License-Identifier: GPL-2.0-only */
/* What glass/ uses of the kernel's headers, beyond what text/ does, for userspace. */
#ifndef FUZZ_KERNEL_H
#define FUZZ_KERNEL_H

#include "../../lib/kernel-compat.h"

#define ENOENT			2
#define DECLARE_BITMAP(name, n)	unsigned long name[((n) + 63) / 64]
#define WARN_ON_ONCE(bad)	((bad) ? abort(), true : false)
#define __fls(word)		(63 - __builtin_clzl(word))
#define hweight8(byte)		__builtin_popcount((u8)(byte))
#define for_each_set_bit(bit, map, end)						\
	for (bit = 0; (bit = find_next_bit(map, end, bit)) < (end); bit++)
#define for_each_set_bit_from(bit, map, end)					\
	for (; (bit = find_next_bit(map, end, bit)) < (end); bit++)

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
