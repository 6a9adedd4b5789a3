// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text, control characters, and the syntax of escape sequences, which is that of
 * ECMA-48. What the sequences mean is in command.c and terminal.c.
 */

#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/stringify.h>

#include "parser.h"

#define BELL		0x07
#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define CANCEL		0x18
#define SUBSTITUTE	0x1a
#define ESCAPE		0x1b
#define DELETE		0x7f

#define ZERO_WIDTH_JOINER	0x200d
#define WHITE_FLAG		0x1f3f3

#define PALETTE_LENGTH	7

static bool is_raw(const struct lcdkit_parser *parser)
{
	return parser->term.decoder.encoding == LCDKIT_RAW;
}

static bool is_printable_ascii(u32 c)
{
	return c >= ' ' && c < DELETE;
}

static void enter(struct lcdkit_parser *parser, enum lcdkit_parser_state state)
{
	parser->state = state;
	memset(&parser->term.sequence, 0, sizeof(parser->term.sequence));
}

/* Combine @accent with the letter before the cursor. Drop it if there is no such letter. */
static void add_accent(struct lcdkit_parser *parser, u32 accent)
{
	u32 whole = lcdkit_compose(parser->term.last, accent);

	if (whole && lcdkit_screen_amend(parser->term.screen, parser->term.last, whole))
		parser->term.last = whole;
}

/* The blocks of symbols that emoji come from. */
static bool is_pictograph(u32 c)
{
	return (c >= 0x2190 && c <= 0x2bff) || (c >= 0x1f000 && c <= 0x1faff);
}

static bool is_regional_indicator(u32 c)
{
	return c >= 0x1f1e6 && c <= 0x1f1ff;
}

/*
 * Returns true if @c continues the emoji before the cursor, and so takes no cell: it follows a
 * joiner, or is the second letter of a country's flag. All such flags are stored as one sign.
 */
static bool join_emoji(struct lcdkit_parser *parser, u32 c, bool after_joiner)
{
	struct lcdkit_terminal *term = &parser->term;
	u32 whole = term->last;

	if (is_regional_indicator(term->last) && is_regional_indicator(c))
		whole = WHITE_FLAG;
	else if (!after_joiner || !is_pictograph(term->last) || !is_pictograph(c))
		return false;

	if (!lcdkit_screen_amend(term->screen, term->last, whole))
		return false;
	term->last = whole;

	return true;
}

static void show(struct lcdkit_parser *parser, u32 c)
{
	bool after_joiner = parser->after_joiner;
	u32 cells[LCDKIT_SPELL_MAX];
	unsigned int i, count;

	parser->after_joiner = c == ZERO_WIDTH_JOINER;
	if (!parser->term.wcwidth && join_emoji(parser, c, after_joiner))
		return;

	if (lcdkit_is_accent(c)) {
		add_accent(parser, c);
		return;
	}

	if (c <= DELETE && (is_raw(parser) || !is_printable_ascii(c)))
		c = LCDKIT_ROM_CODE(c);

	count = parser->term.wcwidth ? lcdkit_spell_to_wcwidth(c, cells) : lcdkit_spell(c, cells);
	for (i = 0; i < count; i++)
		lcdkit_print(&parser->term, cells[i]);
}

/* Go back one cell and blank it. As in mainline, the first column is blanked too. */
static void backspace(struct lcdkit_screen *screen)
{
	lcdkit_screen_finish_scroll(screen);
	lcdkit_screen_move(screen, screen->x ? screen->x - 1 : 0, screen->y);
	lcdkit_screen_erase(screen, screen->y, screen->x, screen->x + 1);
}

static void run_text(struct lcdkit_parser *parser, u32 c)
{
	struct lcdkit_screen *screen = parser->term.screen;
	unsigned int return_from = parser->return_from;

	parser->return_from = 0;

	switch (c) {
	case ESCAPE:
		parser->blanks.full = false;
		enter(parser, LCDKIT_IN_ESCAPE);
		break;
	case '\b':
		backspace(screen);
		break;
	case '\t':
		lcdkit_print(&parser->term, ' ');
		break;
	case '\f':
		parser->blanks.full = false;
		lcdkit_screen_clear(screen);
		break;
	case '\r':
		/* Remember the column, so that the LF of a CRLF does not blank the row. */
		if (!is_raw(parser))
			parser->return_from = return_from ?: screen->x;
		screen->x = 0;
		screen->parked = false;
		break;
	case '\n':
		if (return_from)
			screen->x = return_from;
		if (!is_raw(parser) && screen->y + 1 >= screen->geometry.rows)
			parser->blanks.full = true;
		lcdkit_screen_newline(screen, parser->term.scroll);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		/* Ignore these except in raw encoding, because tput sgr0 sends one. */
		if (!is_raw(parser))
			break;
		fallthrough;
	default:
		show(parser, c);
	}
}

static void release_blanks(struct lcdkit_parser *parser)
{
	struct lcdkit_blanks *blanks = &parser->blanks;
	unsigned int i;

	for (i = 0; i < blanks->count; i++)
		run_text(parser, blanks->text[i]);
	blanks->count = 0;
	blanks->holding = false;
}

/*
 * Once the lines of a stream have filled the screen, hold blank ones back until something else
 * follows. At the end of a file, they would only erase the text that it has just shown.
 */
static void parse_text(struct lcdkit_parser *parser, u32 c)
{
	struct lcdkit_blanks *blanks = &parser->blanks;

	if (blanks->holding && blanks->count < LCDKIT_BLANKS_MAX &&
	    (c == ' ' || c == '\t' || c == '\r' || c == '\n')) {
		blanks->text[blanks->count++] = c;
		return;
	}

	release_blanks(parser);
	run_text(parser, c);
	blanks->holding = blanks->full && c == '\n';
}

static void parse_escape(struct lcdkit_parser *parser, char c)
{
	struct lcdkit_sequence *sequence = &parser->term.sequence;

	if (c < '0') {
		sequence->ignored = sequence->marker;
		sequence->marker = c;
	} else if (!sequence->marker && c == '[') {
		enter(parser, LCDKIT_IN_CSI);
	} else if (!sequence->marker && c == ']') {
		enter(parser, LCDKIT_IN_OSC);
	} else if (!sequence->marker && strchr("PX^_k", c)) {
		/* ESC k is not in ECMA-48. It starts a window title for screen(1). */
		enter(parser, LCDKIT_IN_STRING);
	} else {
		parser->state = LCDKIT_IN_TEXT;
		if (!sequence->ignored)
			lcdkit_run_escape(&parser->term, c);
	}
}

static void parse_csi(struct lcdkit_parser *parser, char c)
{
	struct lcdkit_sequence *sequence = &parser->term.sequence;
	u16 *param = &sequence->params[sequence->last_param];
	bool first = !sequence->length;

	sequence->length = 1;

	if (first && c == 'L') {
		enter(parser, LCDKIT_IN_COMMAND);
	} else if (c >= '@') {
		parser->state = LCDKIT_IN_TEXT;
		if (!sequence->ignored)
			lcdkit_run_csi(&parser->term, c);
	} else if (c >= '0' && c <= '9') {
		*param = min(*param * 10U + c - '0', LCDKIT_NUMBER_MAX);
	} else if (c == ';' && sequence->last_param < LCDKIT_PARAMS_MAX - 1) {
		sequence->last_param++;
	} else if (first && c == '?') {
		sequence->marker = c;
	} else {
		sequence->ignored = true;
	}
}

static void parse_command(struct lcdkit_parser *parser, char c)
{
	struct lcdkit_sequence *sequence = &parser->term.sequence;

	sequence->command[sequence->length++] = c;
	if (lcdkit_run_command(&parser->term)) {
		parser->state = LCDKIT_IN_TEXT;
	} else if (sequence->length == LCDKIT_COMMAND_MAX) {
		parser->term.complaint = "no ';' in the " __stringify(LCDKIT_COMMAND_MAX)
					 " characters after ESC[L";
		parser->state = LCDKIT_IN_TEXT;
	}
}

/* Start an OSC string. The Linux console's ESC ] R and ESC ] P have no terminator. */
static void parse_osc(struct lcdkit_parser *parser, char c)
{
	if (c == 'R')
		parser->state = LCDKIT_IN_TEXT;
	else
		parser->state = c == 'P' ? LCDKIT_IN_PALETTE : LCDKIT_IN_STRING;
	parser->term.sequence.length = 1;
}

/* Skip one character of a string. Returns false if @c is not part of it, and so ends it. */
static bool parse_string(struct lcdkit_parser *parser, u32 c)
{
	if (c == ESCAPE || c == '\n')
		return false;

	if (c == BELL) {
		parser->state = LCDKIT_IN_TEXT;
	} else if (parser->term.sequence.length++ == LCDKIT_STRING_MAX) {
		parser->term.complaint = "a title or other string is longer than "
					 __stringify(LCDKIT_STRING_MAX) " characters";
		return false;
	}

	return true;
}

/* Add @c to the current sequence. Returns false if it is not allowed there, and so ends it. */
static bool parse_sequence(struct lcdkit_parser *parser, u32 c)
{
	if (c == CANCEL || c == SUBSTITUTE) {
		parser->state = LCDKIT_IN_TEXT;
		return true;
	}

	if (parser->state == LCDKIT_IN_OSC && !is_printable_ascii(c))
		parser->state = LCDKIT_IN_STRING;
	if (parser->state == LCDKIT_IN_STRING)
		return parse_string(parser, c);
	if (!is_printable_ascii(c)) {
		if (parser->state == LCDKIT_IN_COMMAND)
			parser->term.complaint = "ESC[L is cut short; is a ';' missing?";
		return false;
	}

	switch (parser->state) {
	case LCDKIT_IN_ESCAPE:
		parse_escape(parser, c);
		break;
	case LCDKIT_IN_CSI:
		parse_csi(parser, c);
		break;
	case LCDKIT_IN_COMMAND:
		parse_command(parser, c);
		break;
	case LCDKIT_IN_OSC:
		parse_osc(parser, c);
		break;
	default:
		if (parser->term.sequence.length++ == PALETTE_LENGTH)
			parser->state = LCDKIT_IN_TEXT;
	}

	return true;
}

static void parse_characters(struct lcdkit_parser *parser, const u32 *c, unsigned int count)
{
	for (; count; count--, c++) {
		if (parser->state != LCDKIT_IN_TEXT && parse_sequence(parser, *c))
			continue;

		parser->state = LCDKIT_IN_TEXT;
		parse_text(parser, *c);
	}
}

/* Replace the guess with the characters @c. Keep the cursor if another file has moved it. */
static void replace_guess(struct lcdkit_parser *parser, const u32 *c, unsigned int count)
{
	struct lcdkit_screen *screen = parser->term.screen;
	bool moved = !lcdkit_guess_has_cursor(&parser->guess, screen);
	unsigned int x = screen->x, y = screen->y;
	bool parked = screen->parked;

	if (lcdkit_guess_take_back(&parser->guess, screen))
		parse_characters(parser, c, count);

	if (moved) {
		screen->x = x;
		screen->y = y;
		screen->parked = parked;
	}
}

void lcdkit_parse(struct lcdkit_parser *parser, const u8 *bytes, size_t count)
{
	struct lcdkit_decoder *decoder = &parser->term.decoder;
	unsigned int held, decoded, guessed;
	u32 c[LCDKIT_DECODE_MAX];

	while (count--) {
		decoder->all_scripts = parser->term.wcwidth;
		held = decoder->count;
		decoded = lcdkit_decode(decoder, *bytes++, c);
		guessed = 0;
		if (parser->guess.active && decoder->count <= held) {
			guessed = min(held, decoded);
			replace_guess(parser, c, guessed);
		}
		parse_characters(parser, c + guessed, decoded - guessed);
	}
}

/* End a write. If it stopped inside a character, show a guess and return true. */
bool lcdkit_parse_pause(struct lcdkit_parser *parser)
{
	if (!parser->term.decoder.count || parser->state != LCDKIT_IN_TEXT)
		return false;

	release_blanks(parser);
	lcdkit_guess_show(&parser->guess, &parser->term);

	return true;
}

/* Take what follows as a new screenful, whose blank lines are meant to erase the last one. */
void lcdkit_parse_afresh(struct lcdkit_parser *parser)
{
	release_blanks(parser);
	parser->blanks.full = false;
}

/* End the stream. The bytes of an unfinished character become ROM codes. */
void lcdkit_parse_end(struct lcdkit_parser *parser)
{
	u32 c[LCDKIT_DECODE_MAX];
	unsigned int count = lcdkit_decode_flush(&parser->term.decoder, c);

	if (parser->guess.active)
		replace_guess(parser, c, count);
	else
		parse_characters(parser, c, count);
}
