// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../util.h"
#include "marquee.h"

/* The cells between the text's end and its next start. */
#define GAP		3
#define UTF8_BYTES_MAX	4

/* Combining accents, the kana's voicing marks, zero-width signs and variation selectors. */
static bool takes_no_cell(const unsigned char *c)
{
	return (c[0] == 0xcc && c[1] >= 0x80) || (c[0] == 0xcd && c[1] >= 0x80 && c[1] < 0xb0) ||
	       (c[0] == 0xe3 && c[1] == 0x82 && (c[2] == 0x99 || c[2] == 0x9a)) ||
	       (c[0] == 0xe2 && c[1] == 0x80 && c[2] >= 0x8b && c[2] <= 0x8f) ||
	       (c[0] == 0xef && c[1] == 0xb8 && c[2] >= 0x80 && c[2] <= 0x8f) ||
	       (c[0] == 0xef && c[1] == 0xbb && c[2] == 0xbf);
}

/* A byte that is not UTF-8 is a ROM code, and a character of its own. */
static size_t character_size(const unsigned char *c)
{
	size_t size = c[0] < 0xc2 ? 1 : c[0] < 0xe0 ? 2 : c[0] < 0xf0 ? 3 : 4, i;

	for (i = 1; i < size; i++)
		if ((c[i] & 0xc0) != 0x80)
			return 1;

	return size;
}

/* The bytes that move on together: a character, and the marks on it. */
static size_t step_size(const char *text)
{
	const unsigned char *c = (const unsigned char *)text;
	size_t size = character_size(c);

	while (takes_no_cell(c + size) && size + character_size(c + size) <= STEP_BYTES_MAX)
		size += character_size(c + size);

	return size;
}

static int steps_in(const char *text, size_t length)
{
	const char *c;
	int steps = 0;

	for (c = text; c < text + length; c += step_size(c))
		steps++;

	return steps;
}

/* The gap is wider after a short text, which would otherwise show twice. */
void marquee_start(struct marquee *marquee, const char *text)
{
	int room = marquee->display->columns - steps_in(text, strlen(text));

	free(marquee->text);
	marquee->text = format("%s%*s", text, room > GAP ? room : GAP, "");
	marquee->length = strlen(text);
	marquee->from = marquee->text;
}

bool marquee_step(struct marquee *marquee)
{
	marquee->from += step_size(marquee->from);
	if (!*marquee->from)
		marquee->from = marquee->text;

	return marquee->from == marquee->text;
}

/*
 * It puts the cursor back, so that other programs notice nothing. The driver cuts what
 * is too much, where a character takes several cells.
 */
void marquee_frame(const struct marquee *marquee, const char *from, char *frame)
{
	size_t size;
	int column;

	frame += sprintf(frame, "\033%%G\033[Lw\0337\033[%dH", marquee->row);
	for (column = 0; column < marquee->display->columns; column++) {
		size = step_size(from);
		frame = mempcpy(frame, from, size);
		from = from[size] ? from + size : marquee->text;
	}
	strcpy(frame, "\033[K\0338");
}

static size_t less_spaces(const char *text, size_t length)
{
	while (length && text[length - 1] == ' ')
		length--;

	return length;
}

static int spaces_in(const char *text, size_t length)
{
	int spaces = 0;

	while (length--)
		spaces += *text++ == ' ';

	return spaces;
}

/* Only the driver knows which characters take several cells, so read the row back. */
bool marquee_fits(const struct marquee *marquee)
{
	char screen[ROWS_MAX * (COLUMNS_MAX * UTF8_BYTES_MAX + 1) + 1] = "", *rest = screen, *row;
	size_t length = less_spaces(marquee->text, marquee->length), shown;
	int fd, y = 0;

	if (steps_in(marquee->text, length) > marquee->display->columns)
		return false;

	fd = open(marquee->display->file, O_RDONLY | O_CLOEXEC);
	if (fd < 0 || read(fd, screen, sizeof(screen) - 1) < 0)
		rest = NULL;
	close(fd);

	do
		row = strsep(&rest, "\n");
	while (++y < marquee->row);
	if (!row)
		return true;

	/* It is whole if it reads as it was written, or if its last word ends before the edge. */
	shown = less_spaces(row, strlen(row));
	if (steps_in(row, shown) == steps_in(marquee->text, length) && shown == length)
		return true;

	return row[shown] && spaces_in(row, shown) == spaces_in(marquee->text, length);
}
