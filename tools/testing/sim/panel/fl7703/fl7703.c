// SPDX-License-Identifier: GPL-2.0-only
/*
 * The FL7703's supply, reset and commands, after sections 7.2, 8 and 15 of the
 * WF0675's datasheet. A command that comes too soon is dropped.
 */

#include <linux/cleanup.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/time64.h>

#include <video/mipi_display.h>

#include "fl7703.h"

#define T_RESW_NS		(10 * NSEC_PER_USEC)
#define T_REST_ASLEEP_NS	(15 * NSEC_PER_MSEC)
#define T_REST_AWAKE_NS		(120 * NSEC_PER_MSEC)
#define T_BLANKING_NS		(120 * NSEC_PER_MSEC)

#define FIRST_VENDOR_COMMAND	0xb0
#define COMMAND_UNLOCK		0xb9
#define COMMAND_SET_DSI		0xba
#define SET_DSI_LANES		GENMASK(1, 0)
#define COMMAND_READ_ID1	0xda
#define COMMAND_READ_ID3	0xdc

#define POWER_MODE_DISPLAY_ON	BIT(2)
#define POWER_MODE_NORMAL	BIT(3)
#define POWER_MODE_AWAKE	BIT(4)
#define POWER_MODE_BOOSTER	BIT(7)

#define TE_PERIOD_NS		(NSEC_PER_SEC / 60)

static struct fl7703_model *rx_to_fl7703(struct dsi_rx *rx)
{
	return container_of(rx, struct fl7703_model, rx);
}

static unsigned int us_since(u64 then)
{
	return div_u64(lcdsim_now() - then, NSEC_PER_USEC);
}

static bool too_soon(struct fl7703_model *lcd, const char *what, u64 then, const char *after,
		     u32 ms)
{
	if (lcdsim_now() - then >= (u64)ms * NSEC_PER_MSEC)
		return false;

	lcdsim_violation(&lcd->chip, "%s %u us after %s, and needs %u ms",
			 what, us_since(then), after, ms);

	return true;
}

static void update_picture(struct fl7703_model *lcd)
{
	bool picture = lcd->display_on && lcd->configured && lcd->video.locked;

	if (picture != lcd->picture)
		fl7703_log(lcd, "picture %s", picture ? "on" : "off");
	lcd->picture = picture;
}

/* TE pulses once a frame, if it has been switched on and there is a picture. */
static enum hrtimer_restart te_tick(struct hrtimer *timer)
{
	struct fl7703_model *lcd = container_of(timer, struct fl7703_model, te_timer);

	guard(spinlock_irqsave)(&lcdsim_lock);
	if (!lcd->tear_on)
		return HRTIMER_NORESTART;

	lcdsim_pin_drive(&lcd->te_pin, lcd->picture && !lcd->te_cut);
	lcdsim_pin_drive(&lcd->te_pin, 0);
	hrtimer_start(timer, TE_PERIOD_NS, HRTIMER_MODE_REL);

	return HRTIMER_NORESTART;
}

static void fl7703_video(struct dsi_rx *rx, const struct dsi_packet *packet)
{
	fl7703_video_packet(&rx_to_fl7703(rx)->video, packet);
}

static void fl7703_repeat(struct dsi_rx *rx, bool on)
{
	struct fl7703_model *lcd = rx_to_fl7703(rx);

	fl7703_video_repeat(&lcd->video, on, lcd->lanes);
	update_picture(lcd);
}

/* By the datasheet's comment on C7, an error on the link stops TE. Assume that to last. */
static void fl7703_lost(struct dsi_rx *rx)
{
	rx_to_fl7703(rx)->tear_on = false;
	fl7703_repeat(rx, false);
}

static void display_off(struct fl7703_model *lcd)
{
	if (lcd->display_on && lcd->backlight)
		lcdsim_violation(&lcd->chip, "the display went off before the backlight");

	lcd->display_on = false;
	update_picture(lcd);
}

static void fall_asleep(struct fl7703_model *lcd)
{
	display_off(lcd);
	if (lcd->awake)
		lcd->discharged_at = lcdsim_now() + T_BLANKING_NS;
	lcd->awake = false;
}

static void stop(struct fl7703_model *lcd)
{
	fall_asleep(lcd);
	dsi_rx_enable(&lcd->rx, false);
	fl7703_lost(&lcd->rx);
	bitmap_zero(lcd->programmed, 256);
	lcd->running = false;
	lcd->unlocked = false;
	lcd->lanes = 0;
}

/*
 * After "reset", the controller is asleep and answers. After "hang" it does neither,
 * until the driver resets it. "brown-out" is a hang that lasts until "none", and so
 * does "te-cut", which breaks TE's wire. With "miss", it hangs at its next start.
 */
static int fault_run(struct lcdsim_control *control, char *command)
{
	static const char *const names[] = {
		"none", "te-cut", "miss", "reset", "hang", "brown-out"
	};
	struct fl7703_model *lcd = container_of(control, struct fl7703_model, fault_control);
	enum { NONE, TE_CUT, MISS, RESET, HANG, BROWN_OUT };
	int fault = match_string(names, ARRAY_SIZE(names), command);

	if (fault < 0)
		return fault;

	guard(spinlock_irqsave)(&lcdsim_lock);
	lcd->brown_out = fault == BROWN_OUT;
	lcd->misses_start = fault == MISS;
	lcd->te_cut = fault == TE_CUT || (fault != NONE && lcd->te_cut);
	if (fault < RESET || !lcd->running)
		return 0;

	fl7703_log(lcd, "fault %s", command);
	lcd->display_on = false;
	stop(lcd);
	lcd->hung = fault != RESET;
	lcd->running = !lcd->hung;
	dsi_rx_enable(&lcd->rx, lcd->running);

	return 0;
}

static void vcc_changed(struct lcdsim_pin *pin, u64 now)
{
	struct fl7703_model *lcd = pin->data;

	if (lcd->powered == lcdsim_pin_level(pin))
		return;

	lcd->powered = !lcd->powered;
	fl7703_log(lcd, "supply %s", lcd->powered ? "on" : "off");
	if (lcd->powered) {
		lcd->reset_fell_at = now;
		return;
	}

	if (lcd->awake || now < lcd->discharged_at)
		lcdsim_violation(&lcd->chip, "supply off less than 120 ms after being awake");
	stop(lcd);
	lcd->discharged_at = 0;
}

static void reset_released(struct fl7703_model *lcd, u64 now)
{
	lcd->hung = lcd->brown_out || lcd->misses_start;
	lcd->misses_start = false;
	if (!lcd->powered || lcd->hung)
		return;
	if (now - lcd->reset_fell_at < T_RESW_NS) {
		lcdsim_violation(&lcd->chip, "reset low for %llu ns, and needs 10 us",
				 now - lcd->reset_fell_at);
		return;
	}
	if (!dphy_rx_lanes_stopped(lcd->rx.phy)) {
		lcdsim_violation(&lcd->chip, "reset released before the link was at LP-11");
		return;
	}

	lcd->running = true;
	lcd->reset_rose_at = now;
	lcd->ready_at = now + (lcd->reset_fell_at < lcd->discharged_at ? T_REST_AWAKE_NS :
									 T_REST_ASLEEP_NS);
	dsi_rx_enable(&lcd->rx, true);
}

static void reset_changed(struct lcdsim_pin *pin, u64 now)
{
	struct fl7703_model *lcd = pin->data;

	if (lcd->reset_high == lcdsim_pin_level(pin))
		return;

	lcd->reset_high = !lcd->reset_high;
	fl7703_log(lcd, "reset %s", lcd->reset_high ? "high" : "low");
	if (lcd->reset_high) {
		reset_released(lcd, now);
	} else {
		lcd->reset_fell_at = now;
		stop(lcd);
	}
}

static void backlight_changed(struct lcdsim_pin *pin, u64 now)
{
	struct fl7703_model *lcd = pin->data;

	if (lcd->backlight == lcdsim_pin_level(pin))
		return;

	lcd->backlight = !lcd->backlight;
	fl7703_log(lcd, "backlight %s", lcd->backlight ? "on" : "off");
	if (lcd->hung)
		return;

	if (lcd->backlight && !lcd->display_on)
		lcdsim_violation(&lcd->chip, "backlight on while the display is off");
	else if (lcd->backlight)
		too_soon(lcd, "backlight on", lcd->display_on_at, "display on",
			 lcd->backlight_wait_ms);
}

/* The init code is for four lanes, and holds for two with only their number changed. */
static bool is_for_two_lanes(const u8 *expected, const u8 *data, size_t len)
{
	return len > 1 && data[0] == COMMAND_SET_DSI && expected[0] == COMMAND_SET_DSI &&
	       data[1] == ((expected[1] & ~SET_DSI_LANES) | 1) &&
	       !memcmp(expected + 2, data + 2, len - 2);
}

static bool is_init_packet(struct fl7703_model *lcd, const u8 *data, size_t len)
{
	const u8 *at;

	for (at = lcd->init_code; at < lcd->init_end; at += 1 + at[0])
		if (at[0] == len && (!memcmp(at + 1, data, len) ||
				     is_for_two_lanes(at + 1, data, len)))
			return true;

	return !lcd->init_code;
}

static void vendor_command(struct fl7703_model *lcd, const u8 *data, size_t len)
{
	bool right = is_init_packet(lcd, data, len);

	if (data[0] == COMMAND_UNLOCK) {
		lcd->unlocked = right;
	} else if (!lcd->unlocked) {
		lcdsim_violation(&lcd->chip, "command %02x while registers are locked", data[0]);
		return;
	}

	if (!right)
		lcdsim_violation(&lcd->chip, "command %02x is not as in the init code", data[0]);
	__assign_bit(data[0], lcd->programmed, right);

	if (data[0] == COMMAND_SET_DSI && len > 1) {
		lcd->lanes = (data[1] & SET_DSI_LANES) + 1;
		lcd->rx.phy->lanes_wanted = lcd->lanes;
	}
}

static bool is_configured(struct fl7703_model *lcd)
{
	const u8 *at;

	for (at = lcd->init_code; at < lcd->init_end; at += 1 + at[0]) {
		if (!test_bit(at[1], lcd->programmed)) {
			lcdsim_violation(&lcd->chip, "sleep out without command %02x", at[1]);
			return false;
		}
	}

	if (!lcd->lanes)
		lcdsim_violation(&lcd->chip, "sleep out before the lanes were set");

	return lcd->lanes;
}

static void sleep_out(struct fl7703_model *lcd)
{
	if (lcd->awake ||
	    too_soon(lcd, "sleep out", lcd->reset_rose_at, "reset", lcd->sleep_out_wait_ms))
		return;

	lcd->awake = true;
	lcd->woke_at = lcdsim_now();
	lcd->configured = is_configured(lcd);
}

static void display_on(struct fl7703_model *lcd)
{
	if (!lcd->awake) {
		lcdsim_violation(&lcd->chip, "display on while asleep");
		return;
	}
	if (lcd->display_on ||
	    too_soon(lcd, "display on", lcd->woke_at, "sleep out", lcd->display_on_wait_ms))
		return;

	lcd->display_on = true;
	lcd->display_on_at = lcdsim_now();
	fl7703_log(lcd, "display on");
	update_picture(lcd);
}

static bool still_resetting(struct fl7703_model *lcd, const char *what)
{
	return too_soon(lcd, what, lcd->reset_rose_at, "reset",
			div_u64(lcd->ready_at - lcd->reset_rose_at, NSEC_PER_MSEC));
}

static void fl7703_command(struct dsi_rx *rx, const struct dsi_packet *packet)
{
	struct fl7703_model *lcd = rx_to_fl7703(rx);
	u8 command = packet->data[0];

	fl7703_log_packet(lcd, packet);
	if (still_resetting(lcd, "a command"))
		return;

	switch (command) {
	case MIPI_DCS_NOP:
		break;
	case MIPI_DCS_EXIT_SLEEP_MODE:
		sleep_out(lcd);
		break;
	case MIPI_DCS_ENTER_SLEEP_MODE:
		fall_asleep(lcd);
		break;
	case MIPI_DCS_SET_DISPLAY_ON:
		display_on(lcd);
		break;
	case MIPI_DCS_SET_DISPLAY_OFF:
		display_off(lcd);
		break;
	case MIPI_DCS_SET_TEAR_ON:
		lcd->tear_on = true;
		hrtimer_start(&lcd->te_timer, TE_PERIOD_NS, HRTIMER_MODE_REL);
		break;
	case FIRST_VENDOR_COMMAND ... U8_MAX:
		vendor_command(lcd, packet->data, packet->len);
		break;
	default:
		lcdsim_violation(&lcd->chip, "command %02x is not in the datasheet", command);
	}
}

static u8 fl7703_read(struct dsi_rx *rx, u8 command)
{
	struct fl7703_model *lcd = rx_to_fl7703(rx);

	fl7703_log(lcd, "read %02x", command);
	if (still_resetting(lcd, "a read"))
		return 0;
	if (command >= COMMAND_READ_ID1 && command <= COMMAND_READ_ID3)
		return lcd->id[command - COMMAND_READ_ID1];
	if (command != MIPI_DCS_GET_POWER_MODE)
		return 0;

	return POWER_MODE_NORMAL | (lcd->awake ? POWER_MODE_AWAKE | POWER_MODE_BOOSTER : 0) |
	       (lcd->display_on ? POWER_MODE_DISPLAY_ON : 0);
}

static const struct dsi_rx_ops fl7703_rx_ops = {
	.command = fl7703_command,
	.read = fl7703_read,
	.video = fl7703_video,
	.repeat = fl7703_repeat,
	.lost = fl7703_lost,
};

static int read_init_code(struct fl7703_model *lcd, struct device *dev)
{
	int size = device_property_count_u8(dev, "init-code");
	const u8 *at;

	if (size <= 0)
		return 0;

	lcd->init_code = devm_kmalloc(dev, size, GFP_KERNEL);
	if (!lcd->init_code)
		return -ENOMEM;

	lcd->init_end = lcd->init_code + size;
	device_property_read_u8_array(dev, "init-code", lcd->init_code, size);
	for (at = lcd->init_code; at < lcd->init_end; at += 1 + at[0])
		if (!at[0] || at + at[0] >= lcd->init_end)
			return dev_err_probe(dev, -EINVAL, "init-code has a wrong length\n");

	return 0;
}

static int connect(struct fl7703_model *lcd, struct device *dev, struct lcdsim_pin *pin,
		   const char *property, void (*changed)(struct lcdsim_pin *pin, u64 now))
{
	pin->changed = changed;
	pin->data = lcd;

	return devm_lcdsim_pin_connect(dev, pin, property, 0);
}

static void fl7703_disconnect(void *data)
{
	struct fl7703_model *lcd = data;

	scoped_guard(spinlock_irqsave, &lcdsim_lock)
		dsi_rx_enable(&lcd->rx, false);
	hrtimer_cancel(&lcd->te_timer);
}

static int fl7703_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct fl7703_model *lcd;
	struct dphy_rx *phy;
	int ret;

	phy = dphy_rx_get(dev);
	if (IS_ERR(phy))
		return PTR_ERR(phy);

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	dsi_rx_init(&lcd->rx, phy, &fl7703_rx_ops);
	hrtimer_setup(&lcd->te_timer, te_tick, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	device_property_read_u8_array(dev, "id", lcd->id, sizeof(lcd->id));
	device_property_read_u32(dev, "reset-to-sleep-out-ms", &lcd->sleep_out_wait_ms);
	device_property_read_u32(dev, "sleep-out-to-display-on-ms", &lcd->display_on_wait_ms);
	device_property_read_u32(dev, "display-on-to-backlight-ms", &lcd->backlight_wait_ms);

	ret = read_init_code(lcd, dev) ?:
	      fl7703_video_init(&lcd->video, dev, &lcd->chip, phy) ?:
	      devm_lcdsim_chip_init(dev, &lcd->chip) ?:
	      devm_add_action(dev, fl7703_disconnect, lcd) ?:
	      connect(lcd, dev, &lcd->vcc_pin, "vcc-wires", vcc_changed) ?:
	      connect(lcd, dev, &lcd->reset_pin, "reset-wires", reset_changed) ?:
	      connect(lcd, dev, &lcd->backlight_pin, "backlight-wires", backlight_changed);
	if (ret)
		return ret;

	/* TE may be left open. */
	connect(lcd, dev, &lcd->te_pin, "te-wires", NULL);

	lcd->fault_control.run = fault_run;
	lcdsim_control_create(&lcd->fault_control, "fault", lcd->chip.dir);
	fl7703_debugfs_create(lcd, dev);
	platform_set_drvdata(pdev, lcd);

	return 0;
}

/* Nobody is left to read debugfs, so tell the log how the panel was left. */
static void fl7703_shutdown(struct platform_device *pdev)
{
	struct fl7703_model *lcd = platform_get_drvdata(pdev);

	dev_info(&pdev->dev, "at shutdown: %s, backlight %s, %u violations\n", fl7703_state(lcd),
		 lcd->backlight ? "on" : "off", lcd->chip.violations);
}

static const struct of_device_id fl7703_of_match[] = {
	{ .compatible = "lcdsim,fl7703" },
	{ }
};

struct platform_driver fl7703_model_driver = {
	.probe = fl7703_probe,
	.shutdown = fl7703_shutdown,
	.driver = {
		.name = "lcdsim-fl7703",
		.of_match_table = fl7703_of_match,
	},
};
