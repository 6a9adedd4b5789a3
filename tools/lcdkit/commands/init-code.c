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

/* The rules of fl7703_check_file(), in the panel's driver. */
#define FILE_MAX	4096
#define WAITS_MAX_MS	5000
#define SET_LANES	0xba

/* After the header, each entry is a command, a count, and that many parameters. */
#define HEADER		"MIPI DBI\0\0\0\0\0\0\0\1"
#define COUNT_MAX	255
/* This command's one parameter is a delay in ms. */
#define DELAY		0x00

#define CALL		"(DSI_CMD|DSI_PA|DelayX1ms)[[:space:]]*\\("
/* A statement, after any > that quotes it in a mail. Its groups are the name and the arguments. */
#define STATEMENT	"^[>[:space:]]*" CALL "([^()]*)\\)[[:space:];]*"
/* A call, a row of a table of bytes, or a condition of the C preprocessor. */
#define OTHER_CODE	"(DSI_CMD|DSI_PA|delay[a-z0-9_]*) *\\(|[a-z0-9_] *\\([^()]*\\) *;|" \
			"^[>[:space:]]*([a-z0-9_]+\\( *[0-9]|\\{.*0x|# *(if|else))"

#define SYNTAX		"DSI_CMD(length, command), DSI_PA(byte) and DelayX1ms(ms)"

static regex_t call, statement, other_code;

/* The waits that the driver counts for a reset, sleep in, sleep out and display on. */
static const unsigned short least_wait_ms[256] = {
	[0x01] = 120, [0x10] = 120, [0x11] = 250, [0x29] = 300
};

/**
 * struct converter - the state of the conversion
 * @path: of the input
 * @line: the number of the line that is being read
 * @output: the file so far
 * @size: of @output
 * @packets: how many have begun
 * @packet_line: where the packet that is being read began, or 0 if there is none
 * @declared: how many parameters its DSI_CMD has announced
 * @given: how many it has so far
 * @waits_ms: the sum of the waits so far
 * @sets_lanes: command BA has come
 */
struct converter {
	const char *path;
	int line;
	unsigned char output[FILE_MAX];
	size_t size;
	int packets, packet_line, declared, given, waits_ms;
	bool sets_lanes;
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
	if (state->size == FILE_MAX)
		refuse(state, state->line,
		       format("the code is too long; the driver takes at most %d bytes", FILE_MAX));
	state->output[state->size++] = byte;
}

static void count_wait(struct converter *state, int ms)
{
	state->waits_ms += ms;
	if (state->waits_ms > WAITS_MAX_MS)
		refuse(state, state->line, "the driver takes at most 5 s of waits, with its own");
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
			      state->declared + 1, state->declared, state->given));
	state->packet_line = 0;
}

/* DSI_CMD(length, command), where the length counts the command too. */
static void begin_packet(struct converter *state, char *arguments)
{
	int command;

	end_packet(state);
	state->declared = argument(state, "the length", strsep(&arguments, ","), 1,
				   COUNT_MAX + 1) - 1;
	state->given = 0;
	state->packet_line = state->line;
	state->packets++;

	command = argument(state, "the command", arguments, DELAY + 1, 0xff);
	state->sets_lanes |= command == SET_LANES && state->declared;
	count_wait(state, least_wait_ms[command]);
	put(state, command);
	put(state, state->declared);
}

static void add_parameter(struct converter *state, char *arguments)
{
	if (!state->packet_line)
		refuse(state, state->line, "this DSI_PA follows no DSI_CMD");

	put(state, argument(state, "the parameter", arguments, 0, 0xff));
	state->given++;
}

/* A delay that does not fit into a byte takes several entries. */
static void add_delay(struct converter *state, char *arguments)
{
	long ms = argument(state, "the delay", arguments, 0, WAITS_MAX_MS);

	end_packet(state);
	count_wait(state, ms);
	for (; ms > 0; ms -= 0xff) {
		put(state, DELAY);
		put(state, 1);
		put(state, ms < 0xff ? ms : 0xff);
	}
}

static void convert_line(struct converter *state, char *line)
{
	char *comment = strstr(line, "//"), *name, *arguments;
	regmatch_t groups[3];

	if (comment)
		*comment++ = 0;
	/* A PDF viewer may have joined two lines, which puts the second into a comment. */
	if (comment && *trim(line) && !regexec(&call, comment, 0, NULL, 0))
		warnx("%s, line %d: warning: a statement in this comment is left out", state->path,
		      state->line);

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

	if (!regexec(&other_code, line, 0, NULL, 0))
		refuse(state, state->line,
		       format("'%.60s' is not Winstar's syntax, which is " SYNTAX,
			      trim(line)));
}

/* Turn block comments and no-break spaces into spaces. The lines keep their numbers. */
static void blank_out(const struct converter *state, char *text)
{
	int line = 1;
	char *end;

	while (*text) {
		if (starts_with(text, "//")) {
			text += strcspn(text, "\n");
			continue;
		}

		end = starts_with(text, "/*") ? strstr(text + 2, "*/") :
		      starts_with(text, "\xc2\xa0") ? text : NULL;
		if (!end && starts_with(text, "/*"))
			refuse(state, line, "this comment has no end");
		for (; end && text < end + 2; text++) {
			line += *text == '\n';
			*text = *text == '\n' ? '\n' : ' ';
		}
		if (!end)
			line += *text++ == '\n';
	}
}

static void convert(struct converter *state)
{
	const char *fault;
	char *text = read_text(state->path, &fault), *line;

	if (!text)
		errx(EXIT_FAILURE, "%s: %s", state->path, fault);

	compile(&call, CALL);
	compile(&statement, STATEMENT);
	compile(&other_code, OTHER_CODE);

	blank_out(state, text);
	for (state->line = 1; (line = strsep(&text, "\n")); state->line++)
		convert_line(state, line);
	end_packet(state);

	if (!state->packets)
		errx(EXIT_FAILURE, "%s has no DSI_CMD; Winstar's syntax is " SYNTAX, state->path);
	if (!state->sets_lanes)
		errx(EXIT_FAILURE, "%s lacks command BA, which sets the lanes", state->path);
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
		"or from a mail. Put OUTPUT into /lib/firmware, and name it in the panel's\n"
		"firmware-name property, or with init_code= in config.txt.\n",
	.run = run,
};
