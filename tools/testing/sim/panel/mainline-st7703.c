// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's own driver, unchanged, from the tree that the board is built from. */

#include "panel-sitronix-st7703.c"
