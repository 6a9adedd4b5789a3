// SPDX-License-Identifier: GPL-2.0-only
/* Reads a display's properties, and checks them against its chip and bus. */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "core.h"

#define INSTRUCTION_MAX_US	10000
#define CLEAR_MAX_US		50000
/* An ST703x's booster doubles the supply, and the chip can stand 7 V. */
#define BOOSTER_MAX_UV		3500000

const char *const lcdkit_rom_names[] = {
	[LCDKIT_ROM_A00] = "a00",
	[LCDKIT_ROM_A02] = "a02",
	[LCDKIT_ROM_ASCII] = "ascii",
	[LCDKIT_ROM_CYRILLIC] = "cyrillic",
	[LCDKIT_ROM_EUROPEAN] = "european",
	[LCDKIT_ROM_ST7032] = "st7032",
	[LCDKIT_ROM_US2066_A] = "us2066-a",
};

const char *const lcdkit_encoding_names[] = {
	[LCDKIT_UTF8] = "utf-8",
	[LCDKIT_RAW] = "raw",
	[LCDKIT_LATIN1] = "latin1",
};

/* Return the property's value, or @usual if it is absent. If @usual is 0, it is required. */
static int read_number(struct device *dev, const char *name, u32 min, u32 max, u32 usual)
{
	char allowed[32], found[16] = "not one number";
	u32 value;

	if (!device_property_present(dev, name)) {
		if (usual)
			return usual;
		strscpy(found, "missing", sizeof(found));
	} else if (device_property_count_u32(dev, name) == 1 &&
		   !device_property_read_u32(dev, name, &value)) {
		if (value >= min && value <= max)
			return value;
		snprintf(found, sizeof(found), "%u", value);
	}

	if (min == max)
		snprintf(allowed, sizeof(allowed), "%u", min);
	else
		snprintf(allowed, sizeof(allowed), "%u to %u", min, max);

	return dev_err_probe(dev, -EINVAL, "%s is %s; it must be %s\n", name, found, allowed);
}

static int read_size(struct device *dev, const struct lcdkit_chip *chip, bool spare_enable,
		     struct lcdkit_geometry *geometry)
{
	unsigned int most = LCDKIT_LINE_CELLS;
	int columns, rows;

	rows = read_number(dev, "display-height-chars", chip->rows.min, chip->rows.max,
			   chip->rows.usual);
	if (rows < 0)
		return rows;

	columns = read_number(dev, "display-width-chars", chip->columns.min, chip->columns.max,
			      chip->columns.usual);
	if (columns < 0)
		return columns;

	if (geometry->controllers > 1 && rows != LCDKIT_MAX_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars is %d; with two enable-gpios it must be 4\n",
				     rows);

	if (spare_enable && rows == LCDKIT_MAX_ROWS && columns > LCDKIT_LINE_CELLS / 2)
		geometry->controllers = 2;

	if (rows == 1)
		most = LCDKIT_RAM_CELLS;
	else if (rows > 2 && geometry->controllers == 1)
		most = min_not_zero(LCDKIT_LINE_CELLS / 2, (int)chip->protocol->row_pitch);
	if (columns > most)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars is %d; with %d rows on %s it must be 1 to %u\n",
				     columns, rows, geometry->controllers > 1 ?
				     "two controllers" : "one controller", most);

	geometry->columns = columns;
	geometry->rows = rows;

	return 0;
}

static int read_wiring(struct device *dev, struct lcdkit_geometry *geometry)
{
	u32 columns = geometry->columns, usual = max_t(u32, columns, LCDKIT_LINE_CELLS);
	u32 most = LCDKIT_RAM_CELLS;
	int width;

	geometry->split_row = device_property_present(dev, "split-row");
	if (geometry->split_row && (geometry->rows > 1 || columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "split-row is set on a %ux%u; it needs one row of an even width\n",
				     columns, geometry->rows);

	/* The third and fourth rows share their lines with the first two. */
	if (geometry->rows > 2 && geometry->controllers == 1) {
		usual = columns;
		most = LCDKIT_LINE_CELLS - columns;
	}

	width = read_number(dev, "internal-buffer-width", columns, most, usual);
	if (width < 0)
		return width;

	/* Limit the width so that the cursor cannot run into the controller's next line. */
	if (geometry->rows > 1)
		width = min(width, LCDKIT_LINE_CELLS);
	geometry->buffer_width = width;

	return 0;
}

/* Return the property's index in @names, or @usual if absent. @allowed masks the valid ones. */
static int read_choice(struct device *dev, const char *name, const char *const *names,
		       unsigned long allowed, int usual)
{
	const char *found = "not a string";
	unsigned int i, length = 0;
	char list[80];

	if (!device_property_present(dev, name))
		return usual;

	device_property_read_string(dev, name, &found);
	for_each_set_bit(i, &allowed, BITS_PER_LONG) {
		if (!strcmp(found, names[i]))
			return i;
		length += scnprintf(list + length, sizeof(list) - length, "%s%s",
				    !length ? "" : i == __fls(allowed) ? " or " : ", ", names[i]);
	}

	return dev_err_probe(dev, -EINVAL, "%s is %s; it must be %s\n", name, found, list);
}

static int read_chip(struct device *dev, struct lcdkit_chip *chip)
{
	int ret;

	ret = read_number(dev, "instruction-time-us", 1, INSTRUCTION_MAX_US, chip->instruction_us);
	if (ret < 0)
		return ret;
	chip->instruction_us = ret;

	ret = read_number(dev, "clear-time-us", 1, CLEAR_MAX_US, chip->clear_us);
	if (ret < 0)
		return ret;
	chip->clear_us = ret;

	ret = read_choice(dev, "character-rom", lcdkit_rom_names,
			  chip->only_roms ?: BIT(LCDKIT_ROMS) - 1, chip->rom);
	if (ret < 0)
		return ret;
	chip->rom = ret;

	return 0;
}

/* Fails, and logs why, if the tree has a property that means nothing to this display. */
int lcdkit_refuse_property(struct device *dev, const char *name)
{
	if (!device_property_present(dev, name))
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s is set, but this chip has no such setting\n", name);
}
EXPORT_SYMBOL_GPL(lcdkit_refuse_property);

static int read_setting(struct device *dev, const char *name, struct lcdkit_range *range)
{
	int ret;

	if (!range->max)
		return lcdkit_refuse_property(dev, name);

	ret = read_number(dev, name, range->min, range->max, range->usual);
	if (ret < 0)
		return ret;
	range->usual = ret;

	return 0;
}

static int read_power(struct device *dev, struct lcdkit_config *config)
{
	struct lcdkit_chip *chip = &config->chip;

	config->five_volt = device_property_present(dev, "five-volt");

	return read_setting(dev, "contrast", &chip->contrast) ?:
	       read_setting(dev, "follower-ratio", &chip->follower) ?:
	       (chip->dual_supply ? 0 : lcdkit_refuse_property(dev, "five-volt"));
}

int lcdkit_read_properties(struct device *dev, const struct lcdkit_bus *bus,
			   const struct lcdkit_chip *chip, struct lcdkit_config *config)
{
	int ret;

	config->chip = *chip;
	config->bus_width = bus->width;
	config->geometry.controllers = bus->controllers;

	ret = read_size(dev, chip, bus->spare_enable, &config->geometry);
	if (ret)
		return ret;

	ret = read_wiring(dev, &config->geometry);
	if (ret)
		return ret;

	return read_chip(dev, &config->chip) ?: read_power(dev, config);
}

/* Point @text at the property, or at "" if it is absent, and return its length. */
static int read_message(struct device *dev, const char *name, const char **text)
{
	*text = "";
	if (device_property_present(dev, name) &&
	    (device_property_string_array_count(dev, name) != 1 ||
	     device_property_read_string(dev, name, text)))
		return dev_err_probe(dev, -EINVAL, "%s must be one string\n", name);

	if (strlen(*text) > LCDKIT_MESSAGE_MAX)
		return dev_err_probe(dev, -EINVAL, "%s has %zu bytes; it must have at most %d\n",
				     name, strlen(*text), LCDKIT_MESSAGE_MAX);

	return strlen(*text);
}

/* Let the voltage of vdd-supply, if that is known, decide what five-volt otherwise does. */
static int read_voltage(struct lcdkit *lcd)
{
	struct lcdkit_config *config = &lcd->config;
	int uv;

	if (!config->chip.dual_supply || !lcd->supply)
		return 0;

	uv = regulator_get_voltage(lcd->supply);
	if (uv == -EPROBE_DEFER)
		return uv;

	if (uv > BOOSTER_MAX_UV)
		config->five_volt = true;
	else if (uv > 0 && config->five_volt)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "five-volt is set, but vdd-supply gives %d mV\n", uv / 1000);

	return 0;
}

static bool is_file_name(const char *name)
{
	const char *c;

	for (c = name; *c; c++)
		if (*c == '/' || (isascii(*c) && iscntrl(*c)))
			return false;

	return c - name <= NAME_MAX && strcmp(name, ".") && strcmp(name, "..");
}

/* Refuse a label that udev would take for a path. The display works without one. */
static int read_label(struct lcdkit *lcd)
{
	const char *label;

	if (device_property_read_string(lcd->dev, "label", &label))
		return 0;

	if (!is_file_name(label)) {
		dev_err(lcd->dev, "label '%*pEhp' is ignored; it must be usable as a file's name\n",
			(int)strlen(label), label);
		return 0;
	}

	/* Copy it, because configfs may free it. */
	lcd->label = devm_kstrdup(lcd->dev, label, GFP_KERNEL);

	return lcd->label ? 0 : -ENOMEM;
}

/* Read the voltage, the label and the defaults for sysfs. No lock is needed before registration. */
int lcdkit_read_settings(struct lcdkit *lcd, const char **boot_text)
{
	const char *text;
	int ret;

	ret = read_voltage(lcd) ?: read_label(lcd);
	if (ret)
		return ret;

	ret = read_choice(lcd->dev, "encoding", lcdkit_encoding_names,
			  BIT(ARRAY_SIZE(lcdkit_encoding_names)) - 1, lcd->encoding);
	if (ret < 0)
		return ret;
	lcd->encoding = ret;

	ret = read_number(lcd->dev, "refresh-ms", 0, LCDKIT_PERIOD_MAX_MS, lcd->refresh_ms);
	if (ret < 0)
		return ret;
	if (ret && ret < LCDKIT_PERIOD_MIN_MS)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "refresh-ms is %d; it must be 0, or at least %d\n", ret,
				     LCDKIT_PERIOD_MIN_MS);
	lcd->refresh_ms = ret;

	ret = read_message(lcd->dev, "shutdown-text", &text);
	if (ret < 0)
		return ret;
	memcpy(lcd->shutdown_text, text, ret);
	lcd->shutdown_length = ret;

	ret = read_message(lcd->dev, "boot-text", boot_text);

	return min(ret, 0);
}
