// SPDX-License-Identifier: GPL-2.0-only
/* A display's device file: whether it is there, what it is called, and who may use it. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "checks.h"

/* Look the group up in /etc/group, because getgrgid() does not work in a static program. */
static const char *group_name(gid_t id)
{
	char *groups = read_file("/etc/group", NULL), *line, *name;

	while ((line = strsep(&groups, "\n"))) {
		name = strsep(&line, ":");
		if (strsep(&line, ":") && line && strtoul(line, NULL, 10) == id)
			return name;
	}

	return format("%u", id);
}

static void check_permissions(const struct display *display, const struct stat *file)
{
	bool shared = file->st_mode & 0002 || (file->st_gid && file->st_mode & 0020);
	const char *group = group_name(file->st_gid);

	if (access(display->file, W_OK)) {
		failure("permissions", "you may not write to %s", display->file);
		if (shared)
			cure("sudo adduser $USER %s, and log in again", group);
		else
			cure("install lcdkit's udev rules and add the group lcd, or work as root");
	} else if (shared || file->st_uid) {
		pass("permissions", "mode %03o, group %s", file->st_mode & 0777, group);
	} else if (exists(UDEV_SOCKET)) {
		caution("permissions", "only root may write to %s", display->file);
		cure("install lcdkit's udev rules, add the group lcd, and run udevadm trigger");
	} else {
		pass("permissions", "only root may write to it, because udev is not running");
	}
}

static const char *holder(const struct display *display)
{
	char **process, **file;

	for (process = matches("/proc", "[0-9]*"); *process; process++)
		for (file = matches(format("%s/fd", *process), "*"); *file; file++)
			if (streq(resolve("%s", *file), display->file))
				return format("%s (process %s)", attribute(*process, "comm"),
					      last_part(*process));

	return "a program that only root can see";
}

/* See if a program has sole use, by opening the file to read, which leaves the screen alone. */
static void check_sharing(const struct display *display)
{
	int fd = open(display->file, O_RDONLY | O_CLOEXEC);

	if (fd >= 0) {
		close(fd);
		pass("sharing", "no program has sole use of it");
	} else if (errno == EBUSY) {
		caution("sharing", "%s has sole use of it", holder(display));
		cure("stop that program%s", streq(attribute(display->sysfs, "single_open"), "1") ?
		     format(", or write 0 to %s/single_open", display->sysfs) : "");
	} else {
		unchecked("sharing", "%m%s", root_hint());
	}
}

static const struct display *with_same_label(const struct display *display)
{
	const struct display *other = all_displays();

	while (other && (streq(other->file, display->file) ||
			 !labels_clash(other->label, display->label)))
		other = other->next;

	return other;
}

static void check_name(const struct display *display)
{
	const char *summary = format("%s, %dx%d, ROM %s", display->file, display->columns,
				     display->rows, attribute(display->sysfs, "rom"));
	const struct display *twin = with_same_label(display);

	if (twin) {
		caution("device file", "%s; %s has the label '%s' too", summary, twin->file,
			twin->label);
		cure("give each display a label of its own");
	} else if (*display->label) {
		pass("device file", "%s, label '%s'", summary, display->label);
	} else if (streq(display->file, "/dev/lcd") && !all_displays()->next) {
		pass("device file", "%s", summary);
	} else {
		caution("device file", "%s; its number may differ at the next boot", summary);
		cure("give it a label, and use /dev/lcd-by-label/");
	}
}

void check_access(const struct display *display)
{
	const char *fault = display_file_fault(display);
	struct stat file;

	if (fault || stat(display->file, &file)) {
		failure("device file", "%s is %s", display->file, fault ?: "missing");
		cure("as root: %s", display_file_cure(display));
		return;
	}

	check_name(display);
	check_permissions(display, &file);
	check_sharing(display);
}
