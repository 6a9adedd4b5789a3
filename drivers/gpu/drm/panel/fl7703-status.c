// SPDX-License-Identifier: GPL-2.0-only
/* What the driver knows of the panel's health, in sysfs and in the log. */

#include <linux/cleanup.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "fl7703.h"

void fl7703_status_init(struct fl7703 *ctx)
{
	ratelimit_state_init(&ctx->log_limit, 600 * HZ, 10);
	ratelimit_set_flags(&ctx->log_limit, RATELIMIT_MSG_ON_RELEASE);
	ctx->id = -ENODATA;
	fl7703_update_state(ctx);
}

void fl7703_update_state(struct fl7703 *ctx)
{
	static const char off[] = "off", on[] = "on", failed[] = "failed";
	const char *state = !fl7703_is_enabled(ctx) ? off : ctx->fault ? failed : on;

	if (ctx->restarting || state == ctx->state)
		return;

	WRITE_ONCE(ctx->state, state);
	sysfs_notify(&ctx->panel.dev->kobj, NULL, "state");
}

/* Like dev_err_probe(), but also keep the message for sysfs. */
int fl7703_bad_tree(struct fl7703 *ctx, int error, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vscnprintf(ctx->reason, sizeof(ctx->reason), fmt, args);
	va_end(args);
	ctx->fault = FL7703_BAD_TREE;

	return dev_err_probe(ctx->panel.dev, error, "%s\n", ctx->reason);
}

/* Record a fault, and log it if its reason is new. */
void fl7703_set_fault(struct fl7703 *ctx, enum fl7703_fault fault, const char *fmt, ...)
{
	char reason[FL7703_REASON_SIZE];
	va_list args;

	va_start(args, fmt);
	vscnprintf(reason, sizeof(reason), fmt, args);
	va_end(args);

	if ((!ctx->fault || strcmp(reason, ctx->reason)) && __ratelimit(&ctx->log_limit))
		dev_warn(ctx->panel.dev, "%s\n", reason);

	strscpy(ctx->reason, reason, sizeof(ctx->reason));
	if (!ctx->fault)
		ctx->fault = fault;
}

void fl7703_recovered(struct fl7703 *ctx)
{
	ctx->fault = FL7703_NO_FAULT;
	WRITE_ONCE(ctx->recoveries, ctx->recoveries + 1);
	if (__ratelimit(&ctx->log_limit))
		dev_info(ctx->panel.dev, "the panel has recovered\n");
}

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct fl7703 *ctx = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", READ_ONCE(ctx->state));
}
static DEVICE_ATTR_RO(state);

static ssize_t reason_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct fl7703 *ctx = dev_get_drvdata(dev);

	guard(mutex)(&ctx->lock);

	return sysfs_emit(buf, "%s\n", ctx->fault ? ctx->reason : "");
}
static DEVICE_ATTR_RO(reason);

static ssize_t watch_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct fl7703 *ctx = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", READ_ONCE(ctx->watch));
}
static DEVICE_ATTR_RO(watch);

static ssize_t recoveries_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct fl7703 *ctx = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(ctx->recoveries));
}
static DEVICE_ATTR_RO(recoveries);

static ssize_t id_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct fl7703 *ctx = dev_get_drvdata(dev);

	guard(mutex)(&ctx->lock);

	return ctx->id < 0 ? ctx->id : sysfs_emit(buf, "%06x\n", ctx->id);
}
static DEVICE_ATTR_RO(id);

static ssize_t restart_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	return fl7703_restart(dev_get_drvdata(dev)) ?: count;
}
static DEVICE_ATTR_WO(restart);

static struct attribute *fl7703_attrs[] = {
	&dev_attr_state.attr,
	&dev_attr_reason.attr,
	&dev_attr_watch.attr,
	&dev_attr_recoveries.attr,
	&dev_attr_id.attr,
	&dev_attr_restart.attr,
	NULL
};

static const struct attribute_group fl7703_group = { .attrs = fl7703_attrs };
const struct attribute_group *fl7703_groups[] = { &fl7703_group, NULL };
