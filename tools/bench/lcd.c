// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcd-bench all | one | neighbour I2C-DEVICE | flood MEGABYTES
 *
 * Measures whichever driver has /dev/lcd, on the 20x4 in slot 0 of rig.sh.
 *
 *   all    every cell changes
 *   one    a form feed and the whole screen, a write for each row; one cell changes
 *
 * Those print their means over the rounds: the time from the first instruction to
 * the end of the last, the time from write() to that end, and the time for which
 * the CPU was not idle, all in ns; then the bytes on the I2C bus.
 *
 *   neighbour  prints the longest ns that another user of the bus waits for it
 *   flood      prints the ms that one write of log lines takes, with scrolling on
 */

#include <err.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../selftests/lcd/util.h"

#define COLUMNS		20
#define ROWS		4
#define ROUNDS		20
#define TICK_US		10000
#define SETTLE_US	200000

/* The uptime, less the idle time. With virtual time that is the time spent spinning. */
static long long busy_ns(void)
{
	FILE *timers = fopen("/proc/timer_list", "r");
	long long now = -1, idle = -1;
	char line[256];

	while (timers && fgets(line, sizeof(line), timers))
		if (sscanf(line, "now at %lld", &now) != 1 &&
		    sscanf(line, " .idle_sleeptime : %lld", &idle) == 1)
			break;
	if (now < 0 || idle < 0)
		errx(1, "/proc/timer_list does not give the idle time");
	fclose(timers);

	return now - idle;
}

static void write_screen(int fd, char screen[ROWS][COLUMNS], bool as_script)
{
	char text[16 + ROWS * (COLUMNS + 1)];
	int y, length = sprintf(text, as_script ? "\f" : "\033[H");

	for (y = 0; y < ROWS; y++) {
		length += sprintf(text + length, "%.*s%s", COLUMNS, screen[y],
				  y + 1 < ROWS ? "\n" : "");
		if (as_script || y + 1 == ROWS) {
			write_all(fd, text, length);
			length = 0;
		}
	}
}

static void measure(int fd, bool one_cell)
{
	long long span = 0, latency = 0, busy = 0, bytes = 0, start, last;
	bool on_i2c = !access(SIM "/bus0", F_OK);
	char screen[ROWS][COLUMNS];
	int round;

	memset(screen, '-', sizeof(screen));
	write_screen(fd, screen, false);

	for (round = 0; round < ROUNDS; round++) {
		if (one_cell)
			screen[2][10] = 'a' + round;
		else
			memset(screen, 'a' + round, sizeof(screen));

		/* Each round starts at another point between two ticks. */
		sleep_us(SETTLE_US - now_us() % TICK_US + round * TICK_US / ROUNDS);
		put_file(SIM, "lcd0/instructions", "0");
		if (on_i2c)
			put_file(SIM, "bus0/bytes", "0");

		busy -= busy_ns();
		start = get_number(SIM, "now");
		write_screen(fd, screen, one_cell);
		sleep_us(SETTLE_US);
		busy += busy_ns();

		last = get_number(SIM, "lcd0/last-ns");
		span += last - get_number(SIM, "lcd0/first-ns");
		latency += last - start;
		bytes += on_i2c ? get_number(SIM, "bus0/bytes") : 0;
	}

	printf("%lld %lld %lld %lld\n", span / ROUNDS, latency / ROUNDS, busy / ROUNDS,
	       bytes / ROUNDS);
}

/* Nothing answers, so the time is the wait for the bus and one address byte. */
static long long time_a_transfer(int i2c)
{
	long long start = now_us();

	if (write(i2c, "", 1) >= 0)
		errx(1, "something answers at the neighbour's address");

	return now_us() - start;
}

static void neighbour(int fd, const char *device)
{
	int round, i2c = open_file("/dev", device, O_RDWR);
	long long alone, wait, longest = 0;
	char screen[ROWS][COLUMNS];

	if (ioctl(i2c, I2C_SLAVE, 0x50))
		err(1, "%s", device);
	alone = time_a_transfer(i2c);

	for (round = 0; round < 1000; round++) {
		memset(screen, 'a' + round % 26, sizeof(screen));
		write_screen(fd, screen, false);
		sleep_us(below(2000));
		wait = time_a_transfer(i2c) - alone;
		if (wait > longest)
			longest = wait;
	}
	printf("%lld\n", longest * 1000);
}

static void flood(int fd, size_t size)
{
	static const char line[] = "\033[32mok\033[m 23.5°C Größe é\n";
	char *text = malloc(size);
	long long start;
	size_t i;

	if (!text)
		err(1, "malloc");
	for (i = 0; i < size; i++)
		text[i] = line[i % strlen(line)];

	write_all(fd, "\033[LS", 4);
	start = now_us();
	write_all(fd, text, size);
	printf("%lld\n", (now_us() - start) / 1000);
}

int main(int argc, char **argv)
{
	int fd = open_file("/dev", "lcd", O_WRONLY);

	if (argc == 2 && (!strcmp(argv[1], "all") || !strcmp(argv[1], "one")))
		measure(fd, !strcmp(argv[1], "one"));
	else if (argc == 3 && !strcmp(argv[1], "neighbour"))
		neighbour(fd, argv[2]);
	else if (argc == 3 && !strcmp(argv[1], "flood"))
		flood(fd, atol(argv[2]) * 1000000);
	else
		errx(2, "usage: lcd-bench all | one | neighbour I2C-DEVICE | flood MEGABYTES");

	return 0;
}
