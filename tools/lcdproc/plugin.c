// SPDX-License-Identifier: GPL-2.0-only
/*
 * LCDd's driver "lcdkit". It draws each frame in Unicode, and leaves the character ROM and
 * the custom characters to the kernel's driver. LCDd counts columns and rows from 1.
 */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>
#include <wchar.h>

#include "device.h"
#include "lcdd.h"

#define COLON		10
#define ROM_CODE(code)	(0xf000 + (code))

/*
 * The custom characters of the big digits: a bar at the top, at the bottom, and both; then a
 * left and a right side. The sides are three dots wide, which leaves a gap between two digits.
 */
enum { TOP = ROM_CODE(0), BOTTOM, BOTH, LEFT, RIGHT };
#define DEFINE_GLYPHS	"\033[LG01f1f000000000000;\033[LG10000000000001f1f;" \
			"\033[LG21f1f000000001f1f;\033[LG30707070707070707;" \
			"\033[LG41c1c1c1c1c1c1c1c;"

enum charmap { CHARMAP_DEFAULT, CHARMAP_LATIN1, CHARMAP_NONE, CHARMAPS };

/* LCDd looks up these variables, and the functions that start with the prefix. */
const char *api_version = "0.5";
const char *symbol_prefix = "lcdkit_";
int stay_in_foreground, supports_multiple;

static wchar_t cells[ROWS_MAX][COLUMNS_MAX];
static int cursor_x, cursor_y, cursor_type;
static bool backlight_on = true;
static enum charmap charmap;

static void put(int x, int y, wchar_t c)
{
	if (x >= 1 && x <= device_columns && y >= 1 && y <= device_rows)
		cells[y - 1][x - 1] = c;
}

void lcdkit_clear(struct lcdd_driver *driver)
{
	int y;

	for (y = 0; y < ROWS_MAX; y++)
		wmemset(cells[y], ' ', COLUMNS_MAX);
}

/*
 * Let the boot go on while we wait for the display, as a later script may be what binds it.
 * Without -f, LCDd has forked, and the parent waits for SIGUSR1 before it exits. Setting
 * stay_in_foreground keeps LCDd from sending that again, to a process ID that is long gone.
 */
static void release_parent(void)
{
	struct stat ours, parents;
	char path[32];

	sprintf(path, "/proc/%d/exe", getppid());
	if (stat("/proc/self/exe", &ours) || stat(path, &parents) ||
	    ours.st_dev != parents.st_dev || ours.st_ino != parents.st_ino)
		return;

	stay_in_foreground = 1;
	kill(getppid(), SIGUSR1);
}

static bool read_charmap(void)
{
	static const char *const names[CHARMAPS] = { "hd44780_default", "latin1", "none" };
	const char *name = config_get_string("lcdkit", "CharMap", 0, names[CHARMAP_DEFAULT]);

	for (charmap = 0; charmap < CHARMAPS; charmap++)
		if (!strcasecmp(name, names[charmap]))
			return true;

	report(RPT_ERR, "lcdkit: CharMap is '%s'; it must be hd44780_default, latin1 or none",
	       name);

	return false;
}

int lcdkit_init(struct lcdd_driver *driver)
{
	const char *text = config_get_string("lcdkit", "Contrast", 0, "");
	char *end;
	long contrast = strtol(text, &end, 10);

	if (*end || contrast < 0 || contrast > 1000) {
		report(RPT_ERR, "lcdkit: Contrast is '%s'; it must be 0 to 1000", text);
		return -1;
	}
	if (!read_charmap() ||
	    !device_open(config_get_string("lcdkit", "Device", 0, ""), release_parent))
		return -1;

	if (*text)
		device_contrast = contrast;
	lcdkit_clear(driver);

	return 0;
}

void lcdkit_close(struct lcdd_driver *driver)
{
	device_close();
}

int lcdkit_width(struct lcdd_driver *driver)
{
	return device_columns;
}

int lcdkit_height(struct lcdd_driver *driver)
{
	return device_rows;
}

static wchar_t decode(unsigned char c)
{
	/* Where the default map of LCDd's own driver gives the usual ROM's arrows and block. */
	static const char codes[] = "\x1a\x1b\x7e\x7f\xff";
	const char *sign = memchr(codes, c, strlen(codes));

	if (charmap == CHARMAP_NONE)
		return ROM_CODE(c);
	if (charmap == CHARMAP_DEFAULT && sign)
		return L"→←→←█"[sign - codes];

	/* The rest is Latin-1. Each byte must fill one cell, which these would not. */
	if (c < ' ' || (c >= 0x7f && c < 0xa0))
		return ' ';

	return c == 0xad ? '-' : c;
}

void lcdkit_chr(struct lcdd_driver *driver, int x, int y, char byte)
{
	put(x, y, decode(byte));
}

void lcdkit_string(struct lcdd_driver *driver, int x, int y, const char *text)
{
	for (; *text && x <= device_columns; x++)
		lcdkit_chr(driver, x, y, *text++);
}

/* Fill @promille of @length cells, moving by @right and @up. @blocks[n] is n + 1 dots full. */
static void draw_bar(int x, int y, int right, int up, int length, int promille,
		     const wchar_t *blocks)
{
	int cell_dots = wcslen(blocks), i;
	long long dots = ((long long)length * cell_dots * promille + 500) / 1000;

	for (i = 0; i < length && i < COLUMNS_MAX && dots > 0; i++, dots -= cell_dots)
		put(x + i * right, y - i * up, blocks[(dots < cell_dots ? dots : cell_dots) - 1]);
}

void lcdkit_hbar(struct lcdd_driver *driver, int x, int y, int length, int promille, int pattern)
{
	draw_bar(x, y, 1, 0, length, promille, L"▏▍▌▊█");
}

void lcdkit_vbar(struct lcdd_driver *driver, int x, int y, int length, int promille, int pattern)
{
	draw_bar(x, y, 0, 1, length, promille, L"▁▂▃▄▅▆▇█");
}

/* Draw a big digit, which is three cells wide, or the colon, which is one. */
void lcdkit_num(struct lcdd_driver *driver, int x, int digit)
{
	static const char signs[] = "^_=[]. ";
	static const wchar_t shapes[] = { TOP, BOTTOM, BOTH, LEFT, RIGHT, L'·', ' ' };
	static const char *const low[] = {
		"[^]   ]  =]  =] [_] [=  [=   ^] [=] [=] .",
		"[_]   ] [_   _]   ]  _] [_]   ] [_]  _] .",
	};
	static const char *const tall[] = {
		"[^]   ]  ^]  ^] [ ] [^  [^   ^] [^] [^]  ",
		"[ ]   ]  _]  _] [_] [_  [_    ] [_] [_] .",
		"[ ]   ] [     ]   ]   ] [ ]   ] [ ]   ] .",
		"[_]   ] [_   _]   ]  _] [_]   ] [_]  _]  ",
	};
	const char *const *font = device_rows == 4 ? tall : low;
	int i, y, height = font == tall ? 4 : 2;

	if (digit < 0 || digit > COLON)
		return;
	if (device_rows == 1) {
		put(x, 1, digit == COLON ? ':' : '0' + digit);
		return;
	}

	for (y = 0; y < height; y++)
		for (i = 0; i < (digit == COLON ? 1 : 3); i++)
			put(x + i, y + 1, shapes[strchr(signs, font[y][4 * digit + i]) - signs]);
}

/* Draw an icon or the heartbeat. Returning -1 makes LCDd draw it in ASCII instead. */
int lcdkit_icon(struct lcdd_driver *driver, int x, int y, int icon)
{
	static const struct {
		int first;
		const wchar_t *signs;
	} runs[] = {
		{ 0x100, L"█" },
		{ 0x108, L"♡♥" },
		{ 0x110, L"↑↓←→" },
		{ 0x120, L"☐☑▒" },
		{ 0x128, L"▶◀" },
		{ 0x130, L"⋯" },
		{ 0x200, L"⏹⏸⏵⏴⏩⏪⏭⏮⏺" },
	};
	size_t i;

	for (i = 0; i < sizeof(runs) / sizeof(*runs); i++) {
		if (icon >= runs[i].first && icon < runs[i].first + (int)wcslen(runs[i].signs)) {
			put(x, y, runs[i].signs[icon - runs[i].first]);
			return 0;
		}
	}

	return -1;
}

void lcdkit_cursor(struct lcdd_driver *driver, int x, int y, int type)
{
	cursor_x = x;
	cursor_y = y;
	cursor_type = type;
}

void lcdkit_backlight(struct lcdd_driver *driver, int on)
{
	backlight_on = on;
}

int lcdkit_get_contrast(struct lcdd_driver *driver)
{
	return device_contrast;
}

void lcdkit_set_contrast(struct lcdd_driver *driver, int promille)
{
	device_contrast = promille;
}

/* Append @c as UTF-8. The C library cannot do that here, because LCDd sets no locale. */
static char *append_utf8(char *end, wchar_t c)
{
	if (c >= 0x800) {
		*end++ = 0xe0 | c >> 12;
		*end++ = 0x80 | (c >> 6 & 0x3f);
	} else if (c >= 0x80) {
		*end++ = 0xc0 | c >> 6;
	}
	*end++ = c < 0x80 ? c : 0x80 | (c & 0x3f);

	return end;
}

/*
 * Send the whole frame in one write, even if it is the same as the last. That undoes what other
 * programs have written, and the kernel's driver sends only the cells that differ.
 */
void lcdkit_flush(struct lcdd_driver *driver)
{
	char frame[FRAME_MAX], *end = stpcpy(frame, "\f\033[LD" DEFINE_GLYPHS);
	int x, y;

	for (y = 0; y < device_rows; y++) {
		end += sprintf(end, "\033[%dH", y + 1);
		for (x = 0; x < device_columns; x++)
			end = append_utf8(end, cells[y][x]);
	}

	end += sprintf(end, "\033[L%c\033[?25l", backlight_on ? '+' : '-');
	if (cursor_type != CURSOR_OFF)
		sprintf(end, "\033[%u;%uH\033[L%c", cursor_y, cursor_x,
			cursor_type == CURSOR_BLOCK ? 'B' : 'C');
	device_show(frame);
}
