/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PATTERN_WAIT_H
#define PATTERN_WAIT_H

#include <stdbool.h>

long long deadline_in(unsigned int seconds);
/* False once @deadline has passed. A @deadline of 0 never does, and @fd may be -1. */
bool wait_for_input(int fd, long long deadline);

#endif
