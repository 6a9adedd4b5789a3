// SPDX-License-Identifier: GPL-2.0-only
/* The character LCDs, through /dev/lcd* and sysfs. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "selftest.h"

#define SCREENS		200
#define TEXT_SIZE	1024	/* 160 cells of UTF-8, and the newlines */

struct lcd {
	const char *name, *sysfs;
	int fd, columns, rows;
};

static bool read_screen(const struct lcd *lcd, char text[TEXT_SIZE])
{
	memset(text, 0, TEXT_SIZE);

	return pread(lcd->fd, text, TEXT_SIZE - 1, 0) > 0 || failure("read: %m");
}

/* Write each row in its place. A clear would also erase what is beyond the visible columns. */
static bool write_screen(const struct lcd *lcd, const char *text)
{
	for (int y = 0; *text; y++) {
		int length = strcspn(text, "\n");

		if (dprintf(lcd->fd, "\033[Lx0y%d;%.*s", y, length, text) < 0)
			return failure("write: %m");
		text += length + !!text[length];
	}

	return true;
}

static bool synced(const struct lcd *lcd)
{
	return !fsync(lcd->fd) || failure("fsync: %m; the state is %s", get(lcd->sysfs, "state"));
}

/* Fill the screen with letters, and read them back. The next @step changes every cell. */
static bool letters_read_back(const struct lcd *lcd, int step)
{
	char written[TEXT_SIZE] = "", seen[TEXT_SIZE], *cell = written;

	for (int y = 0; y < lcd->rows; y++) {
		for (int x = 0; x < lcd->columns; x++)
			*cell++ = 'A' + (step + x + y) % 26;
		*cell++ = '\n';
	}

	return write_screen(lcd, written) && read_screen(lcd, seen) &&
	       (!strcmp(seen, written) || failure("other text was read than was written"));
}

static bool size_agrees(const struct lcd *lcd)
{
	struct winsize size;

	if (ioctl(lcd->fd, TIOCGWINSZ, &size))
		return failure("TIOCGWINSZ: %m");

	return (size.ws_col == lcd->columns && size.ws_row == lcd->rows) ||
	       failure("TIOCGWINSZ gives %dx%d", size.ws_col, size.ws_row);
}

static bool switch_backlight(const struct lcd *lcd, const char *dir, bool on)
{
	dprintf(lcd->fd, "\033[L%c", on ? '+' : '-');

	return synced(lcd) && (atoi(get(dir, "brightness")) == on ||
			       failure("the brightness did not become %d", on));
}

static void test_backlight(const struct lcd *lcd)
{
	bool was_on, switched;
	char dir[64];

	snprintf(dir, sizeof(dir), "/sys/class/backlight/%s", lcd->name);
	if (access(dir, F_OK))
		return skip(lcd->name, "backlight", "the display has no switch of its own for it");

	was_on = atoi(get(dir, "brightness"));
	switched = switch_backlight(lcd, dir, !was_on);
	usleep(500000);		/* for the user to see it */
	report(switch_backlight(lcd, dir, was_on) && switched, lcd->name, "backlight");
}

static bool screens_are_sent(const struct lcd *lcd)
{
	long errors = atol(get(lcd->sysfs, "errors"));
	struct timespec start, end;
	int done;

	clock_gettime(CLOCK_MONOTONIC, &start);
	for (done = 0; done < SCREENS; done++)
		if (interrupted || !letters_read_back(lcd, done + 1) || !synced(lcd))
			return false;
	clock_gettime(CLOCK_MONOTONIC, &end);
	printf("# %d screens, %.1f ms each\n", done,
	       ((end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6) / done);

	errors = atol(get(lcd->sysfs, "errors")) - errors;

	return !errors || failure("%ld updates failed and were repeated", errors);
}

static void test_lcd(char *sysfs)
{
	struct lcd lcd = { .name = basename(sysfs), .sysfs = sysfs };
	char path[64], saved[TEXT_SIZE];
	const char *modes;

	lcd.columns = atoi(get(sysfs, "columns"));
	lcd.rows = atoi(get(sysfs, "rows"));
	snprintf(path, sizeof(path), "/dev/%s", lcd.name);
	printf("# %s is %dx%d\n", path, lcd.columns, lcd.rows);

	/* Some cells cannot be read then, so their text could not be put back. */
	modes = get(sysfs, "modes");
	if (strstr(modes, "shifted") || (lcd.rows > 1 && !strstr(modes, "two-lines")))
		return skip(lcd.name, "open", "the display is shifted, or in one-line mode");

	lcd.fd = open(path, O_RDWR | O_EXCL);
	if (lcd.fd < 0 && errno == EBUSY)
		return skip(lcd.name, "open", "another program has the display open");
	if (lcd.fd < 0)
		return report(failure("%s: %m", path), lcd.name, "open");
	if (!read_screen(&lcd, saved))
		return report(false, lcd.name, "read");

	/* Select UTF-8 with no wrapping or scrolling, for this file alone, and save the cursor. */
	dprintf(lcd.fd, "\033%%G\033[Lw\033[Ls\033[s");

	report(size_agrees(&lcd), lcd.name, "size");
	report(letters_read_back(&lcd, 0), lcd.name, "write and read back");
	report(synced(&lcd), lcd.name, "fsync");
	test_backlight(&lcd);
	report(set(sysfs, "refresh", "1"), lcd.name, "refresh");
	report(screens_are_sent(&lcd), lcd.name, "many screens");

	write_screen(&lcd, saved);
	dprintf(lcd.fd, "\033[u");
	close(lcd.fd);
}

void test_lcds(void)
{
	glob_t found;

	/* Mainline's driver has a device "lcd" too, but without this file. */
	if (glob("/sys/class/misc/lcd*/columns", 0, NULL, &found))
		return skip("lcd", "bound", "there is no character LCD");

	for (size_t i = 0; i < found.gl_pathc && !interrupted; i++)
		test_lcd(dirname(found.gl_pathv[i]));
	globfree(&found);
}
