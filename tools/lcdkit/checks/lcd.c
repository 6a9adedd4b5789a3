// SPDX-License-Identifier: GPL-2.0-only
/* A character LCD that has its driver: its bus, whether it answers, and what hides its text. */

#include <stdlib.h>

#include "../i2c/bus.h"
#include "../i2c/wiring.h"
#include "../../lib/tree.h"
#include "checks.h"

/* Check the bus's clock rate, which is in the node of the controller above any multiplexers. */
static void check_rate(const struct display *display, const struct kind *kind)
{
	const char *dir, *node;
	long long hz = -1;

	for (dir = node_parent(display->device); hz < 0 && *dir; dir = node_parent(dir)) {
		node = node_of(dir);
		if (node)
			hz = node_cell(node, "clock-frequency", 0);
		if (!starts_with(last_part(dir), "i2c-") && !exists("%s/name", dir))
			break;
	}

	if (hz < 0) {
		pass("bus", "its speed is not known, so the driver allows for 400 kHz");
	} else if (hz <= kind->rated_khz * 1000) {
		pass("bus", "%lld kHz", hz / 1000);
	} else {
		/* Only warn up to 400 kHz, at which many PCF8574s work. */
		(hz > 400000 ? failure : caution)("bus", "%lld kHz, but the %s is rated for %d",
						  hz / 1000, kind->expander ?: kind->name,
						  kind->rated_khz);
		cure("lower the bus's clock-frequency; on a Pi, dtparam=i2c_arm_baudrate=%d000",
		     kind->rated_khz);
	}
}

/* Returns false if the display is away. */
static bool check_state(const struct display *display, const struct kind *kind)
{
	enum answer answer = display_ask(display);
	const char *why = format("%m%s", root_hint());
	const char *errors = attribute(display->sysfs, "errors");

	if (answer == SILENT) {
		failure("state", "away: the display does not answer");
		cure("check its supply and wires%s", kind->address ?
		     "; if it is at another address, 'lcdkit detect' finds it" : "");
		if (kind->weak_acknowledge)
			section(WEAK_ACKNOWLEDGE_ADVICE "\n");
		return false;
	}

	if (answer == NOT_ASKED)
		unchecked("state", "cannot ask the display to answer: %s", why);
	else if (answer == CANNOT_ANSWER)
		unchecked("state", "a display on GPIO cannot answer; try 'lcdkit card'");
	else if (!atoi(errors))
		pass("state", "online: the display answers, and no update has failed");

	if (atoi(errors)) {
		caution("state", "online now, after failures; failed updates: %s, recoveries: %s",
			errors, attribute(display->sysfs, "recoveries"));
		cure("if these grow, shorten the wires, and check the supply and the logic levels");
	}

	return true;
}

/* Check a backpack's wiring, as its expander answers even if the LCD understands nothing. */
static void check_backpack_wiring(const struct display *display, const struct kind *kind)
{
	struct setup setup;
	struct wiring wiring = check_display_wiring(display, kind, &setup);

	switch (wiring.verdict) {
	case WIRING_UNKNOWN:
		unchecked("pinout", "%s; see if 'lcdkit card' shows text", wiring.why);
		break;
	case WIRING_RIGHT:
		pass("pinout", "the LCD answers through it");
		break;
	case WRONG_CHIP:
		failure("pinout", "the chip is not the expected %s", kind->expander);
		cure("remove this display, and run 'sudo lcdkit detect %d'", setup.bus);
		break;
	case WRONG_PINOUT:
		failure("pinout", "the LCD answers through the pinout %s", wiring.pinout->name);
		cure("run 'sudo lcdkit detect %d', which prints the right settings", setup.bus);
		break;
	case WRONG_POLARITY:
		failure("polarity", POLARITY_FAULT);
		cure("%s", node_of(display->device) ?
		     "remove backlight-active-low from its node (bl_active_low in config.txt)" :
		     "detach it, and attach it again with --backlight high");
		break;
	}
}

static void check_modes(const struct display *display)
{
	if (!exists("%s/modes", display->sysfs)) {
		unchecked("modes", "the driver that is loaded is older than this command; reboot");
		return;
	}

	if (!display_mode(display, "display")) {
		failure("modes", "a program has switched the display off (ESC[Ld)");
		cure("printf '\\033[LD' >%s", display->file);
	} else if (display->rows > 1 && !display_mode(display, "two-lines")) {
		failure("modes", "a program has hidden row 2, by choosing one-line mode (ESC[Ln)");
		cure("printf '\\033[LN' >%s", display->file);
	} else if (display_mode(display, "shifted")) {
		caution("modes", "a program has shifted the display, so text may be out of view");
		cure("clear the screen: printf '\\f' >%s", display->file);
	} else {
		pass("modes", "the display is switched on");
	}
}

/* Whether this is SainSmart's plate, whose LEDs are not its backlight. */
static bool has_separate_backlight(const char *device)
{
	const char *name = settings[SEPARATE_BACKLIGHT].name, *on;

	read_flag("", attribute(format(ATTACHED "/%s", last_part(device)), name), &on);

	return streq(on, "1") || exists("%s/of_node/%s", device, name);
}

/* Check the backlight that the display's node names, or else the driver's own. */
static void check_backlight(const struct display *display, const struct kind *kind)
{
	const char *light = backlight_of(display->device) ?:
			    *matches("/sys/class/backlight", last_part(display->file));

	if (!light)
		return;

	if (!atoi(attribute(light, "brightness")) && streq(kind->compatible, "hit,hd44780")) {
		pass("backlight", "switched off, as under mainline's driver; ESC[L+ switches it");
	} else if (!atoi(attribute(light, "brightness")) || atoi(attribute(light, "bl_power"))) {
		caution("backlight", "switched off");
		cure("in %s, write %s to brightness and 0 to bl_power", light,
		     attribute(light, "max_brightness"));
	} else {
		pass("backlight", "switched on; if it is dark, check its polarity and its wires");
		if (!has_separate_backlight(display->device))
			check_leds(display->device);
	}
}

static void check_contrast(const struct display *display)
{
	const char *level = attribute(display->sysfs, "contrast");
	const char *most = attribute(display->sysfs, "max_contrast");

	if (*level && !atoi(level)) {
		caution("contrast", "0 of %s, at which most screens are blank", most);
		cure("write a higher number to %s/contrast", display->sysfs);
	} else if (*level) {
		pass("contrast", "%s of %s; change it if the screen is blank or dark", level, most);
	}
}

void check_lcd(const char *device, const struct kind *kind)
{
	const struct display *display = device ? display_on(device) : NULL;

	if (!display)
		return;

	if (kind->rated_khz)
		check_rate(display, kind);
	if (check_state(display, kind) && kind->expander)
		check_backpack_wiring(display, kind);
	else if (expander_of(node_of(device)))
		unchecked("pinout", "software cannot check it; see if 'lcdkit card' shows text");
	check_modes(display);
	check_backlight(display, kind);
	check_contrast(display);
	check_access(display);
}
