// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../log.h"
#include "../../lib/tree.h"
#include "../../lib/util.h"
#include "bus.h"
#include "client.h"
#include "saved.h"

const char *label_in_use(const struct setup *setup)
{
	const char *label = setup->values[LABEL], *name = setup_name(setup);
	const struct display *display;
	const struct saved *saved;

	for (display = all_displays(); display; display = display->next)
		if (labels_clash(label, display->label) && !streq(name, last_part(display->device)))
			return format("%s already has the label '%s'", display->file,
				      display->label);

	for (saved = all_saved(); saved; saved = saved->next)
		if (!saved->fault && labels_clash(label, saved->setup.values[LABEL]) &&
		    !streq(name, setup_name(&saved->setup)))
			return format("the display in %s already has the label '%s'", saved->path,
				      saved->setup.values[LABEL]);

	return NULL;
}

const char *address_in_use(const struct setup *setup)
{
	const char *name = setup_name(setup), *device = format(I2C_DEVICES "/%s", name);
	const char *type = attribute(device, "name"), *what;
	const struct display *display = display_on(device);

	if (!exists("%s", device))
		return NULL;

	what = display ? format("%s is already %s", name, display->file) :
			 format("%s is taken by a device called %s", name, type);
	if (node_of(device))
		return format("%s, which comes from the device tree node %s; change it there",
			      what, node_name(node_of(device)));
	if (kind_of_type(type))
		return format("%s; first run 'lcdkit detach %s'", what, name);

	return what;
}

const char *attached_otherwise(const struct setup *setup)
{
	const char *dir = format(ATTACHED "/%s", setup_name(setup)), *names = NULL;
	int i;

	if (!streq(attribute(dir, "live"), "1"))
		return "not being set up by attach";
	if (!streq(attribute(dir, "type"), setup->kind->type))
		return settings[KIND].name;

	for (i = 0; i < PROPERTY_COUNT; i++)
		if (!streq(read_file(format("%s/%s", dir, settings[i].name), NULL),
			   format("%s\n", setup->values[i] ?: "")))
			names = join(names, ", ", settings[i].name);

	return names;
}

/* Lock drivers_probe, because only root can open it, and it exists whenever I2C does. */
void lock_clients(void)
{
	flock(open("/sys/bus/i2c/drivers_probe", O_WRONLY | O_CLOEXEC), LOCK_EX);
}

static const char *prepare_kernel(const struct kind *kind)
{
	const char *driver = format("/sys/bus/i2c/drivers/%s", kind->driver);

	if (!exists("%s", driver))
		load_module(kind->driver);
	if (!exists("%s", driver))
		return format("cannot load %s; run 'lcdkit doctor' to find out why", kind->driver);

	if (!exists(ATTACHED))
		load_module("lcdkit-configfs");
	if (!exists(ATTACHED))
		mount("configfs", CONFIGFS, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, NULL);
	if (!exists(ATTACHED))
		return "there is no " ATTACHED
		       "; it needs lcdkit-configfs, and a kernel with CONFIG_CONFIGFS_FS";

	return NULL;
}

/* Remove what "echo >/dev/lcd" leaves if there is no display, as it blocks the device file. */
static void remove_plain_files(void)
{
	const char *name, *number;
	struct stat file;
	char **path;

	for (path = matches("/dev", "lcd*"); *path; path++) {
		name = last_part(*path);
		number = name + strlen("lcd");
		if (number[strspn(number, "0123456789")])
			continue;

		if (!exists("/sys/class/misc/%s", name) && !lstat(*path, &file) &&
		    S_ISREG(file.st_mode) && !unlink(*path))
			printf("Removed the plain file %s, which was in a display's way.\n", *path);
	}
}

static const char *describe(const struct setup *setup, const char *dir)
{
	const char *value;
	int i;

	if (set_attribute(dir, "type", setup->kind->type))
		return format("the kernel refuses the type %s: %m", setup->kind->type);

	for (i = 0; i < PROPERTY_COUNT; i++) {
		value = setup->values[i];
		/* Append a newline, because the kernel strips one. */
		if (value && set_attribute(dir, settings[i].name, format("%s\n", value)))
			return format("the kernel refuses '%s' for %s: %m", value,
				      settings[i].name);
	}

	return NULL;
}

static const char *bind_driver(const char *dir, struct display **display, bool *refused)
{
	const char *name = last_part(dir), *cause;

	log_read();
	if (set_attribute(dir, "live", "1")) {
		*refused = errno == EINVAL;
		cause = format("%m");
		log_read();
		return log_cause(name) ?: cause;
	}

	*display = display_on(format(I2C_DEVICES "/%s", name));

	return *display ? NULL : "a driver that is not lcdkit's has taken it";
}

const char *add_client(const struct setup *setup, struct display **display, bool *refused)
{
	const char *dir = format(ATTACHED "/%s", setup_name(setup));
	const char *trouble = prepare_kernel(setup->kind);

	*refused = false;
	if (trouble)
		return trouble;

	remove_plain_files();
	/* Remove a stale directory, left by an unplugged adapter or a killed attempt. */
	if (!streq(attribute(dir, "live"), "1"))
		rmdir(dir);
	if (mkdir(dir, 0755))
		return format("cannot make %s: %m", dir);

	trouble = describe(setup, dir) ?: bind_driver(dir, display, refused);
	if (trouble)
		rmdir(dir);

	return trouble;
}

const char *remove_client(const char *name)
{
	const char *device = format(I2C_DEVICES "/%s", name), *dir = format(ATTACHED "/%s", name);

	/* Without a live directory, the device at this address came through new_device. */
	if (!streq(attribute(dir, "live"), "1") && exists("%s", device)) {
		if (!set_attribute(format("%s/..", device), "delete_device",
				   format("0x%s", strrchr(name, '-') + 1)))
			return NULL;
		if (errno == ENOENT)
			return "it was made neither by attach nor through new_device";
	} else if (!rmdir(dir)) {
		return NULL;
	}

	return format("%m%s", root_hint());
}
