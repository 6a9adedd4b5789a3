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

/* Convert what Windows calls "Unicode" to UTF-8. @data starts with its byte-order mark. */
static char *from_utf16(const unsigned char *data, size_t *size)
{
	char *text = allocate(2 * *size), *to = text;
	bool big_endian = data[0] == 0xfe;
	unsigned int c;
	size_t at;

	for (at = 2; at + 1 < *size; at += 2) {
		c = data[at + !big_endian] << 8 | data[at + big_endian];
		if (c < 0x80)
			*to++ = c;
		else if (c < 0x800)
			to += sprintf(to, "%c%c", 0xc0 | c >> 6, 0x80 | (c & 0x3f));
		else
			to += sprintf(to, "%c%c%c", 0xe0 | c >> 12, 0x80 | (c >> 6 & 0x3f),
				      0x80 | (c & 0x3f));
	}
	*size = to - text;

	return text;
}

char *read_text(const char *path, const char **fault)
{
	char *text, *from, *to;
	size_t size;

	text = read_file(path, &size);
	if (!text) {
		*fault = format("%m%s", root_hint());
		return NULL;
	}

	if (starts_with(text, "\xff\xfe") || starts_with(text, "\xfe\xff"))
		text = from_utf16((unsigned char *)text, &size);
	if (strlen(text) != size || starts_with(text, "%PDF")) {
		*fault = "it is not plain text";
		return NULL;
	}

	from = starts_with(text, UTF8_MARK) ? text + strlen(UTF8_MARK) : text;
	for (to = text; *from; from++)
		if (!starts_with(from, "\r\n"))
			*to++ = *from == '\r' ? '\n' : *from;
	*to = 0;

	return text;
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
