// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit(1): the choice of a subcommand, and what their arguments have in common. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"

static const struct command *const commands[] = {
	&detect_command, &attach_command, &detach_command, &restore_command, &list_command,
	&card_command, &doctor_command, &scroll_command, &host_command, &init_code_command,
};

static const struct command *chosen;
const char *usage_hint;

void usage_error(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vwarnx(fmt, args);
	va_end(args);
	if (usage_hint)
		fprintf(stderr, "%s\n", usage_hint);
	fprintf(stderr, "Try 'lcdkit %s--help'.\n", chosen ? format("%s ", chosen->name) : "");
	exit(EXIT_USAGE);
}

static int finish(int status)
{
	if (fflush(stdout) || ferror(stdout))
		errx(EXIT_FAILURE, "cannot write the output");

	return status;
}

static int print_command_help(void)
{
	printf("Usage: lcdkit %s%s%s\n%s.\n\n%s", chosen->name, *chosen->arguments ? " " : "",
	       chosen->arguments, chosen->summary, chosen->help);
	if (chosen->print_tables)
		chosen->print_tables();

	return EXIT_SUCCESS;
}

int next_option(int argc, char **argv, const struct option *options)
{
	const struct option *option;
	char letters[32] = ":";
	int found;

	for (option = options; option->name; option++)
		if (option->val < 0x80)
			sprintf(strchr(letters, 0), "%c%s", option->val,
				option->has_arg ? ":" : "");

	found = getopt_long(argc, argv, letters, options, NULL);
	/* Name the option from the table, because musl's optind is past the end of argv here. */
	for (option = options; found == ':' && option->name; option++)
		if (option->val == optopt)
			usage_error("--%s needs a value", option->name);
	if (found == '?' && optopt && strncmp(argv[optind - 1], "--", 2))
		usage_error("%s has no option -%c", chosen->name, optopt);
	if (found == '?')
		usage_error("%s has no option %s", chosen->name, argv[optind - 1]);
	/* Refuse a word such as -hello, which is more likely a text than a request for help. */
	if (found == 'h' && !streq(argv[optind - 1], "-h") && !starts_with(argv[optind - 1], "--h"))
		usage_error("-h must stand alone");
	if (found == 'h')
		exit(finish(print_command_help()));

	return found;
}

void expect_arguments(int argc, char **argv, int least, int most)
{
	if (argc - optind < least)
		usage_error("too few arguments: %s takes %s", chosen->name, chosen->arguments);
	if (argc - optind > most)
		usage_error("'%s' is one argument too many", argv[optind + most]);
}

long number_argument(const char *what, const char *text, long least, long most)
{
	long value;
	const char *fault = parse_number(what, text, least, most, &value);

	if (fault)
		usage_error("%s", fault);

	return value;
}

static int print_help(void)
{
	size_t i;

	puts("Usage: lcdkit COMMAND [ARGUMENT]...\n"
	     "Find, set up, check and use character LCDs.\n");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-11s%s\n", commands[i]->name, commands[i]->summary);
	puts("  help       Show this list, or the help of one command\n"
	     "\n"
	     "  -h, --help     show this list; after a command, show the help of that command\n"
	     "  -V, --version  show the version");

	return EXIT_SUCCESS;
}

static void choose(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (streq(name, commands[i]->name))
			chosen = commands[i];
	if (!chosen)
		usage_error("there is no %s '%s'", *name == '-' ? "option" : "command", name);
}

static int run(int argc, char **argv)
{
	if (!argc)
		usage_error("name a command, such as detect or doctor");
	if (streq(*argv, "--version") || streq(*argv, "-V")) {
		expect_arguments(argc, argv, 0, 0);
		return puts("lcdkit " VERSION) == EOF;
	}

	if (streq(*argv, "help") || streq(*argv, "--help") || streq(*argv, "-h")) {
		expect_arguments(argc, argv, 0, 1);
		if (argc == 1 || streq(argv[1], "help"))
			return print_help();
		choose(argv[1]);
		return print_command_help();
	}

	choose(*argv);

	return chosen->run(argc, argv);
}

int main(int argc, char **argv)
{
	/* Flush each line, so that errors and questions keep their order in a pipe. */
	setvbuf(stdout, NULL, _IOLBF, 0);

	return finish(run(argc - 1, argv + 1));
}
