// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcd-client FILE STEP...
 *
 * Makes the system calls that a shell cannot, and prints a word for each step:
 * "ok", the name of its error, or what it found out.
 *
 *   open[=FLAGS]   for writing; flags are excl, sync, nonblock and read
 *   write=TEXT, fsync, close
 *   append=TEXT    through the C library, which seeks to the end when it opens
 *   bad-write      from an address that is not mapped
 *   flood=MB       one write of this size, with a signal 100 ms into it
 *   hog            from here on, a child sends 500 MB in one writev()
 *   hogging        whether that call is still going on; it is then killed
 *   crowd=N        from here on, N threads keep writing to the file
 *   within=MS      whether the steps since the last of these took less than that
 *   row=N          what pread() gives of that row of a 16x2
 *   pester         from here on, a signal comes every 200 us
 *   put=FILE:TEXT  write to another file
 *   size           through TIOCGWINSZ
 *   tty            what isatty() says
 *   poll=SECONDS   wait for a sysfs file to change, and print it
 *   run=COMMAND    through the shell
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "util.h"

static char answer[FILE_MAX];
static const char *path;
static int fd = -1;
static pid_t hog;
static int hog_done[2];

static int step_open(const char *flags)
{
	fd = open(path, O_CLOEXEC | (strstr(flags, "read") ? O_RDONLY : O_WRONLY) |
			(strstr(flags, "excl") ? O_EXCL : 0) |
			(strstr(flags, "sync") ? O_SYNC : 0) |
			(strstr(flags, "nonblock") ? O_NONBLOCK : 0));

	return fd;
}

static int step_write(const char *text)
{
	return write(fd, text, strlen(text));
}

static int step_append(const char *text)
{
	FILE *file = fopen(path, "a");

	return file && fputs(text, file) >= 0 ? fclose(file) : -1;
}

static int step_fsync(const char *unused)
{
	return fsync(fd);
}

static int step_close(const char *unused)
{
	return close(fd);
}

static int step_bad_write(const char *unused)
{
	return write(fd, mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), 1);
}

static void on_alarm(int signal)
{
}

static int step_flood(const char *megabytes)
{
	const struct itimerval soon = { .it_value.tv_usec = 100000 };
	size_t size = atol(megabytes) << 20;
	void *zeros = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	ssize_t done;

	signal(SIGALRM, on_alarm);
	setitimer(ITIMER_REAL, &soon, NULL);
	done = write(fd, zeros, size);
	strcpy(answer, done == (ssize_t)size ? "whole" : "short");

	return done < 0 ? -1 : 0;
}

static int step_hog(const char *unused)
{
	size_t i, size = 1 << 19;
	void *zeros = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	struct iovec parts[1000];

	for (i = 0; i < ARRAY_SIZE(parts); i++)
		parts[i] = (struct iovec){ zeros, size };

	if (pipe(hog_done))
		return -1;

	hog = fork();
	if (!hog) {
		step_open("");
		if (writev(fd, parts, ARRAY_SIZE(parts)) < 0)
			warn("writev");
		write_all(hog_done[1], "", 1);
		_exit(0);
	}
	sleep_us(200000);

	return hog;
}

static int step_hogging(const char *unused)
{
	struct pollfd done = { .fd = hog_done[0], .events = POLLIN };

	strcpy(answer, poll(&done, 1, 0) ? "no" : "yes");
	kill(hog, SIGKILL);
	waitpid(hog, NULL, 0);

	return 0;
}

static void *keep_writing(void *unused)
{
	char text[16];
	unsigned int i;

	for (i = gettid(); ; i++)
		write_all(fd, text, sprintf(text, "\033[H%08u", i));

	return NULL;
}

static int step_crowd(const char *count)
{
	pthread_attr_t small;
	pthread_t thread;
	int i;

	pthread_attr_init(&small);
	pthread_attr_setstacksize(&small, 65536);
	for (i = atoi(count), errno = 0; i && !errno; i--)
		errno = pthread_create(&thread, &small, keep_writing, NULL);
	sleep_us(100000);

	return errno ? -1 : 0;
}

static int step_within(const char *ms)
{
	static long long last;
	long long taken = (now_us() - last) / 1000;

	if (*ms && taken >= atoi(ms))
		sprintf(answer, "%lldms", taken);
	last = now_us();

	return 0;
}

static int step_row(const char *y)
{
	memset(answer, 0, sizeof(answer));
	if (pread(fd, answer, 17, 17 * atoi(y)) < 0)
		return -1;

	answer[strcspn(answer, "\n ")] = '\0';

	return 0;
}

static int step_pester(const char *unused)
{
	const struct itimerval often = { .it_interval.tv_usec = 200, .it_value.tv_usec = 200 };

	signal(SIGALRM, on_alarm);

	return setitimer(ITIMER_REAL, &often, NULL);
}

static int step_put(const char *argument)
{
	char *text = strdupa(argument);
	const char *file = strsep(&text, ":");

	put_file("", file, text);

	return 0;
}

static int step_size(const char *unused)
{
	struct winsize size;

	if (ioctl(fd, TIOCGWINSZ, &size))
		return -1;

	return sprintf(answer, "%ux%u", size.ws_col, size.ws_row);
}

static int step_tty(const char *unused)
{
	return isatty(fd) ? 0 : -1;
}

static int step_poll(const char *seconds)
{
	struct pollfd change = { .fd = fd, .events = POLLPRI };

	if (pread(fd, answer, sizeof(answer), 0) < 0)
		return -1;

	errno = ETIMEDOUT;
	memset(answer, 0, sizeof(answer));
	if (poll(&change, 1, atoi(seconds) * 1000) != 1 || pread(fd, answer, 64, 0) < 0)
		return -1;

	answer[strcspn(answer, "\n")] = '\0';

	return 0;
}

static int step_run(const char *command)
{
	if (system(command))
		strcpy(answer, "failed");

	return 0;
}

static const struct {
	const char *name;
	int (*run)(const char *argument);
} steps[] = {
	{ "open", step_open }, { "write", step_write }, { "fsync", step_fsync },
	{ "close", step_close }, { "bad-write", step_bad_write }, { "flood", step_flood },
	{ "size", step_size }, { "tty", step_tty }, { "poll", step_poll }, { "run", step_run },
	{ "append", step_append }, { "pester", step_pester }, { "put", step_put },
	{ "hog", step_hog }, { "hogging", step_hogging }, { "crowd", step_crowd },
	{ "within", step_within }, { "row", step_row },
};

static const char *run_step(char *argument)
{
	const char *name = strsep(&argument, "=");
	unsigned int i;

	strcpy(answer, "ok");
	for (i = 0; i < ARRAY_SIZE(steps); i++)
		if (!strcmp(name, steps[i].name))
			return steps[i].run(argument ?: "") < 0 ? strerrorname_np(errno) : answer;

	errx(2, "no step is called %s", name);
}

int main(int argc, char **argv)
{
	int i;

	if (argc < 3)
		errx(2, "usage: lcd-client FILE STEP...");

	path = argv[1];
	for (i = 2; i < argc; i++)
		printf("%s%c", run_step(argv[i]), i + 1 < argc ? ' ' : '\n');

	return 0;
}
