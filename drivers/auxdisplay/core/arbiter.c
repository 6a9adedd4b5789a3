// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps a stuck I2C or SPI bus from delaying suspend and power-off.
 *
 * Each transfer on such a bus fails only after a time-out, and cannot be cancelled
 * once it is queued on the adapter. So the displays on a bus queue here instead.
 * After one time-out while the system is going down, their transfers fail at once.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/suspend.h>

#include "../lcdkit.h"

/* Just under the I2C core's default time-out. */
#define WASTED_MAX_MS	900

/**
 * struct lcdkit_arbiter - shared by the displays on one bus
 * @node: in lcdkit_arbiters
 * @users: the number of displays
 * @root: identifies the bus, and is never dereferenced
 * @pm_notifier: sets @suspending before user space is frozen
 * @suspending: the system is entering or leaving sleep
 * @lock: held for each transfer; guards the members below
 * @began: when the current transfer began
 * @wasted_ms: the time spent in failed transfers since the system began to go down
 */
struct lcdkit_arbiter {
	struct list_head node;
	unsigned int users;
	const struct device *root;
	struct notifier_block pm_notifier;
	bool suspending;
	struct mutex lock;	/* see above */
	ktime_t began;
	s64 wasted_ms;
};

/* Guards the list, and each arbiter's count of users. */
static DEFINE_MUTEX(lcdkit_arbiters_lock);
static LIST_HEAD(lcdkit_arbiters);

static int lcdkit_arbiter_notify(struct notifier_block *block, unsigned long event, void *unused)
{
	struct lcdkit_arbiter *arbiter = container_of(block, struct lcdkit_arbiter, pm_notifier);

	WRITE_ONCE(arbiter->suspending, event == PM_SUSPEND_PREPARE ||
		   event == PM_HIBERNATION_PREPARE || event == PM_RESTORE_PREPARE);

	return NOTIFY_DONE;
}

static struct lcdkit_arbiter *lcdkit_arbiter_get(const struct device *root)
{
	struct lcdkit_arbiter *arbiter;

	guard(mutex)(&lcdkit_arbiters_lock);
	list_for_each_entry(arbiter, &lcdkit_arbiters, node) {
		if (arbiter->root == root) {
			arbiter->users++;
			return arbiter;
		}
	}

	arbiter = kzalloc(sizeof(*arbiter), GFP_KERNEL);
	if (!arbiter)
		return NULL;

	arbiter->users = 1;
	arbiter->root = root;
	mutex_init(&arbiter->lock);
	arbiter->pm_notifier.notifier_call = lcdkit_arbiter_notify;
	register_pm_notifier(&arbiter->pm_notifier);
	list_add(&arbiter->node, &lcdkit_arbiters);

	return arbiter;
}

static void lcdkit_arbiter_put(void *data)
{
	struct lcdkit_arbiter *arbiter = data;

	guard(mutex)(&lcdkit_arbiters_lock);
	if (--arbiter->users)
		return;

	list_del(&arbiter->node);
	unregister_pm_notifier(&arbiter->pm_notifier);
	kfree(arbiter);
}

/**
 * devm_lcdkit_arbiter_get() - find or create the arbiter for a bus
 * @dev: the display
 * @target: the device that transfers are addressed to: @dev, or its GPIO expander
 *
 * Return: the arbiter, or NULL if there is no memory.
 */
struct lcdkit_arbiter *devm_lcdkit_arbiter_get(struct device *dev, struct device *target)
{
	struct lcdkit_arbiter *arbiter;

	/* Walk up to the I2C controller's adapter, past any multiplexers. */
	while (target->parent && target->parent->bus == target->bus)
		target = target->parent;

	arbiter = lcdkit_arbiter_get(target);
	if (!arbiter || devm_add_action_or_reset(dev, lcdkit_arbiter_put, arbiter))
		return NULL;

	return arbiter;
}
EXPORT_SYMBOL_GPL(devm_lcdkit_arbiter_get);

static bool lcdkit_going_down(struct lcdkit_arbiter *arbiter)
{
	return READ_ONCE(arbiter->suspending) || system_state > SYSTEM_RUNNING;
}

/* Take the bus, unless @arbiter is NULL. After success, call lcdkit_end_transfer(). */
int lcdkit_begin_transfer(struct lcdkit_arbiter *arbiter)
{
	if (!arbiter)
		return 0;

	mutex_lock(&arbiter->lock);
	if (!lcdkit_going_down(arbiter))
		arbiter->wasted_ms = 0;
	if (arbiter->wasted_ms >= WASTED_MAX_MS) {
		mutex_unlock(&arbiter->lock);
		return -ETIMEDOUT;
	}
	arbiter->began = ktime_get();

	return 0;
}
EXPORT_SYMBOL_GPL(lcdkit_begin_transfer);

/* Release the bus, and return @result, which is negative if the transfer failed. */
int lcdkit_end_transfer(struct lcdkit_arbiter *arbiter, int result)
{
	if (!arbiter)
		return result;

	if (result < 0 && lcdkit_going_down(arbiter))
		arbiter->wasted_ms += ktime_ms_delta(ktime_get(), arbiter->began);
	mutex_unlock(&arbiter->lock);

	return result;
}
EXPORT_SYMBOL_GPL(lcdkit_end_transfer);
