// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "command.h"
#include "display.h"
#include "i2c/bus.h"
#include "../lib/tree.h"

/* A write waits up to a second for a program that has sole use. */
#define BUSY_TRIES	20
#define BUSY_PAUSE_US	50000

static dev_t number_of(const char *dir)
{
	char *minor = attribute(dir, "dev"), *major = strsep(&minor, ":");

	return makedev(atoi(major), atoi(minor ?: ""));
}

struct display *all_displays(void)
{
	struct display *first = NULL, **end = &first, found;
	char **dir;

	for (dir = matches("/sys/class/misc", "lcd*"); *dir; dir++) {
		found = (struct display) {
			.file = format("/dev/%s", last_part(*dir)),
			.number = number_of(*dir),
			.sysfs = *dir,
			.device = resolve("%s/device", *dir),
			.label = attribute(*dir, "label"),
			.columns = atoi(attribute(*dir, "columns")),
			.rows = atoi(attribute(*dir, "rows")),
		};
		/* Skip mainline's /dev/lcd, which has none of these files. */
		if (!found.device || found.columns < 1 || found.columns > COLUMNS_MAX ||
		    found.rows < 1 || found.rows > ROWS_MAX)
			continue;

		*end = allocate(sizeof(found));
		**end = found;
		end = &(*end)->next;
	}

	return first;
}

struct display *display_on(const char *device)
{
	const char *path = resolve("%s", device);
	struct display *display = all_displays();

	while (display && !streq(display->device, path))
		display = display->next;

	return display;
}

static struct display *with_label(struct display *display, const char *label)
{
	while (display && !(*label && streq(display->label, label)))
		display = display->next;

	return display;
}

struct display *lookup_display(const char *name)
{
	struct display *all = all_displays(), *display;
	const char *path;

	if (!name)
		return all;

	path = strchr(name, '/') ? resolve("%s", name) ?: name : format("/dev/%s", name);
	for (display = all; display; display = display->next)
		if (streq(path, display->file) || streq(name, last_part(display->device)))
			return display;

	return with_label(all, name);
}

struct display *find_display(const char *name)
{
	struct display *display = lookup_display(name), *twin;
	const char *known = NULL;

	if (display) {
		twin = streq(display->label, name) ? with_label(display->next, name) : NULL;
		if (twin)
			usage_error("both %s and %s have the label '%s'; name the device file",
				    display->file, twin->file, name);
		return display;
	}

	for (display = all_displays(); display; display = display->next)
		known = join(known, ", ", *display->label ?
			     format("%s (%s)", display->file, display->label) : display->file);
	if (!known)
		errx(EXIT_FAILURE, "there is no display; run 'lcdkit doctor' to find out why");
	usage_error("no display is called '%s'; this system has %s", name, known);
}

/* The character that udev puts into the name of a link for @c. */
static char in_link(char c)
{
	return c && strchr(" !\"$%&'()*,/;<>?[]^`{|}~", c) ? '_' : c;
}

bool labels_clash(const char *a, const char *b)
{
	if (!a || !b || !*a)
		return false;

	for (; *a && in_link(*a) == in_link(*b); a++)
		b++;

	return !*a && !*b;
}

bool display_on_i2c(const struct display *display)
{
	return streq(last_part(resolve("%s/subsystem", display->device) ?: ""), "i2c");
}

const char *expander_of(const char *node)
{
	const char *controller = node ? node_link(node, "enable-gpios", 0) : NULL;

	return controller ? device_of(controller, I2C_DEVICES) : NULL;
}

bool display_mode(const struct display *display, const char *mode)
{
	return strstr(format(" %s ", attribute(display->sysfs, "modes")), format(" %s ", mode));
}

enum answer display_ask(const struct display *display)
{
	enum answer answer = CANNOT_ANSWER;
	int error;

	if (display_on_i2c(display) || expander_of(node_of(display->device))) {
		if (!set_attribute(display->sysfs, "refresh", "1"))
			return ANSWERS;
		answer = errno == EIO ? SILENT : NOT_ASKED;
	}

	error = errno;
	if (streq(attribute(display->sysfs, "state"), "away"))
		return SILENT;
	errno = error;

	return answer;
}

const char *display_file_fault(const struct display *display)
{
	struct stat file;

	if (stat(display->file, &file))
		return "missing";
	if (!S_ISCHR(file.st_mode))
		return "a plain file, because something wrote to it before the display was there";
	if (file.st_rdev != display->number)
		return "the file of another device";

	return NULL;
}

const char *display_file_cure(const struct display *display)
{
	return format("rm -f %s; mknod %s c %u %u%s", display->file, display->file,
		      major(display->number), minor(display->number),
		      exists(UDEV_SOCKET) ? format("; udevadm trigger %s", display->file) : "");
}

const char *display_reveal(const struct display *display)
{
	return display->rows > 1 ? "\033[LD\033[LN" : "\033[LD";
}

int display_write(const struct display *display, int flags, const char *text)
{
	int fd, error = display_file_fault(display) ? ENODEV : 0;
	int tries = flags & O_NONBLOCK ? 1 : BUSY_TRIES;

	if (error)
		return error;

	while ((fd = open(display->file, O_WRONLY | O_CLOEXEC | flags)) < 0) {
		if (errno != EBUSY || !--tries)
			return errno;
		usleep(BUSY_PAUSE_US);
	}

	if (write(fd, text, strlen(text)) < 0)
		error = errno;
	if (close(fd) && !error)
		error = errno;

	return error;
}

const char *display_trouble(const struct display *display, int error)
{
	const char *file = display->file, *fault = display_file_fault(display);

	if (!exists("%s", display->sysfs))
		return format("%s has been removed", file);
	if (fault)
		return format("%s is %s.\nTo mend that, run this as root: %s", file, fault,
			      display_file_cure(display));
	if (error == EACCES)
		return format("you may not write to %s; join the group lcd, and log in again",
			      file);
	if (error == EBUSY)
		return format("another program has sole use of %s; 'lcdkit doctor' names it", file);
	if (error == EIO)
		return format("%s does not answer; check its supply and its wires", file);

	return format("%s: %s", file, strerror(error));
}

/* Write, then check that the display answers: unchanged text causes no bus traffic. */
void display_show(const struct display *display, const char *text)
{
	int error = display_write(display, 0, text);

	if (!error && display_ask(display) == SILENT)
		error = EIO;
	if (error)
		errx(EXIT_FAILURE, "%s", display_trouble(display, error));
}
