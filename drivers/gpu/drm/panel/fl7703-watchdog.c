// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noticing that the panel has failed, and deciding when to restart it.
 *
 * While DRM has the panel enabled, the watchdog checks TE, or else reads the power
 * mode if check_ms asks for that. A silent signal may mean a dead panel or a broken
 * wire. The panel's answer at its start, before video, tells the two apart.
 *
 *   OFF --enable--> STARTED --a sign of life--> ALIVE
 *                    | ^ |                        |
 *    UNWATCHED <-----+ | +------> WAITING <-------+  bad checks
 *            no signal +-restart----+
 */

#include <linux/cleanup.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/module.h>

#include "fl7703.h"

#define FL7703_CHECK_MS		200
#define FL7703_MISSES		3	/* bad checks in a row, before we act */
#define FL7703_TE_PULSES	6	/* in one check, to tell TE from noise */
#define FL7703_SILENT_STARTS	2	/* before the signal is blamed, and not the panel */
#define FL7703_RETRY_MIN_MS	1000
#define FL7703_RETRY_MAX_MS	60000
#define FL7703_STABLE_MS	2000	/* from a start to a fault, to reset the back-off */

static unsigned int check_ms;
static BLOCKING_NOTIFIER_HEAD(check_ms_changed);

static int check_ms_set(const char *value, const struct kernel_param *param)
{
	int ret = param_set_uint(value, param);

	if (!ret)
		blocking_notifier_call_chain(&check_ms_changed, 0, NULL);

	return ret;
}

module_param_call(check_ms, check_ms_set, param_get_uint, &check_ms, 0644);
MODULE_PARM_DESC(check_ms, "Without TE, read the power mode this often, in ms (default: 0, never)");

static bool fl7703_watches_te(const struct fl7703_watchdog *dog)
{
	return dog->te != FL7703_USELESS;
}

/* Give sysfs the state and the name of the signal that is watched. */
static void fl7703_publish(struct fl7703 *ctx)
{
	struct fl7703_watchdog *dog = &ctx->watchdog;
	bool reads = READ_ONCE(check_ms) && dog->video_reads != FL7703_USELESS;

	WRITE_ONCE(ctx->watch, fl7703_watches_te(dog) ? "te" : reads ? "power-mode" : "none");
	fl7703_update_state(ctx);
}

/* Run the watchdog after a delay, on a freezable workqueue so that it cannot meet a suspend. */
static void fl7703_queue(struct fl7703 *ctx, enum fl7703_watch_state state, unsigned long delay)
{
	ctx->watchdog.state = state;
	mod_delayed_work(system_freezable_wq, &ctx->watchdog.work, delay);
}

static void fl7703_await_life(struct fl7703 *ctx)
{
	ctx->watchdog.misses = 0;
	atomic_set(&ctx->watchdog.te_pulses, 0);
	fl7703_queue(ctx, FL7703_STARTED, msecs_to_jiffies(FL7703_CHECK_MS));
}

/* Plan a restart, and double the interval to the next one in case this one does not help. */
static void fl7703_plan_restart(struct fl7703 *ctx)
{
	struct fl7703_watchdog *dog = &ctx->watchdog;
	unsigned long now = jiffies, due = dog->restart_at + msecs_to_jiffies(dog->retry_ms);

	dog->restart_at = time_in_range(now, dog->restart_at, due) ? due : now;
	dog->retry_ms = clamp_val(2 * dog->retry_ms, FL7703_RETRY_MIN_MS, FL7703_RETRY_MAX_MS);
	fl7703_queue(ctx, FL7703_WAITING, dog->restart_at - now);
}

static void fl7703_fail(struct fl7703 *ctx, const char *reason)
{
	struct fl7703_watchdog *dog = &ctx->watchdog;

	if (dog->state == FL7703_ALIVE &&
	    jiffies - dog->started_at >= msecs_to_jiffies(FL7703_STABLE_MS))
		dog->retry_ms = 0;

	ctx->id = -ENODATA;
	fl7703_set_fault(ctx, FL7703_SIGNAL_LOST, "%s", reason);
	fl7703_plan_restart(ctx);
}

/* Stop watching a signal that does not work. That is no fault of the panel's. */
static void fl7703_give_up(struct fl7703 *ctx, enum fl7703_trust *signal, const char *why)
{
	dev_warn(ctx->panel.dev, "%s, so it is not watched\n", why);
	*signal = FL7703_USELESS;
	ctx->watchdog.silent_starts = 0;
	ctx->fault = FL7703_NO_FAULT;
	fl7703_await_life(ctx);
}

/* Act on a signal that has been bad for several checks. */
static void fl7703_judge(struct fl7703 *ctx, enum fl7703_sign sign)
{
	struct fl7703_watchdog *dog = &ctx->watchdog;
	bool has_answered = dog->start_reads == FL7703_WORKS || dog->video_reads == FL7703_WORKS;
	bool te = fl7703_watches_te(dog);
	const char *stopped = te ? "TE has stopped" : "the panel no longer answers";

	if (sign == FL7703_ASLEEP)
		fl7703_fail(ctx, "the panel has reset itself");
	else if (dog->state == FL7703_ALIVE)
		fl7703_fail(ctx, stopped);
	else if (ctx->answer != FL7703_RUNNING && (te || has_answered))
		fl7703_fail(ctx, "the panel gives no sign of life");
	else if (ctx->answer == FL7703_RUNNING && ++dog->silent_starts < FL7703_SILENT_STARTS)
		fl7703_fail(ctx, stopped);
	else if (te)
		fl7703_give_up(ctx, &dog->te, "TE is silent although the panel answers");
	else
		fl7703_give_up(ctx, &dog->video_reads, "the power mode cannot be read in video");
}

/* Look at the best signal. One that was given up gets another chance after each start. */
static enum fl7703_sign fl7703_look(struct fl7703 *ctx)
{
	struct fl7703_watchdog *dog = &ctx->watchdog;
	int pulses = atomic_xchg(&dog->te_pulses, 0);
	enum fl7703_sign sign;

	if (dog->state == FL7703_STARTED && pulses >= FL7703_TE_PULSES)
		dog->te = FL7703_WORKS;
	if (fl7703_watches_te(dog))
		return pulses && dog->te == FL7703_WORKS ? FL7703_RUNNING : FL7703_SILENT;

	if (!READ_ONCE(check_ms) || !ctx->dsi->attached)
		return FL7703_UNASKED;

	sign = fl7703_read_power_mode(ctx, &dog->video_reads);

	return dog->video_reads == FL7703_USELESS ? FL7703_UNASKED : sign ?: FL7703_SILENT;
}

static void fl7703_check(struct fl7703 *ctx)
{
	struct fl7703_watchdog *dog = &ctx->watchdog;
	enum fl7703_sign sign = fl7703_look(ctx);
	bool te = fl7703_watches_te(dog);

	/*
	 * With no signal, go by the start. A panel that has stopped answering has probably
	 * failed, but nothing would show that it works after all, so do not restart it.
	 */
	if (sign == FL7703_UNASKED && dog->state == FL7703_STARTED &&
	    ctx->answer != FL7703_RUNNING && dog->start_reads == FL7703_WORKS) {
		fl7703_set_fault(ctx, FL7703_SIGNAL_LOST, "the panel no longer answers");
		dog->state = FL7703_UNWATCHED;
		return;
	}

	if (sign == FL7703_SILENT || sign == FL7703_ASLEEP) {
		/* Read a failed panel only once, as the host logs each read that fails. */
		if (++dog->misses >= FL7703_MISSES || (ctx->fault && !te))
			fl7703_judge(ctx, sign);
		else
			fl7703_queue(ctx, dog->state, msecs_to_jiffies(FL7703_CHECK_MS));
		return;
	}

	if (ctx->fault)
		fl7703_recovered(ctx);
	dog->misses = 0;
	dog->silent_starts = 0;
	if (sign == FL7703_UNASKED)
		dog->state = FL7703_UNWATCHED;
	else
		fl7703_queue(ctx, FL7703_ALIVE,
			     msecs_to_jiffies(te ? FL7703_CHECK_MS :
					      max_t(u32, READ_ONCE(check_ms), FL7703_CHECK_MS)));
}

static void fl7703_watchdog(struct work_struct *work)
{
	struct fl7703 *ctx = container_of(work, struct fl7703, watchdog.work.work);
	struct fl7703_watchdog *dog = &ctx->watchdog;

	scoped_guard(mutex, &ctx->lock) {
		if (ctx->stopped || dog->state == FL7703_OFF || dog->state == FL7703_UNWATCHED)
			return;

		if (dog->state != FL7703_WAITING) {
			fl7703_check(ctx);
			fl7703_publish(ctx);
			return;
		}

		/* Come back later, in case DRM cannot do the restart now. */
		fl7703_queue(ctx, FL7703_WAITING,
			     msecs_to_jiffies(dog->retry_ms ?: FL7703_RETRY_MIN_MS));
	}

	fl7703_restart(ctx);
}

/*
 * Whether to read the power mode at this start. A read that fails can upset the DSI
 * host, so the next start makes none. A panel that has never answered is asked again
 * only while restarts do not help it.
 */
bool fl7703_should_ask(const struct fl7703 *ctx)
{
	const struct fl7703_watchdog *dog = &ctx->watchdog;

	if (ctx->answer == FL7703_SILENT)
		return false;

	/* A host that starts late logs a backtrace if a read times out, so wait for a fault. */
	if (ctx->starts_late && dog->start_reads != FL7703_WORKS)
		return dog->start_reads == FL7703_UNTRIED && ctx->fault == FL7703_SIGNAL_LOST;

	return dog->start_reads != FL7703_USELESS ||
	       (ctx->fault == FL7703_SIGNAL_LOST && dog->retry_ms > FL7703_RETRY_MIN_MS);
}

void fl7703_watchdog_enable(struct fl7703 *ctx)
{
	struct fl7703_watchdog *dog = &ctx->watchdog;

	ctx->restart_due = false;
	dog->started_at = jiffies;

	if (ctx->answer == FL7703_SILENT && dog->start_reads == FL7703_UNTRIED) {
		dev_info(ctx->panel.dev, "the panel does not answer; starting it without a read\n");
		dog->start_reads = FL7703_USELESS;
	}

	if (ctx->fault == FL7703_BAD_TREE)
		dog->state = FL7703_UNWATCHED;
	else if (ctx->answer == FL7703_SILENT)
		fl7703_queue(ctx, FL7703_WAITING, 0);
	else if (!ctx->powered)
		fl7703_plan_restart(ctx);
	else
		fl7703_await_life(ctx);
	fl7703_publish(ctx);
}

void fl7703_watchdog_disable(struct fl7703 *ctx)
{
	ctx->watchdog.state = FL7703_OFF;
	cancel_delayed_work(&ctx->watchdog.work);
	fl7703_publish(ctx);

	/* Blanking ends a fault, so that the next start is judged afresh. */
	if (!ctx->restarting && ctx->fault != FL7703_BAD_TREE) {
		ctx->fault = FL7703_NO_FAULT;
		ctx->watchdog.retry_ms = 0;
		ctx->watchdog.silent_starts = 0;
	}
}

static int fl7703_period_changed(struct notifier_block *block, unsigned long action, void *data)
{
	struct fl7703 *ctx = container_of(block, struct fl7703, watchdog.period_changed);

	guard(mutex)(&ctx->lock);
	if (ctx->watchdog.state == FL7703_ALIVE)
		fl7703_queue(ctx, FL7703_ALIVE, msecs_to_jiffies(FL7703_CHECK_MS));
	else if (ctx->watchdog.state == FL7703_UNWATCHED && ctx->powered && check_ms)
		fl7703_await_life(ctx);
	fl7703_publish(ctx);

	return NOTIFY_OK;
}

static irqreturn_t fl7703_te_pulse(int irq, void *data)
{
	struct fl7703 *ctx = data;

	atomic_inc(&ctx->watchdog.te_pulses);

	return IRQ_HANDLED;
}

static int fl7703_request_te(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;
	struct gpio_desc *te;
	int ret;

	te = devm_gpiod_get_optional(dev, "te", GPIOD_IN);
	if (IS_ERR_OR_NULL(te))
		return PTR_ERR_OR_ZERO(te);

	ret = gpiod_to_irq(te);
	if (ret >= 0)
		ret = devm_request_any_context_irq(dev, ret, fl7703_te_pulse, IRQF_TRIGGER_RISING,
						   "fl7703-te", ctx);
	if (ret < 0)
		return ret;

	ctx->te = te;

	return 0;
}

int fl7703_watchdog_init(struct fl7703 *ctx)
{
	struct fl7703_watchdog *dog = &ctx->watchdog;
	int ret;

	/* The panel works without TE, so wait for its GPIO only until the boot is over. */
	ret = fl7703_request_te(ctx);
	if (ret == -EPROBE_DEFER && driver_deferred_probe_check_state(ctx->panel.dev) == ret)
		return dev_err_probe(ctx->panel.dev, ret, "failed to get te-gpios\n");
	if (ret)
		dev_warn(ctx->panel.dev, "te-gpios gives no interrupt (%d), so it is not watched\n",
			 ret);

	dog->te = ctx->te ? FL7703_UNTRIED : FL7703_USELESS;
	INIT_DELAYED_WORK(&dog->work, fl7703_watchdog);
	fl7703_publish(ctx);
	dog->period_changed.notifier_call = fl7703_period_changed;

	return blocking_notifier_chain_register(&check_ms_changed, &dog->period_changed);
}

/* Call this once @stopped is set, so that nothing queues the work again. */
void fl7703_watchdog_stop(struct fl7703 *ctx)
{
	blocking_notifier_chain_unregister(&check_ms_changed, &ctx->watchdog.period_changed);
	cancel_delayed_work_sync(&ctx->watchdog.work);
}
