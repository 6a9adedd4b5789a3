// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "files.h"
#include "../lib/util.h"

#define UTF8_MARK	"\xef\xbb\xbf"
#define TEXT_MAX	(1 << 20)

char *read_text(const char *path, const char **fault)
{
	static char text[TEXT_MAX + 1];
	FILE *file = fopen(path, "re");
	size_t size = file ? fread(text, 1, sizeof(text), file) : 0;
	char *from, *to;

	*fault = !file || ferror(file) ? format("%m%s", root_hint()) :
		 size > TEXT_MAX ? "it is larger than 1 MiB" : NULL;
	if (file)
		fclose(file);
	if (*fault)
		return NULL;

	text[size] = 0;
	if (starts_with(text, "\xff\xfe") || starts_with(text, "\xfe\xff")) {
		*fault = "it is UTF-16; convert it with 'iconv -f UTF-16 -t UTF-8'";
		return NULL;
	}
	if (strlen(text) != size || starts_with(text, "%PDF")) {
		*fault = "it is not plain text";
		return NULL;
	}

	from = starts_with(text, UTF8_MARK) ? text + strlen(UTF8_MARK) : text;
	for (to = text; *from; from++)
		if (!starts_with(from, "\r\n"))
			*to++ = *from == '\r' ? '\n' : *from;
	*to = 0;

	return format("%s", text);
}

int sync_parent(const char *path)
{
	int fd = open(dirname(format("%s", path)), O_RDONLY | O_DIRECTORY | O_CLOEXEC), result;

	if (fd < 0)
		return -1;

	/* EINVAL comes from a file system that cannot sync a directory. */
	result = fsync(fd) && errno != EINVAL ? -1 : 0;
	close(fd);

	return result;
}

int replace_file(const char *path, const void *data, size_t size)
{
	const char *draft = format("%s.%d.new", path, getpid());
	FILE *file = fopen(draft, "we");
	bool written;
	int error;

	if (!file)
		return -1;

	written = fwrite(data, 1, size, file) == size && !fflush(file) && !fsync(fileno(file));
	if (!fclose(file) && written && !rename(draft, path))
		return sync_parent(path);

	error = errno;
	unlink(draft);
	errno = error;

	return -1;
}
