// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "bus.h"
#include "setup.h"
#include "../../lib/tree.h"
#include "../../lib/util.h"

const char *setup_name(const struct setup *setup)
{
	return client_name(setup->bus, setup->address);
}

/* Print one more parameter, on a new dtparam line if it would not fit. */
static void put_parameter(const char *parameter, int *column)
{
	if (*column + 1 + strlen(parameter) > CONFIG_LINE_MAX)
		*column = printf("\n    dtparam=%s", parameter) - strlen("\n    ");
	else
		*column += printf(",%s", parameter);
}

/* A text for config.txt. That has no quoting, but takes C's escapes in a string parameter. */
static const char *for_config(const char *text)
{
	char *result = allocate(4 * strlen(text) + 1), *to = result;

	for (; *text; text++) {
		if (*text == '\n' || *text == '\\')
			to += sprintf(to, "\\%c", *text == '\n' ? 'n' : '\\');
		else if (strchr(",#", *text) || iscntrl((unsigned char)*text) ||
			 (*text == ' ' && (to == result || !text[1])))
			to += sprintf(to, "\\x%02x", *text);
		else
			*to++ = *text;
	}

	return result;
}

static bool fits_config(const char *parameter)
{
	return strlen("dtparam=") + strlen(parameter) <= CONFIG_LINE_MAX;
}

/* What selects a bus of the device tree in config.txt, or NULL for the default bus. */
static const char *bus_parameter(int bus)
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
		parameter = settings[i].parameter;
		if (!value || i == PIN_MAP)
			continue;

		if (parameter && settings[i].form != FLAG)
			parameter = format("%s=%s", parameter, for_config(value));
		if (parameter && fits_config(parameter))
			put_parameter(parameter, &column);
		else
			lacking = format("%s    # config.txt has no way to give this %s\n", lacking,
					 settings[i].name);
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

		printf("%12s%s", "", settings[i].name);
		if (settings[i].form == NUMBERS)
			printf(" = <%s>", setup->values[i]);
		else if (settings[i].form != FLAG)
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
