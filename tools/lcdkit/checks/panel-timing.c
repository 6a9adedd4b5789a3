// SPDX-License-Identifier: GPL-2.0-only
/* The WF0675's modes: how wide they are, and whether a Raspberry Pi's vc4 can send them. */

#include <stdlib.h>

#include "../tree.h"
#include "panel.h"

#define PIXEL_BITS	24
#define PLLD_RATE	"/sys/kernel/debug/clk/plld/clk_rate"

struct timing {
	long long khz;
	long long width;
	long long line;
};

/* What the driver uses if the tree has no timing. */
static const struct timing typical = { 66226, FULL_COLUMNS, 840 };

/* A property has one value, or the typical one between the least and the most. */
static long long typical_cell(const char *node, const char *property)
{
	return node_cell(node, property, node_cells(node, property) / 2);
}

static struct timing read_timing(const char *node)
{
	struct timing timing = {
		.khz = typical_cell(node, "clock-frequency") / 1000,
		.width = typical_cell(node, "hactive"),
	};

	timing.line = timing.width + typical_cell(node, "hfront-porch") +
		      typical_cell(node, "hsync-len") + typical_cell(node, "hback-porch");

	return timing;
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
 * vc4 takes the next lane rate up that is its PLL's over a whole number. It lengthens
 * the front porch to keep the refresh rate, and does so again at every unblank.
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

	failure("clock",
		"vc4 cannot give %lld kHz; it sends %lld, and unblanking ruins the picture",
		timing->khz, given);
	cure("set clock-frequency to %lld, with porches that make a line of %lld",
	     safe * 1000, timing->line * (safe + 1) / timing->khz);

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

int check_timings(const char *node, int lanes)
{
	const char *list = format("%s/display-timings", node);
	const char *native = node_link(list, "native-mode", 0);
	long long pll_hz = vc4_pll_hz(node_parent(node));
	char **nodes = matches(node, "panel-timing");
	struct timing timing, preferred = { 0 };
	bool exact = true;

	for (nodes = *nodes ? nodes : matches(list, "*"); *nodes; nodes++) {
		/* This passes over the list's own properties, and what the driver refuses. */
		timing = read_timing(*nodes);
		if (timing.khz <= 0 || timing.width <= 0)
			continue;
		if (!preferred.khz || streq(*nodes, native))
			preferred = timing;
		exact = exact && (!pll_hz || check_vc4_clock(&timing, pll_hz, lanes));
	}

	if (!preferred.khz) {
		preferred = typical;
		exact = !pll_hz || check_vc4_clock(&preferred, pll_hz, lanes);
	}
	if (pll_hz && exact)
		pass("clock", "vc4 can give %lld kHz", preferred.khz);
	check_width(preferred.width);

	return preferred.width;
}
