// SPDX-License-Identifier: GPL-2.0-only
/*
 * Switching the panel on and off.
 *
 * The panel is started in prepare(), because some hosts cannot send once video
 * runs. Display off and sleep in may still meet running video, so powering off
 * does not rely on them. After the start, one read of the power mode shows
 * whether the panel has heard, since some hosts report every packet as sent.
 *
 * The callbacks return 0 even if the panel has not started. Hosts ignore their
 * errors, and after one the panel core would not tell us of the next blanking.
 */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/firmware.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "fl7703.h"

#define FL7703_SUPPLY_MS	10	/* tRESW is 10 us; the rest lets VCC settle */
#define FL7703_START_TRIES	3

#define FL7703_SETDSI_LANES	GENMASK(1, 0)	/* their number, less one */
#define FL7703_RDID1		0xda		/* the other two bytes of the ID follow it */

#define FL7703_MODE_ASLEEP	0x08	/* the power mode after a reset */
#define FL7703_MODE_RUNNING	0x9c	/* booster on, awake, normal mode and display on */

static bool read_id;
module_param(read_id, bool, 0644);
MODULE_PARM_DESC(read_id, "Read the panel's ID at each power-on, and log it (default: off)");

/* A series of commands. After the first error, the rest are skipped. */
struct fl7703_sequence {
	struct mipi_dsi_device *dsi;
	unsigned int wait_ms;	/* still due before the next command */
	bool awake;
	bool display_on;
	int error;
};

/*
 * Sleep for a little more than @ms, since a host may still be sending the last packet.
 * msleep() could overshoot by an eighth, and the user is waiting for a picture.
 */
static void fl7703_wait(unsigned int ms)
{
	if (ms)
		usleep_range(ms * USEC_PER_MSEC + 500, (ms + 1) * USEC_PER_MSEC);
}

static void fl7703_send(struct fl7703_sequence *seq, u8 command, const u8 *params, u8 count)
{
	u8 packet[1 + U8_MAX] = { command };
	ssize_t ret;

	if (seq->error)
		return;

	if (count)
		memcpy(packet + 1, params, count);
	if (command == FL7703_SETDSI)
		packet[1] = (packet[1] & ~FL7703_SETDSI_LANES) | (seq->dsi->lanes - 1);

	fl7703_wait(seq->wait_ms);
	ret = mipi_dsi_dcs_write_buffer(seq->dsi, packet, 1 + count);
	if (ret < 0)
		seq->error = ret;
	seq->wait_ms = fl7703_least_wait_ms(command);

	if (command == MIPI_DCS_EXIT_SLEEP_MODE)
		seq->awake = true;
	if (command == MIPI_DCS_ENTER_SLEEP_MODE || command == MIPI_DCS_SOFT_RESET)
		seq->awake = false;
	if (command == MIPI_DCS_SET_DISPLAY_OFF || !seq->awake)
		seq->display_on = false;
}

/* Send display on, after sleep out and tear on where those are needed. */
static void fl7703_display_on(struct fl7703 *ctx, struct fl7703_sequence *seq)
{
	static const u8 tear_mode = MIPI_DSI_DCS_TEAR_MODE_VBLANK;

	if (!seq->awake)
		fl7703_send(seq, MIPI_DCS_EXIT_SLEEP_MODE, NULL, 0);
	if (ctx->te)
		fl7703_send(seq, MIPI_DCS_SET_TEAR_ON, &tear_mode, 1);
	fl7703_send(seq, MIPI_DCS_SET_DISPLAY_ON, NULL, 0);
	seq->display_on = true;
}

/*
 * Read the file that firmware-name names, or else keep the code from its last reading.
 * Skip that during a system resume, when the file system may still be asleep.
 */
void fl7703_load_init_code(struct fl7703 *ctx)
{
	const char *name = ctx->firmware_name, *problem;
	struct device *dev = ctx->panel.dev;
	const struct firmware *file = NULL;
	int ret = -EBUSY;

	if (!name || (ctx->init && ctx->system_asleep))
		return;

	if (!ctx->system_asleep)
		ret = request_firmware_direct(&file, name, dev);
	if (ret)
		problem = ret == -ENOENT ? "is not in /lib/firmware" : "cannot be read";
	else
		problem = fl7703_check_file(file->data, file->size);

	if (!problem) {
		memcpy(ctx->file, file->data, file->size);
		ctx->init = ctx->file + FL7703_FILE_HEADER;
		ctx->init_size = file->size - FL7703_FILE_HEADER;
	} else if (!ctx->init) {
		fl7703_set_fault(ctx, FL7703_START_FAILED, "init code '%s' %s", name, problem);
	} else if (__ratelimit(&ctx->log_limit)) {
		dev_warn(dev, "init code '%s' %s; using it as last read\n", name, problem);
	}
	release_firmware(file);
}

static int fl7703_send_init_code(struct fl7703 *ctx)
{
	const u8 *entry, *end = ctx->init + ctx->init_size;
	struct fl7703_sequence seq = { .dsi = ctx->dsi };

	for (entry = ctx->init; entry < end && !seq.error; entry = fl7703_next_entry(entry)) {
		if (fl7703_is_delay(entry)) {
			fl7703_wait(entry[2]);
			seq.wait_ms -= min_t(unsigned int, seq.wait_ms, entry[2]);
		} else if (entry[0] == MIPI_DCS_SET_DISPLAY_ON) {
			fl7703_display_on(ctx, &seq);
		} else {
			fl7703_send(&seq, entry[0], entry + 2, entry[1]);
		}
	}

	if (!seq.display_on)
		fl7703_display_on(ctx, &seq);

	return seq.error;
}

/* An answer raises @trust. Returns FL7703_UNASKED if the host cannot read. */
enum fl7703_sign fl7703_read_power_mode(struct fl7703 *ctx, enum fl7703_trust *trust)
{
	u8 mode = 0;
	int ret;

	/* Read directly: mipi_dsi_dcs_get_power_mode() treats vc4's result of 0 as an error. */
	ret = mipi_dsi_dcs_read(ctx->dsi, MIPI_DCS_GET_POWER_MODE, &mode, 1);
	if (ret < 0)
		return ret == -EOPNOTSUPP ? FL7703_UNASKED : FL7703_SILENT;

	/* Take any other value for silence, since a host may make one up. */
	if (mode != FL7703_MODE_RUNNING && mode != FL7703_MODE_ASLEEP)
		return FL7703_SILENT;

	*trust = FL7703_WORKS;

	return mode == FL7703_MODE_RUNNING ? FL7703_RUNNING : FL7703_ASLEEP;
}

static void fl7703_read_id(struct fl7703 *ctx)
{
	u8 id[3] = { };
	int i, ret = 0;

	/* Only a negative result is an error: vc4 returns 0, and not the length. */
	for (i = 0; i < sizeof(id) && ret >= 0; i++)
		ret = mipi_dsi_dcs_read(ctx->dsi, FL7703_RDID1 + i, &id[i], 1);
	ctx->id = ret < 0 ? ret : id[0] << 16 | id[1] << 8 | id[2];

	/* Skip the log message while recovery keeps restarting a dead panel. */
	if (ctx->fault == FL7703_SIGNAL_LOST)
		return;

	if (ret < 0)
		dev_warn(ctx->panel.dev, "ID: no answer (%d)\n", ret);
	else
		dev_info(ctx->panel.dev, "ID: %3ph\n", id);
}

/*
 * Hold the panel in reset until it has discharged, and then cut its supply. The
 * wait is always needed, since a host can drop the sleep in and report success.
 */
static void fl7703_power_off(struct fl7703 *ctx)
{
	gpiod_set_value_cansleep(ctx->reset, 1);
	fl7703_wait(FL7703_RESET_MS);
	regulator_disable(ctx->vcc);
}

static int fl7703_power_on(struct fl7703 *ctx)
{
	int ret;

	ret = regulator_enable(ctx->vcc);
	if (ret)
		return ret;

	fl7703_wait(FL7703_SUPPLY_MS);
	gpiod_set_value_cansleep(ctx->reset, 0);
	fl7703_wait(FL7703_RESET_MS);

	ret = fl7703_send_init_code(ctx);
	if (ret)
		fl7703_power_off(ctx);

	return ret;
}

/*
 * Start the panel, and repeat a start that has failed. One that gets no answer is repeated
 * only once. The watchdog then has DRM restart the panel, this time with no read.
 */
static void fl7703_try_starts(struct fl7703 *ctx)
{
	bool ask = fl7703_should_ask(ctx);
	int tries, ret;

	ctx->answer = FL7703_UNASKED;
	for (tries = 0; tries < FL7703_START_TRIES && !ctx->powered; tries++) {
		ret = fl7703_power_on(ctx);
		/* The read may have upset the host, which only that restart resets. */
		if (ret && ctx->answer == FL7703_SILENT)
			return;

		ctx->answer = FL7703_UNASKED;
		if (ask && !ret)
			ctx->answer = fl7703_read_power_mode(ctx, &ctx->watchdog.start_reads);

		if (ret) {
			fl7703_set_fault(ctx, FL7703_START_FAILED, "failed to start (%d)", ret);
		} else if (ctx->answer == FL7703_ASLEEP) {
			fl7703_set_fault(ctx, FL7703_START_FAILED, "the panel missed its start");
			fl7703_power_off(ctx);
		} else if (ctx->answer == FL7703_SILENT && !tries && !ctx->fault) {
			fl7703_power_off(ctx);
		} else {
			ctx->powered = true;
		}
	}

	if (ctx->powered && ctx->answer != FL7703_SILENT && ctx->fault != FL7703_SIGNAL_LOST &&
	    (ctx->fault || tries > 1))
		fl7703_recovered(ctx);
}

static void fl7703_start(struct fl7703 *ctx)
{
	if (ctx->stopped || ctx->powered || ctx->fault == FL7703_BAD_TREE)
		return;

	fl7703_load_init_code(ctx);
	if (ctx->init)
		fl7703_try_starts(ctx);

	/* Read the ID last, as a read that fails can leave the host unable to send. */
	if (ctx->powered && READ_ONCE(read_id))
		fl7703_read_id(ctx);
}

static void fl7703_stop(struct fl7703 *ctx)
{
	struct fl7703_sequence seq = { .dsi = ctx->dsi };

	ctx->id = -ENODATA;
	if (!ctx->powered)
		return;

	/* Put the panel to sleep. Ignore errors, as the reset that follows stops it too. */
	if (ctx->dsi->attached) {
		fl7703_send(&seq, MIPI_DCS_SET_DISPLAY_OFF, NULL, 0);
		fl7703_send(&seq, MIPI_DCS_ENTER_SLEEP_MODE, NULL, 0);
		fl7703_wait(seq.wait_ms);
	}

	fl7703_power_off(ctx);
	ctx->powered = false;
}

int fl7703_prepare(struct drm_panel *panel)
{
	struct fl7703 *ctx = to_fl7703(panel);

	guard(mutex)(&ctx->lock);
	/* Hide the backlight from the panel core until unprepare; see fl7703_set_backlight(). */
	panel->backlight = NULL;
	if (!ctx->starts_late)
		fl7703_start(ctx);

	return 0;
}

/*
 * Switch the backlight here, because the panel core would light it even after a failed
 * start. The core's pointer is for hosts, which name the backlight's display from it as
 * they attach. During a restart, change only the blanking flag, to keep the user's bl_power.
 */
static void fl7703_set_backlight(struct fl7703 *ctx, bool on)
{
	struct backlight_device *light = ctx->backlight;

	if (light && ctx->restarting && ctx->backlight_enabled) {
		light->props.state &= ~BL_CORE_FBBLANK;
		light->props.state |= on ? 0 : BL_CORE_FBBLANK;
		backlight_update_status(light);
		return;
	}

	ctx->backlight_enabled = on;
	if (on ? backlight_enable(light) : backlight_disable(light))
		dev_warn(ctx->panel.dev, "failed to switch the backlight\n");
}

int fl7703_enable(struct drm_panel *panel)
{
	struct fl7703 *ctx = to_fl7703(panel);

	guard(mutex)(&ctx->lock);
	if (ctx->stopped)
		return 0;

	if (ctx->starts_late)
		fl7703_start(ctx);
	if (ctx->powered) {
		/* Waiting here lets the first frames arrive before the backlight is lit. */
		fl7703_wait(FL7703_DISPLAY_ON_MS);
		fl7703_set_backlight(ctx, true);
	}
	fl7703_watchdog_enable(ctx);

	return 0;
}

int fl7703_disable(struct drm_panel *panel)
{
	struct fl7703 *ctx = to_fl7703(panel);

	guard(mutex)(&ctx->lock);
	if (!fl7703_is_enabled(ctx))
		return 0;

	fl7703_watchdog_disable(ctx);
	fl7703_set_backlight(ctx, false);
	if (ctx->starts_late)
		fl7703_stop(ctx);

	return 0;
}

int fl7703_unprepare(struct drm_panel *panel)
{
	struct fl7703 *ctx = to_fl7703(panel);

	guard(mutex)(&ctx->lock);
	panel->backlight = ctx->stopped ? NULL : ctx->backlight;
	fl7703_stop(ctx);

	return 0;
}
