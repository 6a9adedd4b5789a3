/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's log. Reading it here takes nothing away from other readers. */
#ifndef LOG_H
#define LOG_H

#include <stdbool.h>

/* Read what dmesg would show, or after the first call what has come since, into the pool. */
bool log_read(void);

/*
 * Of what log_read() read last, the latest message that has @text and is about
 * @device, without the device's name; or NULL. A NULL @device stands for any.
 */
const char *log_find(const char *device, const char *text);

/* The latest error about @device that says more than "probe failed", or NULL. */
const char *log_cause(const char *device);

/* Why the probe of @device, a child of @parent, has failed, and the cure; or NULL. */
const char *log_diagnose(const char *device, const char *parent, const char **cure);

#endif
