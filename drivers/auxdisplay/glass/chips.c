// SPDX-License-Identifier: GPL-2.0-only
/* The controllers and modules that we know, as data. */

#include <linux/export.h>
#include <linux/math.h>

#include "protocol.h"

/*
 * Scale a datasheet's typical time to the slowest oscillator. We never read the busy flag, so
 * every wait must suit the slowest part.
 */
#define SLOWEST(us, typical_khz, slowest_khz) DIV_ROUND_UP((us) * (typical_khz), slowest_khz)

/*
 * Allow 5 ms for clear and home, which clones need, although no datasheet here asks for more than
 * 2.6 ms. The RW1063's datasheet gives the first clear 10 ms.
 */
#define CLEAR_TIMES					\
	.clear_us = 5000,				\
	.first_clear_us = 10000

/* 43 us is the CFAH1602A's instruction time, which covers the HD44780U's 41 us. */
#define HD44780_LIKE					\
	.protocol = &lcdkit_hd44780,			\
	.instruction_us = SLOWEST(43, 270, 190),	\
	CLEAR_TIMES

/* Where no source gives the oscillator's spread, take the HD44780's. */
#define UNDOCUMENTED(us)	SLOWEST(us, 270, 190)

#define ST703X_LIKE					\
	.protocol = &lcdkit_st703x,			\
	.contrast = { 0, 63, 32 },			\
	.instruction_us = SLOWEST(27, 380, 350),	\
	CLEAR_TIMES,					\
	.rom = LCDKIT_ROM_ST7032,			\
	.dual_supply = true,				\
	.no_large_font = true

/* Use the HD44780's time for ordinary instructions, as the datasheet gives none. */
#define WS0010_LIKE					\
	.protocol = &lcdkit_ws0010,			\
	.instruction_us = UNDOCUMENTED(43),		\
	.clear_us = UNDOCUMENTED(6200),			\
	.first_clear_us = 10000,			\
	.only_roms = BIT(LCDKIT_ROM_A00) | BIT(LCDKIT_ROM_ASCII) |	\
		     BIT(LCDKIT_ROM_CYRILLIC) | BIT(LCDKIT_ROM_EUROPEAN)

const struct lcdkit_chip lcdkit_chips[] = {
	[LCDKIT_HD44780U] = {
		.columns = { 1, 80 },
		.rows = { 1, 4 },
		HD44780_LIKE,
	},
	[LCDKIT_HD44780_MAINLINE] = {
		.columns = { 1, 80 },
		.rows = { 1, 4 },
		HD44780_LIKE,
		.as_mainline = true,
	},
	[LCDKIT_LCD1602] = {
		.columns = { 1, 80, 16 },
		.rows = { 1, 4, 2 },
		HD44780_LIKE,
	},
	[LCDKIT_LCD2004] = {
		.columns = { 1, 80, 20 },
		.rows = { 1, 4, 4 },
		HD44780_LIKE,
	},
	[LCDKIT_LCD4004] = {
		.columns = { 1, 80, 40 },
		.rows = { 1, 4, 4 },
		HD44780_LIKE,
	},
	[LCDKIT_CFAH1602A] = {
		.columns = { 16, 16, 16 },
		.rows = { 2, 2, 2 },
		HD44780_LIKE,
	},
	[LCDKIT_NJU6423B] = {
		.protocol = &lcdkit_nju6423b,
		.columns = { 20, 20, 20 },
		.rows = { 1, 2, 2 },
		/* Its minimum clock is 160 kHz, at 3 V. Shift is slower, but is never sent. */
		.instruction_us = SLOWEST(35, 290, 160),
		CLEAR_TIMES,
		/* It has three ROM versions, which agree only on ASCII. */
		.rom = LCDKIT_ROM_ASCII,
		.no_large_font = true,
		.zero_is_test = true,
	},
	[LCDKIT_AMC2004AR] = {
		.protocol = &lcdkit_hd44780,
		.columns = { 1, 80, 20 },
		.rows = { 1, 4, 4 },
		.instruction_us = SLOWEST(48, 210, 190),
		CLEAR_TIMES,
	},
	[LCDKIT_ST7032] = {
		.columns = { 1, 16, 16 },
		.rows = { 1, 2, 2 },
		.follower = { 0, 7, 4 },
		ST703X_LIKE,
	},
	[LCDKIT_ST7036] = {
		.columns = { 1, 20, 20 },
		.rows = { 1, 3, 2 },
		.follower = { 0, 7, 5 },
		ST703X_LIKE,
	},
	[LCDKIT_AIP31068] = {
		.protocol = &lcdkit_aip31068,
		.columns = { 1, 80, 16 },
		.rows = { 1, 4, 2 },
		.instruction_us = UNDOCUMENTED(43),
		CLEAR_TIMES,
	},
	[LCDKIT_US2066] = {
		.protocol = &lcdkit_us2066,
		.columns = { 1, 20, 16 },
		.rows = { 1, 4, 2 },
		.contrast = { 0, 255, 127 },
		/* The datasheet has no times. This is what other drivers allow. */
		.instruction_us = SLOWEST(37, 505, 454),
		CLEAR_TIMES,
		.rom = LCDKIT_ROM_US2066_A,
		.only_roms = BIT(LCDKIT_ROM_US2066_A),
		.dual_supply = true,
		.no_large_font = true,
	},
	[LCDKIT_WS0010] = {
		.columns = { 1, 80 },
		.rows = { 1, 4 },
		WS0010_LIKE,
	},
	[LCDKIT_WS0010_1602] = {
		.columns = { 1, 80, 16 },
		.rows = { 1, 4, 2 },
		WS0010_LIKE,
	},
};
EXPORT_SYMBOL_GPL(lcdkit_chips);
