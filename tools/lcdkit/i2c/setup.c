// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bus.h"
#include "../command.h"
#include "../display.h"
#include "setup.h"
#include "../tree.h"

#define CONTROLLER_CELLS	80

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
	[REFRESH_MS] = { "refresh-ms", NUMBERS, "refresh_ms", "refresh-ms" },
	[CONTRAST] = { "contrast", NUMBERS, "contrast", "contrast" },
	[FIVE_VOLT] = { "five-volt", FLAG, "five_volt", "five-volt" },
	[FOLLOWER] = { "follower-ratio", NUMBERS, "follower", "follower" },
	[BOOT_TEXT] = { "boot-text", STRING, "boot_text", "boot-text" },
	[SHUTDOWN_TEXT] = { "shutdown-text", STRING, "shutdown_text", "shutdown-text" },
};

const char *setup_name(const struct setup *setup)
{
	return client_name(setup->bus, setup->address);
}

void setup_size(struct setup *setup, const char *size)
{
	char *rows = format("%s", size), *columns = strsep(&rows, "xX");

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

struct pinout setup_pinout(const struct setup *setup)
{
	struct pinout pinout = *find_pinout(setup->kind->expander, NULL);
	char *list = format("%s", setup->values[PIN_MAP] ?: "");
	int i;

	for (i = 0; *list && i < PIN_COUNT; i++)
		pinout.pins[i] = strtoul(list, &list, 0) % PIN_COUNT;

	return pinout;
}

/* On a 40x4, the pin for RW is the second E. A WS0010 does not recover from a stray pulse. */
bool setup_can_be_probed(const struct setup *setup)
{
	return setup->kind->expander && !streq(setup->kind->name, "ws0010") &&
	       atoi(setup->values[WIDTH]) * atoi(setup->values[HEIGHT]) <= CONTROLLER_CELLS;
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

const char *bus_parameter(int bus)
{
	if (bus == 1)
		return NULL;

	return bus ? format("i2c-path=%s", node_name(node_of(bus_dir(bus)))) : "i2c0";
}

static void print_config(const struct setup *setup)
{
	static const char *const pins[] = { "rs", "rw", "en", "d4", "d5", "d6", "d7", "bl" };
	const char *value, *parameter, *lacking = "";
	int column, i;

	printf("  For config.txt on a Raspberry Pi:\n    ");
	column = printf("dtoverlay=%s,addr=%#x", setup->kind->overlay, setup->address);
	if (bus_parameter(setup->bus))
		put_parameter(bus_parameter(setup->bus), &column);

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
			lacking = format("%s    # config.txt has no way to give this %s\n", lacking,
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

	printf("  For a device tree:\n    &{%s} {\n", node_name(bus_node));
	printf("%8s#address-cells = <1>;\n%8s#size-cells = <0>;\n\n", "", "");
	printf("%8sdisplay@%x {\n", "", setup->address);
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

void print_descriptions(const struct setup *setup)
{
	print_config(setup);
	print_node(setup, node_of(bus_dir(setup->bus)));
}

void print_setup(const struct setup *setup)
{
	puts("  To keep it after a reboot, add --save to the attach command.");
	if (!node_of(bus_dir(setup->bus)))
		return;

	puts("  Or describe it to the kernel, in one of these two ways.");
	print_descriptions(setup);
}
