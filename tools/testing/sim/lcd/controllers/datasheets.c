// SPDX-License-Identifier: GPL-2.0-only
/* The figures of each kind of controller. */

#include <linux/array_size.h>
#include <linux/string.h>

#include "../lcd.h"

#define TIMES_NS(instruction, data, shift, clear, home)				\
	.instruction_ns = instruction, .data_ns = data, .shift_ns = shift,	\
	.clear_ns = clear, .home_ns = home

static const struct lcd_datasheet datasheets[] = {
	{
		/* The controller of the CFAH1602A, which is a little slower than Hitachi's. */
		.name = "hd44780", .rom = "a00",
		.typical_khz = 270, .slowest_khz = 190,
		TIMES_NS(39000, 43000, 39000, 1530000, 1530000),
		.power_up_ms = 15,
		.address_setup_ns = 40, .data_setup_ns = 80, .pulse_ns = 230, .cycle_ns = 500,
	}, {
		/* At 3 V. */
		.name = "nju6423b", .rom = "a00",
		.typical_khz = 290, .slowest_khz = 160,
		TIMES_NS(35000, 35000, 52000, 1420000, 1420000),
		.power_up_ms = 15,
		.address_setup_ns = 70, .data_setup_ns = 140, .pulse_ns = 500, .cycle_ns = 1400,
		.nju6423b = true,
	}, {
		.name = "rw1063", .rom = "a00",
		.typical_khz = 210, .slowest_khz = 190,
		TIMES_NS(48000, 48000, 48000, 1980000, 1980000),
		.first_clear_ms = 10, .power_up_ms = 40,
	}, {
		.name = "st7032", .rom = "st7032",
		.typical_khz = 380, .slowest_khz = 350,
		TIMES_NS(26300, 26300, 26300, 1080000, 1080000),
		.power_up_ms = 40,
		.dialect = &lcd_st703x,
	}, {
		.name = "st7036", .rom = "st7032",
		.typical_khz = 380, .slowest_khz = 350,
		TIMES_NS(26300, 26300, 26300, 1080000, 1080000),
		.power_up_ms = 40,
		.dialect = &lcd_st703x, .st7036 = true,
	}, {
		/* The hang is not in its datasheet: duinoWitchery/hd44780 reports it. */
		.name = "aip31068", .rom = "a00",
		.typical_khz = 270, .slowest_khz = 190,
		TIMES_NS(39000, 43000, 39000, 1530000, 1530000),
		.power_up_ms = 15,
		.ignores_dl = true, .i2c_read = LCD_READ_HANGS,
	}, {
		/* Its datasheet has no times. These are what Smdn.Devices.US2066 allows. */
		.name = "us2066", .rom = "us2066-c",
		.typical_khz = 505, .slowest_khz = 454,
		TIMES_NS(37000, 37000, 37000, 1520000, 1520000),
		.power_up_ms = 1,
		.ignores_dl = true, .i2c_read = LCD_READ_ANSWERS, .oled = true,
		.dialect = &lcd_us2066,
	}, {
		/*
		 * Only the clear has a time of its own. The others come to the 50 us that the
		 * boldest drivers wait; the oscillator's spread and the bus are the HD44780's.
		 */
		.name = "ws0010", .rom = "a00",
		.typical_khz = 270, .slowest_khz = 190,
		TIMES_NS(35000, 35000, 35000, 6200000, 35000),
		.power_up_ms = 500,
		.address_setup_ns = 40, .data_setup_ns = 80, .pulse_ns = 230, .cycle_ns = 500,
		.oled = true,
		.dialect = &lcd_ws0010,
	},
};

const struct lcd_datasheet *lcd_find_datasheet(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(datasheets); i++)
		if (!strcmp(name, datasheets[i].name))
			return &datasheets[i];

	return NULL;
}
