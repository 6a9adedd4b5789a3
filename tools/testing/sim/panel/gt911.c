// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Goodix GT911 touch controller. The WF0675's datasheet gives its resolution,
 * firmware version and bus rate; the registers and the times are those that the
 * kernel's goodix driver quotes from Goodix's own.
 *
 * It scans every 10 ms. A report stays, and INT pulses at each scan, until the
 * host clears the status. That the last finger has gone is reported only once.
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "lcdsim.h"

#define GT911_FINGERS		5
#define GT911_WIDTH		480
#define GT911_HEIGHT		1280
#define GT911_FIRMWARE		0x70
#define GT911_FINGER_SIZE	24

#define ADDRESS_INT_HIGH	0x14
#define ADDRESS_INT_LOW		0x5d

#define REG_COMMAND		0x8040
#define  COMMAND_SLEEP		5
#define REG_CONFIG		0x8047
#define REG_X_Y_MAX		0x8048
#define REG_TOUCH_NUMBER	0x804c
#define REG_SWITCH1		0x804d
#define  SWITCH1_INT_FALLING	1
#define REG_CHECKSUM		0x80ff
#define REG_CONFIG_FRESH	0x8100
#define REG_ID			0x8140
#define REG_FIRMWARE		0x8144
#define REG_STATUS		0x814e
#define  STATUS_READY		BIT(7)
#define REG_CONTACTS		0x814f
#define  CONTACT_SIZE		8
#define REG_END			0x8180

#define SCAN_MS			10
#define T_RESET_LOW_NS		(100 * NSEC_PER_USEC)
#define T_INT_SETUP_NS		(100 * NSEC_PER_USEC)
#define T_INT_HOLD_NS		(5 * NSEC_PER_MSEC)
#define T_START_NS		(50 * NSEC_PER_MSEC)
#define T_SLEEP_NS		(58 * NSEC_PER_MSEC)
#define T_WAKE_PULSE_NS		(2 * NSEC_PER_MSEC)

struct gt911_finger {
	bool down;
	u16 x;
	u16 y;
};

/* How the sensor lies on the glass. The mirrors are of the glass's own axes. */
enum gt911_fit {
	FIT_MIRROR_X = BIT(0),
	FIT_MIRROR_Y = BIT(1),
	FIT_SWAPPED = BIT(2),
};

/* All under lcdsim_lock. */
struct gt911 {
	struct lcdsim_chip chip;
	struct lcdsim_i2c_target target;
	struct lcdsim_pin vdd_pin;
	struct lcdsim_pin reset_pin;
	struct lcdsim_pin int_pin;
	struct lcdsim_control finger_control;
	struct lcdsim_control fit_control;
	struct hrtimer scan;

	unsigned int fit;
	struct gt911_finger fingers[GT911_FINGERS];
	unsigned int reported;		/* contacts in the last report */

	bool powered;
	bool running;
	bool asleep;
	bool int_high;			/* as the host drives it */
	u8 address;
	u64 reset_at;
	u64 started_at;
	u64 slept_at;
	u64 int_changed_at;

	u8 registers[REG_END - REG_COMMAND];
	u16 pointer;
	unsigned int written;		/* bytes of this message */
};

static u8 *reg(struct gt911 *ts, u16 address)
{
	return &ts->registers[address - REG_COMMAND];
}

static void put_u16(u8 *at, u16 value)
{
	at[0] = value;
	at[1] = value >> 8;
}

static void put_point(struct gt911 *ts, u8 *at, u16 x, u16 y)
{
	put_u16(at, ts->fit & FIT_SWAPPED ? y : x);
	put_u16(at + sizeof(u16), ts->fit & FIT_SWAPPED ? x : y);
}

static void gt911_load_registers(struct gt911 *ts)
{
	u16 address;

	memset(ts->registers, 0, sizeof(ts->registers));
	*reg(ts, REG_CONFIG) = 'A';
	put_point(ts, reg(ts, REG_X_Y_MAX), GT911_WIDTH, GT911_HEIGHT);
	*reg(ts, REG_TOUCH_NUMBER) = GT911_FINGERS;
	*reg(ts, REG_SWITCH1) = SWITCH1_INT_FALLING;
	for (address = REG_CONFIG; address < REG_CHECKSUM; address++)
		*reg(ts, REG_CHECKSUM) -= *reg(ts, address);

	memcpy(reg(ts, REG_ID), "911", 4);
	put_u16(reg(ts, REG_FIRMWARE), GT911_FIRMWARE);
}

/*
 * Schedule a scan, on an exact timer. In jiffies it could take 20 ms, which is just when
 * goodix gives up on a spurious interrupt and clears the status, so reports would be lost.
 */
static void gt911_scan_soon(struct gt911 *ts)
{
	if (!hrtimer_is_queued(&ts->scan))
		hrtimer_start(&ts->scan, ms_to_ktime(SCAN_MS), HRTIMER_MODE_REL);
}

static void gt911_report(struct gt911 *ts)
{
	u8 *contact = reg(ts, REG_CONTACTS);
	unsigned int id, count = 0;

	for (id = 0; id < GT911_FINGERS; id++) {
		u16 x = ts->fingers[id].x, y = ts->fingers[id].y;

		if (!ts->fingers[id].down)
			continue;

		contact[0] = id;
		put_point(ts, contact + 1, ts->fit & FIT_MIRROR_X ? GT911_WIDTH - 1 - x : x,
			  ts->fit & FIT_MIRROR_Y ? GT911_HEIGHT - 1 - y : y);
		put_u16(contact + 5, GT911_FINGER_SIZE);
		contact += CONTACT_SIZE;
		count++;
	}

	if (count || ts->reported)
		*reg(ts, REG_STATUS) = STATUS_READY | count;
	ts->reported = count;
}

static void gt911_scan(struct gt911 *ts)
{
	if (!ts->running || ts->asleep)
		return;
	if (lcdsim_now() < ts->started_at + T_START_NS) {
		gt911_scan_soon(ts);
		return;
	}

	if (!(*reg(ts, REG_STATUS) & STATUS_READY))
		gt911_report(ts);

	lcdsim_pin_drive(&ts->int_pin, 1);
	if (*reg(ts, REG_STATUS) & STATUS_READY) {
		lcdsim_pin_drive(&ts->int_pin, 0);
		lcdsim_pin_drive(&ts->int_pin, 1);
		gt911_scan_soon(ts);
	}
}

static enum hrtimer_restart gt911_tick(struct hrtimer *timer)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	gt911_scan(container_of(timer, struct gt911, scan));

	return HRTIMER_NORESTART;
}

static void gt911_start(struct gt911 *ts, u64 now)
{
	*reg(ts, REG_STATUS) = 0;
	ts->reported = 0;
	ts->asleep = false;
	ts->started_at = now;
	gt911_scan_soon(ts);
}

static void gt911_power_changed(struct lcdsim_pin *pin, u64 now)
{
	struct gt911 *ts = pin->data;
	bool was_powered = ts->powered, was_running = ts->running;

	ts->powered = lcdsim_pin_level(&ts->vdd_pin);
	ts->running = ts->powered && lcdsim_pin_level(&ts->reset_pin);
	if (ts->running == was_running)
		return;

	if (!ts->running) {
		lcdsim_pin_drive(&ts->int_pin, LCDSIM_RELEASE);
		ts->address = 0;
		ts->reset_at = now;
		return;
	}

	gt911_load_registers(ts);
	gt911_start(ts, now);
	if (was_powered && now - ts->reset_at < T_RESET_LOW_NS)
		lcdsim_violation(&ts->chip, "reset low for less than 100 us");
	else if (was_powered && now - ts->int_changed_at < T_INT_SETUP_NS)
		lcdsim_violation(&ts->chip, "INT changed less than 100 us before reset rose");
	else
		ts->address = lcdsim_pin_level(&ts->int_pin) ? ADDRESS_INT_HIGH : ADDRESS_INT_LOW;
}

static void gt911_int_changed(struct lcdsim_pin *pin, u64 now)
{
	bool high = lcdsim_pin_driven_by_soc(pin) && lcdsim_pin_level(pin);
	struct gt911 *ts = pin->data;
	u64 held_since = ts->int_changed_at;

	if (high == ts->int_high)
		return;

	ts->int_high = high;
	ts->int_changed_at = now;
	if (!ts->running)
		return;

	if (!ts->asleep && now - ts->started_at < T_INT_HOLD_NS) {
		lcdsim_violation(&ts->chip, "INT changed less than 5 ms after reset rose");
		ts->address = 0;
	} else if (ts->asleep && !high) {
		if (held_since < ts->slept_at + T_SLEEP_NS)
			lcdsim_violation(&ts->chip, "woken less than 58 ms after sleep");
		else if (now - held_since < T_WAKE_PULSE_NS)
			lcdsim_violation(&ts->chip, "INT high for less than 2 ms to wake");
		else
			gt911_start(ts, now);
	}
}

static struct gt911 *to_gt911(struct lcdsim_i2c_target *target)
{
	return container_of(target, struct gt911, target);
}

static bool gt911_i2c_start(struct lcdsim_i2c_target *target, u8 address, bool read, u64 now)
{
	struct gt911 *ts = to_gt911(target);

	if (!ts->address || address != ts->address || ts->asleep)
		return false;

	if (now < ts->started_at + T_START_NS) {
		lcdsim_violation(&ts->chip, "addressed less than 50 ms after it started");
		return false;
	}
	if (lcdsim_i2c_rate(target) > I2C_MAX_FAST_MODE_FREQ) {
		lcdsim_violation(&ts->chip, "the bus is faster than 400 kHz");
		return false;
	}

	ts->written = 0;

	return true;
}

static void gt911_write_register(struct gt911 *ts, u16 address, u8 value, u64 now)
{
	switch (address) {
	case REG_COMMAND:
		if (value != COMMAND_SLEEP)
			break;
		if (!lcdsim_pin_driven_by_soc(&ts->int_pin) || ts->int_high)
			lcdsim_violation(&ts->chip, "sleep without INT held low");
		lcdsim_pin_drive(&ts->int_pin, LCDSIM_RELEASE);
		ts->asleep = true;
		ts->slept_at = now;
		break;
	case REG_CONFIG ... REG_CONFIG_FRESH:
		/* Writing back what was read does no harm. */
		if (address != REG_CONFIG_FRESH && value != *reg(ts, address))
			lcdsim_violation(&ts->chip, "the configuration is changed at %04x",
					 address);
		break;
	case REG_STATUS:
		*reg(ts, REG_STATUS) = value;
		break;
	default:
		lcdsim_violation(&ts->chip, "%04x cannot be written", address);
	}
}

static bool gt911_i2c_write(struct lcdsim_i2c_target *target, u8 byte, u64 now)
{
	struct gt911 *ts = to_gt911(target);

	if (ts->written++ < sizeof(ts->pointer))
		ts->pointer = ts->pointer << 8 | byte;
	else
		gt911_write_register(ts, ts->pointer++, byte, now);

	return true;
}

static u8 gt911_i2c_read(struct lcdsim_i2c_target *target, u64 now)
{
	struct gt911 *ts = to_gt911(target);
	u16 address = ts->pointer++;

	return address >= REG_COMMAND && address < REG_END ? *reg(ts, address) : 0;
}

/* "0=10,20 3=up" puts finger 0 on column 10 of row 20, and lifts finger 3. */
static int gt911_set_fingers(struct lcdsim_control *control, char *command)
{
	struct gt911 *ts = container_of(control, struct gt911, finger_control);
	unsigned int id, x, y;
	char *word, *place;

	guard(spinlock_irqsave)(&lcdsim_lock);
	gt911_scan_soon(ts);
	while ((place = strsep(&command, " "))) {
		word = strsep(&place, "=");
		if (!place || kstrtouint(word, 10, &id) || id >= GT911_FINGERS)
			return -EINVAL;

		if (!strcmp(place, "up"))
			ts->fingers[id].down = false;
		else if (sscanf(place, "%u,%u", &x, &y) == 2 && x < GT911_WIDTH && y < GT911_HEIGHT)
			ts->fingers[id] = (struct gt911_finger){ true, x, y };
		else
			return -EINVAL;
	}

	return 0;
}

/* "straight", or any of the other words. The resolution follows at the next reset. */
static int gt911_set_fit(struct lcdsim_control *control, char *command)
{
	static const char *const words[] = { "straight", "mirror-x", "mirror-y", "swapped" };
	unsigned int fit = 0;
	char *word;
	int index;

	while ((word = strsep(&command, " "))) {
		index = match_string(words, ARRAY_SIZE(words), word);
		if (index < 0)
			return index;
		fit |= BIT(index) >> 1;
	}

	guard(spinlock_irqsave)(&lcdsim_lock);
	container_of(control, struct gt911, fit_control)->fit = fit;

	return 0;
}

static int state_show(struct seq_file *s, void *unused)
{
	struct gt911 *ts = s->private;

	guard(spinlock_irqsave)(&lcdsim_lock);
	if (ts->running)
		seq_printf(s, "%s at 0x%02x\n", ts->asleep ? "asleep" : "awake", ts->address);
	else
		seq_puts(s, ts->powered ? "reset\n" : "unpowered\n");

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static void gt911_cancel_scan(void *scan)
{
	hrtimer_cancel(scan);
}

static int gt911_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gt911 *ts;
	int ret;

	ts = devm_kzalloc(dev, sizeof(*ts), GFP_KERNEL);
	if (!ts)
		return -ENOMEM;

	hrtimer_setup(&ts->scan, gt911_tick, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	ts->vdd_pin = (struct lcdsim_pin){ gt911_power_changed, ts };
	ts->reset_pin = (struct lcdsim_pin){ gt911_power_changed, ts, .pull_up = true };
	ts->int_pin = (struct lcdsim_pin){ gt911_int_changed, ts };
	ts->target.start = gt911_i2c_start;
	ts->target.write = gt911_i2c_write;
	ts->target.read = gt911_i2c_read;
	ts->finger_control.run = gt911_set_fingers;
	ts->fit_control.run = gt911_set_fit;

	ret = devm_add_action(dev, gt911_cancel_scan, &ts->scan) ?:
	      devm_lcdsim_chip_init(dev, &ts->chip) ?:
	      devm_lcdsim_pin_connect(dev, &ts->int_pin, "int-wires", 0) ?:
	      devm_lcdsim_pin_connect(dev, &ts->reset_pin, "reset-wires", 0) ?:
	      devm_lcdsim_pin_connect(dev, &ts->vdd_pin, "vdd-wires", 0) ?:
	      devm_lcdsim_i2c_connect(dev, &ts->target);
	if (ret)
		return ret;

	lcdsim_control_create(&ts->finger_control, "fingers", ts->chip.dir);
	lcdsim_control_create(&ts->fit_control, "fit", ts->chip.dir);
	debugfs_create_file("state", 0400, ts->chip.dir, ts, &state_fops);

	return 0;
}

static const struct of_device_id gt911_of_match[] = {
	{ .compatible = "lcdsim,gt911" },
	{ }
};

static struct platform_driver gt911_driver = {
	.probe = gt911_probe,
	.driver = {
		.name = "lcdsim-gt911",
		.of_match_table = gt911_of_match,
	},
};
module_platform_driver(gt911_driver);

MODULE_DESCRIPTION("Model of the Goodix GT911 touch controller");
MODULE_LICENSE("GPL");
