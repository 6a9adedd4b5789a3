/* SPDX-License-Identifier: GPL-2.0-only */
/* For a kernel from before this header was split off. */

#include <linux/kernel.h>
