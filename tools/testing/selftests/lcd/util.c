// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

int open_file(const char *dir, const char *name, int flags)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	fd = open(path, flags);
	if (fd < 0)
		err(1, "%s", path);

	return fd;
}

void write_all(int fd, const void *bytes, size_t count)
{
	if (write(fd, bytes, count) != (ssize_t)count)
		err(1, "writing '%.*s'", (int)count, (const char *)bytes);
}

void put_file(const char *dir, const char *name, const char *text)
{
	int fd = open_file(dir, name, O_WRONLY);

	write_all(fd, text, strlen(text));
	close(fd);
}

char *get_file(const char *dir, const char *name, char *text)
{
	int fd = open_file(dir, name, O_RDONLY);
	ssize_t count = read(fd, text, FILE_MAX - 1);

	if (count < 0)
		err(1, "%s/%s", dir, name);
	text[count] = '\0';
	close(fd);

	return text;
}

long long get_number(const char *dir, const char *name)
{
	char text[FILE_MAX];

	return atoll(get_file(dir, name, text));
}

unsigned int below(unsigned int limit)
{
	return random() % limit;
}

long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

void sleep_us(long long us)
{
	struct timespec time = { us / 1000000, us % 1000000 * 1000 };

	if (us > 0)
		nanosleep(&time, NULL);
}

int children_succeed(void)
{
	int status, good = 1;

	while (wait(&status) > 0)
		good &= !status;

	return good;
}
