// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides when to update the display. Callers change the screen, and one work item
 * does all that is due. Only that work uses the bus, so writers need not wait for it.
 * Also, some I2C adapters fail if the task that calls them has a signal pending.
 */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "core.h"

#define NEVER		KTIME_MAX

/* How long an update is delayed for one more write, and its maximum total delay. */
#define COALESCE_MS	1
#define COALESCE_MAX_MS	10
/* How often to check for a reset. */
#define CHECK_MS	1000
/* The retry interval for a display that is away, and how long to use it before backing off. */
#define RETRY_MS	1000
#define RETRY_OFTEN_MS	60000

static ktime_t in_ms(unsigned int ms)
{
	return ktime_add_ms(ktime_get(), ms);
}

static void lcdkit_due_by(struct lcdkit *lcd, enum lcdkit_deadline which, ktime_t when)
{
	lcd->due[which] = min(lcd->due[which], when);
}

/* Run the work at the earliest deadline, on system_long_wq as an update can sleep for long. */
static void lcdkit_kick(struct lcdkit *lcd)
{
	ktime_t first = NEVER;
	unsigned int i;

	if (lcd->state != LCDKIT_RUNNING)
		return;

	for (i = 0; i < LCDKIT_DEADLINES; i++)
		first = min(first, lcd->due[i]);

	if (first <= ktime_get())
		queue_work(system_long_wq, &lcd->work);
	else if (first != NEVER)
		hrtimer_start(&lcd->timer, first, HRTIMER_MODE_ABS);
}

/* Update the held rows after a change. Returns LCDKIT_DRAWS and LCDKIT_ERASES. */
static unsigned int lcdkit_follow(struct lcdkit *lcd, unsigned int release)
{
	unsigned int y, effect;

	effect = lcdkit_hold_follow(&lcd->hold, &lcd->screen,
				    READ_ONCE(lcd->hold_ms) ? release : LCDKIT_ALL_ROWS);
	for (y = 0; y < LCDKIT_MAX_ROWS; y++)
		if (!(lcd->hold.rows & BIT(y)))
			lcd->due[LCDKIT_DUE_HOLD + y] = NEVER;

	return effect;
}

/*
 * Delay the update if the next write may undo this one. That is likely after an erase,
 * and within a burst of writes: a shell sends each line of a printf separately.
 */
static void lcdkit_coalesce_write(struct lcdkit *lcd, unsigned int effect, ktime_t now)
{
	bool delay = (effect & LCDKIT_ERASES) || (effect && lcd->in_burst) || lcd->screen.restart;
	ktime_t soon = ktime_add_ms(now, COALESCE_MS);

	if (effect) {
		lcd->in_burst = ktime_ms_delta(now, lcd->changed) < COALESCE_MS;
		lcd->changed = now;
	}

	/* Open a window, or shorten the one that lcdkit_expect_more() opened. */
	if ((delay && lcd->coalesce_until <= now) || lcd->coalesce_until > soon)
		lcd->coalesce_until = soon;
}

/* Delay the update after a write that may have ended in the middle of a character. */
void lcdkit_expect_more(struct lcdkit *lcd)
{
	lcd->coalesce_until = in_ms(COALESCE_MAX_MS);
}

/* When the update may start: at most COALESCE_MAX_MS after the first write that it covers. */
static ktime_t lcdkit_coalesce_end(struct lcdkit *lcd, ktime_t now)
{
	ktime_t first_write = min(now, lcd->due[LCDKIT_DUE_UPDATE]);

	return min(lcd->coalesce_until, ktime_add_ms(first_write, COALESCE_MAX_MS));
}

/* Restart the coalescing window, so that time spent behind our I/O does not count. */
static void lcdkit_coalesce_restart(struct lcdkit *lcd, ktime_t now)
{
	lcd->due[LCDKIT_DUE_UPDATE] = max(lcd->due[LCDKIT_DUE_UPDATE], now);
}

/* Schedule an update after a change. @release has the held rows that must now show. */
void lcdkit_changed(struct lcdkit *lcd, unsigned int release)
{
	ktime_t now = ktime_get();

	lockdep_assert_held(&lcd->lock);

	if (lcd->screen.flash)
		lcd->due[LCDKIT_DUE_FLASH] = in_ms(READ_ONCE(lcd->flash_ms));
	lcd->screen.flash = false;

	lcdkit_coalesce_write(lcd, lcdkit_follow(lcd, release), now);
	lcdkit_due_by(lcd, LCDKIT_DUE_UPDATE, now);
	lcdkit_kick(lcd);
}

static bool lcdkit_is_served(struct lcdkit *lcd, unsigned long ticket)
{
	/* Pairs with the release in lcdkit_serve(), so that "away" is up to date. */
	return (long)(smp_load_acquire(&lcd->served) - ticket) >= 0;
}

/* Wake the callers whose tickets are @ticket or older. */
static void lcdkit_serve(struct lcdkit *lcd, unsigned long ticket)
{
	/* Pairs with the acquire in lcdkit_is_served(). */
	smp_store_release(&lcd->served, ticket);
	wake_up_all(&lcd->waiters);
}

/* Schedule an update, and sleep in @task_state until it is done, unless that is TASK_RUNNING. */
static int lcdkit_request(struct lcdkit *lcd, unsigned int release, unsigned int task_state)
{
	bool gone, wait = task_state != TASK_RUNNING;
	unsigned long ticket;

	if (mutex_lock_killable(&lcd->lock))
		return -EINTR;
	gone = lcdkit_is_gone(lcd);
	lcdkit_changed(lcd, release);
	lcd->asked += wait;
	ticket = lcd->asked;
	mutex_unlock(&lcd->lock);

	if (gone || !wait)
		return gone ? -ENODEV : 0;

	if (wait_event_state(lcd->waiters, lcdkit_is_served(lcd, ticket), task_state))
		return -ERESTARTSYS;

	/* Return EIO for any failure: the bus may give EAGAIN, which makes writers retry. */
	return READ_ONCE(lcd->away) ? -EIO : 0;
}

/* Update the display, including the held rows in @release, and @wait until that is done. */
int lcdkit_show(struct lcdkit *lcd, unsigned int release, bool wait)
{
	return lcdkit_request(lcd, release, wait ? TASK_KILLABLE | TASK_FREEZABLE : TASK_RUNNING);
}

/*
 * Restart the refresh period, or refresh @now and wait for that. The freezer interrupts
 * this wait, because a task frozen inside sysfs would block an unbind during suspend.
 */
int lcdkit_restart_refresh(struct lcdkit *lcd, bool now)
{
	scoped_guard(mutex, &lcd->lock)
		lcd->due[LCDKIT_DUE_REFRESH] = now ? 0 : NEVER;

	return lcdkit_request(lcd, 0, now ? TASK_INTERRUPTIBLE : TASK_RUNNING);
}

/**
 * lcdkit_set_polling() - start or stop the calls of &lcdkit_bus_ops.poll
 * @dev: the display
 * @ms: the time between them, or 0 to stop
 *
 * Starting waits for the first call, so that the keys' state can be read at once. The freezer
 * interrupts this wait, as the caller holds a lock that the input core needs for suspend.
 */
void lcdkit_set_polling(struct device *dev, unsigned int ms)
{
	struct lcdkit *lcd = dev_get_drvdata(dev);

	scoped_guard(mutex, &lcd->lock) {
		lcd->poll_ms = ms;
		lcd->due[LCDKIT_DUE_POLL] = ms ? 0 : NEVER;
	}

	if (ms)
		lcdkit_request(lcd, 0, TASK_INTERRUPTIBLE);
}
EXPORT_SYMBOL_GPL(lcdkit_set_polling);

/* Have &lcdkit_bus_ops.set_backlight called again soon, as its colour has changed. */
void lcdkit_backlight_changed(struct device *dev)
{
	struct lcdkit *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);
	lcd->due[LCDKIT_DUE_LIGHT] = 0;
	lcdkit_kick(lcd);
}
EXPORT_SYMBOL_GPL(lcdkit_backlight_changed);

/* The state of the display when one run of the work began. */
struct lcdkit_run {
	ktime_t began;
	enum lcdkit_state state;
	unsigned long expired;	/* a bit for each deadline */
	unsigned long asked;
	unsigned int held;	/* a bit for each row */
	bool urgent;		/* a caller is waiting, or this is the last update */
	bool was_away;
	bool poll_failed;
};

/* Collect the expired deadlines and copy the screen. Returns false if it is too early. */
static bool lcdkit_begin_run(struct lcdkit *lcd, struct lcdkit_run *run)
{
	ktime_t now = ktime_get(), start = lcdkit_coalesce_end(lcd, now);
	unsigned int i;

	if (lcd->state == LCDKIT_PAUSED || lcd->state == LCDKIT_GONE)
		return false;

	run->began = now;
	run->state = lcd->state;
	run->asked = lcd->asked;
	run->urgent = run->asked != lcd->served || run->state != LCDKIT_RUNNING;
	run->was_away = lcd->away;

	if (now < start && !run->urgent) {
		hrtimer_start(&lcd->timer, start, HRTIMER_MODE_ABS);
		return false;
	}
	lcd->coalesce_until = 0;

	for (i = 0; i < LCDKIT_DEADLINES; i++) {
		if (lcd->due[i] <= now) {
			lcd->due[i] = NEVER;
			run->expired |= BIT(i);
		}
	}
	lcdkit_follow(lcd, run->expired >> LCDKIT_DUE_HOLD);
	run->held = lcd->hold.rows;

	lcdkit_hold_view(&lcd->hold, &lcd->screen, &lcd->view);
	lcd->view.backlight |= lcd->due[LCDKIT_DUE_FLASH] != NEVER;
	lcd->view.backlight &= !lcd->blanked;
	lcd->screen.restart = false;
	lcd->backlight_stale |= run->expired & BIT(LCDKIT_DUE_LIGHT);

	return true;
}

/*
 * Choose how much to send. A chip that ignores the bus for a while after its set-up is
 * refreshed in two steps, so that ordinary updates can continue between them.
 */
static enum lcdkit_repair lcdkit_repair_of(struct lcdkit *lcd, const struct lcdkit_run *run)
{
	if (lcd->view.restart)
		return LCDKIT_RESTART;
	if (run->expired & BIT(LCDKIT_DUE_SETTLED))
		return LCDKIT_REFRESH;
	if (run->expired & BIT(LCDKIT_DUE_REFRESH))
		return lcd->config.chip.protocol->settle_us ? LCDKIT_PREPARE : LCDKIT_REFRESH;

	return LCDKIT_TRUST;
}

/* Schedule the next refresh and check for a reset, or the next try if the display is away. */
static void lcdkit_schedule_refresh(struct lcdkit *lcd, const struct lcdkit_run *run)
{
	unsigned int settle_us = lcd->config.chip.protocol->settle_us;
	unsigned int ms = READ_ONCE(lcd->refresh_ms);

	if (run->was_away != lcd->away)
		lcd->due[LCDKIT_DUE_REFRESH] = NEVER;

	if (lcd->away) {
		/*
		 * Try once a second for the first minute, and after a write. Otherwise try
		 * rarely, as some adapters log each failure.
		 */
		ms = max_t(u32, min_not_zero(ms, (u32)LCDKIT_REFRESH_LONG_MS), RETRY_MS);
		if (ktime_ms_delta(lcd->tried, lcd->went_away) < RETRY_OFTEN_MS ||
		    (!run->urgent && (run->expired & BIT(LCDKIT_DUE_UPDATE))))
			ms = RETRY_MS;
		lcdkit_due_by(lcd, LCDKIT_DUE_REFRESH, ktime_add_ms(lcd->tried, ms));
		return;
	}

	if (settle_us && (lcd->view.restart || (run->expired & BIT(LCDKIT_DUE_REFRESH))))
		lcdkit_due_by(lcd, LCDKIT_DUE_SETTLED, ktime_add_us(ktime_get(), settle_us));
	if (ms && lcd->due[LCDKIT_DUE_SETTLED] == NEVER)
		lcdkit_due_by(lcd, LCDKIT_DUE_REFRESH, in_ms(ms));
	if (lcdkit_can_check(lcd))
		lcdkit_due_by(lcd, LCDKIT_DUE_CHECK, in_ms(run->poll_failed ? 0 : CHECK_MS));
}

static void lcdkit_end_run(struct lcdkit *lcd, const struct lcdkit_run *run)
{
	unsigned long y, held = run->held & lcd->hold.rows;
	ktime_t *ends = &lcd->due[LCDKIT_DUE_HOLD];
	ktime_t now = ktime_get();

	/*
	 * Give all newly held rows the same deadline, so that one Clear can blank them.
	 * Extend a hold by the time that a program has spent waiting for a restart.
	 */
	for_each_set_bit(y, &held, LCDKIT_MAX_ROWS) {
		if (ends[y] == NEVER)
			ends[y] = ktime_add_ms(now, READ_ONCE(lcd->hold_ms));
		else if (run->urgent && lcd->view.restart)
			ends[y] += now - run->began;
	}

	lcdkit_coalesce_restart(lcd, now);
	lcdkit_schedule_refresh(lcd, run);
	if (lcd->poll_ms)
		lcdkit_due_by(lcd, LCDKIT_DUE_POLL, in_ms(lcd->poll_ms));

	if (run->state != LCDKIT_RUNNING)
		WRITE_ONCE(lcd->state,
			   run->state == LCDKIT_SUSPENDING ? LCDKIT_PAUSED : LCDKIT_GONE);
	lcdkit_kick(lcd);
	lcdkit_serve(lcd, run->asked);
}

/* Whether to update. A mere poll needs no update, and a display that is away is tried rarely. */
static bool lcdkit_must_sync(const struct lcdkit_run *run)
{
	if (run->urgent)
		return true;
	if (run->was_away)
		return run->expired & BIT(LCDKIT_DUE_REFRESH);

	return run->expired != BIT(LCDKIT_DUE_POLL);
}

static void lcdkit_work(struct work_struct *work)
{
	struct lcdkit *lcd = container_of(work, struct lcdkit, work);
	struct lcdkit_run run = { };

	scoped_guard(mutex, &lcd->lock)
		if (!lcdkit_begin_run(lcd, &run))
			return;

	if (lcdkit_must_sync(&run))
		lcdkit_sync(lcd, lcdkit_repair_of(lcd, &run), run.expired & BIT(LCDKIT_DUE_CHECK));

	if (run.state != LCDKIT_RUNNING)
		lcdkit_finish(lcd, run.state);
	else if (run.expired & BIT(LCDKIT_DUE_POLL))
		run.poll_failed = lcd->bus->ops->poll(lcd->bus, lcd->away);

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) && (run.expired & BIT(LCDKIT_DUE_REPORT)))
		backlight_force_update(lcd->backlight, BACKLIGHT_UPDATE_SYSFS);

	guard(mutex)(&lcd->lock);
	lcdkit_end_run(lcd, &run);
}

static enum hrtimer_restart lcdkit_timer(struct hrtimer *timer)
{
	queue_work(system_long_wq, &container_of(timer, struct lcdkit, timer)->work);

	return HRTIMER_NORESTART;
}

void lcdkit_schedule_init(struct lcdkit *lcd)
{
	unsigned int i;

	for (i = 0; i < LCDKIT_DEADLINES; i++)
		lcd->due[i] = NEVER;
	init_waitqueue_head(&lcd->waiters);
	hrtimer_setup(&lcd->timer, lcdkit_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&lcd->work, lcdkit_work);
}

/* Start updating after probe or resume. This does not wait for the display. */
void lcdkit_start(struct lcdkit *lcd)
{
	guard(mutex)(&lcd->lock);
	if (lcd->state == LCDKIT_PAUSED)
		WRITE_ONCE(lcd->state, LCDKIT_RUNNING);
	lcd->due[LCDKIT_DUE_REFRESH] = NEVER;
	lcdkit_changed(lcd, 0);
}

/* End any hold or flash, and do a last update. After this, the bus is not used. */
void lcdkit_stop(struct lcdkit *lcd, enum lcdkit_state how)
{
	scoped_guard(mutex, &lcd->lock) {
		if (lcdkit_is_gone(lcd))
			return;

		/* Skip the update if we are suspended: USB unbinds adapters at that point. */
		if (lcd->state == LCDKIT_PAUSED && how != LCDKIT_SUSPENDING) {
			how = LCDKIT_GONE;
			lcdkit_serve(lcd, lcd->asked);
		}

		WRITE_ONCE(lcd->state, how);
		lcd->due[LCDKIT_DUE_FLASH] = NEVER;
		lcdkit_follow(lcd, LCDKIT_ALL_ROWS);
	}

	hrtimer_cancel(&lcd->timer);
	queue_work(system_long_wq, &lcd->work);
	flush_work(&lcd->work);
}
