/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An init code is a series of entries, each a command, a parameter count and the
 * parameters. In a file, a header comes first. This is the format of panel-mipi-dbi.
 */
#ifndef _FL7703_INIT_CODE_H
#define _FL7703_INIT_CODE_H

#include <linux/types.h>

#include <video/mipi_display.h>

#define FL7703_FILE_HEADER	16
#define FL7703_FILE_MAX		4096

#define FL7703_SETEXTC		0xb9	/* unlocks the commands from B0 on */
#define FL7703_SETDSI		0xba	/* its first parameter has the number of lanes */

#define FL7703_RESET_MS		120	/* tREST, for a panel that was awake */
#define FL7703_SLEEP_OUT_MS	250
#define FL7703_DISPLAY_ON_MS	50
#define FL7703_SLEEP_IN_MS	120

static inline const u8 *fl7703_next_entry(const u8 *entry)
{
	return entry + 2 + entry[1];
}

/* A NOP with one parameter is not sent. It stands for a delay of that many ms. */
static inline bool fl7703_is_delay(const u8 *entry)
{
	return entry[0] == MIPI_DCS_NOP && entry[1] == 1;
}

unsigned int fl7703_least_wait_ms(u8 command);
const char *fl7703_check_file(const u8 *file, size_t size);

#endif
