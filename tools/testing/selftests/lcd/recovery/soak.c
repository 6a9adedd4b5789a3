// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcd-soak DEVICE SLOT TRAITS SEED FAULTS
 *
 * Strikes the model in a slot of rig.sh with random faults, while two processes
 * write to /dev/DEVICE. Within 10 s of the end of each fault, the model must
 * show what was written last. No writer syncs or closes. TRAITS has a letter for
 * each of: on I2C (i), an E line (p), a backlight switch (b) and a contrast (c).
 *
 * The trait r is for a chip that the refresh does not set up again. It must get
 * over an error of the bus by itself. After any other fault, it gets ESC[LI and
 * all that was written, as from a program that is started again.
 */

#include <err.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "../util.h"

#define WRITERS		2
#define DEADLINE_US	10000000
#define REFRESH_US	300000	/* longer than a refresh takes on any bus */
#define POLL_US		250000
#define BURST_US	60000
#define POWER_UP_US	500000	/* of the slowest chip */

/* What was written. Each writer has every other row and slot; the parent the rest. */
struct truth {
	unsigned char cells[4][40];
	unsigned char glyphs[8][8];
	unsigned int x, y;
	bool cursor, blink, backlight;
	long long contrast;
};

static struct truth *truth;
static unsigned int columns, rows;
static char model[64], bus[64];
static bool on_i2c, parallel, has_backlight, has_contrast, needs_restart;

static void send_cells(int fd, unsigned int y, unsigned int x, unsigned int count)
{
	char text[96];
	int length = sprintf(text, "\033[Lx%uy%u;", x, y);

	memcpy(text + length, &truth->cells[y][x], count);
	write_all(fd, text, length + count);
}

static void write_cells(int fd, unsigned int y, unsigned int x, unsigned int most)
{
	unsigned int i;

	for (i = 0; i < most && x + i < columns; i++)
		truth->cells[y][x + i] = below(8) ? 'A' + below(26) : below(8);
	send_cells(fd, y, x, i);
}

static void send_glyph(int fd, unsigned int slot)
{
	char text[32];
	int row, length = sprintf(text, "\033[LG%u", slot);

	for (row = 0; row < 8; row++)
		length += sprintf(text + length, "%02x", truth->glyphs[slot][row]);
	text[length++] = ';';
	write_all(fd, text, length);
}

static void write_glyph(int fd, unsigned int slot)
{
	unsigned int row;

	for (row = 0; row < 8; row++)
		truth->glyphs[slot][row] = below(32);
	send_glyph(fd, slot);
}

static void restart(int fd)
{
	unsigned int i;

	dprintf(fd, "\033[LI");
	for (i = 0; i < rows; i++)
		send_cells(fd, i, 0, columns);
	for (i = 0; i < 8; i++)
		send_glyph(fd, i);
}

static void write_modes(int fd)
{
	truth->x = below(columns);
	truth->y = below(rows);
	truth->cursor = below(2);
	truth->blink = below(2);
	truth->backlight = has_backlight ? below(2) : true;
	dprintf(fd, "\033[Lx%uy%u;\033[L%c\033[L%c\033[L%c", truth->x, truth->y,
		"cC"[truth->cursor], "bB"[truth->blink], "-+"[truth->backlight]);
}

/* A burst of writes for each byte that comes on @go, answered on @done. */
static int run_writer(int fd, unsigned int number, int go, int done)
{
	unsigned int writes;
	char byte;

	while (read(go, &byte, 1) == 1) {
		for (writes = below(5); writes; writes--) {
			sleep_us(below(BURST_US / 4));
			if (below(4))
				write_cells(fd, number + WRITERS * below(rows / WRITERS),
					    below(columns), 1 + below(columns));
			else
				write_glyph(fd, number + WRITERS * below(8 / WRITERS));
		}
		write_all(done, &byte, 1);
	}

	return 0;
}

static bool glass_is_right(bool report)
{
	char state[FILE_MAX], *wanted;
	unsigned int i, j;
	size_t size;
	bool right;
	FILE *out = open_memstream(&wanted, &size);

	fprintf(out, "backlight %d\nfont 5x8\n", truth->backlight);
	for (i = 0; i < rows * columns; i++)
		fprintf(out, "%s %02x%s", i % columns ? "" : "row",
			truth->cells[i / columns][i % columns], (i + 1) % columns ? "" : "\n");
	for (i = 0; i < (rows * columns > 80 ? 16 : 8); i++) {
		fprintf(out, "slot %u ", i);
		for (j = 0; j < 8; j++)
			fprintf(out, "%02x", truth->glyphs[i % 8][j]);
		fputc('\n', out);
	}
	if (truth->cursor || truth->blink)
		fprintf(out, "cursor %u %u%s%s\n", truth->x, truth->y,
			truth->cursor ? " underline" : "", truth->blink ? " blink" : "");
	fclose(out);

	right = !strcmp(strchr(get_file(model, "state", state), '\n') + 1, wanted);
	if (!right && report)
		printf("expected:\n%sbut %s has:\n%s", wanted, model, state);
	free(wanted);

	if (has_contrast && get_number(model, "contrast") != truth->contrast) {
		if (report)
			printf("%s has lost its contrast\n", model);
		return false;
	}

	return right;
}

/*
 * Some faults are only armed here, and strike at a later pulse or byte. Returns
 * whether it is one that the bus reports.
 */
static bool start_fault(char *fault)
{
	static const char *const bus_faults[] = { "nak", "lost-ack", "arbitration", "timeout" };
	unsigned int kind = below(6), later = below(below(4) ? 60 : 700);

	if (kind >= 4 && on_i2c) {
		sprintf(fault, "%s %u %u", bus_faults[below(4)], later, 1 + below(3));
		put_file(bus, "fault", fault);
		return true;
	}

	if (kind == 0)
		strcpy(fault, "unplug");
	else if (kind == 1 || !parallel)
		strcpy(fault, below(2) ? "brown-out" : "controller-reset");
	else if (kind == 2)
		strcpy(fault, "stray-pulse");
	else
		sprintf(fault, "stray-pulse %u", 1 + later / 2);
	put_file(model, "fault", fault);

	return false;
}

/* Returns a time that is not after the end of the fault. */
static long long end_fault(const char *fault, long long start)
{
	if (!strcmp(fault, "unplug")) {
		sleep_us(below(below(4) ? 100000 : 12000000));
		start = now_us();
		put_file(model, "fault", "plug");
	}

	while (get_number(model, "pulses-to-stray") || (on_i2c && get_number(bus, "faults-left"))) {
		start = now_us();
		sleep_us(POLL_US);
	}

	return start;
}

static void run_round(int fd, const int *go, int done, unsigned int round)
{
	long long start, deadline;
	char fault[64], byte;
	unsigned int i;
	bool reported;

	/* Meet the refresh at any point of its period. */
	sleep_us(below(2) * below(8000000));
	for (i = 0; i < WRITERS; i++)
		write_all(go[i], "", 1);

	sleep_us(below(BURST_US));
	start = now_us();
	reported = start_fault(fault);

	for (i = 0; i < WRITERS; i++)
		if (read(done, &byte, 1) != 1)
			errx(1, "a writer has died");
	write_modes(fd);

	deadline = end_fault(fault, start) + DEADLINE_US;
	if (needs_restart && !reported) {
		sleep_us(POWER_UP_US);
		restart(fd);
		write_modes(fd);
	}

	/* The cursor is away during a refresh, but no refresh spans both looks. */
	sleep_us(deadline - REFRESH_US - now_us());
	if (glass_is_right(false))
		return;

	sleep_us(deadline - now_us());
	if (!glass_is_right(true))
		errx(1, "%s is wrong after fault %u, '%s'", model, round, fault);
}

static void fill_screen(int fd)
{
	unsigned int i;

	for (i = 0; i < rows; i++)
		write_cells(fd, i, 0, columns);
	for (i = 0; i < 8; i++)
		write_glyph(fd, i);
}

int main(int argc, char **argv)
{
	int fd, go[WRITERS], to_writer[2], done[2];
	unsigned int i, seed, faults;
	char state[FILE_MAX], settings[64];

	if (argc != 6)
		errx(2, "usage: lcd-soak DEVICE SLOT TRAITS SEED FAULTS");

	snprintf(model, sizeof(model), SIM "/lcd%s", argv[2]);
	snprintf(bus, sizeof(bus), SIM "/bus%s", argv[2]);
	on_i2c = strchr(argv[3], 'i');
	parallel = strchr(argv[3], 'p');
	has_backlight = strchr(argv[3], 'b');
	has_contrast = strchr(argv[3], 'c');
	needs_restart = strchr(argv[3], 'r');
	seed = atoi(argv[4]);
	faults = atoi(argv[5]);

	truth = mmap(NULL, sizeof(*truth), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		     -1, 0);
	if (truth == MAP_FAILED || pipe(done) ||
	    sscanf(get_file(model, "state", state), "module %u %u", &columns, &rows) != 2)
		err(1, "setting up");

	for (i = 0; i < WRITERS; i++) {
		if (pipe(to_writer))
			err(1, "pipe");
		go[i] = to_writer[1];
		if (!fork()) {
			close(go[i]);
			srandom(seed * 10 + 1 + i);
			return run_writer(open_file("/dev", argv[1], O_WRONLY), i, to_writer[0],
					  done[1]);
		}
	}
	close(done[1]);

	srandom(seed * 10);
	fd = open_file("/dev", argv[1], O_WRONLY);
	if (has_contrast) {
		snprintf(settings, sizeof(settings), "/sys/class/misc/%s", argv[1]);
		truth->contrast = get_number(settings, "contrast");
	}
	fill_screen(fd);
	for (i = 1; i <= faults; i++)
		run_round(fd, go, done[0], i);

	for (i = 0; i < WRITERS; i++)
		close(go[i]);

	return !children_succeed();
}
