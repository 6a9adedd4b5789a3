/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of lcdkit detect. Each prints what it finds at an address. */
#ifndef DETECT_H
#define DETECT_H

#include "../i2c/expander.h"

/* From here on, a controller may have its own I2C interface, and take no reads. */
#define NATIVE_FIRST	0x3c
/* An AiP31068 that is read can hang until its power is cut. */
#define NEVER_READ	0x3e

/**
 * struct tally - what has been found so far
 * @displays: that answer, or chips that may be displays
 * @unprobed: addresses that need a write, which was not allowed
 * @taken: addresses that were skipped, because the kernel has another device there
 * @faults: displays that are set up but do not work, and buses that could not be searched
 */
extern struct tally {
	int displays, unprobed, taken, faults;
} tally;

/* advice.c: what a chip is, and how to set it up. */
void heading(int bus, int address, const char *what);
void advise_backpack(int bus, int address, const struct finding *found);
void advise_plate(int bus, int address);
void advise_native(int bus, int address, bool takes_reads);

/* known.c: returns false if the kernel has no claim on the address. */
bool report_known(int bus, int address);

/* scan.c: with @yes, it writes without asking. @named says that the user chose this bus. */
bool address_is_searched(int address);
void scan_bus(int bus, bool yes, bool named);

#endif
