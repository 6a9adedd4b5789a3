// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcd-bench all | one | cell | blank | shift | brown-out |
 *		    neighbour I2C-DEVICE | flood MEGABYTES
 *
 * Measures whichever driver has /dev/lcd, on the LCD in slot 0 of rig.sh.
 *
 *   all    every cell changes
 *   one    a form feed and the whole screen, a write for each row; one cell changes
 *   cell   a position and one character
 *   blank  a form feed on a full screen, and fsync()
 *   shift  the whole screen, whose letters all differ from their neighbours, moves by one
 *
 * Those print their means over the rounds: the time from the first instruction to
 * the end of the last, the time from write() to that end, and the time for which
 * the CPU was not idle, all in ns; then the bytes of the I2C bus's writes, and
 * those of its reads.
 *
 *   brown-out  prints the longest ns from a loss of power until the text is back
 *   neighbour  prints the longest ns that another user of the bus waits for it
 *   flood      prints the ms that one write of log lines takes, with scrolling on
 */

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../selftests/lcd/util.h"

#define COLUMNS_MAX	40
#define ROWS_MAX	4
#define ROUNDS		20
#define TICK_US		10000
#define SETTLE_US	170000
#define BACK_MAX_US	12000000

static char screen[ROWS_MAX][COLUMNS_MAX];
static int columns, rows;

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

static void write_screen(int fd, bool as_script)
{
	char text[16 + ROWS_MAX * (COLUMNS_MAX + 1)];
	int y, length = sprintf(text, as_script ? "\f" : "\033[H");

	for (y = 0; y < rows; y++) {
		length += sprintf(text + length, "%.*s%s", columns, screen[y],
				  y + 1 < rows ? "\n" : "");
		if (as_script || y + 1 == rows) {
			write_all(fd, text, length);
			length = 0;
		}
	}
}

static void fill_screen(int fd, char c)
{
	memset(screen, c, sizeof(screen));
	write_screen(fd, false);
}

static void change_all(int fd, int round)
{
	fill_screen(fd, 'a' + round);
}

static void change_one(int fd, int round)
{
	screen[rows / 2][10] = 'a' + round;
	write_screen(fd, true);
}

static void change_cell(int fd, int round)
{
	dprintf(fd, "\033[Lx10y%d;%c", rows / 2, 'a' + round);
}

/* Mainline has no fsync(), and no need of one. */
static void change_blank(int fd, int round)
{
	write_all(fd, "\f", 1);
	fsync(fd);
}

static void change_shift(int fd, int round)
{
	dprintf(fd, "\033[L%c", "LR"[round % 2]);
}

static void fill_with_letters(int fd)
{
	int i;

	for (i = 0; i < rows * columns; i++)
		screen[i / columns][i % columns] = 'a' + i % 26;
	write_screen(fd, false);
}

static void measure(int fd, void (*change)(int fd, int round))
{
	long long span = 0, latency = 0, busy = 0, bytes = 0, reads = 0, start, last;
	bool on_i2c = !access(SIM "/bus0", F_OK);
	int round;

	for (round = 0; round < ROUNDS; round++) {
		if (!round && change == change_shift)
			fill_with_letters(fd);
		else if (!round || change == change_blank)
			fill_screen(fd, '-');

		/* Each round starts at another point between two ticks. */
		sleep_us(SETTLE_US - now_us() % TICK_US + round * TICK_US / ROUNDS);
		put_file(SIM, "lcd0/instructions", "0");
		if (on_i2c) {
			put_file(SIM, "bus0/bytes", "0");
			put_file(SIM, "bus0/reads", "0");
		}

		busy -= busy_ns();
		start = get_number(SIM, "now");
		change(fd, round);
		sleep_us(SETTLE_US);
		busy += busy_ns();

		last = get_number(SIM, "lcd0/last-ns");
		span += last - get_number(SIM, "lcd0/first-ns");
		latency += last - start;
		bytes += on_i2c ? get_number(SIM, "bus0/bytes") : 0;
		reads += on_i2c ? get_number(SIM, "bus0/reads") : 0;
	}

	/* A read is an address and a byte. */
	printf("%lld %lld %lld %lld %lld\n", span / ROUNDS, latency / ROUNDS, busy / ROUNDS,
	       (bytes - 2 * reads) / ROUNDS, 2 * reads / ROUNDS);
}

/* Prints nothing if the text never comes back. */
static void brown_out(int fd)
{
	char before[FILE_MAX], now[FILE_MAX];
	long long start, longest = 0;
	int round;

	fill_screen(fd, '-');
	sleep_us(SETTLE_US);
	get_file(SIM, "lcd0/glass", before);

	/* Try each point of a second. For the refresh, straight after the last is the worst. */
	for (round = 0; round < (longest > BACK_MAX_US / 4 ? 3 : ROUNDS); round++) {
		sleep_us(round * 1000000 / ROUNDS);
		start = now_us();
		put_file(SIM, "lcd0/fault", "brown-out");
		while (strcmp(get_file(SIM, "lcd0/glass", now), before)) {
			if (now_us() - start > BACK_MAX_US)
				return;
			sleep_us(2 * TICK_US);
		}
		if (now_us() - start > longest)
			longest = now_us() - start;
	}
	printf("%lld\n", longest * 1000);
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
	long long time, shortest = LLONG_MAX, longest = 0;
	char period[FILE_MAX];

	if (ioctl(i2c, I2C_SLAVE, 0x50))
		err(1, "%s", device);

	/* The refresh has the longest messages, so let it come often. */
	get_file("/sys/class/misc/lcd", "refresh_ms", period);
	put_file("/sys/class/misc/lcd", "refresh_ms", "100");
	for (round = 0; round < 1000; round++) {
		fill_screen(fd, 'a' + round % 26);
		sleep_us(below(2000));
		time = time_a_transfer(i2c);
		shortest = time < shortest ? time : shortest;
		longest = time > longest ? time : longest;
	}
	put_file("/sys/class/misc/lcd", "refresh_ms", period);
	printf("%lld\n", (longest - shortest) * 1000);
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
	static const struct {
		const char *name;
		void (*change)(int fd, int round);
	} changes[] = {
		{ "all", change_all }, { "one", change_one },
		{ "cell", change_cell }, { "blank", change_blank }, { "shift", change_shift },
	};
	int fd = open_file("/dev", "lcd", O_WRONLY);
	char state[FILE_MAX];
	unsigned int i;

	if (argc == 3 && !strcmp(argv[1], "flood")) {
		flood(fd, atol(argv[2]) * 1000000);
		return 0;
	}

	if (sscanf(get_file(SIM, "lcd0/state", state), "module %d %d", &columns, &rows) != 2)
		errx(1, "the model does not give its size");

	for (i = 0; argc == 2 && i < ARRAY_SIZE(changes); i++) {
		if (!strcmp(argv[1], changes[i].name)) {
			measure(fd, changes[i].change);
			return 0;
		}
	}

	if (argc == 2 && !strcmp(argv[1], "brown-out"))
		brown_out(fd);
	else if (argc == 3 && !strcmp(argv[1], "neighbour"))
		neighbour(fd, argv[2]);
	else
		errx(2, "no such measure; the top of tools/testing/bench/lcd.c has the usage");

	return 0;
}
