// SPDX-License-Identifier: GPL-2.0-only
/* The virtual board: its clock, its lock and its files in debugfs. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timekeeping.h>

#include "board.h"

#define LCDSIM_COMMAND_MAX	65536

DEFINE_SPINLOCK(lcdsim_lock);
EXPORT_SYMBOL_GPL(lcdsim_lock);

struct dentry *lcdsim_root;

u64 lcdsim_now(void)
{
	unsigned long flags;
	u64 now;

	local_irq_save(flags);
	now = ktime_get_ns();
	local_irq_restore(flags);

	return now;
}
EXPORT_SYMBOL_GPL(lcdsim_now);

void lcdsim_violation(struct lcdsim_chip *chip, const char *fmt, ...)
{
	va_list args;

	lockdep_assert_held(&lcdsim_lock);

	if (chip->violations < LCDSIM_REASONS) {
		va_start(args, fmt);
		vsnprintf(chip->reasons[chip->violations], LCDSIM_REASON_LEN, fmt, args);
		va_end(args);
	}
	chip->violations++;
}
EXPORT_SYMBOL_GPL(lcdsim_violation);

/* The count, then a line for each reason. Any write starts again from none. */
static int violations_show(struct seq_file *s, void *unused)
{
	struct lcdsim_chip *chip = s->private;
	unsigned int i;

	guard(spinlock_irqsave)(&lcdsim_lock);
	seq_printf(s, "%u\n", chip->violations);
	for (i = 0; i < chip->violations && i < LCDSIM_REASONS; i++)
		seq_printf(s, "%s\n", chip->reasons[i]);

	return 0;
}

static ssize_t violations_write(struct file *file, const char __user *buf,
				size_t count, loff_t *ppos)
{
	struct lcdsim_chip *chip = file_inode(file)->i_private;

	guard(spinlock_irqsave)(&lcdsim_lock);
	chip->violations = 0;

	return count;
}
DEFINE_SHOW_STORE_ATTRIBUTE(violations);

static ssize_t control_write(struct file *file, const char __user *buf,
			     size_t count, loff_t *ppos)
{
	struct lcdsim_control *control = file->private_data;
	char *command;
	int ret;

	if (count > LCDSIM_COMMAND_MAX)
		return -E2BIG;

	command = memdup_user_nul(buf, count);
	if (IS_ERR(command))
		return PTR_ERR(command);

	ret = control->run(control, strim(command));
	kfree(command);

	return ret ? ret : count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

void lcdsim_control_create(struct lcdsim_control *control, const char *name,
			   struct dentry *dir)
{
	debugfs_create_file(name, 0200, dir, control, &control_fops);
}
EXPORT_SYMBOL_GPL(lcdsim_control_create);

static void lcdsim_dir_remove(void *dir)
{
	debugfs_remove(dir);
}

struct dentry *devm_lcdsim_dir(struct device *dev)
{
	struct dentry *dir;
	const char *label;
	int ret;

	ret = device_property_read_string(dev, "label", &label);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "label is missing\n"));

	dir = debugfs_create_dir(label, lcdsim_root);
	if (IS_ERR(dir))
		return dir;

	ret = devm_add_action_or_reset(dev, lcdsim_dir_remove, dir);

	return ret ? ERR_PTR(ret) : dir;
}

int devm_lcdsim_chip_init(struct device *dev, struct lcdsim_chip *chip)
{
	chip->dir = devm_lcdsim_dir(dev);
	if (IS_ERR(chip->dir))
		return PTR_ERR(chip->dir);

	debugfs_create_file("violations", 0600, chip->dir, chip, &violations_fops);

	return 0;
}
EXPORT_SYMBOL_GPL(devm_lcdsim_chip_init);

/*
 * The data of the controller at @node, whose reference is dropped. A device
 * link has @dev unbound before that controller goes.
 */
void *lcdsim_supplier(struct device *dev, struct device_node *node,
		      struct platform_driver *driver)
{
	struct platform_device *pdev;
	void *data = NULL;

	if (!node)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "no property names its %s\n",
					     driver->driver.name));

	pdev = of_find_device_by_node(node);
	of_node_put(node);
	if (!pdev)
		return ERR_PTR(-EPROBE_DEFER);

	if (pdev->dev.driver == &driver->driver &&
	    device_link_add(dev, &pdev->dev, DL_FLAG_AUTOREMOVE_CONSUMER))
		data = platform_get_drvdata(pdev);
	put_device(&pdev->dev);

	return data ?: ERR_PTR(-EPROBE_DEFER);
}
EXPORT_SYMBOL_GPL(lcdsim_supplier);
