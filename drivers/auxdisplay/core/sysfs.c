// SPDX-License-Identifier: GPL-2.0-only
/* See Documentation/ABI/testing/sysfs-class-misc-lcdkit. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/stringify.h>
#include <linux/sysfs.h>

#include "core.h"

#define HOLD_MAX_MS	10000

static struct lcdkit *to_lcd(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct lcdkit, misc);
}

/* Log the allowed values, and return -EINVAL. */
static int refuse(struct device *dev, struct device_attribute *attr, const char *allowed)
{
	dev_notice_ratelimited(dev, "%s must be %s\n", attr->attr.name, allowed);

	return -EINVAL;
}

static int set_switch(struct device *dev, struct device_attribute *attr, const char *buf,
		      bool *setting)
{
	bool on;

	if (kstrtobool(buf, &on))
		return refuse(dev, attr, "0 or 1");

	WRITE_ONCE(*setting, on);

	return 0;
}

/* With @or_zero, 0 is allowed besides the range. */
static int set_number(struct device *dev, struct device_attribute *attr, const char *buf,
		      unsigned int *setting, unsigned int min, unsigned int max, bool or_zero)
{
	unsigned int value;
	char allowed[40];

	snprintf(allowed, sizeof(allowed), "%s%u to %u", or_zero ? "0, or from " : "", min, max);
	if (kstrtouint(buf, 10, &value) || value > max || (value < min && (value || !or_zero)))
		return refuse(dev, attr, allowed);

	WRITE_ONCE(*setting, value);

	return 0;
}

static int set_encoding(struct device *dev, struct device_attribute *attr, const char *buf,
			enum lcdkit_encoding *setting)
{
	int encoding = sysfs_match_string(lcdkit_encoding_names, buf);

	if (encoding < 0)
		return refuse(dev, attr, "utf-8, raw or latin1");

	WRITE_ONCE(*setting, encoding);

	return 0;
}

/* In these, @value and @store are expressions in "lcd". */
#define LCDKIT_SHOW(name, format, value)					\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr,	\
			   char *buf)						\
{										\
	struct lcdkit *lcd = to_lcd(dev);					\
										\
	return sysfs_emit(buf, format "\n", (value));				\
}

#define LCDKIT_STORE(name, store)						\
static ssize_t name##_store(struct device *dev, struct device_attribute *attr,	\
			    const char *buf, size_t count)			\
{										\
	struct lcdkit *lcd = to_lcd(dev);					\
										\
	return (store) ?: count;						\
}

LCDKIT_SHOW(label, "%s", lcd->label)
LCDKIT_SHOW(columns, "%u", lcd->config.geometry.columns)
LCDKIT_SHOW(rows, "%u", lcd->config.geometry.rows)
LCDKIT_SHOW(rom, "%s", lcdkit_rom_names[lcd->config.chip.rom])
LCDKIT_SHOW(state, "%s", READ_ONCE(lcd->away) ? "away" : "online")
LCDKIT_SHOW(errors, "%u", READ_ONCE(lcd->errors))
LCDKIT_SHOW(recoveries, "%u", READ_ONCE(lcd->recoveries))
LCDKIT_SHOW(encoding, "%s", lcdkit_encoding_names[READ_ONCE(lcd->encoding)])
LCDKIT_SHOW(wrap, "%d", READ_ONCE(lcd->wrap))
LCDKIT_SHOW(scroll, "%d", READ_ONCE(lcd->scroll))
LCDKIT_SHOW(single_open, "%d", READ_ONCE(lcd->single_open))
LCDKIT_SHOW(refresh_ms, "%u", READ_ONCE(lcd->refresh_ms))
LCDKIT_SHOW(hold_ms, "%u", READ_ONCE(lcd->hold_ms))
LCDKIT_SHOW(flash_ms, "%u", READ_ONCE(lcd->flash_ms))
LCDKIT_SHOW(contrast, "%u", READ_ONCE(lcd->contrast))
LCDKIT_SHOW(max_contrast, "%u", lcd->config.chip.contrast.max)

LCDKIT_STORE(encoding, set_encoding(dev, attr, buf, &lcd->encoding))
LCDKIT_STORE(wrap, set_switch(dev, attr, buf, &lcd->wrap))
LCDKIT_STORE(scroll, set_switch(dev, attr, buf, &lcd->scroll))
LCDKIT_STORE(single_open, set_switch(dev, attr, buf, &lcd->single_open))
LCDKIT_STORE(hold_ms, set_number(dev, attr, buf, &lcd->hold_ms, 0, HOLD_MAX_MS, false))
LCDKIT_STORE(flash_ms, set_number(dev, attr, buf, &lcd->flash_ms, LCDKIT_PERIOD_MIN_MS,
				  LCDKIT_PERIOD_MAX_MS, false))
LCDKIT_STORE(refresh_ms, set_number(dev, attr, buf, &lcd->refresh_ms, LCDKIT_PERIOD_MIN_MS,
				    LCDKIT_PERIOD_MAX_MS, true) ?:
			 lcdkit_restart_refresh(lcd, false))
LCDKIT_STORE(refresh, sysfs_streq(buf, "1") ? lcdkit_restart_refresh(lcd, true) :
					      refuse(dev, attr, "1"))
LCDKIT_STORE(contrast, set_number(dev, attr, buf, &lcd->contrast, 0,
				  lcd->config.chip.contrast.max, false) ?:
		       lcdkit_show(lcd, 0, false))

static ssize_t modes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdkit *lcd = to_lcd(dev);
	const struct lcdkit_modes *on = &lcd->screen.modes;
	char words[64];

	guard(mutex)(&lcd->lock);
	snprintf(words, sizeof(words), "%s%s%s%s%s%s", on->display ? " display" : "",
		 on->cursor ? " cursor" : "", on->blink ? " blink" : "",
		 on->large_font ? " large-font" : "", on->two_lines ? " two-lines" : "",
		 lcd->screen.shift ? " shifted" : "");

	return sysfs_emit(buf, "%s\n", skip_spaces(words));
}

static ssize_t shutdown_text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdkit *lcd = to_lcd(dev);

	/* Use memcpy(), because the text may contain a zero, which is a custom character. */
	guard(mutex)(&lcd->lock);
	memcpy(buf, lcd->shutdown_text, lcd->shutdown_length);
	buf[lcd->shutdown_length] = '\n';

	return lcd->shutdown_length + 1;
}

static ssize_t shutdown_text_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	size_t length = count - (count && buf[count - 1] == '\n');
	struct lcdkit *lcd = to_lcd(dev);

	if (length > LCDKIT_MESSAGE_MAX)
		return refuse(dev, attr, "at most " __stringify(LCDKIT_MESSAGE_MAX) " bytes");

	guard(mutex)(&lcd->lock);
	memcpy(lcd->shutdown_text, buf, length);
	lcd->shutdown_length = length;

	return count;
}

static DEVICE_ATTR_RO(label);
static DEVICE_ATTR_RO(columns);
static DEVICE_ATTR_RO(rows);
static DEVICE_ATTR_RO(rom);
static DEVICE_ATTR_RO(state);
static DEVICE_ATTR_RO(modes);
static DEVICE_ATTR_RO(errors);
static DEVICE_ATTR_RO(recoveries);
static DEVICE_ATTR_RW(encoding);
static DEVICE_ATTR_RW(wrap);
static DEVICE_ATTR_RW(scroll);
static DEVICE_ATTR_RW(single_open);
static DEVICE_ATTR_WO(refresh);
static DEVICE_ATTR_RW(refresh_ms);
static DEVICE_ATTR_RW(hold_ms);
static DEVICE_ATTR_RW(flash_ms);
static DEVICE_ATTR_RW(shutdown_text);
static DEVICE_ATTR_RW(contrast);
static DEVICE_ATTR_RO(max_contrast);

static struct attribute *lcdkit_attrs[] = {
	&dev_attr_label.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_rom.attr,
	&dev_attr_state.attr,
	&dev_attr_modes.attr,
	&dev_attr_errors.attr,
	&dev_attr_recoveries.attr,
	&dev_attr_encoding.attr,
	&dev_attr_wrap.attr,
	&dev_attr_scroll.attr,
	&dev_attr_single_open.attr,
	&dev_attr_refresh.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_hold_ms.attr,
	&dev_attr_flash_ms.attr,
	&dev_attr_shutdown_text.attr,
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	NULL
};

static umode_t lcdkit_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	if (attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr)
		return to_lcd(kobj_to_dev(kobj))->config.chip.contrast.max ? attr->mode : 0;

	return attr->mode;
}

static const struct attribute_group lcdkit_group = {
	.is_visible = lcdkit_is_visible,
	.attrs = lcdkit_attrs,
};

const struct attribute_group *lcdkit_groups[] = {
	&lcdkit_group,
	NULL
};
