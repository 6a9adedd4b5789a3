/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef COMMAND_H
#define COMMAND_H

#include <getopt.h>

#include "../lib/util.h"

#define EXIT_USAGE	2

/**
 * struct command - a subcommand
 * @name: as it is typed
 * @arguments: what follows that, for the usage line
 * @summary: one line
 * @help: the rest of its --help
 * @print_tables: prints the part of --help that follows @help, or is NULL
 * @run: gets its name as argv[0], and returns the exit status
 */
struct command {
	const char *name;
	const char *arguments;
	const char *summary;
	const char *help;
	void (*print_tables)(void);
	int (*run)(int argc, char **argv);
};

extern const struct command detect_command, attach_command, detach_command, restore_command,
	list_command, card_command, doctor_command, scroll_command, host_command, init_code_command;

/* Every table of options must have HELP_OPTION. */
#define HELP_OPTION	{ "help", no_argument, NULL, 'h' }
#define DISPLAY_OPTION	{ "display", required_argument, NULL, 'd' }
#define DISPLAY_HELP	"  -d, --display NAME  a device file or a label (default: the first display)\n"

/* As getopt_long(), but it deals with --help and with mistakes itself. */
int next_option(int argc, char **argv, const struct option *options);
void expect_arguments(int argc, char **argv, int least, int most);
long number_argument(const char *what, const char *text, long least, long most);

/* Exits with EXIT_USAGE. It also prints usage_hint, if a command has set that. */
extern const char *usage_hint;
_Noreturn PRINTF(1, 2) void usage_error(const char *fmt, ...);

#endif
