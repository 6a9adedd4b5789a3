// SPDX-License-Identifier: GPL-2.0-only
/* Waiting for input until a deadline, which is in ms of the monotonic clock. */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>

#include "wait.h"

bool wait_for_input(int fd, long long deadline)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };

	while (!input.revents) {
		long long left = deadline ? deadline - now_ms() : -1;

		if (deadline && left <= 0)
			return false;
		if (poll(&input, 1, left) < 0 && errno != EINTR)
			err(EXIT_FAILURE, "poll");
	}

	return true;
}
