// SPDX-License-Identifier: GPL-2.0-only
/* Reads an LCD from its model's files in debugfs. */

#include <err.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "font.h"
#include "model.h"

/* How the models show custom characters. Some ROMs have others at codes 8 to 15. */
#define SLOTS	"⓪①②③④⑤⑥⑦"

#define MODEL_FILE	"/sys/kernel/debug/lcdsim/%s/%s"

static FILE *open_model(const char *name, const char *file)
{
	char path[256];
	FILE *in;

	snprintf(path, sizeof(path), MODEL_FILE, name, file);
	in = fopen(path, "r");
	if (!in)
		err(1, "%s", path);

	return in;
}

static void read_glass(struct lcd *lcd)
{
	FILE *in = open_model(lcd->name, "glass");
	int x = -1, y = 0, c;
	char *text;

	while ((c = fgetc(in)) != EOF) {
		if (c == '\n') {
			x = -1;
			y++;
			continue;
		}
		x += (c & 0xc0) != 0x80;
		text = lcd->cells[y][x].text;
		text[strlen(text)] = c;
	}
	fclose(in);
}

static void read_state(struct lcd *lcd, int codes[4][80], uint64_t *slots)
{
	FILE *in = open_model(lcd->name, "state");
	int x, y, row = 0;
	char line[512];
	uint64_t dots;

	while (fgets(line, sizeof(line), in)) {
		if (sscanf(line, "module %d %d %*s %15s", &lcd->columns, &lcd->rows,
			   lcd->colour) == 3)
			continue;

		if (sscanf(line, "backlight %d", &x) == 1) {
			lcd->backlight = x;
		} else if (sscanf(line, "slot %d %" SCNx64, &x, &dots) == 2) {
			slots[x] = dots;
		} else if (sscanf(line, "cursor %d %d", &x, &y) == 2) {
			lcd->cells[y][x].underline = strstr(line, "underline");
			lcd->cells[y][x].blink = strstr(line, "blink");
		} else if (!strncmp(line, "row", 3)) {
			for (x = 0; x < lcd->columns; x++)
				codes[row][x] = strtol(line + 3 + 3 * x, NULL, 16);
			row++;
		}
	}
	fclose(in);
}

/* Only a module with an RGB backlight has this file. */
static void read_leds(struct lcd *lcd)
{
	int red, green, blue;
	char path[256];
	FILE *in;

	snprintf(path, sizeof(path), MODEL_FILE, lcd->name, "leds");
	in = fopen(path, "r");
	if (!in)
		return;

	if (fscanf(in, "%d %d %d", &red, &green, &blue) == 3)
		lcd->leds = (red ? 1 : 0) | (green ? 2 : 0) | (blue ? 4 : 0);
	fclose(in);
}

void read_lcd(const char *name, struct lcd *lcd)
{
	uint64_t slots[16] = { };
	int codes[4][80], x, y, bank;
	struct cell *cell;

	*lcd = (struct lcd) { .name = name };
	read_state(lcd, codes, slots);
	read_glass(lcd);
	read_leds(lcd);

	for (y = 0; y < lcd->rows; y++) {
		bank = y >= 2 && lcd->columns * lcd->rows > 80 ? 8 : 0;
		for (x = 0; x < lcd->columns; x++) {
			cell = &lcd->cells[y][x];
			cell->custom = strstr(SLOTS, cell->text);
			cell->dots = cell->custom ? slots[bank + codes[y][x] % 8] :
						    font_dots(cell->text);
		}
	}
}
