// SPDX-License-Identifier: GPL-2.0-only
/* Named numbers in a debugfs file. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/log2.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "settings.h"

static u32 *setting_value(struct settings *settings, const struct setting *setting)
{
	return settings->values + setting->offset;
}

static int setting_store(struct settings *settings, const struct setting *setting, u32 value)
{
	if (value < setting->min || value > setting->max ||
	    (setting->power_of_two && !is_power_of_2(value))) {
		dev_notice(settings->dev, "%s must be %sfrom %u to %u\n", setting->name,
			   setting->power_of_two ? "a power of two " : "",
			   setting->min, setting->max);
		return -ERANGE;
	}

	guard(spinlock_irqsave)(&lcdsim_lock);
	*setting_value(settings, setting) = value;

	return 0;
}

static void settings_restore(struct settings *settings)
{
	const struct setting *setting;
	u32 value;

	for (setting = settings->table; setting->name; setting++)
		if (device_property_read_u32(settings->dev, setting->name, &value) ||
		    setting_store(settings, setting, value))
			setting_store(settings, setting, setting->initial);
}

static int settings_apply(struct settings *settings, char *word)
{
	const char *name = strsep(&word, "=");
	const struct setting *setting;
	u32 value = 1;

	if (!strcmp(name, "defaults")) {
		settings_restore(settings);
		return 0;
	}

	for (setting = settings->table; setting->name; setting++) {
		if (strcmp(name, setting->name))
			continue;
		if (word && kstrtou32(word, 10, &value))
			return -EINVAL;
		return setting_store(settings, setting, value);
	}
	dev_notice(settings->dev, "there is no setting named %s\n", name);

	return -EINVAL;
}

static ssize_t settings_write(struct file *file, const char __user *buf,
			      size_t count, loff_t *ppos)
{
	struct settings *settings = file_inode(file)->i_private;
	char *text, *rest, *word;
	int ret = 0;

	if (count > PAGE_SIZE)
		return -E2BIG;

	text = memdup_user_nul(buf, count);
	if (IS_ERR(text))
		return PTR_ERR(text);

	rest = text;
	while (!ret && (word = strsep(&rest, "\n ")))
		if (*word)
			ret = settings_apply(settings, word);
	kfree(text);

	return ret ? ret : count;
}

static int settings_show(struct seq_file *s, void *unused)
{
	struct settings *settings = s->private;
	const struct setting *setting;

	guard(spinlock_irqsave)(&lcdsim_lock);
	for (setting = settings->table; setting->name; setting++)
		seq_printf(s, "%s=%u\n", setting->name, *setting_value(settings, setting));

	return 0;
}
DEFINE_SHOW_STORE_ATTRIBUTE(settings);

void settings_create(struct settings *settings, struct device *dev, struct dentry *dir,
		     const struct setting *table, void *values)
{
	settings->table = table;
	settings->values = values;
	settings->dev = dev;
	settings_restore(settings);
	debugfs_create_file("settings", 0600, dir, settings, &settings_fops);
}
