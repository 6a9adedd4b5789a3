// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../log.h"
#include "../tree.h"
#include "../util.h"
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

bool is_attached_as(const struct setup *setup)
{
	const char *dir = format(ATTACHED "/%s", setup_name(setup));
	int i;

	for (i = 0; i < PROPERTY_COUNT; i++)
		if (!streq(read_file(format("%s/%s", dir, properties[i].name), NULL) ?: "\n",
			   format("%s\n", setup->values[i] ?: "")))
			return false;

	return streq(attribute(dir, "live"), "1") &&
	       streq(attribute(dir, "type"), setup->kind->type);
}

/* modprobe says itself what went wrong. After su, PATH may lack it. */
static void load_module(const char *module)
{
	char name[] = "modprobe", *argv[] = { name, (char *)module, NULL };
	pid_t child;

	if (!posix_spawnp(&child, argv[0], NULL, NULL, argv, environ) ||
	    !posix_spawn(&child, "/sbin/modprobe", NULL, NULL, argv, environ))
		waitpid(child, NULL, 0);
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

/* "echo >/dev/lcd" with no display leaves a plain file, in whose place no device file appears. */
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
		/* The kernel drops one newline from the end. */
		if (value && set_attribute(dir, properties[i].name, format("%s\n", value)))
			return format("the kernel refuses '%s' for %s: %m", value,
				      properties[i].name);
	}

	return NULL;
}

/* The driver's complaint about a setting begins with the name of its property. */
static bool is_about_a_setting(const char *cause)
{
	int i;

	for (i = 0; i < PROPERTY_COUNT; i++)
		if (starts_with(cause, format("%s ", properties[i].name)))
			return true;

	return starts_with(cause, "reg ");
}

static const char *bind_driver(const char *dir, struct display **display, bool *refused)
{
	const char *name = last_part(dir), *cause;

	log_read();
	if (set_attribute(dir, "live", "1")) {
		cause = format("%m");
		log_read();
		cause = log_cause(name) ?: cause;
		*refused = is_about_a_setting(cause);
		return cause;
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
	/* A directory outlasts an adapter that is unplugged, and an attempt that is killed. */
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

	/* A directory that is not live has no hold on the device at its address. */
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
