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
 * @polarity_known: likewise, for @active_low
 */
struct finding {
	enum { FAILED, OTHER, PCF8574, MCP23008, MCP23017 } chip;
	const struct pinout *pinout;
	bool active_low;
	bool pinout_known;
	bool polarity_known;
};

/* Probe the chip that @fd addresses, and that read as @first. This moves its pins. */
struct finding probe_expander(int fd, int address, int first);

/*
 * The same for a backpack that is said to be wired as @expected. The finding's pinout is
 * @expected itself unless the LCD answers through another. Any chip that is not a PCF8574
 * passes for an expected MCP23008.
 */
struct finding check_backpack(int fd, const struct pinout *expected);

#endif
