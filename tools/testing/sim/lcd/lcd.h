/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Models of character LCD modules, written from the datasheets. They share
 * nothing with the drivers. Everything in them is under lcdsim_lock.
 */
#ifndef _LCDSIM_LCD_H
#define _LCDSIM_LCD_H

#include "lcdsim.h"

#define LCD_CELLS_MAX	160

struct lcd_controller;
struct lcd_module;

/* How the DDRAM is divided: line n has @length addresses from n * @stride on. */
struct lcd_layout {
	unsigned int lines;
	unsigned int length;
	unsigned int stride;
};

/**
 * struct lcd_dialect - where a controller's instructions are not the HD44780's
 * @reset: optional; set what is not zero after a reset
 * @nibble: optional; it has just taken this half of a byte
 * @take: sees each byte first, and returns true if the HD44780's meaning does not apply
 * @layout: in its present mode
 * @legible: whether it is set up so that one can read the glass
 * @add_files: optional; for debugfs
 * @large_font: the height of that font, unless it is 10
 */
struct lcd_dialect {
	void (*reset)(struct lcd_controller *lcd);
	void (*nibble)(struct lcd_controller *lcd, bool rs, u8 nibble);
	bool (*take)(struct lcd_controller *lcd, bool rs, u8 code, u64 now);
	struct lcd_layout (*layout)(const struct lcd_controller *lcd);
	bool (*legible)(const struct lcd_controller *lcd);
	void (*add_files)(struct lcd_controller *lcd, struct dentry *dir);
	unsigned int large_font;
};

extern const struct lcd_dialect lcd_st703x, lcd_us2066, lcd_ws0010;

enum lcd_i2c_read { LCD_READ_NAKS, LCD_READ_ANSWERS, LCD_READ_ZEROS, LCD_READ_HANGS };

/**
 * struct lcd_datasheet - a kind of controller
 * @name: for the "controller" property
 * @rom: the character set after a reset, unless the tree says otherwise
 * @typical_khz: the oscillator for which the next five times are given
 * @slowest_khz: the one that the model has, unless the tree says otherwise
 * @instruction_ns: most instructions
 * @data_ns: a write to RAM
 * @shift_ns: cursor or display shift
 * @clear_ns: clear display
 * @home_ns: return home
 * @first_clear_ms: the least for the clear after power-up
 * @power_up_ms: how long it is busy after power-up
 * @address_setup_ns: from RS and RW to the rise of E
 * @data_setup_ns: from the data to the fall of E
 * @pulse_ns: E high
 * @cycle_ns: from one rise of E to the next
 * @nju6423b: it has that chip's test mode, function lock and single font
 * @st7036: it has that chip's third table of instructions, and can have three rows
 * @ignores_dl: on I2C, DL need not be 1
 * @oled: it needs no backlight
 * @i2c_read: what a read of its own I2C interface does
 * @dialect: NULL for the HD44780's instructions
 */
struct lcd_datasheet {
	const char *name;
	const char *rom;
	u32 typical_khz;
	u32 slowest_khz;
	u32 instruction_ns;
	u32 data_ns;
	u32 shift_ns;
	u32 clear_ns;
	u32 home_ns;
	u32 first_clear_ms;
	u32 power_up_ms;
	u32 address_setup_ns;
	u32 data_setup_ns;
	u32 pulse_ns;
	u32 cycle_ns;
	bool nju6423b;
	bool st7036;
	bool ignores_dl;
	bool oled;
	enum lcd_i2c_read i2c_read;
	const struct lcd_dialect *dialect;
};

struct lcd_st703x {
	u8 table;
	u8 ratio;
	bool booster, follower, fx, in_icons;
};

struct lcd_us2066 {
	u8 pending;		/* the instruction whose argument comes next */
	u8 scan, seg_pins, scroll;
	bool re, sd, is, nw;
	bool regulator, wide_font, double_height, reverse, fading;
	bool clear_due;		/* a ROM was selected since the last clear */
};

struct lcd_ws0010 {
	unsigned int zeros;
	bool synchronised, converter, graphics;
};

struct lcd_controller {
	struct lcd_module *module;
	u64 busy_until;
	u64 lit_from;

	bool four_bit;
	bool mid_byte;
	u8 upper_nibble;
	bool upper_early;

	bool two_lines;
	bool large_font;
	bool display_on;
	bool cursor_on;
	bool blink_on;
	bool decrement;
	bool shift_on_write;
	unsigned int shift;
	const char *rom;
	u8 glyphs;		/* how many the CGRAM holds */
	u8 contrast;

	bool in_cgram;
	u8 counter;
	u8 ddram[128];
	u8 cgram[64];

	bool cleared;
	bool function_locked;
	bool in_test;
	bool hung;
	bool lines_swapped;

	union {
		struct lcd_st703x st703x;
		struct lcd_us2066 us2066;
		struct lcd_ws0010 ws0010;
	};
};

/* The levels on a module's parallel pins. */
struct lcd_levels {
	bool rs;
	bool rw;
	bool e[2];
	u8 data;
};

struct lcd_port {
	struct lcd_levels levels;
	u64 address_changed;
	u64 data_changed;
	u64 rose[2];
	bool spoilt[2];
};

/**
 * struct lcd_interface - how a module is connected
 * @size: of its data, which begins with the struct lcd_module
 * @connect: attach to the board
 * @power_on: optional
 * @backlight: whether the backlight's pin is active; NULL if it is always lit
 * @parallel: there is an E line
 */
struct lcd_interface {
	size_t size;
	int (*connect)(struct lcd_module *module, struct device *dev);
	void (*power_on)(struct lcd_module *module, u64 now);
	bool (*backlight)(struct lcd_module *module);
	bool parallel;
};

extern const struct lcd_interface lcd_on_gpio, lcd_on_pcf8574, lcd_on_mcp23008, lcd_on_plate,
				  lcd_on_native_i2c;

struct lcd_module {
	struct lcdsim_chip chip;
	const struct lcd_interface *interface;
	const struct lcd_datasheet *sheet;
	const char *rom;
	const char *colour;
	u32 oscillator_khz;
	u32 clear_us;		/* these three are a clone's, and 0 if the sheet holds */
	u32 home_us;
	u32 first_clear_us;
	u32 clear_code;
	bool clear_keeps_counter;
	bool five_volt;

	/* An RGB backlight: how bright red (0), green or blue is, of 255. */
	u8 (*led)(struct lcd_module *module, unsigned int colour);

	/* The glass is in strips: its rows, or the halves of its only row. */
	u32 columns;
	u32 rows;
	u32 strips;
	u32 strip_starts[4];	/* segment + 0x40 * line + 0x100 * controller */

	struct lcd_controller controllers[2];
	struct lcd_port port;

	struct lcdsim_pin supply;
	bool unplugged;
	bool powered;

	struct lcdsim_control fault;
	u32 pulses_to_stray;
	u32 messages_to_brown_out;

	/* Since a test last zeroed them. */
	u8 seen[LCD_CELLS_MAX];
	u8 seen_cgram[2][64];
	const char *seen_rom;
	u64 power_ups;
	u64 instructions;
	u64 clears;
	u64 changes;
	u64 first_ns;
	u64 last_ns;
};

/* module.c */
void lcd_module_count_message(struct lcd_module *module, u64 now);

/* datasheets.c */
const struct lcd_datasheet *lcd_find_datasheet(const char *name);

/* controller.c */
struct lcd_layout lcd_usual_layout(const struct lcd_controller *lcd);
struct lcd_layout lcd_controller_layout(const struct lcd_controller *lcd);
void lcd_controller_reset(struct lcd_controller *lcd, u64 now);
bool lcd_controller_pulse(struct lcd_controller *lcd, bool rs, bool read, u8 lines, u64 now);
u8 lcd_controller_output(const struct lcd_controller *lcd, bool rs, u64 now);

/* port.c */
u8 lcd_port_output(const struct lcd_module *module, u64 now);
void lcd_port_set(struct lcd_module *module, const struct lcd_levels *levels, u64 now);
void lcd_port_stray_pulse(struct lcd_module *module, u64 now);

/* glass.c */
void lcd_glass_watch(struct lcd_module *module);
void lcd_glass_add_files(struct lcd_module *module);

/* rom.c */
struct seq_file;
void lcd_rom_print(struct seq_file *s, const char *rom, u8 code);

#endif
