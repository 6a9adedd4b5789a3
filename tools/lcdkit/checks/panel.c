// SPDX-License-Identifier: GPL-2.0-only
/* The WF0675: its link, whether it started, whether it answers, and its backlight. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../log.h"
#include "../../lib/tree.h"
#include "panel.h"

#define LANES		4

/* Tell a two-lane port by the Pi's model, since neither its tree nor its host says so. */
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
	if (!node_cells(node, "reset-gpios") || node_gpio_active_low(node, "reset-gpios"))
		return;

	caution("reset", "reset-gpios is active high, which holds the panel in reset");
	cure("make it GPIO_ACTIVE_LOW, unless the board inverts the line");
}

/* Explain why the connector is off. The console uses fb0, which HDMI may have taken first. */
static void explain_dark_connector(const char *host, const char *connector)
{
	const char *card = resolve("%s/device/device", connector);
	char **fb = matches("/sys/class/graphics", "fb[1-9]");

	while (*fb && !streq(resolve("%s/device", *fb), card))
		fb++;

	if (!*fb) {
		cure("wake the screen, or run lcdkit-pattern");
		return;
	}

	cure("run a program on it, or move the console there");
	caution("console", "another screen, such as HDMI, has fb0; the panel is %s",
		last_part(*fb));
	if (node_compatible(host, "raspberrypi,rp1dsi"))
		cure("add dtparam=drm_fb0_rp1_dsi%d to config.txt",
		     !strstr(host, "/dsi@110000"));
	else
		cure("add fbcon=map:%s to the kernel's command line", last_part(*fb) + 2);
}

/* Returns the panel's connector if DRM has it switched on, or else NULL. */
static const char *check_connector(const char *node, const char *device, const char *state)
{
	const char *connector = panel_connector(device);
	long long rotation = node_cell(node, "rotation", 0);

	if (!connector) {
		failure("connector", "DRM has no DSI connector");
		cure("load the display controller's driver, and see what dmesg says of it");
		return NULL;
	}

	if (streq(state, "off")) {
		caution("connector", "%s is switched off, so the screen is dark",
			last_part(connector));
		explain_dark_connector(node_parent(node), connector);
		return NULL;
	}

	pass("connector", "%s, enabled, rotation %lld", last_part(connector),
	     rotation < 0 ? 0 : rotation);

	return connector;
}

/* The cure for each reason that the driver gives. The last row is for all others. */
static const char *const cures[][2] = {
	{ "init code '", "make the file with 'lcdkit init-code', and put it in /lib/firmware" },
	{ "data-lanes", "use a port with four lanes, or see 'Two lanes' in the manual" },
	{ "failed to get", "give it one that exists and is free, and reboot" },
	{ "the panel ", "check the supply, the cable, reset, and TE if it is wired" },
	{ "TE ", "check the supply, the cable and TE's wire" },
	{ "failed to start", "check the supply and the cable" },
	{ "", "correct that in the device tree, or in the overlay's parameters" },
};

static void check_state(const char *device, const char *state)
{
	const char *count = attribute(device, "recoveries"), *reason = attribute(device, "reason");
	size_t row = 0;

	if (*reason) {
		while (!starts_with(reason, cures[row][0]))
			row++;
		failure("state", "the panel has failed: %s", reason);
		cure("%s", cures[row][1]);
	} else if (!exists("%s/reason", device)) {
		caution("state", "%s, but the driver in use is older than this command", state);
		cure("reboot");
	} else if (atoi(count)) {
		caution("state", "%s; recoveries since boot: %s", state, count);
		cure("if that number grows, check the supply, the cable and the grounding");
	} else {
		pass("state", "%s, and no fault was noticed", state);
	}
}

static void check_watch(const char *node, const char *watch)
{
	if (streq(watch, "te") || streq(watch, "power-mode")) {
		pass("watch", "%s, so a reset would be mended", watch);
	} else if (node_cells(node, "te-gpios")) {
		caution("watch", "nothing is watched, because TE gives no pulses");
		cure("check TE's wire and GPIO; if the screen is dark, also the timing and lanes");
	} else {
		caution("watch", "nothing is watched, so a reset would leave the screen dark");
		cure("wire TE to a GPIO, and name it with te= or te-gpios");
	}
}

/* Pass on what only the log has: the driver's warning about a timing, and the host's errors. */
static void check_log(const char *device)
{
	const char *message = log_odd_timing(last_part(device));

	if (message) {
		caution("timing", "%s", message);
		cure("remove panel-timing, or the overlay's parameters for it");
	}

	message = log_cause(last_part(resolve("%s/..", device)));
	if (message) {
		caution("DSI host", "%s", message);
		cure("if the screen is dark, check the cable and the timing");
	}
}

/* Check the panel's ID. Only a read proves that the link works, as writes get no reply. */
static void check_id(const char *device)
{
	int fd = open(format("%s/id", device), O_RDONLY | O_CLOEXEC);
	char id[7] = "";
	int error = fd < 0 ? ENODATA : read(fd, id, sizeof(id) - 1) < 0 ? errno : 0;

	close(fd);
	if (error == ENODATA) {
		unchecked("ID", "if the screen is dark: echo 1 >" READ_ID ",\n"
			  "%17secho 1 >%s/restart, and run doctor again", "", device);
	} else if (error == EOPNOTSUPP) {
		unchecked("ID", "this DSI host cannot read");
	} else if (error) {
		failure("ID", "the panel did not answer at its last start: %s", strerror(error));
		cure("unless it shows a picture, check the cable, the port, the supply and reset");
	} else if (streq(id, "000000") || streq(id, "ffffff")) {
		caution("ID", "%s, which a host may also give for no answer", id);
		cure("if the screen is dark, check the cable, the port, the supply and reset");
	} else {
		pass("ID", "%s at the last start; if the screen is dark now, write to\n"
		     "%17s%s/restart, and then look at the timing", id, "", device);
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
	} else if (on && !streq(attribute(light, "bl_power"), "0")) {
		failure("backlight", "it is off, although the panel is on");
		cure("write 0 to %s/bl_power", light);
	} else {
		pass("backlight", "%s of %s", attribute(light, "brightness"),
		     attribute(light, "max_brightness"));
	}
}

void check_panel(const char *node, const struct kind *kind)
{
	const char *device = check_node(node, kind->driver, kind->driver);
	const char *connector = NULL;
	int width;

	if (!device && strstr(node, "/dsi@7e700000/")) {
		caution("HDMI", "vc4 gives no picture at all until the panel's driver is bound");
		cure("fix that, or take the overlay out of config.txt");
	}

	if (device) {
		const char *state = attribute(device, "state");

		connector = check_connector(node, device, state);
		check_state(device, state);
		check_watch(node, attribute(device, "watch"));
		check_log(device);
		check_id(device);
		check_backlight(node, backlight_of(device), streq(state, "on"));
	}
	width = check_timings(node, check_lanes(node), connector);
	check_reset(node);
	check_touch(width);
	section("No program can see the panel's picture. To check the picture and touch\n"
		"together, run 'lcdkit-pattern --check'.");
}
