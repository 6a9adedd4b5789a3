// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcd-fail-probe DRIVER-DIRECTORY DEVICE
 *
 * Binds the device again and again, each time failing one more allocation into
 * its probe, until one gets through untouched. It is left bound. Prints how many
 * probes failed.
 */

#include <err.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../util.h"

int main(int argc, char **argv)
{
	unsigned int nth, failures = 0;
	int bind, fail_nth;
	char text[32];
	bool bound;

	if (argc != 3)
		errx(2, "usage: lcd-fail-probe DRIVER-DIRECTORY DEVICE");

	fail_nth = open_file("/proc/thread-self", "fail-nth", O_RDWR);
	bind = open_file(argv[1], "bind", O_WRONLY);

	for (nth = 1, bound = true; ; nth++) {
		if (bound)
			put_file(argv[1], "unbind", argv[2]);
		if (!access("/dev/lcd", F_OK) || !access("/sys/class/backlight/lcd", F_OK))
			errx(1, "something is left after allocation %u failed", nth - 1);

		write_all(fail_nth, text, sprintf(text, "%u", nth));
		bound = write(bind, argv[2], strlen(argv[2])) > 0;
		memset(text, 0, sizeof(text));
		if (pread(fail_nth, text, sizeof(text) - 1, 0) < 0)
			err(1, "fail-nth");
		write_all(fail_nth, "0", 1);

		/* The count has not run out, so nothing was made to fail. */
		if (atoi(text))
			break;
		failures += !bound;
	}

	printf("%u\n", failures);

	return !bound;
}
