// SPDX-License-Identifier: GPL-2.0-only
/* One update of the display: rendering, sending, and handling errors. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/regulator/consumer.h>

#include "core.h"

#define SLACK_US	2
/* Enough restarts of an update for a bus to halve its messages down to one byte. */
#define RESTARTS_MAX	10
#define LOSSES_MAX	3
/* Try the read-back this often, as a bus error or a bouncing supply can spoil it. */
#define READ_BACK_TRIES	3

/**
 * lcdkit_wait() - let the controller finish an instruction
 * @us: for how long
 *
 * Sleep, except for a short wait without high-resolution timers. Such a sleep would last
 * a whole tick, and a screenful would take most of a second.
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

/* Switch the backlight. A dimmer's error is only logged, so that the display stays online. */
static int lcdkit_switch_backlight(struct lcdkit *lcd, bool on)
{
	int ret = lcd->dimmer ? lcdkit_dimmer_switch(lcd, on) : 0;

	if (ret && on != lcd->backlight_on && __ratelimit(&lcd->log_limit))
		dev_warn(lcd->dev, "%s: cannot switch the backlight (%pe)\n", lcd->name,
			 ERR_PTR(ret));

	if (!lcd->bus->has_backlight || !lcd->powered)
		return 0;

	return lcd->bus->ops->set_backlight(lcd->bus, on);
}

/* Leave the display after its last update. It stays on through a power-off or a reboot. */
void lcdkit_finish(struct lcdkit *lcd, enum lcdkit_state how)
{
	if (how == LCDKIT_SUSPENDING)
		lcdkit_switch_backlight(lcd, false);
	if (lcd->bus->ops->release && !lcd->away)
		lcd->bus->ops->release(lcd->bus);
	if (how != LCDKIT_HALTING)
		lcdkit_power_off(lcd);
}

/* Send the batch in pieces, each of which ends with an instruction that needs a long wait. */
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

/* Whether a reset can be detected. Switching the refresh off stops these checks too. */
bool lcdkit_can_check(struct lcdkit *lcd)
{
	return lcd->bus->ops->check_reset && !lcd->no_readback && READ_ONCE(lcd->refresh_ms);
}

/* Whether to check for a reset: when @due, before a refresh, or before a write would mask it. */
static bool lcdkit_must_check(struct lcdkit *lcd, bool due)
{
	if (lcd->repair >= LCDKIT_RECOVER || !lcdkit_can_check(lcd))
		return false;

	return due || lcd->repair != LCDKIT_TRUST ||
	       (lcd->bus->write_hides_reset &&
		(lcd->batch.count || lcd->view.backlight != lcd->backlight_on));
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

/* Like check_reset(), but report a reset only if the hardware reads back once it is set up. */
static int lcdkit_was_reset(struct lcdkit_bus *bus)
{
	int verdict = bus->ops->check_reset(bus), tries, ret;

	if (!verdict || verdict == -EOPNOTSUPP)
		return verdict;

	for (tries = 0; tries < READ_BACK_TRIES; tries++) {
		ret = bus->ops->rearm_check(bus);
		if (ret)
			return ret;
		if (!bus->ops->check_reset(bus))
			return verdict;
	}

	return -EOPNOTSUPP;
}

/* If the display was reset, plan its initialisation, and check again after its start-up. */
static int lcdkit_check_power(struct lcdkit *lcd)
{
	int losses, ret;

	for (losses = 0; losses < LOSSES_MAX; losses++) {
		ret = lcdkit_was_reset(lcd->bus);
		if (ret == -EOPNOTSUPP) {
			if (__ratelimit(&lcd->fault_limit))
				dev_info(lcd->dev,
					 "%s cannot be read back; a loss of power waits for the refresh\n",
					 lcd->name);
			lcd->no_readback = true;
			return 0;
		}
		if (ret <= 0)
			return ret;

		lcd->repair = LCDKIT_INITIALISE;
		lcdkit_plan_batch(lcd);
	}

	return 0;
}

/* Render and send the view. Returns 1 if glyphs need a second pass, 0 if not, or an error. */
static int lcdkit_send_view(struct lcdkit *lcd, bool check)
{
	bool again, backlight_on = lcd->view.backlight, checked = false;
	int ret;

	again = lcdkit_render(&lcd->config, &lcd->view, &lcd->shown, &lcd->next);
	lcd->next.contrast = READ_ONCE(lcd->contrast);
	lcdkit_plan_batch(lcd);

	if (lcdkit_must_check(lcd, check)) {
		ret = lcdkit_check_power(lcd);
		if (ret)
			return ret;
		checked = !lcd->no_readback;
	}

	/* Skip the expander's set-up after a check, as it would mask a reset. */
	if (lcd->repair != LCDKIT_TRUST && !checked && lcd->bus->ops->invalidate)
		lcd->bus->ops->invalidate(lcd->bus);
	ret = lcdkit_send_batch(lcd);
	if (ret)
		return ret;

	if (backlight_on != lcd->backlight_on || lcd->backlight_stale ||
	    lcd->repair != LCDKIT_TRUST) {
		ret = lcdkit_switch_backlight(lcd, backlight_on);
		if (ret)
			return ret;
	}

	lcd->shown = lcd->next;
	lcd->backlight_on = backlight_on;
	lcd->backlight_stale = false;
	lcd->repair = LCDKIT_TRUST;

	return again;
}

static int lcdkit_update(struct lcdkit *lcd, bool check)
{
	int ret, restarts = RESTARTS_MAX;

	do {
		ret = lcdkit_power_on(lcd) ?: lcdkit_send_view(lcd, check);
		if (ret > 0)
			ret = lcdkit_send_view(lcd, false);
		if (ret < 0)
			lcd->repair = LCDKIT_RECOVER;
	} while (ret == -EMSGSIZE && restarts--);

	if (ret < 0)
		WRITE_ONCE(lcd->errors, lcd->errors + 1);

	return min(ret, 0);
}

static void lcdkit_set_away(struct lcdkit *lcd, bool away)
{
	WRITE_ONCE(lcd->away, away);
	lcd->went_away = lcd->tried;
	sysfs_notify(&lcd->misc.this_device->kobj, NULL, "state");

	/* Try reading again, because the board that comes back may be a different one. */
	lcd->no_readback = false;
}

/* Log a change of state. If the rate limit drops "away", a later attempt logs it. */
static void lcdkit_log_state(struct lcdkit *lcd, int error)
{
	if (lcd->away == lcd->logged_away || (lcd->away && !__ratelimit(&lcd->fault_limit)))
		return;

	if (lcd->away)
		dev_warn(lcd->dev, "%s is away (%pe); its text is kept\n", lcd->name,
			 ERR_PTR(error));
	else
		dev_info(lcd->dev, "%s is back\n", lcd->name);
	lcd->logged_away = lcd->away;
}

/* Send the view with at least this level of @repair. On failure, mark the display as away. */
void lcdkit_sync(struct lcdkit *lcd, enum lcdkit_repair repair, bool check)
{
	unsigned int errors = lcd->errors;
	int ret;

	lcd->repair = max(lcd->repair, repair);
	lcd->bus->in_doubt = false;
	ret = lcdkit_update(lcd, check);

	/*
	 * Try twice, because a single failure may be transient, such as a lost arbitration.
	 * Also send everything again if a write may have been lost without an error.
	 */
	if (ret ? !lcd->away : lcd->bus->in_doubt) {
		lcd->repair = max_t(int, lcd->repair, LCDKIT_RESTART);
		ret = lcdkit_update(lcd, check);
	}
	lcd->tried = ktime_get();

	if (!ret && (lcd->away || lcd->errors != errors))
		WRITE_ONCE(lcd->recoveries, lcd->recoveries + 1);
	if (!!ret != lcd->away)
		lcdkit_set_away(lcd, ret);
	lcdkit_log_state(lcd, ret);
}
