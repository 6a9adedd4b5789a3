// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit attach */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../command.h"
#include "../i2c/bus.h"
#include "../i2c/client.h"
#include "../i2c/expander.h"
#include "../i2c/place.h"
#include "../i2c/saved.h"

/* The value of an option that gives one property is this, plus that one's number. */
#define PROPERTY_OPTION	0x100
#define SAVE_OPTION	0x200

/* A day, in milliseconds. The driver has the limits of each setting. */
#define NUMBER_MAX	86400000
/* The driver's limit for a text, and that of a file name for a label. */
#define TEXT_MAX	255

/* An LCD whose power has just come on takes this long to start. */
#define POWER_ON_US	50000

static const char *const roms[] = {
	"a00", "a02", "ascii", "cyrillic", "european", "st7032", "us2066-a", NULL
};

static const char *const encodings[] = { "utf-8", "latin1", "raw", NULL };
static const char *const levels[] = { "high", "low", NULL };

static const char *choice_argument(const char *option, const char *text, const char *const *names)
{
	const char *known = "";

	for (; *names; names++) {
		if (same_name(text, *names))
			return *names;
		known = format("%s%s%s", known, !*known ? "" : names[1] ? ", " : " or ", *names);
	}
	usage_error("%s is '%s'; it must be %s", option, text, known);
}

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
	else if (id == ROM)
		setup->values[id] = choice_argument(option, optarg, roms);
	else if (id == ENCODING)
		setup->values[id] = same_name(optarg, "iso-8859-1") ? "latin1" :
				    choice_argument(option, optarg, encodings);
	else if (id == LABEL && strpbrk(optarg, "\n\r\t"))
		usage_error("the label must be one line, with no tab");
	else if (properties[id].form == STRING && strlen(optarg) > TEXT_MAX)
		usage_error("%s has %zu bytes; it must have at most %d", option, strlen(optarg),
			    TEXT_MAX);
	else if (properties[id].form == STRING)
		setup->values[id] = optarg;
	else
		setup->values[id] = format("%ld", number_argument(option, optarg, 0, NUMBER_MAX));
}

/* Returns whether the display is to be saved. */
static bool read_arguments(int argc, char **argv, struct setup *setup)
{
	struct option options[PROPERTY_COUNT + 6] = {
		HELP_OPTION,
		{ "size", required_argument, NULL, 's' },
		{ "pinout", required_argument, NULL, 'p' },
		{ "backlight", required_argument, NULL, 'b' },
		{ "save", no_argument, NULL, SAVE_OPTION },
	}, *end = options + 5;
	const char *size = NULL, *pinout = NULL, *backlight = NULL;
	bool saving = false;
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
			backlight = choice_argument("--backlight", optarg, levels);
		else if (i == SAVE_OPTION)
			saving = true;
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
	if (backlight)
		setup->values[ACTIVE_LOW] = streq(backlight, "low") ? "1" : NULL;

	setup->address = argv[2] ? parse_address(argv[2]) : setup->kind->address;
	if (!setup->address)
		usage_error("the address is '%s'; it must be 0x08 to 0x77", argv[2]);
	setup->bus = bus_argument(argv[1]);

	return saving;
}

/* The driver names a property, but the user has typed an option. */
static const char *in_options(const char *cause)
{
	const char *rest = strchr(cause, ' ');
	const char *subject = format("%.*s", (int)(rest - cause), cause);
	int i;

	if (streq(subject, "reg"))
		return format("the address%s", rest);

	for (i = 0; i < PROPERTY_COUNT; i++) {
		if (!streq(subject, properties[i].name))
			continue;
		if (i == WIDTH || i == HEIGHT)
			return format("the %s%s", i == WIDTH ? "width" : "height", rest);
		if (properties[i].option)
			return format("--%s%s", properties[i].option, rest);
	}

	return cause;
}

/*
 * A backpack takes any byte, so the driver cannot tell that it has the wrong chip or
 * pinout. Exits if it has. Returns whether the LCD has answered through the pinout.
 */
static bool check_wiring(const struct setup *setup)
{
	const char *name = setup_name(setup);
	struct finding found;
	struct pinout pinout;
	int fd;

	fd = setup_can_be_probed(setup) ? open_client(name) : -1;
	if (fd < 0)
		return false;

	usleep(POWER_ON_US);
	pinout = setup_pinout(setup);
	found = check_backpack(fd, &pinout);
	close(fd);

	if (found.chip == FAILED)
		return false;
	if (found.chip != (streq(pinout.expander, "PCF8574") ? PCF8574 : MCP23008))
		errx(EXIT_FAILURE,
		     "cannot attach %s: that chip is not the expected %s; run 'lcdkit detect %d' to see what it is",
		     name, pinout.expander, setup->bus);
	if (found.pinout != &pinout)
		errx(EXIT_FAILURE,
		     "cannot attach %s: the display is wired in another way; use --pinout %s",
		     name, found.pinout->name);

	return found.pinout_known;
}

static struct display *bring_up(const struct setup *setup)
{
	const char *name = setup_name(setup), *trouble;
	struct display *display;
	bool refused;

	trouble = add_client(setup, &display, &refused);
	if (refused)
		usage_error("%s", in_options(trouble));
	if (trouble)
		errx(EXIT_FAILURE, "cannot attach %s: %s", name, trouble);

	return display;
}

/* Returns what is wrong, or NULL. */
static const char *try_out(const struct setup *setup, const struct display *display)
{
	if (display_ask(display) == SILENT)
		return format("nothing answers there; run 'lcdkit detect %d' to see what does%s",
			      setup->bus,
			      setup->kind->weak_acknowledge ? ".\n" WEAK_ACKNOWLEDGE_ADVICE : "");

	return display_file_fault(display) ?
	       format("%s is %s", display->file, display_file_fault(display)) : NULL;
}

static void print_saved(const struct setup *setup, const char *path)
{
	printf("  It is saved in %s, for this bus:\n    %s\n", path, bus_place(setup->bus));
	if (udev_restores())
		puts("  It comes back at boot, and whenever that bus is plugged in.");
	else
		puts("  udev is not running with lcdkit's rule, so nothing brings it back.\n"
		     "  Run 'lcdkit restore' from a start-up script.");
}

static int run(int argc, char **argv)
{
	const char *name, *trouble, *path = NULL;
	bool saving, only_saving, wiring_known = false;
	struct display *display;
	struct setup setup = { };

	saving = read_arguments(argc, argv, &setup);
	name = setup_name(&setup);
	only_saving = saving && is_attached_as(&setup);

	if (!only_saving && address_in_use(&setup))
		errx(EXIT_FAILURE, "%s", address_in_use(&setup));
	if (label_in_use(&setup))
		usage_error("%s", label_in_use(&setup));
	if (geteuid())
		errx(EXIT_FAILURE, "only root may attach a display");
	if (saving && bus_at(bus_place(setup.bus)) != setup.bus)
		errx(EXIT_FAILURE, "cannot save %s: another bus has the same description, %s", name,
		     bus_place(setup.bus));

	if (only_saving) {
		display = find_display(name);
	} else {
		wiring_known = check_wiring(&setup);
		display = bring_up(&setup);
	}

	trouble = try_out(&setup, display);
	if (!trouble && saving) {
		path = save(&setup);
		trouble = path ? NULL : format("cannot save it in " SAVED ": %m");
	}
	if (trouble) {
		if (!only_saving)
			remove_client(name);
		errx(EXIT_FAILURE, "cannot attach %s: %s", name, trouble);
	}

	printf("%s is a %dx%d display with ROM %s.\n", paint(BOLD, display->file), display->columns,
	       display->rows, attribute(display->sysfs, "rom"));
	if (setup.kind->expander && !wiring_known && !only_saving)
		puts("  The pinout could not be checked. It is right if 'lcdkit card' shows text.");
	if (setup.kind->dual_supply && !setup.values[FIVE_VOLT])
		puts("  It is set up for a supply of 3.3 V. For 5 V, attach it with --five-volt.");
	if (saving)
		print_saved(&setup, path);
	else
		print_setup(&setup);

	return EXIT_SUCCESS;
}

const struct command attach_command = {
	.name = "attach",
	.arguments = "[OPTION]... KIND BUS [ADDRESS]",
	.summary = "Set up an I2C display now, with no reboot and no device tree",
	.help = "For a display on a backpack, KIND is pcf8574, mcp23008, or ws0010 (an OLED on a\n"
		"PCF8574). For one with its own I2C interface, KIND is amc2004ar, st7032i,\n"
		"st7036i, aip31068 or us2066. ADDRESS is hexadecimal; each kind has a default.\n"
		"\n"
		"  --save                bring it back at boot, and when its adapter is plugged in\n"
		"  -s, --size COLUMNSxROWS\n"
		"  -p, --pinout PINS     on a PCF8574: common, mjkdz or lcdxio\n"
		"                        on an MCP23008: adafruit, jeelabs, widehk, elecfreaks, mlt\n"
		"                        or the pin numbers of RS,RW,E,DB4,DB5,DB6,DB7,backlight\n"
		"  -b, --backlight high|low  the level that switches the backlight on\n"
		"  --rom ROM             a00, a02, ascii, cyrillic, european, st7032 or us2066-a\n"
		"  --encoding ENCODING   of the text that programs write: utf-8, latin1 or raw\n"
		"  --label LABEL         a name for the display, which no other may have\n"
		"  --split-row           its single row is wired as two halves\n"
		"  --buffer-width CELLS  the address at which the third row begins\n"
		"  --instruction-us TIME, --clear-us TIME  longer waits, for a slow controller\n"
		"  --refresh-ms TIME     how often to send the whole screen again; 0 for never\n"
		"  --five-volt           an ST7032i, ST7036i or US2066 runs on 5 V, not 3.3 V\n"
		"  --contrast N          the contrast of one of those three\n"
		"  --follower N          the follower ratio of an ST7032i or ST7036i\n"
		"  --boot-text TEXT      what to show until a program writes\n"
		"  --shutdown-text TEXT  what to show when the system stops\n",
	.run = run,
};
