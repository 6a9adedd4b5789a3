// SPDX-License-Identifier: GPL-2.0-only
/*
 * When to update the display. Callers change the screen, and one work does all that
 * is due. Only that work uses the bus: no writer then waits for it unless it asks
 * to, and some adapters fail if the task that calls them has a signal pending.
 */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/minmax.h>

#include "core.h"

#define NEVER		KTIME_MAX

/* A shell sends each line of a printf in a write of its own. */
#define GATHER_MS	1
#define GATHER_MAX_MS	10
#define LOOK_MS		1000
#define RETRY_MS	1000
#define RETRY_OFTEN_MS	60000

static ktime_t in_ms(unsigned int ms)
{
	return ktime_add_ms(ktime_get(), ms);
}

static void lcdkit_due_by(struct lcdkit *lcd, enum lcdkit_duty duty, ktime_t when)
{
	lcd->due[duty] = min(lcd->due[duty], when);
}

/* Have the work run at the first deadline. An update can sleep for half a second. */
static void lcdkit_kick(struct lcdkit *lcd)
{
	ktime_t first = NEVER;
	unsigned int duty;

	if (lcd->state != LCDKIT_RUNNING)
		return;

	for (duty = 0; duty < LCDKIT_DUTIES; duty++)
		first = min(first, lcd->due[duty]);

	if (first <= ktime_get())
		queue_work(system_long_wq, &lcd->work);
	else if (first != NEVER)
		hrtimer_start(&lcd->timer, first, HRTIMER_MODE_ABS);
}

static unsigned int lcdkit_follow(struct lcdkit *lcd, unsigned int release)
{
	unsigned int y, effect;

	effect = lcdkit_hold_follow(&lcd->hold, &lcd->screen,
				    READ_ONCE(lcd->hold_ms) ? release : LCDKIT_ALL_ROWS);
	for (y = 0; y < LCDKIT_MAX_ROWS; y++)
		if (!(lcd->hold.rows & BIT(y)))
			lcd->due[LCDKIT_DUTY_HOLD + y] = NEVER;

	return effect;
}

/* The screen or a setting has changed. @release has the held rows that must now show. */
void lcdkit_changed(struct lcdkit *lcd, unsigned int release)
{
	ktime_t now = ktime_get(), soon = ktime_add_ms(now, GATHER_MS);
	unsigned int effect;
	bool gather;

	lockdep_assert_held(&lcd->lock);

	if (lcd->screen.flash)
		lcd->due[LCDKIT_DUTY_FLASH] = in_ms(READ_ONCE(lcd->flash_ms));
	lcd->screen.flash = false;

	/*
	 * Wait for more only if the next write may undo this one: after an erase, and
	 * for programs that draw in bursts, such as a template and then its values.
	 */
	effect = lcdkit_follow(lcd, release);
	gather = (effect & LCDKIT_ERASES) || (effect && lcd->in_burst) || lcd->screen.restart;
	if (effect) {
		lcd->in_burst = ktime_ms_delta(now, lcd->changed) < GATHER_MS;
		lcd->changed = now;
	}
	if ((gather && lcd->gather_ends <= now) || lcd->gather_ends > soon)
		lcd->gather_ends = soon;

	lcdkit_due_by(lcd, LCDKIT_DUTY_UPDATE, now);
	lcdkit_kick(lcd);
}

/* After lcdkit_changed(): the write may have ended in the middle of a character. */
void lcdkit_expect_more(struct lcdkit *lcd)
{
	lcd->gather_ends = in_ms(GATHER_MAX_MS);
}

/* Update the display with the rows in @release too, and @wait until that is done. */
int lcdkit_show(struct lcdkit *lcd, unsigned int release, bool wait)
{
	unsigned long ticket;
	bool gone;

	if (mutex_lock_killable(&lcd->lock))
		return -EINTR;
	gone = lcdkit_is_gone(lcd);
	lcdkit_changed(lcd, release);
	lcd->asked += wait;
	ticket = lcd->asked;
	mutex_unlock(&lcd->lock);

	if (gone || !wait)
		return gone ? -ENODEV : 0;

	/* Pairs with the release in lcdkit_end_run(), so that "away" is up to date. */
	if (wait_event_killable(lcd->waiters, (long)(smp_load_acquire(&lcd->served) - ticket) >= 0))
		return -EINTR;

	/* The bus's own error could be EAGAIN, which means something else to a writer. */
	return READ_ONCE(lcd->away) ? -EIO : 0;
}

/* Start the refresh period again; or refresh @now, and wait for that. */
int lcdkit_restart_refresh(struct lcdkit *lcd, bool now)
{
	scoped_guard(mutex, &lcd->lock)
		lcd->due[LCDKIT_DUTY_REFRESH] = now ? 0 : NEVER;

	return lcdkit_show(lcd, 0, now);
}

/* What one run of the work found when it copied the screen. */
struct lcdkit_run {
	ktime_t began;
	enum lcdkit_state state;
	unsigned long duties;
	unsigned long asked;
	unsigned int held;
	bool urgent;
	bool was_away;
};

/* Returns false if there is nothing to do yet. */
static bool lcdkit_begin_run(struct lcdkit *lcd, struct lcdkit_run *run)
{
	ktime_t now = ktime_get(), start = lcd->gather_ends;
	unsigned int duty;

	if (lcd->state == LCDKIT_PAUSED || lcd->state == LCDKIT_GONE)
		return false;

	run->began = now;
	run->state = lcd->state;
	run->asked = lcd->asked;
	run->urgent = run->asked != lcd->served || run->state != LCDKIT_RUNNING;
	run->was_away = lcd->away;

	/* However the writes keep coming, they put the update off only so long. */
	start = min(start, ktime_add_ms(min(now, lcd->due[LCDKIT_DUTY_UPDATE]), GATHER_MAX_MS));
	if (now < start && !run->urgent) {
		hrtimer_start(&lcd->timer, start, HRTIMER_MODE_ABS);
		return false;
	}
	lcd->gather_ends = 0;

	for (duty = 0; duty < LCDKIT_DUTIES; duty++) {
		if (lcd->due[duty] <= now) {
			lcd->due[duty] = NEVER;
			run->duties |= BIT(duty);
		}
	}
	lcdkit_follow(lcd, run->duties >> LCDKIT_DUTY_HOLD);
	run->held = lcd->hold.rows;

	lcdkit_hold_view(&lcd->hold, &lcd->screen, &lcd->view);
	lcd->view.backlight |= lcd->due[LCDKIT_DUTY_FLASH] != NEVER;
	lcd->view.backlight &= !lcd->blanked;
	lcd->screen.restart = false;

	return true;
}

/*
 * A chip that has lost its power may take nothing for a while after its set-up.
 * So that goes ahead of the refresh, and updates carry on in between.
 */
static enum lcdkit_repair lcdkit_repair_of(struct lcdkit *lcd, const struct lcdkit_run *run)
{
	if (lcd->view.restart)
		return LCDKIT_RESTART;
	if (run->duties & BIT(LCDKIT_DUTY_SETTLED))
		return LCDKIT_REFRESH;
	if (run->duties & BIT(LCDKIT_DUTY_REFRESH))
		return lcd->config.chip.protocol->settle_us ? LCDKIT_PREPARE : LCDKIT_REFRESH;

	return LCDKIT_TRUST;
}

/* Most modules cannot be read, so the refresh is the only cure for an unseen fault. */
static void lcdkit_schedule_refresh(struct lcdkit *lcd, const struct lcdkit_run *run)
{
	unsigned int settle_us = lcd->config.chip.protocol->settle_us;
	unsigned int ms = READ_ONCE(lcd->refresh_ms);

	if (run->was_away != lcd->away)
		lcd->due[LCDKIT_DUTY_REFRESH] = NEVER;

	if (lcd->away) {
		/* Some adapters log each failure. Try often only at first, and after a write. */
		ms = max_t(u32, min_not_zero(ms, (u32)LCDKIT_REFRESH_LONG_MS), RETRY_MS);
		if (ktime_ms_delta(lcd->tried, lcd->went_away) < RETRY_OFTEN_MS ||
		    (!run->urgent && (run->duties & BIT(LCDKIT_DUTY_UPDATE))))
			ms = RETRY_MS;
		lcdkit_due_by(lcd, LCDKIT_DUTY_REFRESH, ktime_add_ms(lcd->tried, ms));
		return;
	}

	if (settle_us && (lcd->view.restart || (run->duties & BIT(LCDKIT_DUTY_REFRESH))))
		lcdkit_due_by(lcd, LCDKIT_DUTY_SETTLED, ktime_add_us(ktime_get(), settle_us));
	if (ms && lcd->due[LCDKIT_DUTY_SETTLED] == NEVER)
		lcdkit_due_by(lcd, LCDKIT_DUTY_REFRESH, in_ms(ms));
	if (lcdkit_can_look(lcd))
		lcdkit_due_by(lcd, LCDKIT_DUTY_LOOK, in_ms(LOOK_MS));
}

static void lcdkit_end_run(struct lcdkit *lcd, const struct lcdkit_run *run)
{
	unsigned long y, held = run->held & lcd->hold.rows;
	ktime_t *ends = &lcd->due[LCDKIT_DUTY_HOLD];

	/* A program that waited for this update has had no chance to write the row yet. */
	for_each_set_bit(y, &held, LCDKIT_MAX_ROWS) {
		if (ends[y] == NEVER)
			ends[y] = in_ms(READ_ONCE(lcd->hold_ms));
		else if (run->urgent && lcd->view.restart)
			ends[y] += ktime_get() - run->began;
	}

	/* The time that a write spent behind this update is no part of its gathering. */
	lcd->due[LCDKIT_DUTY_UPDATE] = max(lcd->due[LCDKIT_DUTY_UPDATE], ktime_get());
	lcdkit_schedule_refresh(lcd, run);

	if (run->state != LCDKIT_RUNNING)
		lcd->state = run->state == LCDKIT_SUSPENDING ? LCDKIT_PAUSED : LCDKIT_GONE;
	lcdkit_kick(lcd);

	/* Pairs with the acquire in lcdkit_show(). */
	smp_store_release(&lcd->served, run->asked);
	wake_up_all(&lcd->waiters);
}

static void lcdkit_work(struct work_struct *work)
{
	struct lcdkit *lcd = container_of(work, struct lcdkit, work);
	struct lcdkit_run run = { };

	scoped_guard(mutex, &lcd->lock)
		if (!lcdkit_begin_run(lcd, &run))
			return;

	if (!run.was_away || run.urgent || (run.duties & BIT(LCDKIT_DUTY_REFRESH)))
		lcdkit_sync(lcd, lcdkit_repair_of(lcd, &run), run.duties & BIT(LCDKIT_DUTY_LOOK));

	if (run.state == LCDKIT_SUSPENDING)
		lcdkit_switch_backlight(lcd, false);
	if (run.state == LCDKIT_SUSPENDING || run.state == LCDKIT_UNBINDING)
		lcdkit_power_off(lcd);

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) && (run.duties & BIT(LCDKIT_DUTY_REPORT)))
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
	unsigned int duty;

	for (duty = 0; duty < LCDKIT_DUTIES; duty++)
		lcd->due[duty] = NEVER;
	init_waitqueue_head(&lcd->waiters);
	hrtimer_setup(&lcd->timer, lcdkit_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&lcd->work, lcdkit_work);
}

/* Neither probe nor resume waits for the display, or fails if it is absent. */
void lcdkit_start(struct lcdkit *lcd)
{
	guard(mutex)(&lcd->lock);
	if (lcd->state == LCDKIT_PAUSED)
		lcd->state = LCDKIT_RUNNING;
	lcd->due[LCDKIT_DUTY_REFRESH] = NEVER;
	lcdkit_changed(lcd, 0);
}

/* Do the last update, and leave the bus alone. Nothing could end a hold or a flash later. */
void lcdkit_stop(struct lcdkit *lcd, enum lcdkit_state how)
{
	scoped_guard(mutex, &lcd->lock) {
		if (lcdkit_is_gone(lcd))
			return;

		lcd->state = how;
		lcd->due[LCDKIT_DUTY_FLASH] = NEVER;
		lcdkit_follow(lcd, LCDKIT_ALL_ROWS);
	}

	hrtimer_cancel(&lcd->timer);
	queue_work(system_long_wq, &lcd->work);
	flush_work(&lcd->work);
}
