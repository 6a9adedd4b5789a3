/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of a display, and the functions that the core's files share. */
#ifndef _LCDKIT_CORE_H
#define _LCDKIT_CORE_H

#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../glass/update.h"
#include "../text/hold.h"
#include "../text/parser.h"

/* The default refresh period, chosen so that any fault is repaired within 10 s. */
#define LCDKIT_REFRESH_MS	8000
/* The default for a 40x4 on a backpack, to stay under 1% of a 100 kHz bus. */
#define LCDKIT_REFRESH_LONG_MS	9000
/* The limits of a period. A shorter one would saturate a slow bus. */
#define LCDKIT_PERIOD_MIN_MS	100
#define LCDKIT_PERIOD_MAX_MS	(24 * 60 * 60 * 1000)
/* The longest boot-text or shutdown-text, in bytes. */
#define LCDKIT_MESSAGE_MAX	255

/* Documentation/development/design.rst has a diagram of these. */
enum lcdkit_state {
	LCDKIT_PAUSED,		/* not started yet, or suspended */
	LCDKIT_RUNNING,
	LCDKIT_SUSPENDING,
	LCDKIT_HALTING,		/* from here on, files get ENODEV */
	LCDKIT_UNBINDING,
	LCDKIT_GONE,
};

/* What the work item does when each deadline expires. */
enum lcdkit_deadline {
	LCDKIT_DUE_UPDATE,	/* send what was written */
	LCDKIT_DUE_CHECK,	/* check whether the display has been reset */
	LCDKIT_DUE_REFRESH,	/* send everything again, or try a display that is away */
	LCDKIT_DUE_SETTLED,	/* finish a refresh once the chip's supplies have settled */
	LCDKIT_DUE_FLASH,	/* end a flash of the backlight */
	LCDKIT_DUE_LIGHT,	/* switch the backlight again, as the bus has asked */
	LCDKIT_DUE_POLL,	/* let the bus read its keys */
	LCDKIT_DUE_REPORT,	/* tell userspace that the backlight was switched */
	LCDKIT_DUE_HOLD,	/* let a cleared row go blank; there is one for each row */
	LCDKIT_DEADLINES = LCDKIT_DUE_HOLD + LCDKIT_MAX_ROWS
};

/* How we last switched a backlight that the tree names. */
enum lcdkit_dimmer_state {
	LCDKIT_DIMMER_UNKNOWN,
	LCDKIT_DIMMER_ON,
	LCDKIT_DIMMER_OFF,
	LCDKIT_DIMMER_OFF_TWICE,	/* the user had already switched it off with bl_power */
};

/* A character LCD. It is reference-counted, because open files outlive the device. */
struct lcdkit {
	/* Fixed once the display has started. */
	struct kref ref;
	struct device *dev;			/* may be freed after unbinding */
	struct lcdkit_config config;
	const char *label;
	struct miscdevice misc;
	int index;
	char name[16];
	struct regulator *supply;		/* NULL if the tree names none */
	struct backlight_device *dimmer;	/* the backlight that the tree names, or NULL */
	struct backlight_device *backlight;	/* our own class device, or NULL */
	struct ratelimit_state log_limit;	/* for messages that a writer can cause */
	struct ratelimit_state fault_limit;	/* for messages that a loose cable can cause */

	/* Settings from sysfs, read without the lock. */
	enum lcdkit_encoding encoding;
	bool wrap;
	bool scroll;
	bool single_open;
	unsigned int refresh_ms;
	unsigned int hold_ms;
	unsigned int flash_ms;
	unsigned int contrast;

	/* Only the work uses the bus and changes these, so they need no lock. */
	struct lcdkit_bus *bus;
	bool powered;
	bool no_readback;			/* reads fail, so resets go undetected */
	enum lcdkit_repair repair;		/* what the next update must do */
	ktime_t ready;				/* when the controllers can take more */
	struct lcdkit_screen view;		/* the screen that is being sent */
	struct lcdkit_frame shown;		/* the frame that was last sent */
	struct lcdkit_frame next;
	struct lcdkit_batch batch;
	bool backlight_on;			/* as of the last successful update */
	bool backlight_stale;			/* the bus has asked to switch it again */
	enum lcdkit_dimmer_state dimmer_state;
	bool away;				/* two updates in a row have failed */
	bool logged_away;			/* the state that was last logged */
	ktime_t went_away;
	ktime_t tried;				/* when the last update ended */
	unsigned int errors;
	unsigned int recoveries;

	/* Guards the two below. open() cannot use the mutex, as it runs under misc_mtx. */
	spinlock_t open_lock;
	unsigned int files;			/* how many are open */
	bool exclusive;				/* the one that is open has O_EXCL */

	/* Guards the rest, and each file's parser. Never held across I/O or a user copy. */
	struct mutex lock;
	enum lcdkit_state state;
	struct lcdkit_screen screen;
	struct lcdkit_hold hold;
	bool blanked;				/* by the backlight's bl_power */
	bool written;				/* a program has replaced the boot text */
	bool told_of_encoding;
	char shutdown_text[LCDKIT_MESSAGE_MAX];
	size_t shutdown_length;
	unsigned int poll_ms;			/* 0 unless the bus wants to be polled */
	ktime_t due[LCDKIT_DEADLINES];
	ktime_t coalesce_until;			/* updates wait for more text until then */
	ktime_t changed;			/* when the view last changed */
	bool in_burst;				/* the last two changes were close together */
	unsigned long asked;			/* counts the callers that wait for an update */
	unsigned long served;			/* how many of those have been woken */
	wait_queue_head_t waiters;
	struct hrtimer timer;
	struct work_struct work;
};

static inline bool lcdkit_is_gone(const struct lcdkit *lcd)
{
	return READ_ONCE(lcd->state) >= LCDKIT_HALTING;
}

static inline void lcdkit_free(struct kref *ref)
{
	kfree(container_of(ref, struct lcdkit, ref));
}

static inline void lcdkit_put(struct lcdkit *lcd)
{
	kref_put(&lcd->ref, lcdkit_free);
}

/* core.c uses all of these files, and each of them uses only those below it. */

/* properties.c */
extern const char *const lcdkit_rom_names[];
extern const char *const lcdkit_encoding_names[LCDKIT_LATIN1 + 1];
int lcdkit_read_properties(struct device *dev, const struct lcdkit_bus *bus,
			   const struct lcdkit_chip *chip, struct lcdkit_config *config);
int lcdkit_read_settings(struct lcdkit *lcd, const char **boot_text);

/* file.c */
extern const struct file_operations lcdkit_fops;

/* sysfs.c */
extern const struct attribute_group *lcdkit_groups[];

/* backlight.c */
int lcdkit_backlight_register(struct lcdkit *lcd);

/* stream.c */
void lcdkit_stream_init(struct lcdkit *lcd, struct lcdkit_parser *parser);
void lcdkit_stream_write(struct lcdkit *lcd, struct lcdkit_parser *parser, const u8 *bytes,
			 size_t count);
void lcdkit_say_hello(struct lcdkit *lcd, const char *text);
void lcdkit_say_goodbye(struct lcdkit *lcd);

/* schedule.c */
void lcdkit_schedule_init(struct lcdkit *lcd);
void lcdkit_start(struct lcdkit *lcd);
void lcdkit_stop(struct lcdkit *lcd, enum lcdkit_state how);
void lcdkit_changed(struct lcdkit *lcd, unsigned int release);
void lcdkit_expect_more(struct lcdkit *lcd);
int lcdkit_show(struct lcdkit *lcd, unsigned int release, bool wait);
int lcdkit_restart_refresh(struct lcdkit *lcd, bool now);

/* sync.c */
bool lcdkit_can_check(struct lcdkit *lcd);
void lcdkit_sync(struct lcdkit *lcd, enum lcdkit_repair repair, bool check);
int lcdkit_power_on(struct lcdkit *lcd);
void lcdkit_power_off(struct lcdkit *lcd);
void lcdkit_finish(struct lcdkit *lcd, enum lcdkit_state how);

/* dimmer.c */
int lcdkit_dimmer_find(struct lcdkit *lcd);
int lcdkit_dimmer_switch(struct lcdkit *lcd, bool on);

#endif
