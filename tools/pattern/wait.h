/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PATTERN_WAIT_H
#define PATTERN_WAIT_H

#include <stdbool.h>

#include "../lib/util.h"

/* Returns false if @deadline passes first. 0 means no deadline, and @fd may be -1. */
bool wait_for_input(int fd, long long deadline);

#endif
