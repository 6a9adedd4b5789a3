// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdkit init-code: turns Winstar's text into the file format of the kernel's panel-mipi-dbi.
 *
 * Text that was pasted from a PDF has page headers and the wrapped ends of comments among its
 * statements. Such lines are skipped, but a line that looks like code is never skipped.
 */

#include <err.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "../command.h"
#include "../files.h"

/* The driver's own check of a file, and the commands that it takes from a kernel header */
#include "../../lib/kernel-compat.h"

enum {
	MIPI_DCS_NOP = 0x00,
	MIPI_DCS_SOFT_RESET = 0x01,
	MIPI_DCS_ENTER_SLEEP_MODE = 0x10,
	MIPI_DCS_EXIT_SLEEP_MODE = 0x11,
	MIPI_DCS_SET_DISPLAY_ON = 0x29,
};

#include "../../../drivers/gpu/drm/panel/fl7703-init-code.c"

#define HEADER		"MIPI DBI\0\0\0\0\0\0\0\1"

/* A statement, after any > that quotes it in a mail. Its groups are the name and the arguments. */
#define STATEMENT	"^[>[:space:]]*(DSI_CMD|DSI_PA|DelayX1ms)[[:space:]]*\\(([^()]*)\\)" \
			"[[:space:];]*"
/* Statements whose loss no packet's length would show */
#define UNCOUNTED	"(DSI_CMD|DelayX1ms)[[:space:]]*\\("
/* Part of a statement, a call, a row of a table of bytes, or a condition of the C preprocessor */
#define OTHER_CODE	"DSI[ _]*(CMD|PA([^a-z]|$))|[a-z0-9_] *\\([^()]*\\) *;|" \
			"^[>[:space:]]*([mu]?delay|[a-z0-9_]+\\( *[0-9]|\\{.*0x|# *(if|else))"
/* A time, or arguments. Before the first packet, these are taken for the datasheet's prose. */
#define LOOSE_CODE	"[0-9] *ms([^a-z]|$)|(delay|sleep|wait)[a-z0-9_]*[ :=(]+[0-9]|" \
			"\\( *(0x|[0-9]+ *,)|^[>[:space:]]*\\( *[0-9]"

#define SYNTAX		"DSI_CMD(length, command), DSI_PA(byte) and DelayX1ms(ms)"

static regex_t statement, uncounted, other_code, loose_code;

/**
 * struct converter - the state of the conversion
 * @path: of the input
 * @line: the number of the line that is being read
 * @output: the file so far; with a byte to spare, so that the check sees one that is too long
 * @size: of @output
 * @packets: how many have begun
 * @packet_line: where the packet that is being read began, or 0 if there is none
 * @length: of that packet, with its command
 * @declared: how many DSI_PA its DSI_CMD has announced
 * @given: how many it has so far
 */
struct converter {
	const char *path;
	int line;
	unsigned char output[FL7703_FILE_MAX + 1];
	size_t size;
	int packets, packet_line, length, declared, given;
};

static _Noreturn void refuse(const struct converter *state, int line, const char *why)
{
	errx(EXIT_FAILURE, "%s, line %d: %s", state->path, line, why);
}

static void compile(regex_t *regex, const char *pattern)
{
	if (regcomp(regex, pattern, REG_EXTENDED | REG_ICASE))
		errx(EXIT_FAILURE, "out of memory");
}

static void put(struct converter *state, int byte)
{
	if (state->size < sizeof(state->output))
		state->output[state->size++] = byte;
}

static long argument(const struct converter *state, const char *what, char *text, long least,
		     long most)
{
	const char *fault;
	long value;

	text = trim(text ?: format("%s", ""));
	fault = parse_number(what, text, least, most, &value);
	/* 010 is 8 to C, but may be meant as 10 or as 0x10. */
	if (!fault && value && *text == '0' && !strpbrk(text, "xX"))
		fault = format("%s is '%s'; write it with 0x, or without the 0", what, text);
	if (fault)
		refuse(state, state->line, fault);

	return value;
}

static void end_packet(struct converter *state)
{
	if (state->packet_line && state->given != state->declared)
		refuse(state, state->packet_line,
		       format("a DSI_CMD of length %d needs %d DSI_PA, but %d follow",
			      state->length, state->declared, state->given));
	state->packet_line = 0;
}

static void put_command(struct converter *state, char *text)
{
	put(state, argument(state, "the command", text, MIPI_DCS_NOP + 1, 0xff));
	put(state, state->length - 1);
}

/* DSI_CMD(length, command), or DSI_CMD(length) with the command in the first DSI_PA. */
static void begin_packet(struct converter *state, char *arguments)
{
	end_packet(state);
	state->length = argument(state, "the length", strsep(&arguments, ","), 1, 0xff + 1);
	state->declared = state->length - !!arguments;
	state->given = 0;
	state->packet_line = state->line;
	state->packets++;
	if (arguments)
		put_command(state, arguments);
}

static void add_parameter(struct converter *state, char *arguments)
{
	if (!state->packet_line)
		refuse(state, state->line, "this DSI_PA follows no DSI_CMD");

	if (!state->given++ && state->declared == state->length)
		put_command(state, arguments);
	else
		put(state, argument(state, "the parameter", arguments, 0, 0xff));
}

/* A delay that does not fit into a byte takes several entries. */
static void add_delay(struct converter *state, char *arguments)
{
	long ms = argument(state, "the delay", arguments, 0, UINT16_MAX);

	end_packet(state);
	for (; ms > 0; ms -= 0xff) {
		put(state, MIPI_DCS_NOP);
		put(state, 1);
		put(state, min(ms, 0xff));
	}
}

static void convert_line(struct converter *state, char *line)
{
	char *comment = strstr(line, "//"), *name, *arguments;
	regmatch_t groups[3];

	if (comment)
		*comment++ = 0;
	/* A PDF viewer may have joined two lines, which puts the second into a comment. */
	if (comment && *trim(line) && !regexec(&uncounted, comment, 0, NULL, 0))
		refuse(state, state->line,
		       "its comment has a statement; move that to a line of its own, or delete it");

	for (; !regexec(&statement, line, ARRAY_SIZE(groups), groups, 0); line += groups[0].rm_eo) {
		name = line + groups[1].rm_so;
		arguments = line + groups[2].rm_so;
		line[groups[1].rm_eo] = 0;
		line[groups[2].rm_eo] = 0;

		if (!strcasecmp(name, "DSI_CMD"))
			begin_packet(state, arguments);
		else if (!strcasecmp(name, "DSI_PA"))
			add_parameter(state, arguments);
		else
			add_delay(state, arguments);
	}

	if (!regexec(&other_code, line, 0, NULL, 0) ||
	    (state->packets && !regexec(&loose_code, line, 0, NULL, 0)))
		refuse(state, state->line,
		       format("'%.60s' is not Winstar's syntax, which is " SYNTAX,
			      trim(line)));
}

/* Turn the full-width forms U+FF01 to U+FF5E into ASCII, and other characters into spaces. */
static void to_ascii(char *text)
{
	unsigned char *from = (unsigned char *)text;

	while (*from) {
		if (from[0] == 0xef && (from[1] == 0xbc || from[1] == 0xbd) && from[2] >= 0x80) {
			*text++ = ' ' + ((from[1] & 1) << 6 | (from[2] & 0x3f));
			from += 3;
		} else {
			*text++ = *from < 0x80 ? *from : ' ';
			from++;
		}
	}
	*text = 0;
}

/* Turn block comments into spaces. The lines keep their numbers. */
static void blank_comments(const struct converter *state, char *text)
{
	int line = 1;
	char *end;

	while (*text) {
		if (starts_with(text, "//")) {
			text += strcspn(text, "\n");
		} else if (starts_with(text, "/*")) {
			end = strstr(text + 2, "*/");
			if (!end)
				refuse(state, line, "this comment has no end");
			for (; text < end + 2; text++) {
				line += *text == '\n';
				*text = *text == '\n' ? '\n' : ' ';
			}
		} else {
			line += *text++ == '\n';
		}
	}
}

static void convert(struct converter *state)
{
	const char *fault;
	char *text = read_text(state->path, &fault), *line;

	if (!text)
		errx(EXIT_FAILURE, "%s: %s", state->path, fault);

	compile(&statement, STATEMENT);
	compile(&uncounted, UNCOUNTED);
	compile(&other_code, OTHER_CODE);
	compile(&loose_code, LOOSE_CODE);

	to_ascii(text);
	blank_comments(state, text);
	for (state->line = 1; (line = strsep(&text, "\n")); state->line++)
		convert_line(state, line);
	end_packet(state);

	if (!state->packets)
		errx(EXIT_FAILURE, "%s has no DSI_CMD; Winstar's syntax is " SYNTAX, state->path);
	fault = fl7703_check_file(state->output, state->size);
	if (fault)
		errx(EXIT_FAILURE, "%s: the converted code %s", state->path, fault);
}

static int run(int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, { } };
	struct converter state = { .output = HEADER, .size = sizeof(HEADER) - 1 };
	const char *output;
	struct stat file;

	next_option(argc, argv, options);
	expect_arguments(argc, argv, 2, 2);
	state.path = argv[optind];
	output = resolve("%s", argv[optind + 1]) ?: argv[optind + 1];
	if (streq(output, resolve("%s", state.path)))
		usage_error("the output must not be the input");
	if (!lstat(output, &file) && !S_ISREG(file.st_mode))
		usage_error("the output, %s, must be a plain file", output);

	convert(&state);
	if (replace_file(output, state.output, state.size))
		errx(EXIT_FAILURE, "cannot write %s: %m%s", output, root_hint());
	printf("Wrote %s. Packets: %d. Bytes: %zu.\n", output, state.packets, state.size);

	return EXIT_SUCCESS;
}

const struct command init_code_command = {
	.name = "init-code",
	.arguments = "INPUT OUTPUT",
	.summary = "Convert Winstar's init code for the WF0675 into a file for its driver",
	.help = "INPUT is text with DSI_CMD, DSI_PA and DelayX1ms, as pasted from the datasheet\n"
		"or from a mail, of up to 1 MiB. Put OUTPUT into /lib/firmware, and name it in\n"
		"the panel's firmware-name property, or with init_code= in config.txt.\n",
	.run = run,
};
