// SPDX-License-Identifier: GPL-2.0-only
/* What detect says about a chip that no driver has yet. */

#include <stdio.h>

#include "../i2c/bus.h"
#include "../i2c/setup.h"
#include "../../lib/util.h"
#include "detect.h"

/* The controllers that can be at each address from NATIVE_FIRST, the likeliest first. */
static const char *const natives[][4] = {
	{ "st7036i", "amc2004ar", "us2066" },
	{ "us2066", "st7036i", "amc2004ar" },
	{ "aip31068", "st7032i", "st7036i" },
	{ "st7036i", "amc2004ar" },
};

struct tally tally;

void heading(int bus, int address, const char *what)
{
	printf("%s: %s\n", paint(BOLD, format("Bus %d, address 0x%02x", bus, address)), what);
}

void advise_backpack(int bus, int address, const struct finding *found)
{
	bool pcf = found->chip == PCF8574;
	struct setup setup = usual_setup(pcf ? "pcf8574" : "mcp23008", bus, address);
	const struct pinout *pinout = found->pinout;

	heading(bus, address, format("%s %s%s%s", pcf ? "a" : "an", pinout->expander,
				     address >= 0x38 ? "A" : "",
				     found->pinout_known ? " with an LCD" : ""));

	printf("  Pinout     %s", pinout->name);
	if (found->pinout_known)
		puts("");
	else if (pcf)
		puts(" (guessed: no LCD answered, so either its RW is grounded, or there is none)");
	else if (streq(pinout->name, "adafruit"))
		puts(" (guessed: jeelabs looks the same, and so may a board with no LCD)");
	else
		puts(" (guessed from the levels of its pins)");
	if (pcf && !found->pinout_known && !found->polarity_known)
		puts("             If the screen stays blank, try mjkdz and lcdxio.");

	printf("  Backlight  on while %s%s\n", found->active_low ? "low" : "high",
	       found->polarity_known ? "" : " (guessed: if it stays dark, use the other level)");
	printf("  Size, ROM  %s, a00 (guessed: 'lcdkit card' shows the true ones)\n",
	       setup.kind->size);

	printf("  To try it:\n    lcdkit attach %s %d %#x --size %s --pinout %s --backlight %s\n",
	       setup.kind->name, bus, address, setup.kind->size, pinout->name,
	       found->active_low ? "low" : "high");

	setup_use_pinout(&setup, pinout);
	setup.values[ACTIVE_LOW] = found->active_low ? "1" : NULL;
	print_setup(&setup);
	tally.displays++;
}

static void print_attempt(int bus, int address, const struct kind *kind)
{
	printf("    lcdkit attach %s %d %#x --size %s%s\n", kind->name, bus, address, kind->size,
	       kind->dual_supply ? " --supply VOLTS" : "");
}

void advise_plate(int bus, int address)
{
	struct setup setup = usual_setup("plate", bus, address);

	if (address != setup.kind->address) {
		heading(bus, address, "an MCP23017, but Adafruit's RGB plate would be at 0x20");
		return;
	}

	heading(bus, address, "an MCP23017, perhaps on Adafruit's RGB plate (guessed)");
	puts("  To try it:");
	print_attempt(bus, address, setup.kind);
	puts("  For SainSmart's copy, whose backlight has one colour, add --sainsmart.");
	print_setup(&setup);
	tally.displays++;
}

void advise_native(int bus, int address, bool takes_reads)
{
	const char *const *names = natives[address - NATIVE_FIRST];
	/* Of the controllers, only the US2066 is known to take reads. */
	struct setup setup = usual_setup(takes_reads && address < NEVER_READ ? "us2066" : *names,
					 bus, address);
	const struct kind *kind;

	heading(bus, address, "perhaps a display with its own I2C interface");
	printf("  Controller %s (guessed: check the module's label)\n", setup.kind->name);
	if (address == NEVER_READ)
		puts("             It may also be a PCF8574A backpack. Only a read could tell,\n"
		     "             and that can hang an AiP31068.");

	puts("  To try it, one of these:");
	print_attempt(bus, address, setup.kind);
	for (; *names; names++) {
		kind = find_kind(*names);
		if (kind != setup.kind)
			print_attempt(bus, address, kind);
	}
	if (address == NEVER_READ)
		print_attempt(bus, address, find_kind("pcf8574"));
	puts("  VOLTS is 3.3 or 5. On 5 V, those kinds also need five_volt in config.txt, or\n"
	     "  five-volt in a device tree. Without it, an ST7032i or ST7036i can be destroyed.");

	print_setup(&setup);
	tally.displays++;
}
