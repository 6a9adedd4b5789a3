/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The drivers are written for the newest kernel. This header comes before each
 * of their source files, and gives an older kernel the interfaces that it lacks.
 * compat.mk defines the HAVE_ macros.
 */

#ifndef LCDKIT_COMPAT_H
#define LCDKIT_COMPAT_H

#endif /* LCDKIT_COMPAT_H */
