// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcd-writers DEVICE whole | DEVICE until-gone
 *
 * Four processes write to /dev/DEVICE at once. Each write has the 64 KiB that
 * must stay whole, and fills the screen with its writer's letter.
 *
 *   whole       each writes 40 times, and checks that no write was broken into
 *   until-gone  each goes on until it gets ENODEV, which must be the only error
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/uio.h>
#include <unistd.h>

#include "../util.h"

#define WRITERS		4
#define ROUNDS		40
#define FILLER		(65536 - 8)

/*
 * Clear, two letters, a long wait inside a colour sequence, and two more. If
 * another write came in between, the screen would end up with two kinds.
 */
static ssize_t write_letters(int fd, char letter)
{
	static char filler[FILLER];
	char start[] = { '\f', letter, letter, '\033', '[' }, end[] = { 'm', letter, letter };
	struct iovec parts[] = {
		{ start, sizeof(start) }, { filler, sizeof(filler) }, { end, sizeof(end) },
	};

	memset(filler, '0', sizeof(filler));

	return writev(fd, parts, ARRAY_SIZE(parts));
}

/* A reader never catches a write half done, or two mixed. */
static ssize_t check_screen(int fd)
{
	char text[FILE_MAX] = "", first[2] = "";
	ssize_t ret = pread(fd, text, sizeof(text) - 1, 0);
	size_t letters;

	first[0] = text[0];
	letters = strspn(text, first);
	if (ret >= 0 && (letters != 4 || text[letters] != ' '))
		errx(1, "writes were mixed:\n%s", text);

	return ret;
}

static int run_writer(int fd, char letter, bool until_gone)
{
	unsigned int round;

	srandom(letter);
	for (round = 0; until_gone || round < ROUNDS; round++) {
		if (write_letters(fd, letter) < 0 || check_screen(fd) < 0 ||
		    (!below(4) && fsync(fd))) {
			if (until_gone && errno == ENODEV)
				return 0;
			err(1, "writer %c", letter);
		}
		sleep_us(below(2) * below(3000));
	}

	return 0;
}

int main(int argc, char **argv)
{
	int i, fd;

	if (argc != 3)
		errx(2, "usage: lcd-writers DEVICE whole|until-gone");

	for (i = 0; i < WRITERS; i++) {
		fd = open_file("/dev", argv[1], O_RDWR);
		if (!fork())
			return run_writer(fd, 'A' + i, !strcmp(argv[2], "until-gone"));
		close(fd);
	}

	/* For whoever waits to pull the device away. */
	puts("open");
	fflush(stdout);

	return !children_succeed();
}
