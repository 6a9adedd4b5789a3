// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "kinds.h"
#include "../lib/tree.h"
#include "../lib/util.h"

const struct kind kinds[] = {
	{ "pcf8574", "hd44780-pcf8574", "lcdkit-pcf8574", "lcdkit-pcf8574",
	  "hd44780-pcf8574", "16x2", 0x27, 100, "PCF8574", false, false },
	{ "ws0010", "ws0010-pcf8574", "lcdkit-pcf8574", "lcdkit-pcf8574,ws0010",
	  "ws0010-pcf8574", "16x2", 0x27, 100, "PCF8574", false, false },
	{ "mcp23008", "hd44780-mcp23008", "lcdkit-mcp23008", "lcdkit-mcp23008",
	  "hd44780-mcp23008", "16x2", 0x20, 400, "MCP23008", false, false },
	{ "plate", "adafruit,rgb-lcd-plate", "lcdkit-plate", "lcdkit-adafruit-plate",
	  "rgb-lcd-plate", "16x2", 0x20, 400, NULL, false, false },
	{ "amc2004ar", "orientdisplay,amc2004ar-i2c", "lcdkit-amc2004", "lcdkit-amc2004ar",
	  "amc2004ar-i2c", "20x4", 0x3c, 400, NULL, false, false },
	{ "st7032i", "sitronix,st7032i", "lcdkit-amc2004", "lcdkit-st7032i",
	  "st7032i", "16x2", 0x3e, 400, NULL, true, true },
	{ "st7036i", "sitronix,st7036i", "lcdkit-amc2004", "lcdkit-st7036i",
	  "st7036i", "20x2", 0x3c, 400, NULL, true, true },
	{ "aip31068", "i-core,aip31068", "lcdkit-amc2004", "lcdkit-aip31068",
	  "aip31068", "16x2", 0x3e, 400, NULL, false, false },
	{ "us2066", "wisechip,us2066", "lcdkit-amc2004", "lcdkit-us2066",
	  "us2066", "16x2", 0x3c, 400, NULL, true, false },
	{ .compatible = "hit,hd44780u", .driver = "lcdkit-gpio", .overlay = "lcdkit-hd44780" },
	{ .compatible = "crystalfontz,cfah1602a", .driver = "lcdkit-gpio",
	  .overlay = "lcdkit-cfah1602a" },
	{ .compatible = "njr,nju6423b", .driver = "lcdkit-gpio", .overlay = "lcdkit-nju6423b" },
	{ .compatible = "winstar,ws0010", .driver = "lcdkit-gpio", .overlay = "lcdkit-ws0010" },
	{ .compatible = "hit,hd44780", .driver = "lcdkit-gpio" },
	{ .compatible = "winstar,wf0675atyab6mng0", .driver = "panel-forcelead-fl7703",
	  .overlay = "lcdkit-wf0675" },
	{ }
};

const struct pinout pinouts[] = {
	{ "common", "PCF8574", { 0, 1, 2, 4, 5, 6, 7, 3 }, false },
	{ "mjkdz", "PCF8574", { 6, 5, 4, 0, 1, 2, 3, 7 }, true },
	{ "lcdxio", "PCF8574", { 4, 5, 6, 0, 1, 2, 3, 7 }, true },
	{ "adafruit", "MCP23008", { 1, 0, 2, 3, 4, 5, 6, 7 }, false },
	{ "jeelabs", "MCP23008", { 4, 5, 6, 0, 1, 2, 3, 7 }, false },
	{ "widehk", "MCP23008", { 4, 5, 7, 0, 1, 2, 3, 6 }, false },
	{ "elecfreaks", "MCP23008", { 7, 0, 6, 5, 4, 3, 2, 1 }, false },
	{ "mlt", "MCP23008", { 1, 2, 3, 4, 5, 6, 7, 0 }, false },
	{ }
};

const struct kind *find_kind(const char *name)
{
	const struct kind *kind;

	for (kind = kinds; kind->compatible; kind++)
		if (kind->name && same_name(name, kind->name))
			return kind;

	return NULL;
}

/* Prefer the node's first compatible, and otherwise take any that is ours. */
const struct kind *kind_of_node(const char *node)
{
	const char *first = attribute(node, "compatible");
	const struct kind *kind, *found = NULL;

	for (kind = kinds; *first && kind->compatible; kind++)
		if (streq(first, kind->compatible) ||
		    (!found && node_compatible(node, kind->compatible)))
			found = kind;

	return found;
}

const struct kind *kind_of_type(const char *type)
{
	const struct kind *kind;

	/* Skip the size in a name such as lcd2004-pcf8574. */
	if (starts_with(type, "lcd") && strchr(type, '-'))
		return find_kind(strchr(type, '-') + 1);

	for (kind = kinds; kind->compatible; kind++)
		if (streq(type, kind->type))
			return kind;

	return NULL;
}

const struct pinout *find_pinout(const char *expander, const char *name)
{
	const struct pinout *pinout;

	for (pinout = pinouts; pinout->name; pinout++)
		if (streq(expander, pinout->expander) && (!name || same_name(name, pinout->name)))
			return pinout;

	return NULL;
}

const char *pinout_names(const char *expander)
{
	const struct pinout *pinout;
	const char *names = NULL;

	for (pinout = pinouts; pinout->name; pinout++)
		if (streq(expander, pinout->expander))
			names = join(names, ", ", pinout->name);

	return names;
}
