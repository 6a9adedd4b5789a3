/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EXPANDER_H
#define EXPANDER_H

#include "../kinds.h"

/**
 * struct finding - what probing an address has told
 * @chip: what is there; FAILED if a transfer did, with errno set
 * @pinout: of a backpack
 * @active_low: its backlight is on while the pin is low
 * @pinout_known: the LCD has answered through @pinout, which is otherwise a guess
 * @polarity_known: @active_low was measured, and is not a guess
 */
struct finding {
	enum { FAILED, OTHER, PCF8574, MCP23008, MCP23017 } chip;
	const struct pinout *pinout;
	bool active_low;
	bool pinout_known;
	bool polarity_known;
};

/* Identify the chip at @fd. @first is the byte first read from it. This toggles its pins. */
struct finding probe_expander(int fd, int address, int first);

/**
 * struct wiring - whether a backpack is wired as expected
 * @verdict: WRONG_POLARITY means that a backlight is expected to be active low, and is not
 * @why: for WIRING_UNKNOWN, the reason
 * @pinout: for WRONG_PINOUT, the one through which the LCD has answered
 */
struct wiring {
	enum { WIRING_UNKNOWN, WIRING_RIGHT, WRONG_CHIP, WRONG_PINOUT, WRONG_POLARITY } verdict;
	const char *why;
	const struct pinout *pinout;
};

/* Check a backpack against the @expected pinout. This also toggles its pins. */
struct wiring check_backpack(int fd, const struct pinout *expected);
/* Whether the chip is a backpack's, and not the MCP23017 of Adafruit's plate. */
bool is_not_a_plate(int fd);

#endif
