// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "device.h"
#include "lcdd.h"

#define DISPLAYS_MAX	256
#define TEXT_MAX	256

/* Reset the display, and select UTF-8. */
#define SET_UP		"\033c\033%G"

int device_columns, device_rows, device_contrast;

static char wanted[TEXT_MAX], sysfs[64];
static int fd = -1, contrast_fd = -1, max_contrast, sent_contrast;
static const char *last_trouble;
/* The last try failed only because the display is not there, so it may yet come. */
static bool absent;

static int open_attribute(const char *name, int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", sysfs, name);

	return open(path, flags | O_CLOEXEC);
}

/* The text of a file in the directory @sysfs, or "". It is valid until the next call. */
static const char *attribute(const char *name)
{
	static char text[TEXT_MAX];
	int file = open_attribute(name, O_RDONLY);

	memset(text, 0, sizeof(text));
	if (file >= 0 && read(file, text, sizeof(text) - 1) > 0)
		text[strcspn(text, "\n")] = 0;
	close(file);

	return text;
}

/* The device file of the display with this label, or of the first for "". May return NULL. */
static const char *find_by_label(const char *label)
{
	static char path[32];
	int number;

	for (number = 0; number < DISPLAYS_MAX; number++) {
		/* With a precision of 0, the number 0 prints as nothing. */
		sprintf(path, "/dev/lcd%.0d", number);
		sprintf(sysfs, "/sys/class/misc/lcd%.0d", number);
		if (*attribute("columns") && (!*label || !strcmp(attribute("label"), label)))
			return path;
	}

	return NULL;
}

/*
 * Add the device file's group to LCDd's. LCDd gives up root once its drivers are loaded,
 * and without that group it could not open a display that has been attached again.
 */
static void join_group(gid_t group)
{
	static gid_t groups[NGROUPS_MAX + 1];
	int count = getgroups(NGROUPS_MAX, groups);

	if (geteuid() || !group || count < 0)
		return;

	groups[count] = group;
	if (setgroups(count + 1, groups))
		report(RPT_WARNING, "lcdkit: cannot join group %u: %s", group, strerror(errno));
}

/* Open and reset the display. Returns NULL, or the reason why that has failed. */
static const char *try_to_open(void)
{
	const char *path = *wanted == '/' ? wanted : find_by_label(wanted);
	struct stat status;
	int columns, rows;

	absent = true;
	if (!path)
		return *wanted ? "no display has this label" : "none is bound; try 'lcdkit doctor'";
	if (stat(path, &status))
		return strerror(errno);
	/* A write before the display is bound leaves a plain file, until udev replaces it. */
	if (S_ISREG(status.st_mode))
		return "it is a plain file";
	absent = false;

	sprintf(sysfs, "/sys/dev/char/%u:%u", major(status.st_rdev), minor(status.st_rdev));
	columns = atoi(attribute("columns"));
	rows = atoi(attribute("rows"));
	if (columns < 1 || columns > COLUMNS_MAX || rows < 1 || rows > ROWS_MAX)
		return "it is not one of lcdkit's displays";
	if (device_columns && (columns != device_columns || rows != device_rows))
		return "its size has changed; restart LCDd";

	fd = open(path, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0 || write(fd, SET_UP, strlen(SET_UP)) < 0)
		return strerror(errno);

	/* Remember the path, so that we do not switch to another display if ours is detached. */
	if (!*wanted)
		strcpy(wanted, path);
	if (!device_columns) {
		/* udev may not have given the file its group yet. */
		struct group *usual = status.st_gid ? NULL : getgrnam("lcd");

		join_group(usual ? usual->gr_gid : status.st_gid);
	}
	device_columns = columns;
	device_rows = rows;
	max_contrast = atoi(attribute("max_contrast"));
	contrast_fd = open_attribute("contrast", O_WRONLY);
	sent_contrast = -1;

	return NULL;
}

void device_close(void)
{
	close(fd);
	close(contrast_fd);
	fd = -1;
	contrast_fd = -1;
}

/* Open the display. Log only a new error, as this runs for each frame while it is gone. */
static bool open_or_report(void)
{
	const char *trouble = try_to_open();

	if (trouble && trouble != last_trouble)
		report(RPT_ERR, "lcdkit: cannot use %s: %s", *wanted ? wanted : "a display",
		       trouble);
	if (trouble)
		device_close();
	last_trouble = trouble;

	return !trouble;
}

bool device_open(const char *name, void (*before_waiting)(void))
{
	if (fd >= 0) {
		report(RPT_ERR, "lcdkit: one LCDd can load this driver only once");
		return false;
	}

	snprintf(wanted, sizeof(wanted), "%s", name);
	device_columns = 0;
	if (!open_or_report() && absent) {
		report(RPT_ERR, "lcdkit: waiting for the display");
		before_waiting();
		while (!open_or_report() && absent)
			usleep(250000);
		/* Let udev make the link to the display's keys, which LCDd opens next. */
		sleep(1);
	}
	if (fd < 0)
		return false;

	device_contrast = max_contrast ? atoi(attribute("contrast")) * 1000 / max_contrast : 0;

	return true;
}

/* Write the contrast. Retry the open, as udev may not have made the file writable yet. */
static void send_contrast(void)
{
	char text[16];

	if (contrast_fd < 0)
		contrast_fd = open_attribute("contrast", O_WRONLY);

	/* Not with dprintf(), which leaks its buffer if the descriptor is bad. */
	sprintf(text, "%d", (device_contrast * max_contrast + 500) / 1000);
	if (write(contrast_fd, text, strlen(text)) > 0)
		sent_contrast = device_contrast;
}

void device_show(const char *frame)
{
	if (fd < 0 && !open_or_report())
		return;

	if (max_contrast && device_contrast != sent_contrast)
		send_contrast();
	if (write(fd, frame, strlen(frame)) < 0)
		device_close();
}
