// SPDX-License-Identifier: GPL-2.0-only
/* One update of the glass: from the screen to the bus, and what follows an error. */

#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/regulator/consumer.h>

#include "core.h"

#define SLACK_US	2
/* Enough for a bus to halve its messages down to one byte. */
#define RESTARTS_MAX	10
#define LOSSES_MAX	3

/**
 * lcdkit_wait() - let the controller finish an instruction
 * @us: for how long
 *
 * It sleeps where it can. Without high-resolution timers a sleep lasts a tick,
 * which would make a screenful take most of a second.
 */
void lcdkit_wait(unsigned int us)
{
	if (us < USEC_PER_MSEC && hrtimer_resolution > NSEC_PER_USEC)
		udelay(us);
	else
		usleep_range(us, us + SLACK_US);
}
EXPORT_SYMBOL_GPL(lcdkit_wait);

int lcdkit_power_on(struct lcdkit *lcd)
{
	int ret;

	if (lcd->powered)
		return 0;

	ret = lcd->supply ? regulator_enable(lcd->supply) : 0;
	if (ret)
		return ret;

	lcd->powered = true;
	lcd->repair = LCDKIT_INITIALISE;

	return 0;
}

void lcdkit_power_off(struct lcdkit *lcd)
{
	if (lcd->powered && lcd->supply) {
		if (lcd->bus->ops->power_down)
			lcd->bus->ops->power_down(lcd->bus);
		regulator_disable(lcd->supply);
	}
	lcd->powered = false;
}

static int lcdkit_switch_dimmer(struct lcdkit *lcd, bool on)
{
	/* A mere refresh must not undo what a user wrote to its bl_power. */
	if (on == lcd->lit && lcd->repair < LCDKIT_RECOVER)
		return backlight_update_status(lcd->dimmer);

	return on ? backlight_enable(lcd->dimmer) : backlight_disable(lcd->dimmer);
}

/* Another driver's failure is no fault of the module. */
int lcdkit_switch_backlight(struct lcdkit *lcd, bool on)
{
	int ret = lcd->dimmer ? lcdkit_switch_dimmer(lcd, on) : 0;

	if (ret && on != lcd->lit && __ratelimit(&lcd->log_limit))
		dev_warn(lcd->dev, "%s: cannot switch the backlight (%pe)\n", lcd->name,
			 ERR_PTR(ret));

	if (!lcd->bus->has_backlight || !lcd->powered)
		return 0;

	return lcd->bus->ops->set_backlight(lcd->bus, on);
}

/* The bus gets each run of instructions that ends in a long one. */
static int lcdkit_send_batch(struct lcdkit *lcd)
{
	const struct lcdkit_op *first = lcd->batch.ops, *end = first + lcd->batch.count, *op;
	int ret;

	if (!lcd->batch.count)
		return 0;

	for (op = first; op < end; op++) {
		if (!op->wait_us && op + 1 < end)
			continue;

		ret = lcd->bus->ops->write(lcd->bus, first, op + 1 - first);
		if (ret)
			return ret;

		lcdkit_wait(max_t(u32, op->wait_us, lcd->config.chip.instruction_us));
		first = op + 1;
	}
	lcd->ready = ktime_add_us(ktime_get(), lcd->batch.rest_us);

	return 0;
}

/* With the refresh switched off, nothing goes over the bus but what was written. */
bool lcdkit_can_look(struct lcdkit *lcd)
{
	return lcd->bus->ops->look && !lcd->blind && READ_ONCE(lcd->refresh_ms);
}

/* A repair is wasted on a module that was reset, and on some buses a write hides that. */
static bool lcdkit_must_look(struct lcdkit *lcd, bool due)
{
	if (lcd->repair >= LCDKIT_RECOVER || !lcdkit_can_look(lcd))
		return false;

	return due || lcd->repair != LCDKIT_TRUST ||
	       (lcd->bus->look_first && (lcd->batch.count || lcd->view.backlight != lcd->lit));
}

/* Make the batch, and wait until the controllers can take it. */
static void lcdkit_plan_batch(struct lcdkit *lcd)
{
	s64 lead_us;

	lcdkit_plan(&lcd->config, &lcd->shown, &lcd->next, lcd->repair, &lcd->batch);
	lead_us = max_t(s64, lcd->batch.lead_us, ktime_us_delta(lcd->ready, ktime_get()));
	if (lcd->batch.count && lead_us)
		lcdkit_wait(lead_us);
}

/* Plan afresh if the power was lost, and again if it is lost while the module starts. */
static int lcdkit_check_power(struct lcdkit *lcd)
{
	int losses, ret;

	for (losses = 0; losses < LOSSES_MAX; losses++) {
		ret = lcd->bus->ops->look(lcd->bus);
		if (ret == -EOPNOTSUPP) {
			dev_info(lcd->dev,
				 "%s cannot be read back; a loss of power waits for the refresh\n",
				 lcd->name);
			lcd->blind = true;
			return 0;
		}
		if (ret <= 0)
			return ret;

		lcd->repair = LCDKIT_INITIALISE;
		lcdkit_plan_batch(lcd);
	}

	return 0;
}

/* Returns 1 if another pass would give a better picture, 0 if not, or an error. */
static int lcdkit_send_view(struct lcdkit *lcd, bool look)
{
	bool again, lit = lcd->view.backlight, bus_known = false;
	int ret;

	again = lcdkit_render(&lcd->config, &lcd->view, &lcd->shown, &lcd->next);
	lcd->next.contrast = READ_ONCE(lcd->contrast);
	lcdkit_plan_batch(lcd);

	if (lcdkit_must_look(lcd, look)) {
		ret = lcdkit_check_power(lcd);
		if (ret)
			return ret;
		bus_known = !lcd->blind;
	}

	/* To set it up again after a look could only hide a reset that came in between. */
	if (lcd->repair != LCDKIT_TRUST && !bus_known && lcd->bus->ops->forget)
		lcd->bus->ops->forget(lcd->bus);
	ret = lcdkit_send_batch(lcd);
	if (ret)
		return ret;

	if (lit != lcd->lit || lcd->repair != LCDKIT_TRUST) {
		ret = lcdkit_switch_backlight(lcd, lit);
		if (ret)
			return ret;
	}

	lcd->shown = lcd->next;
	lcd->lit = lit;
	lcd->repair = LCDKIT_TRUST;

	return again;
}

static int lcdkit_update(struct lcdkit *lcd, bool look)
{
	int ret, restarts = RESTARTS_MAX;

	do {
		ret = lcdkit_power_on(lcd) ?: lcdkit_send_view(lcd, look);
		if (ret > 0)
			ret = lcdkit_send_view(lcd, false);
		if (ret < 0)
			lcd->repair = LCDKIT_RECOVER;
	} while (ret == -EMSGSIZE && restarts--);

	if (ret < 0)
		WRITE_ONCE(lcd->errors, lcd->errors + 1);

	return min(ret, 0);
}

static void lcdkit_set_away(struct lcdkit *lcd, int error)
{
	if (error)
		dev_warn(lcd->dev, "%s is away (%pe); its text is kept\n", lcd->name,
			 ERR_PTR(error));
	else
		dev_info(lcd->dev, "%s is back\n", lcd->name);

	WRITE_ONCE(lcd->away, error);
	lcd->went_away = lcd->tried;
	sysfs_notify(&lcd->misc.this_device->kobj, NULL, "state");

	/* What comes back may be another board. */
	lcd->blind = false;
}

/* Put the view on the display, with at least this @repair. If that fails, it is away. */
void lcdkit_sync(struct lcdkit *lcd, enum lcdkit_repair repair, bool look)
{
	unsigned int errors = lcd->errors;
	int ret;

	/* One failure, such as a lost arbitration, does not mean that it has gone. */
	lcd->repair = max(lcd->repair, repair);
	ret = lcdkit_update(lcd, look);
	if (ret && !lcd->away)
		ret = lcdkit_update(lcd, look);
	lcd->tried = ktime_get();

	if (!ret && (lcd->away || lcd->errors != errors))
		WRITE_ONCE(lcd->recoveries, lcd->recoveries + 1);
	if (!!ret != lcd->away)
		lcdkit_set_away(lcd, ret);
}
