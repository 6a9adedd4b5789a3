// SPDX-License-Identifier: GPL-2.0-only
/* The rules for an init code. There is no I/O here, so that a fuzzer can run it. */

#include <linux/string.h>

#include "fl7703-init-code.h"

/* The limit on a file's total delay, because DRM's locks are held throughout. */
#define FL7703_WAITS_MAX_MS	5000

/* The datasheet's wait between @command and the next one. */
unsigned int fl7703_least_wait_ms(u8 command)
{
	switch (command) {
	case MIPI_DCS_SOFT_RESET:
		return FL7703_RESET_MS;
	case MIPI_DCS_ENTER_SLEEP_MODE:
		return FL7703_SLEEP_IN_MS;
	case MIPI_DCS_EXIT_SLEEP_MODE:
		return FL7703_SLEEP_OUT_MS;
	case MIPI_DCS_SET_DISPLAY_ON:
		return FL7703_DISPLAY_ON_MS;
	default:
		return 0;
	}
}

/* Check a whole file. Returns what is wrong with it, or NULL if it is safe to send. */
const char *fl7703_check_file(const u8 *file, size_t size)
{
	static const char magic[FL7703_FILE_HEADER - 1] = "MIPI DBI";
	const u8 *entry, *end = file + size;
	unsigned int waits_ms = 0;
	bool unlocks = false, sets_lanes = false;

	if (size < FL7703_FILE_HEADER || memcmp(file, magic, sizeof(magic)))
		return "has no MIPI DBI header; convert a text with 'lcdkit init-code'";
	if (file[sizeof(magic)] != 1)
		return "is not in version 1 of the format";
	if (size > FL7703_FILE_MAX)
		return "is larger than 4096 bytes";

	for (entry = file + FL7703_FILE_HEADER; entry < end; entry = fl7703_next_entry(entry)) {
		if (end - entry < 2 || end - entry < 2 + entry[1])
			return "ends in the middle of a command";
		if (entry[0] == MIPI_DCS_NOP && !fl7703_is_delay(entry))
			return "has zeros in place of a command";

		/* Count a sleep out with each display on, since the driver may insert one. */
		waits_ms += fl7703_is_delay(entry) ? entry[2] : fl7703_least_wait_ms(entry[0]);
		waits_ms += entry[0] == MIPI_DCS_SET_DISPLAY_ON ? FL7703_SLEEP_OUT_MS : 0;
		unlocks |= entry[0] == FL7703_SETEXTC && entry[1];
		sets_lanes |= entry[0] == FL7703_SETDSI && entry[1] && unlocks;
	}

	if (!unlocks)
		return "lacks command B9, which unlocks the controller";
	if (!sets_lanes)
		return "lacks command BA after B9, which sets the number of lanes";
	if (waits_ms > FL7703_WAITS_MAX_MS)
		return "has more than 5 s of waits";

	return NULL;
}
