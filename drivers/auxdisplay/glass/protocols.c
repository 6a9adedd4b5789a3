// SPDX-License-Identifier: GPL-2.0-only
/* How each kind of controller is woken and set up, as lists of steps. */

#include "protocol.h"

#define FUNCTION_WIDE		(HD44780_FUNCTION | FUNCTION_8_BIT)

/* The power-up time of the HD44780U at 2.7 V, the RW1063 and the ST703x. */
#define POWER_UP_US		40000

/* The remedies for a chip that can be set up while it shows text. */
#define USUAL_REMEDIES			\
	.on_refresh = REMEDY_RESYNC,	\
	.on_restart = REMEDY_RESYNC,	\
	.on_recovery = REMEDY_WAKE

/*
 * The datasheets' "initialisation by instruction"; the plan adds the first wait.
 * A chip in 4-bit mode reads two pulses as 0x33, which briefly turns its second line off.
 */
static const struct lcdkit_step hd44780_wake[] = {
	{ FUNCTION_WIDE, WITH_MODES, LCDKIT_OP_PULSE, .wait_us = 4100 },
	{ FUNCTION_WIDE, WITH_MODES, LCDKIT_OP_PULSE, .wait_us = 100 },
	{ FUNCTION_WIDE, WITH_MODES, LCDKIT_OP_PULSE },
	{ HD44780_FUNCTION, .flags = LCDKIT_OP_PULSE, .when = IF_4_BIT | LAST_STEP },
};

/*
 * Resynchronise without a visible effect. On a 4-bit bus, the nibbles 8 3 8 2 are read as:
 *
 *   in step:        83 82      two addresses
 *   out of step:    x8 38 2x   neither clear nor home, 8 bits, 4 bits
 *   in 8-bit mode:  8x 3x 8x 2x   and so end in 4-bit mode too
 *
 * On an 8-bit bus, a chip in 4-bit mode gets 8 3 3 3, and 0x33 returns it to 8-bit mode.
 */
static const struct lcdkit_step hd44780_resync[] = {
	{ HD44780_SET_DDRAM, .flags = LCDKIT_OP_PULSE },
	{ FUNCTION_WIDE, WITH_MODES, LCDKIT_OP_PULSE },
	{ HD44780_SET_DDRAM, .flags = LCDKIT_OP_PULSE, .when = IF_4_BIT },
	{ HD44780_FUNCTION, .flags = LCDKIT_OP_PULSE, .when = IF_4_BIT },
	{ FUNCTION_WIDE, WITH_MODES, LCDKIT_OP_PULSE, IF_8_BIT },
	{ FUNCTION_WIDE, WITH_MODES, LCDKIT_OP_PULSE, IF_8_BIT | LAST_STEP },
};

static const struct lcdkit_step function_set[] = {
	{ HD44780_FUNCTION, WITH_FUNCTION, .when = LAST_STEP },
};

const struct lcdkit_protocol lcdkit_hd44780 = {
	.wake = hd44780_wake,
	.resync = hd44780_resync,
	.set_up = function_set,
	USUAL_REMEDIES,
	.power_up_us = POWER_UP_US,
};

/* Toggle the bus width, because the NJU6423B accepts a function set only when DL changes. */
static const struct lcdkit_step nju6423b_set_up[] = {
	{ FUNCTION_WIDE, WITH_MODES, .when = IF_4_BIT },
	{ HD44780_FUNCTION, WITH_MODES, .when = IF_8_BIT },
	{ HD44780_FUNCTION, WITH_FUNCTION, LCDKIT_OP_PULSE },
	{ FUNCTION_DONT_CARE << 4, WITH_MODES_ABOVE, LCDKIT_OP_PULSE, IF_8_BIT },
	{ HD44780_FUNCTION, WITH_FUNCTION, .when = LAST_STEP },
};

const struct lcdkit_protocol lcdkit_nju6423b = {
	.wake = hd44780_wake,
	.resync = hd44780_resync,
	.set_up = nju6423b_set_up,
	USUAL_REMEDIES,
	.power_up_us = POWER_UP_US,
};

static const struct lcdkit_step aip31068_wake[] = {
	{ HD44780_FUNCTION, WITH_FUNCTION, .wait_us = 5000 },
	{ HD44780_FUNCTION, WITH_FUNCTION, .when = LAST_STEP, .wait_us = 5000 },
};

const struct lcdkit_protocol lcdkit_aip31068 = {
	.wake = aip31068_wake,
	.resync = function_set,
	.set_up = function_set,
	USUAL_REMEDIES,
	.power_up_us = 50000,
};

/* Instruction table 1 replaces the shift and CGRAM address instructions. */
#define ST703X_TABLE_1		(HD44780_FUNCTION | BIT(0))
#define ST703X_BIAS		0x14	/* 1/5, and 183 Hz frames */
#define   BIAS_THREE_ROWS	BIT(0)
#define ST703X_POWER		0x50
#define   POWER_BOOSTER		BIT(2)
#define ST703X_FOLLOWER_ON	0x68
#define ST703X_CONTRAST		0x70

static const struct lcdkit_step st703x_set_up[] = {
	{ ST703X_TABLE_1, WITH_FUNCTION },
	{ ST703X_BIAS, .when = IF_FEW_ROWS },
	{ ST703X_BIAS | BIAS_THREE_ROWS, .when = IF_MANY_ROWS },
	{ ST703X_CONTRAST, WITH_CONTRAST_LOW },
	{ ST703X_POWER | POWER_BOOSTER, WITH_CONTRAST_HIGH, .when = IF_3V3 },
	{ ST703X_POWER, WITH_CONTRAST_HIGH, .when = IF_5V },
	{ ST703X_FOLLOWER_ON, WITH_FOLLOWER, .when = THEN_SETTLE },
	{ HD44780_FUNCTION, WITH_FUNCTION, .when = LAST_STEP },
};

const struct lcdkit_protocol lcdkit_st703x = {
	.wake = function_set,
	.resync = function_set,
	.set_up = st703x_set_up,
	USUAL_REMEDIES,
	.power_up_us = POWER_UP_US,
	.settle_us = 200000,
	.row_pitch = 0x10,
};

#define US2066_EXTENDED		(HD44780_FUNCTION | BIT(1))
/* In the extended set. The last two take their argument as data. */
#define US2066_SCAN_FORWARD	0x06
#define US2066_FEW_ROWS		0x08
#define US2066_MANY_ROWS	0x09
#define US2066_OLED_LEAVE	0x78
#define US2066_OLED_ENTER	0x79
#define US2066_REGULATOR	0x71
#define   REGULATOR_ON		0x5c
#define US2066_MEMORY		0x72	/* 0 is ROM A, and eight custom characters */
/* In the OLED set. Each takes its argument as an instruction. */
#define US2066_CONTRAST		0x81
#define US2066_CLOCK		0xd5
#define US2066_PHASES		0xd9
#define US2066_SEG_PINS		0xda
#define US2066_VCOMH		0xdb
#define US2066_VSL_GPIO		0xdc

/* Return to the basic set. A broken message can leave it in any set, awaiting an argument. */
static const struct lcdkit_step us2066_resync[] = {
	{ US2066_OLED_LEAVE },
	{ US2066_OLED_LEAVE },
	{ HD44780_FUNCTION, WITH_MODES, .when = LAST_STEP },
};

/* Select the regulator and the ROM. The datasheet wants the display off, and a clear after. */
static const struct lcdkit_step us2066_wake[] = {
	{ US2066_OLED_LEAVE },
	{ US2066_OLED_LEAVE },
	{ HD44780_FUNCTION, WITH_MODES },
	{ HD44780_CONTROL },
	{ US2066_EXTENDED, WITH_MODES },
	{ US2066_REGULATOR },
	{ 0x00, .flags = LCDKIT_OP_DATA, .when = IF_3V3 },
	{ REGULATOR_ON, .flags = LCDKIT_OP_DATA, .when = IF_5V },
	{ US2066_MEMORY }, { 0x00, .flags = LCDKIT_OP_DATA, .when = LAST_STEP },
};

/* The arguments are those that Newhaven gives for its modules. */
static const struct lcdkit_step us2066_set_up[] = {
	{ US2066_EXTENDED, WITH_MODES },
	{ US2066_FEW_ROWS, .when = IF_FEW_ROWS },
	{ US2066_MANY_ROWS, .when = IF_MANY_ROWS },
	{ US2066_SCAN_FORWARD },
	{ US2066_OLED_ENTER },
	{ US2066_CLOCK }, { 0x70 },
	{ US2066_SEG_PINS }, { 0x10 },
	{ US2066_VSL_GPIO }, { 0x00 },
	{ US2066_CONTRAST }, { 0x00, WITH_CONTRAST },
	{ US2066_PHASES }, { 0xf1 },
	{ US2066_VCOMH }, { 0x40 },
	{ US2066_OLED_LEAVE },
	{ HD44780_FUNCTION, WITH_MODES, .when = LAST_STEP },
};

const struct lcdkit_protocol lcdkit_us2066 = {
	.wake = us2066_wake,
	.resync = us2066_resync,
	.set_up = us2066_set_up,
	.on_refresh = REMEDY_RESYNC,
	.on_restart = REMEDY_START,
	.on_recovery = REMEDY_START,
	.power_up_us = POWER_UP_US,
	.lighting_us = 200000,	/* half of that at 3.3 V */
	.row_pitch = 0x20,
	.long_lines = true,
	.parks_counter = true,
};

#define WS0010_CHARACTERS_ON	0x17	/* not graphics, and the DC-DC converter on */

/* Five zero nibbles and a 2 resynchronise it. The HD44780's sequence does not always work. */
#define WS0010_ZERO		{ 0x00, .flags = LCDKIT_OP_PULSE, .when = IF_4_BIT }

/*
 * Turn the display off before initialising, which could otherwise swap the rows until the next
 * power cycle. The first display-off is two pulses, as the chip may still be in 8-bit mode. It is
 * sent again for a chip that was out of step and missed it.
 */
static const struct lcdkit_step ws0010_wake[] = {
	{ HD44780_CONTROL, .flags = LCDKIT_OP_PULSE },
	{ HD44780_CONTROL << 4, .flags = LCDKIT_OP_PULSE, .when = IF_4_BIT },
	WS0010_ZERO, WS0010_ZERO, WS0010_ZERO, WS0010_ZERO, WS0010_ZERO,
	{ HD44780_FUNCTION, .flags = LCDKIT_OP_PULSE, .when = IF_4_BIT },
	{ HD44780_CONTROL, .when = IF_4_BIT },
	WS0010_ZERO, WS0010_ZERO, WS0010_ZERO, WS0010_ZERO, WS0010_ZERO,
	{ HD44780_FUNCTION, WITH_FUNCTION, LCDKIT_OP_PULSE, LAST_STEP },
};

static const struct lcdkit_step ws0010_set_up[] = {
	{ HD44780_FUNCTION, WITH_FUNCTION },
	{ WS0010_CHARACTERS_ON, .when = LAST_STEP },
};

const struct lcdkit_protocol lcdkit_ws0010 = {
	.wake = ws0010_wake,
	.set_up = ws0010_set_up,
	.on_refresh = REMEDY_NONE,
	.on_restart = REMEDY_START,
	.on_recovery = REMEDY_START,
	.power_up_us = 500000,
	.rom_bits = { [LCDKIT_ROM_CYRILLIC] = 2, [LCDKIT_ROM_EUROPEAN] = 3 },
	.long_lines = true,
};
