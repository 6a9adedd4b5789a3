// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character LCDs on GPIO lines, four or eight bits wide. RW is only ever held
 * low: a 5 V module that is read drives 5 V into the SoC.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "parallel.h"

/*
 * The set-up time and the width of E. The slowest chip, the NJU6423B at 3 V, needs 140 ns,
 * 500 ns and a cycle of 1.4 us. The margin is for long wires and level shifters.
 * The hold time is 10 ns, less than any call to gpiolib.
 */
#define PHASE_US	1

/* The minimum time of an instruction through an expander: four messages at 400 kHz. */
#define EXPANDER_OP_US	380

/*
 * A call may hide a time-out if it takes SLOW_MS longer than SLOW_CHECKS of the quickest
 * check, which allows for a driver that sets each line in a transfer of its own.
 */
#define SLOW_MS		50
#define SLOW_CHECKS	4
/* Just under the I2C core's default time-out. */
#define TIMEOUT_MS	900

/* Whether this kernel's GPIO drivers can report that setting a line has failed. */
#define SET_REPORTS_ERRORS	__same_type(((struct gpio_chip *)NULL)->set(NULL, 0, 0), 0)

struct lcdkit_gpio {
	struct lcdkit_bus bus;
	struct gpio_desc *lines[8 + 1 + LCDKIT_MAX_CONTROLLERS];	/* data, RS, each E */
	struct gpio_desc **enable;
	struct gpio_desc *rw;
	struct gpio_desc *backlight;
	struct lcdkit_arbiter *arbiter;	/* NULL unless the lines are on an expander */
	s64 check_ms;			/* the quickest check of the expander so far */
	bool has_rw;
	bool can_turn;			/* lines[0] is on an expander, and can be an input */
	bool backlight_on;
	bool failed;			/* an error may have left E high, or a line an input */
	bool first_level;		/* of lines[0] */
};

static struct lcdkit_gpio *to_gpio(struct lcdkit_bus *bus)
{
	return container_of(bus, struct lcdkit_gpio, bus);
}

/*
 * Make the first data line an input and then an output again. Unlike setting a level,
 * this reports bus errors on every kernel. It also makes the expander's driver rewrite
 * the direction register, which a loss of power resets behind the driver's cache.
 */
static int lcdkit_gpio_turn(struct lcdkit_gpio *gpio)
{
	return gpiod_direction_input(gpio->lines[0]) ?:
	       gpiod_direction_output(gpio->lines[0], gpio->first_level);
}

/*
 * Check that the expander answers. If it has only outputs and its driver hides errors,
 * the only sign of a stuck bus is how long it takes to set @line to its present @level.
 */
static int lcdkit_gpio_check(struct lcdkit_gpio *gpio, struct gpio_desc *line, unsigned long level)
{
	ktime_t began = ktime_get();
	s64 ms;
	int ret;

	ret = gpio->can_turn ? lcdkit_gpio_turn(gpio) :
			       gpiod_set_array_value_cansleep(1, &line, NULL, &level);
	if (ret)
		return ret;

	ms = ktime_ms_delta(ktime_get(), began);
	gpio->check_ms = min(gpio->check_ms, ms);

	return gpio->can_turn || SET_REPORTS_ERRORS || ms < TIMEOUT_MS ? 0 : -ETIMEDOUT;
}

/*
 * Older kernels hide an expander's errors here, so a slow call may have timed out. But the
 * CPU or the bus may just have been busy. So ask the expander, and if it answers, carry on
 * and have the update sent again.
 */
static int lcdkit_gpio_set_expander(struct lcdkit_gpio *gpio, struct gpio_desc **lines,
				    unsigned int count, unsigned long levels)
{
	ktime_t began = ktime_get();
	int ret = gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
	s64 ms = ktime_ms_delta(ktime_get(), began);

	if (ret || SET_REPORTS_ERRORS)
		return ret;

	/* If only E is on the expander, asking it would risk a pulse, so go by the time. */
	if (!gpiod_cansleep(gpio->lines[0]))
		return ms < TIMEOUT_MS ? 0 : -ETIMEDOUT;

	if (ms < SLOW_MS + SLOW_CHECKS * gpio->check_ms)
		return 0;

	gpio->bus.in_doubt = true;

	return lcdkit_gpio_check(gpio, lines[0], levels);
}

static int lcdkit_gpio_set(struct lcdkit_gpio *gpio, struct gpio_desc **lines, unsigned int count,
			   unsigned long levels)
{
	bool on_expander = gpiod_cansleep(lines[0]) || gpiod_cansleep(lines[count - 1]);
	struct lcdkit_arbiter *arbiter = on_expander ? gpio->arbiter : NULL;
	int ret = lcdkit_begin_transfer(arbiter);

	gpio->failed |= !!ret;
	if (ret)
		return ret;

	if (lines == gpio->lines)
		gpio->first_level = levels & BIT(0);

	if (gpiod_cansleep(lines[0])) {
		ret = lcdkit_gpio_set_expander(gpio, lines, count, levels);
	} else {
		/* Read back, to flush a posted write, as on a Raspberry Pi 5's PCIe link. */
		ret = gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
		gpiod_get_raw_value(lines[0]);
	}

	gpio->failed |= !!ret;

	return lcdkit_end_transfer(arbiter, ret);
}

static int lcdkit_gpio_set_lines(struct lcdkit_gpio *gpio, unsigned long levels)
{
	return lcdkit_gpio_set(gpio, gpio->lines, gpio->bus.width + 1, levels);
}

static int lcdkit_gpio_set_enable(struct lcdkit_gpio *gpio, unsigned long levels)
{
	udelay(PHASE_US);

	return lcdkit_gpio_set(gpio, gpio->enable, gpio->bus.controllers, levels);
}

/*
 * Send one pulse on E. On an expander, set the data together with the rise of E, to save
 * a transfer. RS must settle before E rises, but the data only before it falls.
 */
static int lcdkit_gpio_pulse(struct lcdkit_gpio *gpio, unsigned long levels,
			     unsigned long controllers, bool rs_changes)
{
	unsigned int count = gpio->bus.width + 1;
	int ret;

	if (rs_changes || !gpiod_cansleep(gpio->enable[0])) {
		ret = lcdkit_gpio_set_lines(gpio, levels) ?:
		      lcdkit_gpio_set_enable(gpio, controllers);
	} else {
		udelay(PHASE_US);
		ret = lcdkit_gpio_set(gpio, gpio->lines, count + gpio->bus.controllers,
				      levels | controllers << count);
	}

	return ret ?: lcdkit_gpio_set_enable(gpio, 0);
}

/*
 * Make every line an output again, with E first, which ends any pulse. After an error,
 * newer kernels reread the directions from the expander, which may have lost its power.
 */
static int lcdkit_gpio_restore(struct lcdkit_gpio *gpio)
{
	unsigned int i, width = gpio->bus.width;
	int ret = gpiod_direction_output(gpio->rw, 0);

	for (i = 0; i < gpio->bus.controllers && !ret; i++)
		ret = gpiod_direction_output(gpio->enable[i], 0);
	udelay(PHASE_US);
	for (i = 0; i <= width && !ret; i++)
		ret = gpiod_direction_output(gpio->lines[i], i < width);
	gpio->first_level = 1;

	return ret ?: gpiod_direction_output(gpio->backlight, gpio->backlight_on);
}

/* Check the expander, and restore the lines after an error. */
static int lcdkit_gpio_verify(struct lcdkit_gpio *gpio)
{
	struct gpio_desc *line = gpio->lines[0];
	int ret = lcdkit_begin_transfer(gpio->arbiter);

	if (ret)
		return ret;

	if (gpiod_cansleep(line))
		ret = lcdkit_gpio_check(gpio, line, gpio->first_level);
	if (!ret && gpio->failed)
		ret = lcdkit_gpio_restore(gpio);
	lcdkit_end_transfer(gpio->arbiter, ret);

	/* Wait in case that ended a pulse, and the display took it for a Clear. */
	if (!ret && gpio->failed)
		lcdkit_wait(gpio->bus.clear_us);
	gpio->failed = ret;

	return ret;
}

static int lcdkit_gpio_write(struct lcdkit_bus *bus, const struct lcdkit_op *ops,
			     unsigned int count)
{
	struct lcdkit_gpio *gpio = to_gpio(bus);
	unsigned int i, j, pulses;
	unsigned long levels[2];
	bool rs_changes;
	int ret;

	ret = lcdkit_gpio_verify(gpio);
	if (ret)
		return ret;

	for (i = 0; i < count; i++) {
		if (i)
			lcdkit_wait(bus->instruction_us);

		rs_changes = !i || ((ops[i].flags ^ ops[i - 1].flags) & LCDKIT_OP_DATA);
		pulses = lcdkit_parallel_encode(&ops[i], bus->width, levels);
		for (j = 0; j < pulses; j++) {
			ret = lcdkit_gpio_pulse(gpio, levels[j], ops[i].controllers,
						rs_changes && !j);
			if (ret)
				return ret;
		}
	}

	/* Leave the data lines high and RS low, so that a stray pulse only sets the address. */
	ret = lcdkit_gpio_set_lines(gpio, BIT(bus->width) - 1);

	/* Check again if errors are hidden, as the expander may have gone meanwhile. */
	return ret || SET_REPORTS_ERRORS ? ret : lcdkit_gpio_verify(gpio);
}

static int lcdkit_gpio_set_backlight(struct lcdkit_bus *bus, bool on)
{
	struct lcdkit_gpio *gpio = to_gpio(bus);

	gpio->backlight_on = on;

	return lcdkit_gpio_set(gpio, &gpio->backlight, 1, on);
}

/* Set every line low, as a high one would power the display through its protection diodes. */
static void lcdkit_gpio_power_down(struct lcdkit_bus *bus)
{
	if (to_gpio(bus)->failed)
		lcdkit_gpio_set_enable(to_gpio(bus), 0);
	lcdkit_gpio_set_lines(to_gpio(bus), 0);
	if (bus->has_backlight)
		lcdkit_gpio_set_backlight(bus, false);
}

/* The number of lines in a property, which must be @one or @other. */
static int lcdkit_gpio_count(struct device *dev, const char *name, int one, int other,
			     const char *allowed)
{
	int count = max(gpiod_count(dev, name), 0);

	if (count == one || count == other)
		return count;

	return dev_err_probe(dev, -EINVAL, "%s-gpios has %d lines; it must have %s\n",
			     name, count, allowed);
}

static int lcdkit_gpio_get(struct device *dev, const char *name, struct gpio_desc **lines,
			   unsigned int count, enum gpiod_flags flags)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, flags);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "cannot get entry %u of %s-gpios\n", i, name);
	}

	return 0;
}

static int lcdkit_gpio_get_data(struct lcdkit_gpio *gpio, struct device *dev)
{
	unsigned int width = gpio->bus.width;
	int ret;

	ret = lcdkit_gpio_get(dev, "data", gpio->lines, width, GPIOD_OUT_HIGH);
	if (!ret)
		lcdkit_gpio_set(gpio, gpio->lines, width, BIT(width) - 1);

	return ret;
}

static int lcdkit_gpio_get_enable(struct lcdkit_gpio *gpio, struct device *dev)
{
	int ret;

	udelay(PHASE_US);
	ret = lcdkit_gpio_get(dev, "enable", gpio->enable, gpio->bus.controllers, GPIOD_OUT_LOW);
	udelay(PHASE_US);

	return ret;
}

static int lcdkit_gpio_use_expander(struct lcdkit_gpio *gpio, struct device *dev,
				    struct gpio_desc *line)
{
	struct gpio_chip *chip = gpiod_to_chip(line);

	/* Ask the chip first, as gpiolib logs a warning if it has only outputs. */
	gpio->can_turn = line == gpio->lines[0] && chip->direction_input && !lcdkit_gpio_turn(gpio);
	gpio->arbiter = devm_lcdkit_arbiter_get(dev, chip->parent ?: dev);

	return gpio->arbiter ? 0 : -ENOMEM;
}

/*
 * Request the lines. E may start high, as on a PCF8574, and RS and RW must not change
 * until it is low. If RW is high, the display is driving the data lines, so lower E first.
 * Otherwise lowering E ends a write, so first raise the data: 0x00 is an NJU6423B's test mode.
 */
static int lcdkit_gpio_claim(struct lcdkit_bus *bus, struct device *dev)
{
	struct lcdkit_gpio *gpio = to_gpio(bus);
	int ret;

	ret = lcdkit_gpio_get(dev, "rw", &gpio->rw, gpio->has_rw, GPIOD_ASIS);
	if (ret)
		return ret;

	if (gpiod_get_value_cansleep(gpio->rw) > 0)
		ret = lcdkit_gpio_get_enable(gpio, dev) ?: lcdkit_gpio_get_data(gpio, dev);
	else
		ret = lcdkit_gpio_get_data(gpio, dev) ?: lcdkit_gpio_get_enable(gpio, dev);
	if (ret)
		return ret;

	gpio->backlight_on = true;
	ret = gpiod_direction_output(gpio->rw, 0);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set rw-gpios low\n");

	ret = lcdkit_gpio_get(dev, "rs", &gpio->lines[bus->width], 1, GPIOD_OUT_LOW) ?:
	      lcdkit_gpio_get(dev, "backlight", &gpio->backlight, bus->has_backlight,
			      GPIOD_OUT_HIGH);
	if (ret)
		return ret;

	if (gpiod_cansleep(gpio->enable[0]))
		bus->op_us += EXPANDER_OP_US;

	if (gpiod_cansleep(gpio->lines[0]))
		return lcdkit_gpio_use_expander(gpio, dev, gpio->lines[0]);
	if (gpiod_cansleep(gpio->enable[0]))
		return lcdkit_gpio_use_expander(gpio, dev, gpio->enable[0]);

	return 0;
}

static const struct lcdkit_bus_ops lcdkit_gpio_ops = {
	.claim = lcdkit_gpio_claim,
	.write = lcdkit_gpio_write,
	.set_backlight = lcdkit_gpio_set_backlight,
	.power_down = lcdkit_gpio_power_down,
};

static int lcdkit_gpio_probe(struct platform_device *pdev)
{
	int width, controllers, has_rw, has_backlight, ret;
	struct device *dev = &pdev->dev;
	struct lcdkit_gpio *gpio;

	width = lcdkit_gpio_count(dev, "data", 4, 8, "4 or 8");
	if (width < 0)
		return width;
	controllers = lcdkit_gpio_count(dev, "enable", 1, 2, "1, or 2 for two controllers");
	if (controllers < 0)
		return controllers;
	ret = lcdkit_gpio_count(dev, "rs", 1, 1, "1");
	if (ret < 0)
		return ret;
	has_rw = lcdkit_gpio_count(dev, "rw", 0, 1, "1, or be left out");
	if (has_rw < 0)
		return has_rw;
	has_backlight = lcdkit_gpio_count(dev, "backlight", 0, 1, "1, or be left out");
	if (has_backlight < 0)
		return has_backlight;
	if (has_backlight && device_property_present(dev, "backlight"))
		return dev_err_probe(dev, -EINVAL, "backlight and backlight-gpios are both set\n");

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->enable = &gpio->lines[width + 1];
	gpio->has_rw = has_rw;
	gpio->check_ms = TIMEOUT_MS;
	gpio->bus.ops = &lcdkit_gpio_ops;
	gpio->bus.width = width;
	gpio->bus.controllers = controllers;
	gpio->bus.has_backlight = has_backlight;

	return devm_lcdkit_register(dev, &gpio->bus, device_get_match_data(dev));
}

static void lcdkit_gpio_shutdown(struct platform_device *pdev)
{
	lcdkit_shutdown(&pdev->dev);
}

static const struct of_device_id lcdkit_gpio_of_match[] = {
	{ .compatible = "crystalfontz,cfah1602a", .data = &lcdkit_chips[LCDKIT_CFAH1602A] },
	{ .compatible = "hit,hd44780u", .data = &lcdkit_chips[LCDKIT_HD44780U] },
	{ .compatible = "njr,nju6423b", .data = &lcdkit_chips[LCDKIT_NJU6423B] },
	{ .compatible = "winstar,ws0010", .data = &lcdkit_chips[LCDKIT_WS0010] },
#if !IS_ENABLED(CONFIG_HD44780)
	{ .compatible = "hit,hd44780", .data = &lcdkit_chips[LCDKIT_HD44780_MAINLINE] },
#endif
	{ }
};
MODULE_DEVICE_TABLE(of, lcdkit_gpio_of_match);

static struct platform_driver lcdkit_gpio_driver = {
	.probe = lcdkit_gpio_probe,
	.shutdown = lcdkit_gpio_shutdown,
	.driver = {
		.name = "lcdkit-gpio",
		.of_match_table = lcdkit_gpio_of_match,
		.pm = pm_sleep_ptr(&lcdkit_pm_ops),
	},
};
module_platform_driver(lcdkit_gpio_driver);

MODULE_DESCRIPTION("HD44780-class character LCDs on GPIO lines");
MODULE_LICENSE("GPL");
