// SPDX-License-Identifier: GPL-2.0-only
/* The file operations of /dev/lcd. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "core.h"

/* A write of up to this size is atomic. A longer one may be interleaved with other writes. */
#define PIECE_MAX	SZ_64K
/* A write after this long a pause starts a new screenful, and is not the end of the last. */
#define PAUSE_MS	250

/**
 * struct lcdkit_file - an open file
 * @lcd: its display
 * @parser: the decoder and escape sequence state of this file
 * @written: when it was last written to
 * @cleared: it has cleared the screen
 * @drawn: it has written a character
 * @read_to: where the last read ended
 * @length: of @text
 * @text: the screen when a read last began, so that short reads fit together
 */
struct lcdkit_file {
	struct lcdkit *lcd;
	struct lcdkit_parser parser;
	ktime_t written;
	bool cleared;
	bool drawn;
	loff_t read_to;
	size_t length;
	char text[LCDKIT_TEXT_MAX];
};

static int lcdkit_claim(struct lcdkit *lcd, bool exclusive)
{
	guard(spinlock)(&lcd->open_lock);
	if (lcdkit_is_gone(lcd))
		return -ENODEV;
	if (lcd->files && (exclusive || lcd->exclusive || READ_ONCE(lcd->single_open)))
		return -EBUSY;

	lcd->files++;
	lcd->exclusive = exclusive;
	kref_get(&lcd->ref);

	return 0;
}

/* Called under misc_mtx, which keeps the display alive. Waiting here would stall other opens. */
static int lcdkit_open(struct inode *inode, struct file *file)
{
	struct lcdkit *lcd = container_of(file->private_data, struct lcdkit, misc);
	struct lcdkit_file *own;
	int ret;

	own = kzalloc(sizeof(*own), GFP_KERNEL);
	if (!own)
		return -ENOMEM;

	ret = lcdkit_claim(lcd, file->f_flags & O_EXCL);
	if (ret) {
		kfree(own);
		return ret;
	}

	own->lcd = lcd;
	lcdkit_stream_init(lcd, &own->parser);
	file->private_data = own;

	return 0;
}

/* Parse one piece of a write. A NULL @piece ends the file's stream. */
static int lcdkit_write_piece(struct lcdkit_file *own, const u8 *piece, size_t count)
{
	struct lcdkit *lcd = own->lcd;
	int ret = -ENODEV;

	if (mutex_lock_killable(&lcd->lock))
		return -EINTR;

	if (!lcdkit_is_gone(lcd)) {
		lcd->screen.cleared = false;
		lcd->screen.drawn = false;
		if (piece && ktime_ms_delta(ktime_get(), own->written) >= PAUSE_MS)
			lcdkit_parse_afresh(&own->parser);
		lcdkit_stream_write(lcd, &own->parser, piece, count);
		own->written = ktime_get();
		own->cleared |= lcd->screen.cleared;
		own->drawn |= lcd->screen.drawn;
		ret = 0;
	}
	mutex_unlock(&lcd->lock);

	return ret;
}

static ssize_t lcdkit_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t size = min_t(size_t, iov_iter_count(from), PIECE_MAX);
	struct file *file = iocb->ki_filp;
	struct lcdkit_file *own = file->private_data;
	size_t count, done = 0;
	int ret = 0;
	u8 *piece;

	piece = kvmalloc(size, GFP_KERNEL_ACCOUNT);
	if (!piece)
		return -ENOMEM;

	while (iov_iter_count(from) && !(done && signal_pending(current))) {
		count = copy_from_iter(piece, size, from);
		ret = count ? lcdkit_write_piece(own, piece, count) : -EFAULT;
		if (ret)
			break;

		done += count;
		cond_resched();
	}
	kvfree(piece);

	if (!done)
		return ret;
	if (!(iocb->ki_flags & IOCB_DSYNC))
		return done;

	return lcdkit_show(own->lcd, LCDKIT_ALL_ROWS, !(file->f_flags & O_NONBLOCK)) ?: done;
}

/* Read a snapshot of the screen. A read() that continues the last one uses the same snapshot. */
static ssize_t lcdkit_read(struct file *file, char __user *buf, size_t count, loff_t *ppos)
{
	struct lcdkit_file *own = file->private_data;
	struct lcdkit *lcd = own->lcd;
	size_t length;

	scoped_guard(mutex, &lcd->lock) {
		if (lcdkit_is_gone(lcd))
			return -ENODEV;
		if (!*ppos || *ppos != own->read_to || *ppos != file->f_pos)
			own->length = lcdkit_screen_text(&lcd->screen, lcd->config.chip.rom,
							 own->text);
		length = own->length;
		own->read_to = min_t(u64, *ppos + count, length);
	}

	return simple_read_from_buffer(buf, count, ppos, own->text, length);
}

static long lcdkit_ioctl(struct file *file, unsigned int command, unsigned long arg)
{
	struct lcdkit_file *own = file->private_data;
	struct winsize size = {
		.ws_row = own->lcd->config.geometry.rows,
		.ws_col = own->lcd->config.geometry.columns,
	};
	void __user *to = (void __user *)arg;

	if (command == TIOCGWINSZ)
		return copy_to_user(to, &size, sizeof(size)) ? -EFAULT : 0;

	/*
	 * Answer the termios ioctls, which stty needs before it asks for the size. Refuse them
	 * to writers, whose C library would switch to line buffering, unlike under mainline.
	 */
	if (file->f_mode & FMODE_WRITE)
		return -ENOTTY;

	/* Report empty terminal modes, and accept and ignore new ones. */
	switch (command) {
	case TCGETS:
		return clear_user(to, sizeof(struct termios)) ? -EFAULT : 0;
#ifdef TCGETS2
	case TCGETS2:
		return clear_user(to, sizeof(struct termios2)) ? -EFAULT : 0;
	case TCSETS2:
	case TCSETSW2:
	case TCSETSF2:
#endif
	case TCSETS:
	case TCSETSW:
	case TCSETSF:
		return 0;
	default:
		return -ENOTTY;
	}
}

static int lcdkit_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct lcdkit_file *own = file->private_data;

	return lcdkit_show(own->lcd, LCDKIT_ALL_ROWS, true);
}

static void lcdkit_end_stream(struct lcdkit_file *own)
{
	if (READ_ONCE(own->parser.term.decoder.count))
		lcdkit_write_piece(own, NULL, 0);
}

/*
 * Wait for the display on the last close(); release() could not return an error. Skip
 * earlier ones: a shell closes a copy of the file after each command in a group.
 */
static int lcdkit_flush(struct file *file, fl_owner_t id)
{
	struct lcdkit_file *own = file->private_data;
	unsigned int release = 0;

	if (!(file->f_mode & FMODE_WRITE) || file_count(file) > 1)
		return 0;

	/*
	 * Release all held rows if this file cleared and wrote text, or the partly rewritten
	 * ones if it only wrote text. Release none after a bare clear: the text is yet to come.
	 */
	lcdkit_end_stream(own);
	if (own->drawn)
		release = own->cleared ? LCDKIT_ALL_ROWS : READ_ONCE(own->lcd->hold.begun);

	if (!(file->f_flags & O_NONBLOCK) && !(current->flags & PF_SIGNALED) && !current->in_execve)
		return lcdkit_show(own->lcd, release, true);

	/*
	 * Do not wait with O_NONBLOCK, or in a dying task, which no signal could wake, or
	 * in execve(), whose locks would keep other tasks from being frozen.
	 */
	lcdkit_show(own->lcd, release, false);

	return 0;
}

static int lcdkit_release(struct inode *inode, struct file *file)
{
	struct lcdkit_file *own = file->private_data;
	struct lcdkit *lcd = own->lcd;

	/* End the stream here too, as two concurrent closes can both skip that in flush(). */
	lcdkit_end_stream(own);

	scoped_guard(spinlock, &lcd->open_lock)
		lcd->files--;

	lcdkit_put(lcd);
	kfree(own);

	return 0;
}

const struct file_operations lcdkit_fops = {
	.owner = THIS_MODULE,
	.open = lcdkit_open,
	.read = lcdkit_read,
	.write_iter = lcdkit_write_iter,
	.llseek = default_llseek,
	.unlocked_ioctl = lcdkit_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
	.fsync = lcdkit_fsync,
	.flush = lcdkit_flush,
	.release = lcdkit_release,
};
