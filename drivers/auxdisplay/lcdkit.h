/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The interface between the character LCD core and its buses. A bus driver sends
 * batches of instructions to the controller, and knows nothing of text.
 */
#ifndef _LCDKIT_H
#define _LCDKIT_H

#include <linux/bits.h>
#include <linux/pm.h>
#include <linux/types.h>

struct device;
struct lcdkit_arbiter;
struct lcdkit_protocol;

#define LCDKIT_MAX_CONTROLLERS	2

enum lcdkit_rom {
	LCDKIT_ROM_A00,
	LCDKIT_ROM_A02,
	LCDKIT_ROM_ASCII,
	LCDKIT_ROM_CYRILLIC,
	LCDKIT_ROM_EUROPEAN,
	LCDKIT_ROM_ST7032,
	LCDKIT_ROM_US2066_A,
	LCDKIT_ROMS
};

/**
 * struct lcdkit_range - the valid values of a device tree property
 * @min: the minimum
 * @max: the maximum
 * @usual: the default, or 0 if the property is required
 */
struct lcdkit_range {
	u8 min;
	u8 max;
	u8 usual;
};

/**
 * struct lcdkit_chip - a controller, or a module built around one
 * @protocol: its initialisation sequences
 * @columns: the valid widths
 * @rows: the valid heights
 * @contrast: the valid contrasts; all zero if it has no such setting
 * @follower: the valid gains of its voltage follower; all zero if it has none
 * @instruction_us: the longest execution time, except for Clear and Home
 * @clear_us: the execution time of Clear and Home
 * @first_clear_us: that of the first Clear after power-up, if it is longer
 * @rom: its default character ROM
 * @only_roms: a bit for each ROM that the tree may name, or 0 for any
 * @dual_supply: its settings differ between 5 V and 3.3 V
 * @no_large_font: it has no 5x10 font
 * @zero_is_test: instruction 0x00 enters a factory test
 * @as_mainline: start in raw encoding and with the backlight off, and allow one open file
 */
struct lcdkit_chip {
	const struct lcdkit_protocol *protocol;
	struct lcdkit_range columns;
	struct lcdkit_range rows;
	struct lcdkit_range contrast;
	struct lcdkit_range follower;
	u16 instruction_us;
	u16 clear_us;
	u16 first_clear_us;
	enum lcdkit_rom rom;
	u16 only_roms;
	bool dual_supply;
	bool no_large_font;
	bool zero_is_test;
	bool as_mainline;
};

enum lcdkit_chip_id {
	LCDKIT_HD44780U,
	LCDKIT_HD44780_MAINLINE,
	LCDKIT_LCD1602,
	LCDKIT_LCD2004,
	LCDKIT_LCD4004,
	LCDKIT_CFAH1602A,
	LCDKIT_NJU6423B,
	LCDKIT_AMC2004AR,
	LCDKIT_ST7032,
	LCDKIT_ST7036,
	LCDKIT_AIP31068,
	LCDKIT_US2066,
	LCDKIT_WS0010,
	LCDKIT_WS0010_1602,
};

extern const struct lcdkit_chip lcdkit_chips[];

/* RS is high: the value goes to RAM. */
#define LCDKIT_OP_DATA		BIT(0)
/* Send a single E pulse. With four data lines, it carries the upper nibble. */
#define LCDKIT_OP_PULSE		BIT(1)

/**
 * struct lcdkit_op - one write to the controller
 * @value: the instruction or data
 * @flags: LCDKIT_OP_*
 * @controllers: a bit for each controller that is to take it
 * @wait_us: how long the core waits after it, or 0 for an ordinary instruction
 */
struct lcdkit_op {
	u32 value:8;
	u32 flags:2;
	u32 controllers:2;
	u32 wait_us:20;
};

struct lcdkit_bus;

/**
 * struct lcdkit_bus_ops - what a bus does; the calls may sleep, and never overlap
 * @claim: Optional. Request the lines that must not be driven before the supply is
 *	on. Called once during probe, so it may use devres. It logs its own errors.
 * @write: Send the operations, at least &lcdkit_bus.instruction_us apart. The core
 *	waits after the last one. -EMSGSIZE means that the bus has shortened its
 *	messages, and that the core should start the update again.
 * @check_reset: Optional. Check, without changing what is shown, whether the display
 *	has lost power since the last write. Return 1 if so, 0 if not, -EOPNOTSUPP if
 *	it cannot be read back, or the bus's error.
 * @rearm_check: Needed with @check_reset. Set up what that reads, so that it returns 0.
 * @invalidate: Optional. Discard any cached state of the hardware. Called before a
 *	repair, unless @check_reset has just run.
 * @set_backlight: Switch the backlight; needed if &lcdkit_bus.has_backlight.
 * @poll: Needed for lcdkit_set_polling(). Read the keys, but leave the bus alone if
 *	the display is @away. After an error, the core checks for a reset.
 * @release: Optional. The last update before suspend, power-off or unbinding is done.
 * @power_down: Optional. The supply is about to be cut.
 */
struct lcdkit_bus_ops {
	int (*claim)(struct lcdkit_bus *bus, struct device *dev);
	int (*write)(struct lcdkit_bus *bus, const struct lcdkit_op *ops, unsigned int count);
	int (*check_reset)(struct lcdkit_bus *bus);
	int (*rearm_check)(struct lcdkit_bus *bus);
	void (*invalidate)(struct lcdkit_bus *bus);
	int (*set_backlight)(struct lcdkit_bus *bus, bool on);
	int (*poll)(struct lcdkit_bus *bus, bool away);
	void (*release)(struct lcdkit_bus *bus);
	void (*power_down)(struct lcdkit_bus *bus);
};

/**
 * struct lcdkit_bus - embedded in a bus driver's own data
 * @ops: its methods
 * @width: 4 or 8 data lines
 * @controllers: the number of controllers that it drives
 * @spare_enable: it has a second E line; the core raises @controllers if the size needs it
 * @has_backlight: it can switch a backlight
 * @write_hides_reset: call &lcdkit_bus_ops.check_reset before each update
 * @in_doubt: the bus sets this if a write may have been lost, and the core sends all again
 * @instruction_us: set by the core, from the chip and the tree
 * @clear_us: also set by the core
 * @op_us: the time from one operation to the next. The core sets it to
 *	@instruction_us, and &lcdkit_bus_ops.claim may change it.
 */
struct lcdkit_bus {
	const struct lcdkit_bus_ops *ops;
	unsigned int width;
	unsigned int controllers;
	bool spare_enable;
	bool has_backlight;
	bool write_hides_reset;
	bool in_doubt;
	unsigned int instruction_us;
	unsigned int clear_us;
	unsigned int op_us;
};

/* Sets the driver data of @dev, which lcdkit_shutdown() and lcdkit_pm_ops use. */
int devm_lcdkit_register(struct device *dev, struct lcdkit_bus *bus,
			 const struct lcdkit_chip *chip);
void lcdkit_shutdown(struct device *dev);
extern const struct dev_pm_ops lcdkit_pm_ops;

void lcdkit_set_polling(struct device *dev, unsigned int ms);
void lcdkit_backlight_changed(struct device *dev);

struct lcdkit_arbiter *devm_lcdkit_arbiter_get(struct device *dev, struct device *target);
int lcdkit_begin_transfer(struct lcdkit_arbiter *arbiter);
int lcdkit_end_transfer(struct lcdkit_arbiter *arbiter, int result);

int lcdkit_refuse_property(struct device *dev, const char *name);
void lcdkit_wait(unsigned int us);

#endif
