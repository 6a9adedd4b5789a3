// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit detect */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../i2c/bus.h"
#include "../command.h"
#include "../display.h"
#include "../i2c/expander.h"
#include "../i2c/setup.h"

/* From here on, a controller may have its own I2C interface, and take no reads. */
#define NATIVE_FIRST	0x3c
/* An AiP31068 that is read can hang until its power is cut. */
#define NEVER_READ	0x3e

/* The controllers that can be at each of those addresses, the likeliest first. */
static const char *const natives[][3] = {
	{ "st7036i", "amc2004ar", "us2066" },
	{ "us2066", "st7036i", "amc2004ar" },
	{ "aip31068", "st7032i", "st7036i" },
	{ "st7036i", "amc2004ar" },
};

static bool yes;
static int displays, unprobed, errors;

static void heading(int bus, int address, const char *what)
{
	printf("%s: %s\n", paint(BOLD, format("Bus %d, address %#x", bus, address)), what);
}

static bool may_write(int bus, int address)
{
	char answer[16] = "";

	if (yes)
		return true;

	if (isatty(STDIN_FILENO)) {
		fprintf(stderr,
			"To tell what is at %#x on bus %d, lcdkit must write to it. If that is\n"
			"an expander with relays or the like, they will switch. Go on? [y/N] ",
			address, bus);
		if (scanf("%15[^\n]%*[^\n]", answer) != EOF)
			getchar();
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
	}
	unprobed++;

	return false;
}

static void report_backpack(int bus, int address, const struct finding *found)
{
	struct setup setup = { .bus = bus, .address = address };
	const struct pinout *pinout = found->pinout;
	bool pcf = found->chip == PCF8574;

	setup.kind = find_kind(pcf ? "pcf8574" : "mcp23008");
	heading(bus, address, format("%s %s%s%s", pcf ? "a" : "an", pinout->expander,
				     address >= 0x38 ? "A" : "",
				     found->pinout_known ? " with an LCD" : ""));

	printf("  Pinout     %s", pinout->name);
	if (found->pinout_known)
		puts("");
	else if (pcf)
		puts(" (guessed: no LCD answered, so its RW is grounded, or there is none)");
	else if (streq(pinout->name, "adafruit"))
		puts(" (guessed: jeelabs looks the same, and so may a board with no LCD)");
	else
		puts(" (guessed from the levels of its pins)");
	if (pcf && !found->pinout_known && !found->polarity_known)
		puts("             If it shows nothing, try mjkdz and lcdxio.");

	printf("  Backlight  on while %s%s\n", found->active_low ? "low" : "high",
	       found->polarity_known ? "" : " (guessed: if it stays dark, it is the other way)");
	printf("  Size, ROM  %s, a00 (guessed: 'lcdkit card' shows both)\n", setup.kind->size);

	printf("  To try it:\n    lcdkit attach %s %d %#x --size %s --pinout %s --backlight %s\n",
	       setup.kind->name, bus, address, setup.kind->size, pinout->name,
	       found->active_low ? "low" : "high");

	setup_size(&setup, setup.kind->size);
	setup_pins(&setup, pinout->pins);
	setup.values[ACTIVE_LOW] = found->active_low ? "1" : NULL;
	print_setup(&setup);
	displays++;
}

static void report_native(int bus, int address, const char *likeliest)
{
	const char *const *names = natives[address - NATIVE_FIRST];
	struct setup setup = { find_kind(likeliest ?: names[0]), bus, address, { } };
	size_t i;

	heading(bus, address, "perhaps a display with its own I2C interface");
	printf("  Controller %s (guessed: look at the module)\n", setup.kind->name);
	if (address == NEVER_READ)
		puts("             It may also be a PCF8574A: a read would hang an AiP31068.");

	puts("  To try it, one of:");
	for (i = 0; i < ARRAY_SIZE(natives[0]) && names[i]; i++)
		printf("    lcdkit attach %s %d %#x\n", names[i], bus, address);
	print_setup(&setup);
	displays++;
}

static void identify(int fd, int bus, int address, int first)
{
	struct finding found;

	if (!may_write(bus, address)) {
		heading(bus, address, "something answers; nothing was written to it");
		return;
	}

	found = probe_expander(fd, address, first);
	if (found.chip == FAILED) {
		heading(bus, address, "a transfer failed midway; check the wires, and try again");
		errors++;
	} else if (found.pinout) {
		report_backpack(bus, address, &found);
	} else if (found.chip == MCP23017) {
		heading(bus, address, "an MCP23017");
		puts("  If it is on Adafruit's RGB plate (guessed), add this to config.txt:\n"
		     "    dtoverlay=lcdkit-adafruit-plate");
		displays++;
	} else if (address >= NATIVE_FIRST) {
		/* Of the controllers, only the US2066 is known to take reads. */
		report_native(bus, address, address < NEVER_READ ? "us2066" : NULL);
	} else {
		heading(bus, address, "a chip that is no PCF8574 or MCP23008, and so no display");
	}
}

/* Whether the kernel knows of a device there, with or without a driver. */
static bool is_taken(int bus, int address)
{
	const char *dir = format(I2C_DEVICES "/%s", client_name(bus, address));
	const char *driver = resolve("%s/driver", dir), *name = attribute(dir, "name");
	const struct display *display = display_on(dir);

	if (display) {
		heading(bus, address, format("already %s, a %dx%d; skipped", display->node,
					     display->columns, display->rows));
		displays++;
	} else if (driver) {
		heading(bus, address, format("the driver %s has it; skipped", last_part(driver)));
	} else if (*name && !kind_of_type(name)) {
		heading(bus, address, format("the kernel knows it as %s; skipped", name));
	} else {
		return false;
	}

	return true;
}

/* Returns false if the bus itself is at fault. */
static bool scan_address(int fd, unsigned long functions, int bus, int address)
{
	int first = -1;

	if (is_taken(bus, address))
		return true;
	if (ioctl(fd, I2C_SLAVE, (unsigned long)address)) {
		heading(bus, address, "a driver has it, beyond a multiplexer; skipped");
		return true;
	}

	if (address != NEVER_READ) {
		first = receive_byte(fd);
		if (first >= 0) {
			identify(fd, bus, address, first);
			return true;
		}
		if (errno == ETIMEDOUT || errno == EAGAIN)
			return false;
	}
	if (address < NATIVE_FIRST)
		return true;

	/* A message with no byte changes nothing. Failing that, send a lone control byte. */
	errno = EOPNOTSUPP;
	if (functions & I2C_FUNC_SMBUS_QUICK)
		first = send_nothing(fd);
	if (first < 0 && errno == EOPNOTSUPP && may_write(bus, address))
		first = send_byte(fd, 0x00);
	if (first >= 0)
		report_native(bus, address, NULL);

	return true;
}

static const char *scan_bus(int bus)
{
	int fd = open(format("/dev/i2c-%d", bus), O_RDWR | O_CLOEXEC), address;
	const char *trouble = NULL;
	unsigned long functions;

	if (fd < 0 && errno == ENOENT)
		return "there is no such node; run 'modprobe i2c-dev' as root";
	if (fd < 0)
		return format("%m%s", root_hint());

	if (ioctl(fd, I2C_FUNCS, &functions) || ~functions & I2C_FUNC_SMBUS_BYTE)
		trouble = "the adapter cannot read and write single bytes; try 'lcdkit attach'";

	for (address = 0x20; !trouble && address <= 0x3f; address++) {
		if (address == 0x28)
			address = 0x38;
		if (!scan_address(fd, functions, bus, address))
			trouble = format("%m; SDA or SCL may be held low, or lack a pull-up");
	}
	close(fd);

	return trouble;
}

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		HELP_OPTION, { "yes", no_argument, NULL, 'y' }, { }
	};
	const char *trouble;
	char **dir;
	int bus;

	while (next_option(argc, argv, options) != -1)
		yes = true;
	expect_arguments(argc, argv, 0, 1);

	dir = matches(I2C_DEVICES,
		      argv[optind] ? last_part(bus_dir(bus_argument(argv[optind]))) : "i2c-[0-9]*");
	if (!*dir)
		errx(EXIT_FAILURE,
		     "there is no I2C bus; on a Raspberry Pi, add dtparam=i2c_arm=on to config.txt");

	for (; *dir; dir++) {
		bus = atoi(strrchr(*dir, '-') + 1);
		trouble = scan_bus(bus);
		if (trouble) {
			warnx("/dev/i2c-%d: %s", bus, trouble);
			errors++;
		}
	}

	if (unprobed)
		puts("Some addresses cannot be probed without a write. To allow it, add --yes.");
	else if (!displays && !errors)
		puts("No display answers. Check its supply, SDA, SCL and the level shifter.");

	return displays ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command detect_command = {
	.name = "detect",
	.arguments = "[--yes] [BUS]",
	.summary = "Find displays on I2C, and print how to set them up",
	.help = "It looks at 0x20-0x27 and 0x38-0x3f on one bus or on all, and skips what a\n"
		"driver has. It asks before it writes, as an expander may be switching relays.\n"
		"\n"
		"  -y, --yes  write without asking\n",
	.run = run,
};
