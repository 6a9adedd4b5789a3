/* SPDX-License-Identifier: GPL-2.0-only */
/* The HD44780's instructions, and the form in which a chip lists its own. */
#ifndef _LCDKIT_PROTOCOL_H
#define _LCDKIT_PROTOCOL_H

#include "../lcdkit.h"

#define HD44780_CLEAR		0x01
#define HD44780_HOME		0x02
#define HD44780_ENTRY		0x04
#define   ENTRY_INCREMENT	BIT(1)
#define HD44780_CONTROL		0x08
#define   CONTROL_DISPLAY	BIT(2)
#define   CONTROL_CURSOR	BIT(1)
#define   CONTROL_BLINK		BIT(0)
#define HD44780_FUNCTION	0x20
#define   FUNCTION_8_BIT	BIT(4)
#define   FUNCTION_TWO_LINES	BIT(3)
#define   FUNCTION_LARGE_FONT	BIT(2)
#define   FUNCTION_DONT_CARE	GENMASK(1, 0)
#define HD44780_SET_CGRAM	0x40
#define HD44780_SET_DDRAM	0x80

/* The bits that a display's settings add to a step's value. */
enum lcdkit_argument {
	WITH_NOTHING,
	WITH_MODES,		/* N and F of a function set, and the ROM's bits */
	WITH_FUNCTION,		/* those, and DL */
	WITH_MODES_ABOVE,	/* WITH_MODES, in the upper nibble */
	WITH_CONTRAST,
	WITH_CONTRAST_LOW,	/* its lower nibble */
	WITH_CONTRAST_HIGH,	/* its upper one */
	WITH_FOLLOWER,
};

/* A step is taken only if all of its conditions hold. */
#define IF_4_BIT		BIT(0)
#define IF_8_BIT		BIT(1)
#define IF_3V3			BIT(2)
#define IF_5V			BIT(3)
#define IF_FEW_ROWS		BIT(4)	/* one or two */
#define IF_MANY_ROWS		BIT(5)
/* Not a condition: this step enables a supply, so wait &lcdkit_protocol.settle_us if cold. */
#define THEN_SETTLE		BIT(6)
#define LAST_STEP		BIT(7)

/**
 * struct lcdkit_step - an operation in a chip's list
 * @value: the instruction or data
 * @with: an enum lcdkit_argument
 * @flags: LCDKIT_OP_*
 * @when: IF_*, THEN_SETTLE and LAST_STEP
 * @wait_us: if it takes longer than an ordinary instruction
 */
struct lcdkit_step {
	u8 value;
	u8 with;
	u8 flags;
	u8 when;
	u16 wait_us;
};

/**
 * enum lcdkit_remedy - what a repair sends before it writes every cell and glyph
 * @REMEDY_NONE: nothing
 * @REMEDY_RESYNC: &lcdkit_protocol.resync, the set-up and a return home
 * @REMEDY_WAKE: &lcdkit_protocol.wake, the set-up and a return home
 * @REMEDY_START: &lcdkit_protocol.wake, the set-up, and a clear with the display off
 */
enum lcdkit_remedy {
	REMEDY_NONE,
	REMEDY_RESYNC,
	REMEDY_WAKE,
	REMEDY_START,
};

/**
 * struct lcdkit_protocol - where a kind of controller differs from the others
 * @wake: initialises the interface from any state, power-up included
 * @resync: the same for a chip that has power; invisible if it was in step already
 * @set_up: sends the function set and any extended settings, with no visible effect
 * @on_refresh: the remedy for the periodic refresh, which must not show
 * @on_restart: the remedy when a program asks for one
 * @on_recovery: the remedy after a failure of the bus
 * @power_up_us: how long it ignores instructions after its supply comes on
 * @settle_us: how long it ignores them after a THEN_SETTLE step turns a supply on
 * @lighting_us: the delay from the first Display On instruction until text is visible
 * @rom_bits: the bits of a function set that select each ROM
 * @row_pitch: with more than two rows, from the address of one to the next; the
 *	number of lines is then fixed. 0 if they are placed as an HD44780's.
 * @long_lines: the address counter does not go on from the 40th cell to line two
 * @parks_counter: end each batch by setting the address counter, to the visible cursor or
 *	else to a non-zero address. A reset zeroes it, which the bus can then detect.
 */
struct lcdkit_protocol {
	const struct lcdkit_step *wake;
	const struct lcdkit_step *resync;
	const struct lcdkit_step *set_up;
	enum lcdkit_remedy on_refresh;
	enum lcdkit_remedy on_restart;
	enum lcdkit_remedy on_recovery;
	unsigned int power_up_us;
	unsigned int settle_us;
	unsigned int lighting_us;
	u8 rom_bits[LCDKIT_ROMS];
	u8 row_pitch;
	bool long_lines;
	bool parks_counter;
};

extern const struct lcdkit_protocol lcdkit_hd44780, lcdkit_nju6423b, lcdkit_aip31068;
extern const struct lcdkit_protocol lcdkit_st703x, lcdkit_us2066, lcdkit_ws0010;

#endif
