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
#include "../i2c/place.h"
#include "../i2c/saved.h"
#include "../i2c/wiring.h"

/* For getopt_long(), an option with no letter has this value plus its setting's number. */
#define LONG_OPTION	0x100
#define SAVE_OPTION	0x200

#define HELP_INDENT	24

/* An LCD whose power has just come on takes this long to start. */
#define POWER_ON_US	50000

static int option_value(enum setting_id id)
{
	return settings[id].letter ?: LONG_OPTION + (int)id;
}

/* Fills in @typed and @setup, and returns whether the display is to be saved. */
static bool read_arguments(int argc, char **argv, struct typed *typed, struct setup *setup)
{
	struct option options[SETTING_COUNT + 3] = {
		HELP_OPTION, { "save", no_argument, NULL, SAVE_OPTION },
	}, *end = options + 2;
	bool saving = false;
	enum setting_id id;
	const char *fault;
	int option;

	for (id = 0; id < SETTING_COUNT; id++) {
		if (!settings[id].option)
			continue;

		typed[id].name = format("--%s", settings[id].option);
		*end++ = (struct option) { settings[id].option, settings[id].form != FLAG, NULL,
					   option_value(id) };
	}

	while ((option = next_option(argc, argv, options)) != -1) {
		saving |= option == SAVE_OPTION;
		for (id = 0; id < SETTING_COUNT; id++)
			if (option == option_value(id))
				typed[id].value = settings[id].form == FLAG ? "1" : optarg;
	}
	expect_arguments(argc, argv, 2, 3);
	typed[KIND].value = argv[optind];
	typed[ADDRESS].value = argv[optind + 2];

	fault = read_settings(setup, typed, &id) ?: label_fault(setup->values[LABEL]);
	if (fault)
		usage_error("%s", fault);
	/* Never guess the voltage: an ST703x that is set up for 3.3 V is destroyed by 5 V. */
	if (setup->kind->dual_supply && !typed[SUPPLY].value && !typed[FIVE_VOLT].value)
		usage_error("the %s must be told its voltage; give --supply 3.3 or --supply 5",
			    setup->kind->name);
	setup->bus = bus_argument(argv[optind + 1]);

	return saving;
}

/* Reword the driver's message, which names a property, for a user who has typed an option. */
static const char *in_options(const char *cause)
{
	enum setting_id id = setting_blamed(cause);
	const char *rest = strchr(cause, ' ');

	if (id == ADDRESS || id == WIDTH || id == HEIGHT)
		return format("the %s%s", id == ADDRESS ? "address" :
			      id == WIDTH ? "width" : "height", rest);
	if (id < SETTING_COUNT && settings[id].option)
		return format("--%s%s", settings[id].option, rest);

	return cause;
}

/* Take the pinout that an earlier attach has found, as a bound display is not probed. */
static void keep_pinout(struct setup *setup, const struct typed *typed)
{
	const char *dir = format(ATTACHED "/%s", setup_name(setup));
	const char *pins = attribute(dir, settings[PIN_MAP].name);

	if (typed[PINOUT].value || !*pins || !streq(attribute(dir, "live"), "1"))
		return;

	setup->values[PIN_MAP] = pins;
	if (!typed[BACKLIGHT].value)
		read_flag("", attribute(dir, settings[ACTIVE_LOW].name),
			  &setup->values[ACTIVE_LOW]);
}

/* Change to the pinout through which the LCD has answered, and check that one. */
static struct wiring adopt_pinout(struct setup *setup, const struct typed *typed,
				  const struct pinout *pinout)
{
	const char *active_low = setup->values[ACTIVE_LOW];
	struct wiring wiring;

	setup_use_pinout(setup, pinout);
	if (typed[BACKLIGHT].value)
		setup->values[ACTIVE_LOW] = active_low;

	wiring = check_setup_wiring(setup);
	if (wiring.verdict == WRONG_POLARITY && !typed[BACKLIGHT].value) {
		setup->values[ACTIVE_LOW] = NULL;
		wiring.verdict = WIRING_RIGHT;
	}
	wiring.pinout = wiring.pinout ?: pinout;

	return wiring;
}

static _Noreturn void wrong_chip(const struct setup *setup, const char *chip)
{
	errx(EXIT_FAILURE,
	     "cannot attach %s: that chip is not the expected %s; run 'lcdkit detect %d' to see what it is",
	     setup_name(setup), chip, setup->bus);
}

/* Exit if the chip or the pinout is wrong. The driver cannot tell, as a backpack takes any byte. */
static struct wiring check_wiring(struct setup *setup, const struct typed *typed)
{
	const char *name = setup_name(setup);
	struct wiring wiring;

	usleep(POWER_ON_US);
	wiring = check_setup_wiring(setup);
	if (wiring.verdict == WRONG_PINOUT && !typed[PINOUT].value)
		wiring = adopt_pinout(setup, typed, wiring.pinout);

	if (wiring.verdict == WRONG_CHIP)
		wrong_chip(setup, setup->kind->expander);
	if (wiring.verdict == WRONG_PINOUT)
		errx(EXIT_FAILURE,
		     "cannot attach %s: the display is wired in another way; use --pinout %s",
		     name, wiring.pinout->name);

	return wiring;
}

/* Exit if the chip is a backpack's, which would take the plate's bytes and show nothing. */
static void check_plate(const struct setup *setup)
{
	int fd = open_client(setup_name(setup));

	if (fd >= 0 && is_not_a_plate(fd))
		wrong_chip(setup, "MCP23017");
	close(fd);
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

/* Remember a display on a USB adapter, in place of whatever was remembered for it. */
static void remember_on_usb(const struct setup *setup, const struct display *display, bool saved)
{
	forget_remembered(setup_name(setup), setup->values[LABEL]);
	if (saved || !bus_is_on_usb(setup->bus))
		return;

	if (bus_at(bus_place(setup->bus)) != setup->bus)
		warnx("it will be gone after a suspend: another bus has the same description");
	else if (!remember(setup, display))
		warn("it will be gone after a suspend: cannot write to " REMEMBERED);
}

static int run(int argc, char **argv)
{
	const char *name, *trouble, *path = NULL;
	struct wiring wiring = { .verdict = WIRING_RIGHT };
	struct typed typed[SETTING_COUNT] = { };
	bool saving, only_saving;
	struct display *display;
	struct setup setup = { };

	saving = read_arguments(argc, argv, typed, &setup);
	name = setup_name(&setup);
	lock_clients();
	keep_pinout(&setup, typed);
	only_saving = saving && !attached_otherwise(&setup);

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
		if (setup.kind->expander)
			wiring = check_wiring(&setup, typed);
		else if (streq(setup.kind->name, "plate"))
			check_plate(&setup);
		display = bring_up(&setup);
	}

	trouble = try_out(&setup, display);
	if (!trouble && saving) {
		path = save(&setup, display);
		trouble = path ? NULL : format("cannot save it in " SAVED ": %m");
	}
	if (trouble) {
		if (!only_saving)
			remove_client(name);
		errx(EXIT_FAILURE, "cannot attach %s: %s", name, trouble);
	}

	remember_on_usb(&setup, display, saving);

	printf("%s is a %dx%d display with ROM %s.\n", paint(BOLD, display->file), display->columns,
	       display->rows, attribute(display->sysfs, "rom"));
	if (wiring.pinout)
		printf("  Its backpack has the pinout %s.\n", wiring.pinout->name);
	if (wiring.verdict == WRONG_POLARITY)
		puts("  Warning: " POLARITY_FAULT ".");
	if (wiring.verdict == WIRING_UNKNOWN)
		printf("  The pinout could not be checked: %s.\n"
		       "  It is right if 'lcdkit card' shows text.\n", wiring.why);
	if (saving)
		print_saved(&setup, path);
	else
		print_setup(&setup);

	return EXIT_SUCCESS;
}

static void print_option(const struct setting *setting)
{
	int width = printf("  %s--%s %s", setting->letter ? format("-%c, ", setting->letter) : "",
			   setting->option, setting->argument ?: "");

	if (width >= HELP_INDENT)
		printf("\n%*s%s\n", HELP_INDENT, "", setting->help);
	else
		printf("%*s%s\n", HELP_INDENT - width, "", setting->help);
}

static void print_tables(void)
{
	const struct setting *setting;
	const struct kind *kind;

	puts("  KIND       ADDRESS  SIZE  PINOUT");
	for (kind = kinds; kind->name; kind++)
		printf("  %-11s%-#9x%-6s%s\n", kind->name, kind->address, kind->size,
		       pinout_names(kind->expander) ?: "-");

	puts("\n  --save                bring it back at boot, and when its adapter is plugged in");
	for (setting = settings; setting < settings + SETTING_COUNT; setting++)
		if (setting->letter)
			print_option(setting);
	for (setting = settings; setting < settings + SETTING_COUNT; setting++)
		if (setting->option && !setting->letter)
			print_option(setting);
}

const struct command attach_command = {
	.name = "attach",
	.arguments = "[OPTION]... KIND BUS [ADDRESS]",
	.summary = "Set up an I2C display now, with no reboot and no device tree",
	.help = "ADDRESS is hexadecimal. These are the kinds, with their defaults. A kind that\n"
		"has pinouts is on a backpack. Unless you name one, it gets the pinout through\n"
		"which the LCD answers, or else the first.\n"
		"\n",
	.print_tables = print_tables,
	.run = run,
};
