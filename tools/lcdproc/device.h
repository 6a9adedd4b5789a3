/* SPDX-License-Identifier: GPL-2.0-only */
/* The display's device file, which may go away and come back while LCDd runs. */
#ifndef DEVICE_H
#define DEVICE_H

#include <stdbool.h>

#define COLUMNS_MAX	80
#define ROWS_MAX	4
/* Three bytes of UTF-8 for each cell, and the escape sequences. */
#define FRAME_MAX	(3 * COLUMNS_MAX * ROWS_MAX + 256)

/* The display's size, and its contrast from 0 to 1000. device_show() applies the contrast. */
extern int device_columns, device_rows, device_contrast;

/*
 * @name is a path, a label, or "" for the first display. If that is not bound yet, this waits
 * for it, because LCDd asks for the size only once. Reports the reason if it fails.
 */
bool device_open(const char *name, void (*before_waiting)(void));
void device_close(void);
/* Write @frame to the display. This never waits for the bus. */
void device_show(const char *frame);

#endif
