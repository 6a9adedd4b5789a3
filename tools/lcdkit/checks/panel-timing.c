// SPDX-License-Identifier: GPL-2.0-only
/* The WF0675's modes: which is in use, how wide it is, and whether vc4 can send them. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../lib/tree.h"
#include "panel.h"

#define PIXEL_BITS	24
#define PLLD_RATE	"/sys/kernel/debug/clk/plld/clk_rate"

struct timing {
	long long khz;
	long long width;
	long long front;
	long long line;
	long long rows;
};

/* What the driver offers if the tree has no timing. */
static const struct timing typical[] = {
	{ 66226, GLASS_COLUMNS, 220, 840, GLASS_ROWS },
	{ 66226, FULL_COLUMNS, 100, 840, GLASS_ROWS },
	{ }
};

/* Return the typical value of a property that is one cell or <min typ max>. */
static long long typical_cell(const char *node, const char *property)
{
	return node_cell(node, property, node_cells(node, property) / 2);
}

static struct timing read_timing(const char *node)
{
	struct timing timing = {
		.khz = typical_cell(node, "clock-frequency") / 1000,
		.width = typical_cell(node, "hactive"),
		.front = typical_cell(node, "hfront-porch"),
		.rows = typical_cell(node, "vactive"),
	};

	timing.line = timing.width + timing.front + typical_cell(node, "hsync-len") +
		      typical_cell(node, "hback-porch");

	return timing;
}

/* The modes that the driver offers, with the preferred one first, and then a zero. */
static const struct timing *read_timings(const char *node)
{
	const char *list = format("%s/display-timings", node);
	const char *native = node_link(list, "native-mode", 0);
	char **nodes = matches(node, "panel-timing");
	struct timing timing, *found;
	int count = 0;

	nodes = *nodes ? nodes : matches(list, "*");
	while (nodes[count])
		count++;
	found = allocate((count + 1) * sizeof(*found));

	for (count = 0; *nodes; nodes++) {
		/* Skip the list's own properties, and what the driver refuses. */
		timing = read_timing(*nodes);
		if (timing.khz <= 0 || timing.width <= 0)
			continue;
		found[count] = streq(*nodes, native) ? found[0] : timing;
		if (streq(*nodes, native))
			found[0] = timing;
		count++;
	}

	return count ? found : typical;
}

/* The text of @state that follows the first @marker, or "". */
static const char *after(const char *state, const char *marker)
{
	state = strstr(state, marker);

	return state ? state + strlen(marker) : "";
}

/*
 * Find the mode of the connector's CRTC, in debugfs. sysfs does not have it, and to
 * open the DRM device could take it from a program that is starting.
 */
static bool read_mode_in_use(const char *connector, struct timing *mode)
{
	const char *name = last_part(connector), *state;
	int card = atoi(after(name, "card"));
	char crtc[64];

	state = read_file(format("/sys/kernel/debug/dri/%d/state", card), NULL);
	if (!state || sscanf(after(state, format("]: %s\n", after(name, "-"))), " crtc=%63[^\n]",
			     crtc) != 1)
		return false;

	state = after(after(state, format("]: %s\n\tenable=", crtc)), "\tmode: \"");
	if (sscanf(after(state, "\":"), "%*d %lld %lld %lld %*d %lld %lld", &mode->khz,
		   &mode->width, &mode->front, &mode->line, &mode->rows) != 5)
		return false;
	mode->front -= mode->width;

	return true;
}

/* Check that the mode is one of ours, as a program can set any. Returns its width. */
static int check_mode(const char *connector, const struct timing *offered)
{
	const struct timing *timing;
	struct timing mode;

	if (!read_mode_in_use(connector, &mode)) {
		unchecked("mode", "only root can see the one in use, with debugfs mounted");
		return offered->width;
	}

	for (timing = offered; timing->khz; timing++) {
		if (!memcmp(timing, &mode, sizeof(mode))) {
			pass("mode", "%lldx%lld is in use", mode.width, mode.rows);
			return mode.width;
		}
	}

	failure("mode", "%lldx%lld at %lld kHz is in use, which is not one of the panel's",
		mode.width, mode.rows, mode.khz);
	cure("take the mode out of the program's settings, so that it uses the preferred one");

	return offered->width;
}

/* The rate that vc4 divides its lane rate from, or 0 for another DSI host. */
static long long vc4_pll_hz(const char *host)
{
	bool pi4 = node_compatible(host, "brcm,bcm2711-dsi1");
	const char *rate;

	if (!pi4 && !node_compatible(host, "brcm,bcm2835-dsi0") &&
	    !node_compatible(host, "brcm,bcm2835-dsi1"))
		return 0;

	rate = read_file(PLLD_RATE, NULL);
	if (rate && atoll(rate) > 0)
		return atoll(rate);

	return pi4 || node_compatible(TREE, "brcm,bcm2711") ? 3000000000 : 2000000000;
}

/*
 * Check that vc4 can produce this clock. It rounds the lane rate up to an integer division of
 * its PLL, and lengthens the front porch to match. Mainline repeats that at every unblank.
 */
static bool check_vc4_clock(const struct timing *timing, long long pll_hz, int lanes)
{
	long long bits = PIXEL_BITS / lanes;
	long long divider = pll_hz / (timing->khz * 1000 * bits) ?: 1;
	long long given = pll_hz / divider / bits / 1000;
	/* Just under the next rate down, in case the PLL is a little slow. */
	long long safe = (pll_hz - 1000) / (divider + 1) / bits / 1000;

	if (given * timing->line / timing->khz == timing->line)
		return true;

	failure("clock", "vc4 cannot give %lld kHz; it sends %lld, with a longer front porch",
		timing->khz, given);
	cure("set both clock-frequency=%lld and hfp=%lld (hfront-porch in a tree)", safe * 1000,
	     timing->front + timing->line * (safe + 1) / timing->khz - timing->line);

	return false;
}

static void check_width(long long width)
{
	if (width == GLASS_COLUMNS) {
		pass("columns", "%d, as many as the screen has", GLASS_COLUMNS);
	} else if (width > GLASS_COLUMNS) {
		caution("columns", "the mode has %lld, so %lld of them are off the screen", width,
			width - GLASS_COLUMNS);
		cure("run 'lcdkit-pattern --check' to try 480, which on a Pi is hactive=480");
	} else {
		failure("columns", "the mode has %lld, and the screen has %d", width,
			GLASS_COLUMNS);
		cure("set hactive to %d", GLASS_COLUMNS);
	}
}

int check_timings(const char *node, int lanes, const char *connector)
{
	const struct timing *timing, *offered = read_timings(node);
	long long pll_hz = vc4_pll_hz(node_parent(node));
	int width = connector ? check_mode(connector, offered) : offered->width;

	for (timing = offered; pll_hz && timing->khz; timing++)
		if (!check_vc4_clock(timing, pll_hz, lanes))
			break;
	if (!timing->khz)
		pass("clock", "vc4 can give %lld kHz", offered->khz);
	check_width(width);

	return width;
}
