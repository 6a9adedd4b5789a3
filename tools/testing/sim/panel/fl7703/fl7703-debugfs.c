// SPDX-License-Identifier: GPL-2.0-only
/* What a test can see of the panel: its glass, its state and its history. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/time64.h>

#include "fl7703.h"

#define PPM_HEADER_MAX	32

static __printf(2, 3) void log_append(struct fl7703_model *lcd, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	lcd->log_len += vscnprintf(lcd->log + lcd->log_len, sizeof(lcd->log) - lcd->log_len,
				   fmt, args);
	va_end(args);
}

/* A line for each event, after its time in us. A full log takes no more. */
void fl7703_log(struct fl7703_model *lcd, const char *fmt, ...)
{
	struct va_format vaf = { .fmt = fmt };
	va_list args;

	va_start(args, fmt);
	vaf.va = &args;
	log_append(lcd, "%llu %pV\n", div_u64(lcdsim_now(), NSEC_PER_USEC), &vaf);
	va_end(args);
}

void fl7703_log_packet(struct fl7703_model *lcd, const struct dsi_packet *packet)
{
	size_t i;

	log_append(lcd, "%llu %s", div_u64(lcdsim_now(), NSEC_PER_USEC), packet->hs ? "hs" : "lp");
	for (i = 0; i < packet->size; i++)
		log_append(lcd, " %02x", packet->wire[i]);
	log_append(lcd, "\n");
}

static int log_show(struct seq_file *s, void *unused)
{
	struct fl7703_model *lcd = s->private;

	guard(spinlock_irqsave)(&lcdsim_lock);
	seq_write(s, lcd->log, lcd->log_len);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(log);

static int log_clear(struct lcdsim_control *control, char *unused)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	container_of(control, struct fl7703_model, log_control)->log_len = 0;

	return 0;
}

const char *fl7703_state(const struct fl7703_model *lcd)
{
	if (!lcd->powered)
		return "unpowered";
	if (lcd->hung && lcd->reset_high)
		return "hung";
	if (!lcd->running)
		return "reset";
	if (!lcd->awake)
		return "asleep";
	if (!lcd->configured)
		return "misconfigured";
	if (!lcd->display_on)
		return "awake";
	if (!lcd->picture)
		return "no video";

	return lcd->backlight ? "lit" : "unlit";
}

static int state_show(struct seq_file *s, void *unused)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	seq_printf(s, "%s\n", fl7703_state(s->private));

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static int timing_show(struct seq_file *s, void *unused)
{
	struct fl7703_model *lcd = s->private;
	unsigned int i;

	guard(spinlock_irqsave)(&lcdsim_lock);
	for (i = 0; i < VIDEO_NUM_MEASURES; i++)
		seq_printf(s, "%s=%u%c", fl7703_measure_names[i], lcd->video.measured[i],
			   i + 1 < VIDEO_NUM_MEASURES ? ' ' : '\n');

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(timing);

static size_t glass_size(const struct fl7703_model *lcd)
{
	return (size_t)lcd->video.columns * lcd->video.rows * DSI_PIXEL_SIZE;
}

/* What the eye sees, as a PPM image. The glass is normally black. */
static int glass_show(struct seq_file *s, void *unused)
{
	struct fl7703_model *lcd = s->private;
	size_t size = glass_size(lcd);
	char *pixels;

	seq_printf(s, "P6\n%u %u\n255\n", lcd->video.columns, lcd->video.rows);
	if (seq_get_buf(s, &pixels) <= size)
		return -ENOSPC;

	guard(spinlock_irqsave)(&lcdsim_lock);
	if (lcd->picture && lcd->backlight)
		memcpy(pixels, lcd->video.pixels, size);
	else
		memset(pixels, 0, size);
	seq_commit(s, size);

	return 0;
}

static int glass_open(struct inode *inode, struct file *file)
{
	struct fl7703_model *lcd = inode->i_private;

	dphy_rx_ask_for_frame(lcd->rx.phy);

	return single_open_size(file, glass_show, lcd, PPM_HEADER_MAX + glass_size(lcd));
}

static const struct file_operations glass_fops = {
	.owner = THIS_MODULE,
	.open = glass_open,
	.read = seq_read,
	.llseek = seq_lseek,
	.release = single_release,
};

static const struct setting glass_settings[] = {
	{ "first-column", offsetof(struct fl7703_glass, first_column), .max = 120 },
	{ "full-lines-only", offsetof(struct fl7703_glass, full_lines_only), .max = 1 },
	{ }
};

void fl7703_debugfs_create(struct fl7703_model *lcd, struct device *dev)
{
	struct dentry *dir = lcd->chip.dir;

	settings_create(&lcd->settings, dev, dir, glass_settings, &lcd->video.glass);
	debugfs_create_file("glass.ppm", 0400, dir, lcd, &glass_fops);
	debugfs_create_file("state", 0400, dir, lcd, &state_fops);
	debugfs_create_file("timing", 0400, dir, lcd, &timing_fops);
	debugfs_create_u32("frames", 0600, dir, &lcd->video.frames);
	debugfs_create_file("log", 0400, dir, lcd, &log_fops);
	lcd->log_control.run = log_clear;
	lcdsim_control_create(&lcd->log_control, "log-clear", dir);
}
