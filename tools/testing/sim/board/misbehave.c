// SPDX-License-Identifier: GPL-2.0-only
/* A module with bugs on purpose, to show that each checker is awake. */

#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

static char *how = "";
module_param(how, charp, 0);
MODULE_PARM_DESC(how, "overrun, lock-order or warning");

static void overrun(void)
{
	char *buf = kzalloc(8, GFP_KERNEL);

	OPTIMIZER_HIDE_VAR(buf);
	if (buf)
		pr_info("read %d\n", READ_ONCE(buf[8]));
	kfree(buf);
}

static void lock_both(struct mutex *first, struct mutex *second)
{
	mutex_lock(first);
	mutex_lock(second);
	mutex_unlock(second);
	mutex_unlock(first);
}

static int __init misbehave_init(void)
{
	static DEFINE_MUTEX(a);
	static DEFINE_MUTEX(b);

	if (!strcmp(how, "overrun"))
		overrun();
	if (!strcmp(how, "lock-order")) {
		lock_both(&a, &b);
		lock_both(&b, &a);
	}
	WARN_ON(!strcmp(how, "warning"));

	return 0;
}
module_init(misbehave_init);

MODULE_DESCRIPTION("Provokes a report from the kernel's checkers");
MODULE_LICENSE("GPL");
