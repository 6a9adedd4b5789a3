// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit attach */

#include <err.h>
#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../i2c/bus.h"
#include "../command.h"
#include "../display.h"
#include "../log.h"
#include "../i2c/setup.h"

/* The value of an option that gives one property is this, plus that one's number. */
#define PROPERTY_OPTION	0x100

static const struct kind *kind_argument(const char *name)
{
	const struct kind *kind = find_kind(name);
	const char *known = "";

	if (kind)
		return kind;

	for (kind = kinds; kind->name; kind++)
		known = format("%s%s%s", known, *known ? ", " : "", kind->name);
	usage_error("the kind is '%s'; it must be one of %s", name, known);
}

static void read_pinout(struct setup *setup, const char *text)
{
	const struct pinout *pinout = find_pinout(setup->kind->expander, text);
	unsigned char pins[PIN_COUNT];
	const char *known = "";
	int i, used = 0;

	if (pinout) {
		setup_pins(setup, pinout->pins);
		setup->values[ACTIVE_LOW] = pinout->active_low ? "1" : NULL;
		return;
	}

	for (i = 0; strlen(text) == 2 * PIN_COUNT - 1 && i < PIN_COUNT; i++) {
		pins[i] = text[2 * i] - '0';
		if (pins[i] < PIN_COUNT && strchr(", ", text[2 * i + 1]))
			used |= 1 << pins[i];
	}
	if (used == 0xff) {
		setup_pins(setup, pins);
		return;
	}

	for (pinout = pinouts; pinout->name; pinout++)
		if (streq(pinout->expander, setup->kind->expander))
			known = format("%s%s, ", known, pinout->name);
	usage_error("the pinout is '%s'; it must be %sor each of 0 to 7 once, with commas",
		    text, known);
}

static void read_property(struct setup *setup, int id)
{
	const char *option = format("--%s", properties[id].option);

	if (properties[id].form == FLAG)
		setup->values[id] = "1";
	else if (properties[id].form == STRING)
		setup->values[id] = optarg;
	else
		setup->values[id] = format("%ld", number_argument(option, optarg, 0, 1000000));
}

static void read_arguments(int argc, char **argv, struct setup *setup)
{
	struct option options[PROPERTY_COUNT + 5] = {
		HELP_OPTION,
		{ "size", required_argument, NULL, 's' },
		{ "pinout", required_argument, NULL, 'p' },
		{ "backlight", required_argument, NULL, 'b' },
	}, *end = options + 4;
	const char *size = NULL, *pinout = NULL, *backlight = NULL;
	int i;

	for (i = 0; i < PROPERTY_COUNT; i++)
		if (properties[i].option)
			*end++ = (struct option) { properties[i].option, properties[i].form != FLAG,
						   NULL, PROPERTY_OPTION + i };

	while ((i = next_option(argc, argv, options)) != -1) {
		if (i == 's')
			size = optarg;
		else if (i == 'p')
			pinout = optarg;
		else if (i == 'b')
			backlight = optarg;
		else
			read_property(setup, i - PROPERTY_OPTION);
	}
	expect_arguments(argc, argv, 2, 3);
	argv += optind;

	setup->kind = kind_argument(argv[0]);
	setup_size(setup, size ?: setup->kind->size);

	if ((pinout || backlight) && !setup->kind->expander)
		usage_error("--%s is for a backpack, and the %s has none",
			    pinout ? "pinout" : "backlight", setup->kind->name);
	if (pinout)
		read_pinout(setup, pinout);
	if (backlight && !streq(backlight, "high") && !streq(backlight, "low"))
		usage_error("--backlight is '%s'; it must be high or low", backlight);
	if (backlight)
		setup->values[ACTIVE_LOW] = streq(backlight, "low") ? "1" : NULL;

	/* i2cdetect shows 0x27 as 27, so an address is hexadecimal with or without 0x. */
	setup->address = setup->kind->address;
	if (argv[2]) {
		char *rest;
		long address = strtol(argv[2], &rest, 16);

		if (*rest || address < 0x08 || address > 0x77)
			usage_error("the address is '%s'; it must be 0x08 to 0x77", argv[2]);
		setup->address = address;
	}
	setup->bus = bus_argument(argv[1]);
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

static void prepare_kernel(const struct kind *kind)
{
	const char *driver = format("/sys/bus/i2c/drivers/%s", kind->driver);

	if (!exists("%s", driver))
		load_module(kind->driver);
	if (!exists("%s", driver))
		errx(EXIT_FAILURE, "cannot load %s; 'lcdkit doctor' may tell why", kind->driver);

	if (!exists(ATTACHED))
		load_module("lcdkit-configfs");
	if (!exists(ATTACHED))
		mount("configfs", CONFIGFS, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, NULL);
	if (!exists(ATTACHED))
		errx(EXIT_FAILURE, "there is no " ATTACHED
		     "; it needs lcdkit-configfs, and a kernel with CONFIG_CONFIGFS_FS");
}

/* These two return what went wrong, or NULL. */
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

static const char *bring_up(const char *dir, const char *name, struct display **display)
{
	int error;

	log_read();
	if (set_attribute(dir, "live", "1")) {
		error = errno;
		log_read();
		return log_cause(name) ?: strerror(error);
	}

	*display = display_on(format(I2C_DEVICES "/%s", name));
	if (!*display)
		return "a driver other than lcdkit's has taken it";

	/* The driver binds whether or not anything is there. Closing waits for the glass. */
	if (display_write(*display, 0, "", 0) == EIO)
		return "nothing answers there; 'lcdkit detect' shows what does";

	return NULL;
}

static int run(int argc, char **argv)
{
	const char *name, *device, *dir, *trouble;
	struct display *display;
	struct setup setup = { };

	read_arguments(argc, argv, &setup);
	name = client_name(setup.bus, setup.address);
	device = format(I2C_DEVICES "/%s", name);
	dir = format(ATTACHED "/%s", name);

	display = display_on(device);
	if (display)
		errx(EXIT_FAILURE, "%s is already %s; detach that first", name, display->node);
	if (exists("%s", device))
		errx(EXIT_FAILURE, "%s is taken, by a device called %s", name,
		     attribute(device, "name"));
	if (geteuid())
		errx(EXIT_FAILURE, "only root may attach a display");

	prepare_kernel(setup.kind);
	/* With no device, a directory can only be left from an attempt that was killed. */
	rmdir(dir);
	if (mkdir(dir, 0755))
		err(EXIT_FAILURE, "cannot make %s", dir);

	trouble = describe(&setup, dir) ?: bring_up(dir, name, &display);
	if (trouble) {
		rmdir(dir);
		errx(EXIT_FAILURE, "cannot attach %s: %s", name, trouble);
	}

	printf("%s is a %dx%d with ROM %s, until it is detached or the system stops.\n",
	       paint(BOLD, display->node), display->columns, display->rows,
	       attribute(display->sysfs, "rom"));
	print_setup(&setup);

	return EXIT_SUCCESS;
}

const struct command attach_command = {
	.name = "attach",
	.arguments = "[OPTION]... KIND BUS [ADDRESS]",
	.summary = "Bring an I2C display up, with no reboot and no device tree",
	.help = "KIND is pcf8574, mcp23008 or ws0010 (on a PCF8574) for a backpack; or else\n"
		"amc2004ar, st7032i, st7036i, aip31068 or us2066. ADDRESS is hexadecimal, and by\n"
		"default the kind's usual one.\n"
		"\n"
		"  -s, --size COLUMNSxROWS\n"
		"  -p, --pinout PINS     common, mjkdz or lcdxio on a PCF8574; adafruit, jeelabs,\n"
		"                        widehk, elecfreaks or mlt on an MCP23008; or the pins of\n"
		"                        RS,RW,E,DB4,DB5,DB6,DB7,backlight\n"
		"  -b, --backlight high|low  the level that lights it\n"
		"  --rom ROM             a00, a02, ascii, cyrillic, european, st7032 or us2066-a\n"
		"  --encoding ENCODING   utf-8, latin1 or raw\n"
		"  --label LABEL         a name for it\n"
		"  --split-row           its one row is wired as two halves\n"
		"  --buffer-width CELLS  where the third row begins in the first one's memory\n"
		"  --instruction-us TIME, --clear-us TIME  longer waits, for a slow clone\n"
		"  --contrast N, --follower N, --five-volt  where the controller has them\n"
		"  --boot-text TEXT, --shutdown-text TEXT   to show at first, and at the end\n",
	.run = run,
};
