// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "bus.h"
#include "../command.h"
#include "../display.h"
#include "setup.h"
#include "../tree.h"

const struct property properties[PROPERTY_COUNT] = {
	[WIDTH] = { "display-width-chars", NUMBERS, "display_width", NULL },
	[HEIGHT] = { "display-height-chars", NUMBERS, "display_height", NULL },
	[PIN_MAP] = { "pin-map", NUMBERS, NULL, NULL },
	[ACTIVE_LOW] = { "backlight-active-low", FLAG, "bl_active_low", NULL },
	[ROM] = { "character-rom", STRING, "rom", "rom" },
	[ENCODING] = { "encoding", STRING, "encoding", "encoding" },
	[LABEL] = { "label", STRING, "label", "label" },
	[SPLIT_ROW] = { "split-row", FLAG, "split_row", "split-row" },
	[BUFFER_WIDTH] = { "internal-buffer-width", NUMBERS, NULL, "buffer-width" },
	[INSTRUCTION_US] = { "instruction-time-us", NUMBERS, "instruction_us", "instruction-us" },
	[CLEAR_US] = { "clear-time-us", NUMBERS, "clear_us", "clear-us" },
	[CONTRAST] = { "contrast", NUMBERS, "contrast", "contrast" },
	[FIVE_VOLT] = { "five-volt", FLAG, "five_volt", "five-volt" },
	[FOLLOWER] = { "follower-ratio", NUMBERS, "follower", "follower" },
	[BOOT_TEXT] = { "boot-text", STRING, "boot_text", "boot-text" },
	[SHUTDOWN_TEXT] = { "shutdown-text", STRING, "shutdown_text", "shutdown-text" },
};

void setup_size(struct setup *setup, const char *size)
{
	char *rows = format("%s", size), *columns = strsep(&rows, "x");

	if (!rows)
		usage_error("the size is '%s'; it must be COLUMNSxROWS, such as 20x4", size);

	setup->values[WIDTH] = format("%ld", number_argument("the width", columns, 1, COLUMNS_MAX));
	setup->values[HEIGHT] = format("%ld", number_argument("the height", rows, 1, ROWS_MAX));
}

void setup_pins(struct setup *setup, const unsigned char *pins)
{
	const char *list = NULL;
	int i;

	if (memcmp(pins, find_pinout(setup->kind->expander, NULL)->pins, PIN_COUNT))
		for (i = 0; i < PIN_COUNT; i++)
			list = i ? format("%s %d", list, pins[i]) : format("%d", pins[i]);

	setup->values[PIN_MAP] = list;
}

/* A line that is too long goes on in the next. */
static void put_parameter(const char *parameter, int *column)
{
	if (*column + 1 + strlen(parameter) > CONFIG_LINE_MAX)
		*column = printf("\n    dtparam=%s", parameter) - strlen("\n    ");
	else
		*column += printf(",%s", parameter);
}

/* The firmware has no quoting. */
static bool fits_config(const char *parameter)
{
	const char *c;

	for (c = parameter; *c; c++)
		if (*c == ',' || iscntrl((unsigned char)*c))
			return false;

	return strlen("dtparam=") + strlen(parameter) <= CONFIG_LINE_MAX;
}

static void print_config(const struct setup *setup, const char *bus_node)
{
	static const char *const pins[] = { "rs", "rw", "en", "d4", "d5", "d6", "d7", "bl" };
	const char *value, *parameter, *lacking = "";
	int column, i;

	printf("  For config.txt on a Raspberry Pi:\n    ");
	column = printf("dtoverlay=%s,addr=%#x", setup->kind->overlay, setup->address);
	if (setup->bus == 0)
		put_parameter("i2c0", &column);
	else if (setup->bus != 1)
		put_parameter(format("i2c-path=%s", node_name(bus_node)), &column);

	for (i = 0; setup->values[PIN_MAP] && i < PIN_COUNT; i++)
		put_parameter(format("pin_%s=%c", pins[i], setup->values[PIN_MAP][2 * i]), &column);

	for (i = 0; i < PROPERTY_COUNT; i++) {
		value = setup->values[i];
		parameter = properties[i].parameter;
		if (!value || i == PIN_MAP)
			continue;

		if (parameter && properties[i].form != FLAG)
			parameter = format("%s=%s", parameter, value);
		if (parameter && fits_config(parameter))
			put_parameter(parameter, &column);
		else
			lacking = format("%s    # config.txt cannot give this %s\n", lacking,
					 properties[i].name);
	}
	printf("\n%s", lacking);
}

static void print_string(const char *text)
{
	printf(" = \"");
	for (; *text; text++) {
		if (iscntrl((unsigned char)*text))
			printf("\\x%02x", *text);
		else
			printf("%s%c", strchr("\"\\", *text) ? "\\" : "", *text);
	}
	putchar('"');
}

static void print_node(const struct setup *setup, const char *bus_node)
{
	int i;

	printf("  For a device tree:\n    &{%s} {\n        display@%x {\n", node_name(bus_node),
	       setup->address);
	printf("%12scompatible = \"%s\";\n%12sreg = <%#x>;\n", "", setup->kind->compatible, "",
	       setup->address);

	for (i = 0; i < PROPERTY_COUNT; i++) {
		if (!setup->values[i])
			continue;

		printf("%12s%s", "", properties[i].name);
		if (properties[i].form == NUMBERS)
			printf(" = <%s>", setup->values[i]);
		else if (properties[i].form == STRING)
			print_string(setup->values[i]);
		puts(";");
	}
	puts("        };\n    };");
}

void print_setup(const struct setup *setup)
{
	const char *bus_node = node_of(bus_dir(setup->bus));

	if (!bus_node) {
		puts("  This bus is in no device tree, so attach the display after each boot.");
		return;
	}

	print_config(setup, bus_node);
	print_node(setup, bus_node);
}
