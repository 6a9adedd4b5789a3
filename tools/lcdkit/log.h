/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's log. Reading it here takes nothing away from other readers. */
#ifndef LOG_H
#define LOG_H

#include <stdbool.h>

/* Read what dmesg would show, or after the first call what has come since, into the pool. */
bool log_read(void);

/* These search what log_read() has read last. They return a message without its device's name. */

/* The panel driver's warning of a timing that the datasheet does not allow, or NULL. */
const char *log_odd_timing(const char *device);

/* The latest error about @device that says more than "probe failed", or NULL. */
const char *log_cause(const char *device);

/* Why the probe of @device, a child of @parent, has failed, and the cure; or NULL. */
const char *log_diagnose(const char *device, const char *parent, const char **cure);

#endif
