// SPDX-License-Identifier: GPL-2.0-only
/* LCDs as text in boxes, two side by side where they fit. */

#include <string.h>

#include "terminal.h"

#define BOX_PITCH	28

static void repeat(const char *text, int count, FILE *out)
{
	while (count-- > 0)
		fputs(text, out);
}

/* The cursor and the backlight need a terminal, so they show only if @live. */
static void print_cells(const struct lcd *lcd, int y, bool live, FILE *out)
{
	/* A terminal numbers its colours as @leds does. White is left to its default, 9. */
	int colour = lcd->leds % 7 ?: 9;
	const struct cell *cell;

	for (cell = lcd->cells[y]; cell < lcd->cells[y] + lcd->columns; cell++) {
		if (live)
			fprintf(out, "\033[3%d;%d%s%sm%s\033[m", colour, lcd->backlight ? 7 : 2,
				cell->underline ? ";4" : "", cell->blink ? ";27;5" : "",
				cell->text);
		else
			fputs(cell->text, out);
	}
}

static void print_line(const struct lcd *lcd, int line, bool live, FILE *out)
{
	if (line == 0) {
		fprintf(out, "┌%.*s", lcd->columns, lcd->name);
		repeat("─", lcd->columns - strlen(lcd->name), out);
		fputs("┐", out);
	} else if (line <= lcd->rows) {
		fputs("│", out);
		print_cells(lcd, line - 1, live, out);
		fputs("│", out);
	} else if (line == lcd->rows + 1) {
		fputs("└", out);
		repeat("─", lcd->columns, out);
		fputs("┘", out);
	} else {
		repeat(" ", lcd->columns + 2, out);
	}
}

static bool is_narrow(const struct lcd *lcd)
{
	return lcd->columns + 2 < BOX_PITCH;
}

void print_lcds(const struct lcd *lcds, int count, bool live, FILE *out)
{
	int first, end, i, line, rows;

	for (first = 0; first < count; first = end) {
		end = first + 1;
		if (end < count && is_narrow(&lcds[first]) && is_narrow(&lcds[end]))
			end++;
		for (rows = 0, i = first; i < end; i++)
			if (lcds[i].rows > rows)
				rows = lcds[i].rows;

		for (line = 0; line < rows + 2; line++) {
			for (i = first; i < end; i++) {
				print_line(&lcds[i], line, live, out);
				if (i + 1 < end)
					repeat(" ", BOX_PITCH - lcds[i].columns - 2, out);
			}
			fputs(live ? "\033[K\r\n" : "\n", out);
		}
	}
}

/*
 * The dots of each custom character that is on the glass, two rows to a line.
 * If @live, it takes its lines even when there is none.
 */
void print_custom_characters(const struct lcd *lcd, bool live, FILE *out)
{
	static const char *const halves[] = { " ", "▀", "▄", "█" };
	const struct cell *found[16], *cell;
	int count = 0, i, x, y;

	for (y = 0; y < lcd->rows; y++) {
		for (cell = lcd->cells[y]; cell < lcd->cells[y] + lcd->columns; cell++) {
			for (i = 0; i < count && strcmp(found[i]->text, cell->text); i++)
				;
			if (cell->custom && i == count)
				found[count++] = cell;
		}
	}

	for (y = 0; (count || live) && y < CELL_HEIGHT; y += 2) {
		for (i = 0; i < count; i++) {
			fprintf(out, " %s ", y ? " " : found[i]->text);
			for (x = 0; x < CELL_WIDTH; x++)
				fputs(halves[dot_at(found[i]->dots, x, y) +
					     2 * dot_at(found[i]->dots, x, y + 1)], out);
			fputc(' ', out);
		}
		if (!count && !y)
			fprintf(out, "%s shows no custom character.", lcd->name);
		fputs(live ? "\033[K\r\n" : "\n", out);
	}
}
