// SPDX-License-Identifier: GPL-2.0-only
/* The WF0675: its link, whether it started, whether it answers, and its backlight. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../log.h"
#include "../tree.h"
#include "panel.h"

#define LANES		4

/* A Raspberry Pi's tree and host never say so. Only these ports of theirs have four. */
static bool on_two_lane_pi(const char *node)
{
	const char *model = attribute(TREE, "model");

	if (!starts_with(model, "Raspberry Pi") || node_compatible(TREE, "brcm,bcm2712"))
		return false;

	return !strstr(model, "Compute Module") || !strstr(node, "/dsi@7e700000/");
}

/* Returns how many lanes the driver uses. */
static int check_lanes(const char *node)
{
	const char *end = *matches(format("%s/port", node), "endpoint*");
	const char *far_end = end ? node_link(end, "remote-endpoint", 0) : NULL;
	int near = end ? node_cells(end, "data-lanes") : 0;
	int far = far_end ? node_cells(far_end, "data-lanes") : 0;
	int lanes = near ?: far ?: LANES;

	if (near && far && near != far) {
		failure("lanes", "the panel's end has %d, and the host's %d", near, far);
		cure("give both ends the same data-lanes");
	} else if (lanes == 2) {
		caution("lanes", "two, which is outside Winstar's datasheet");
		cure("if there is no picture, use a port with four");
	} else if (lanes != LANES) {
		failure("lanes", "the port has %d, and the panel needs four", lanes);
		cure("use another port or board");
	} else if (on_two_lane_pi(node)) {
		failure("lanes", "the port has 2, and the panel is set up for four");
		cure("use another port or board, such as a Pi 5, or try the parameter two-lane");
	} else {
		pass("lanes", "nothing says that the port has fewer than four");
	}

	return lanes == 2 ? 2 : LANES;
}

static void check_reset(const char *node)
{
	if (!node_cells(node, "reset-gpios") || gpio_active_low(node, "reset-gpios"))
		return;

	caution("reset", "reset-gpios is active high, which holds the panel in reset");
	cure("make it GPIO_ACTIVE_LOW, unless the board inverts the line");
}

/* Returns true if DRM has the panel switched on. */
static bool check_connector(const char *node, const char *device)
{
	const char *connector = panel_connector(device), *mode;
	long long rotation = node_cell(node, "rotation", 0);
	bool on;

	if (!connector) {
		failure("connector", "DRM has no DSI connector");
		cure("load the display controller's driver, and see what dmesg says of it");
		return false;
	}

	on = streq(attribute(connector, "enabled"), "enabled") &&
	     streq(attribute(connector, "dpms"), "On");
	if (on) {
		pass("connector", "%s, enabled", last_part(connector));
	} else {
		caution("connector", "%s is switched off, so the screen is dark",
			last_part(connector));
		cure("wake the screen, or run lcdkit-pattern");
	}

	/* DRM has no list until a program asks for one. */
	mode = attribute(connector, "modes");
	if (*mode)
		pass("mode", "%s, rotation %lld", mode, rotation < 0 ? 0 : rotation);
	else
		unchecked("mode", "nothing has used the panel yet, or the host takes no mode");

	return on;
}

/*
 * DRM drops the panel's errors, so they are only in the log. Their words vary with the
 * packet and the kernel, so any error counts. @lit shows that a later start has worked.
 */
static void check_log(const char *device, bool lit)
{
	const char *name = last_part(device), *host = resolve("%s/..", device);
	const char *message = log_find(name, "outside the datasheet's");

	if (message) {
		caution("timing", "%s", message);
		cure("remove panel-timing, or the overlay's parameters for it");
	}

	message = log_cause(name);
	if (message && is_power_off_error(message)) {
		caution("link", "while switching off: %s", message);
		cure("if the picture comes back, this does no harm");
	} else if (message && lit) {
		caution("link", "the panel is on now, but earlier: %s", message);
		cure("if that happens again, check lane 0 and the cable");
	} else if (message) {
		failure("link", "the panel did not start: %s", message);
		cure("check lane 0, the cable and the supply, then blank and unblank");
	}

	message = log_cause(last_part(host));
	if (message) {
		caution("DSI host", "%s", message);
		cure("if the screen is dark, check the cable and the timing");
	}
}

/* No host can tell that a write has reached the panel. Only an answer to a read shows it. */
static void check_id(const char *device)
{
	const char *id = log_find(last_part(device), "ID: ");

	if (!starts_with(read_file(READ_ID, NULL) ?: "", "Y")) {
		unchecked("ID", "if the screen is dark: echo 1 >" READ_ID ",\n"
			  "%17sblank and unblank it, and run doctor again", "");
	} else if (!id) {
		unchecked("ID", "it is read when the panel starts, so blank and unblank it");
	} else if (strstr(id, format("(%d)", -EOPNOTSUPP))) {
		unchecked("ID", "this DSI host cannot read");
	} else if (strstr(id, "no answer")) {
		failure("ID", "the panel does not answer %s", strchr(id, '(') ?: "");
		cure("unless it shows a picture, check the cable, the port, the supply and reset");
	} else if (strstr(id, "00 00 00") || strstr(id, "ff ff ff")) {
		caution("ID", "%s, which a host may also give for no answer", strchr(id, ' ') + 1);
		cure("if the screen is dark, check the cable, the port, the supply and reset");
	} else {
		pass("ID", "%s: the panel answers; if it is dark, look at the timing",
		     strchr(id, ' ') + 1);
	}
}

static void check_backlight(const char *node, const char *light, bool on)
{
	if (!node_cells(node, "backlight")) {
		caution("backlight", "the panel's node names none");
		cure("give it a backlight, unless the board keeps the LEDs on");
	} else if (!light) {
		failure("backlight", "it is not in /sys/class/backlight");
		cure("load its driver, and reboot");
	} else if (!atoi(attribute(light, "brightness"))) {
		failure("backlight", "its brightness is 0");
		cure("write up to %s to %s/brightness", attribute(light, "max_brightness"), light);
	} else if (on && !backlight_is_on(light)) {
		failure("backlight", "it is off, although DRM has the panel switched on");
		cure("blank and unblank; it stays off if the panel does not start");
	} else {
		pass("backlight", "%s of %s", attribute(light, "brightness"),
		     attribute(light, "max_brightness"));
	}
}

void check_panel(const char *node, const struct kind *kind)
{
	const char *device = check_node(node, kind->driver, kind->driver);
	int width;

	if (!device && strstr(node, "/dsi@7e700000/")) {
		caution("HDMI", "vc4 gives no picture at all until the panel's driver is bound");
		cure("fix that, or take the overlay out of config.txt");
	}

	width = check_timings(node, check_lanes(node));
	check_reset(node);
	if (device) {
		const char *light = panel_backlight(device);
		bool on = check_connector(node, device);

		check_log(device, on && light && backlight_is_on(light));
		check_id(device);
		check_backlight(node, light, on);
	}
	check_touch(width);
	section("No program can see the panel's picture. To check the picture and touch\n"
		"together, run 'lcdkit-pattern --check'.");
}
