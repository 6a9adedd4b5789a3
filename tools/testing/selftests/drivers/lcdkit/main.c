// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tests the displays that are bound to lcdkit's drivers, and prints TAP. It does without
 * kselftest.h, so that it also builds where there is no kernel source.
 */

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "selftest.h"

#define KSFT_FAIL	1
#define KSFT_SKIP	4

atomic_bool interrupted;
static int passes, failures, skips;

void report(bool passed, const char *device, const char *test)
{
	passes += passed;
	failures += !passed;
	printf("%sok %d %s: %s\n", passed ? "" : "not ", passes + failures + skips, device, test);
}

void skip(const char *device, const char *test, const char *reason)
{
	skips++;
	printf("ok %d %s: %s # SKIP %s\n", passes + failures + skips, device, test, reason);
}

bool failure(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	fputs("# ", stdout);
	vprintf(format, arguments);
	putchar('\n');
	va_end(arguments);

	return false;
}

static int open_file(const char *dir, const char *name, int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", dir, name);

	return open(path, flags);
}

const char *get(const char *dir, const char *name)
{
	int fd = open_file(dir, name, O_RDONLY);
	static char line[64];

	memset(line, 0, sizeof(line));
	if (fd >= 0 && read(fd, line, sizeof(line) - 1) > 0)
		line[strcspn(line, "\n")] = 0;
	close(fd);

	return line;
}

bool set(const char *dir, const char *name, const char *value)
{
	int fd = open_file(dir, name, O_WRONLY);
	bool done = (fd >= 0 && write(fd, value, strlen(value)) > 0) ||
		    failure("%s/%s: %m", dir, name);

	close(fd);

	return done;
}

static void interrupt(int number)
{
	interrupted = true;
}

int main(int argc, char **argv)
{
	if (argc > 1)
		errx(KSFT_FAIL, "this takes no arguments: it tests every display that is bound");

	setlinebuf(stdout);
	puts("TAP version 13");
	if (geteuid()) {
		puts("1..0 # SKIP only root can run the tests");
		return KSFT_SKIP;
	}

	signal(SIGHUP, interrupt);
	signal(SIGINT, interrupt);
	signal(SIGPIPE, interrupt);
	signal(SIGTERM, interrupt);

	test_lcds();
	if (!interrupted)
		test_panels();
	if (interrupted) {
		puts("Bail out! Interrupted");
		return KSFT_FAIL;
	}
	printf("1..%d\n", passes + failures + skips);
	printf("# Totals: pass:%d fail:%d xfail:0 xpass:0 skip:%d error:0\n", passes, failures,
	       skips);

	return failures ? KSFT_FAIL : passes ? 0 : KSFT_SKIP;
}
