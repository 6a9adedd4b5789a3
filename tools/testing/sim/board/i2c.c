// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter that charges time for each bit. It sleeps through a message,
 * as an adapter with an interrupt does. The tree can give it the quirks of real
 * ones, and a test can make any byte fail.
 */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/sched/signal.h>

#include "board.h"

#define BITS_PER_I2C_BYTE	9	/* with the acknowledge */
#define SUSPEND_MS		2000

struct i2c_fault {
	const char *name;
	int error;
	bool byte_arrives;
	u64 stall_ns;
};

static const struct i2c_fault i2c_faults[] = {
	{ "nak", -EREMOTEIO },
	{ "lost-ack", -EREMOTEIO, true },
	{ "arbitration", -EAGAIN },
	{ "timeout", -ETIMEDOUT, false, 100 * NSEC_PER_MSEC },
	{ "stuck", -ETIMEDOUT, false, NSEC_PER_SEC },	/* the I2C core's default time-out */
};

struct lcdsim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
	u32 rate;
	u32 bit_ns;
	u32 secret_limit;	/* longer messages are refused, and no quirk says so */
	bool interruptible;	/* gives up if its caller has a signal pending */
	bool skips_empty;	/* reports success for a message of no bytes, and sends nothing */
	struct list_head targets;

	/* Once @fault_skip more bytes have passed, the next @fault_count fail. */
	struct lcdsim_control fault_control;
	const struct i2c_fault *fault;
	u32 fault_skip;
	u32 fault_count;

	u64 bytes;
	u64 bytes_in_suspend;
	u64 reads;		/* messages, answered or not */
	u64 busy_ns;
	u64 longest_ns;
};

static void i2c_disconnect(void *data)
{
	struct lcdsim_i2c_target *target = data;

	guard(spinlock_irqsave)(&lcdsim_lock);
	list_del(&target->node);
}

int devm_lcdsim_i2c_connect(struct device *dev, struct lcdsim_i2c_target *target)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "i2c-bus", 0);

	target->bus = lcdsim_supplier(dev, node, &lcdsim_i2c_driver);
	if (IS_ERR(target->bus))
		return PTR_ERR(target->bus);

	scoped_guard(spinlock_irqsave, &lcdsim_lock)
		list_add_tail(&target->node, &target->bus->targets);

	return devm_add_action_or_reset(dev, i2c_disconnect, target);
}
EXPORT_SYMBOL_GPL(devm_lcdsim_i2c_connect);

u32 lcdsim_i2c_rate(const struct lcdsim_i2c_target *target)
{
	return target->bus->rate;
}
EXPORT_SYMBOL_GPL(lcdsim_i2c_rate);

/* Spend one byte's time, and return the fault that strikes it, if any. */
static const struct i2c_fault *i2c_clock_byte(struct lcdsim_i2c *bus, u64 *now)
{
	*now += BITS_PER_I2C_BYTE * bus->bit_ns;
	bus->bytes++;

	if (!bus->fault_count)
		return NULL;
	if (bus->fault_skip) {
		bus->fault_skip--;
		return NULL;
	}
	bus->fault_count--;
	*now += bus->fault->stall_ns;

	return bus->fault;
}

static int i2c_play_bytes(struct lcdsim_i2c *bus, struct lcdsim_i2c_target *target,
			  struct i2c_msg *msg, u64 *now)
{
	const struct i2c_fault *fault;
	unsigned int i;

	for (i = 0; i < msg->len; i++) {
		fault = i2c_clock_byte(bus, now);
		if (fault && !fault->byte_arrives)
			return fault->error;

		if (msg->flags & I2C_M_RD)
			msg->buf[i] = target->read(target, *now);
		else if (!target->write(target, msg->buf[i], *now))
			return -EREMOTEIO;

		if (fault)
			return fault->error;
	}

	return 0;
}

static int i2c_play(struct lcdsim_i2c *bus, struct i2c_msg *msg, u64 *now)
{
	struct lcdsim_i2c_target *target;
	const struct i2c_fault *fault;
	int ret;

	/* As i2c-brcmstb, whose loop over the bytes is also what sends the address. */
	if (bus->skips_empty && !msg->len)
		return 0;

	guard(spinlock_irqsave)(&lcdsim_lock);

	bus->reads += !!(msg->flags & I2C_M_RD);
	*now += bus->bit_ns;	/* start condition */
	fault = i2c_clock_byte(bus, now);
	if (fault)
		return fault->error;

	list_for_each_entry(target, &bus->targets, node) {
		if (!target->start(target, msg->addr, msg->flags & I2C_M_RD, *now))
			continue;

		ret = i2c_play_bytes(bus, target, msg, now);
		if (target->stop)
			target->stop(target, *now);
		return ret;
	}

	return -ENXIO;
}

static int i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct lcdsim_i2c *bus = i2c_get_adapdata(adapter);
	u64 start = lcdsim_now(), now = start;
	int i, ret = 0;
	ktime_t end;

	if (bus->interruptible && signal_pending(current))
		return -ERESTARTSYS;
	if (bus->secret_limit && msgs->len > bus->secret_limit)
		return -EINVAL;

	for (i = 0; i < count && !ret; i++)
		ret = i2c_play(bus, &msgs[i], &now);
	now += bus->bit_ns;	/* stop condition */

	scoped_guard(spinlock_irqsave, &lcdsim_lock) {
		bus->busy_ns += now - start;
		bus->longest_ns = max(bus->longest_ns, now - start);
	}

	end = ns_to_ktime(now);
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));

	return ret ?: count;
}

static int i2c_smbus_only_read(struct lcdsim_i2c *bus, u16 address, u8 command, int size, u8 *byte)
{
	struct i2c_msg msgs[] = {
		{ .addr = address, .buf = &command, .len = 1 },
		{ .addr = address, .buf = byte, .len = 1, .flags = I2C_M_RD },
	};

	if (size == I2C_SMBUS_BYTE && (bus->functionality & I2C_FUNC_SMBUS_READ_BYTE))
		return i2c_xfer(&bus->adapter, msgs + 1, 1);
	if (size == I2C_SMBUS_BYTE_DATA && (bus->functionality & I2C_FUNC_SMBUS_READ_BYTE_DATA))
		return i2c_xfer(&bus->adapter, msgs, 2);

	return -EOPNOTSUPP;
}

/* An SMBus controller, which does only the transfers that it lists. */
static int i2c_smbus_only_xfer(struct i2c_adapter *adapter, u16 address,
			       unsigned short flags, char direction, u8 command,
			       int size, union i2c_smbus_data *data)
{
	struct lcdsim_i2c *bus = i2c_get_adapdata(adapter);
	u8 buf[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .buf = buf, .len = 1 };
	u32 needs;
	int ret;

	if (direction == I2C_SMBUS_READ) {
		ret = i2c_smbus_only_read(bus, address, command, size, data ? &data->byte : NULL);
		return min(ret, 0);
	}

	switch (size) {
	case I2C_SMBUS_BYTE:
		needs = I2C_FUNC_SMBUS_WRITE_BYTE;
		break;
	case I2C_SMBUS_BYTE_DATA:
		needs = I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
		buf[msg.len++] = data->byte;
		break;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		needs = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
		memcpy(buf + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
		break;
	default:
		return -EOPNOTSUPP;
	}
	if (!(bus->functionality & needs))
		return -EOPNOTSUPP;

	ret = i2c_xfer(adapter, &msg, 1);

	return ret < 0 ? ret : 0;
}

static u32 i2c_functionality(struct i2c_adapter *adapter)
{
	struct lcdsim_i2c *bus = i2c_get_adapdata(adapter);

	return bus->functionality;
}

static const struct i2c_algorithm i2c_plain = {
	.master_xfer = i2c_xfer,
	.functionality = i2c_functionality,
};

static const struct i2c_algorithm i2c_smbus_only = {
	.smbus_xfer = i2c_smbus_only_xfer,
	.functionality = i2c_functionality,
};

/* "<fault> <bytes to let pass> <bytes to fail>", or "none". */
static int i2c_set_fault(struct lcdsim_control *control, char *command)
{
	struct lcdsim_i2c *bus = container_of(control, struct lcdsim_i2c, fault_control);
	const char *name = strsep(&command, " ");
	unsigned int i;

	guard(spinlock_irqsave)(&lcdsim_lock);
	bus->fault_count = 0;
	if (!strcmp(name, "none"))
		return 0;

	for (i = 0; command && i < ARRAY_SIZE(i2c_faults); i++) {
		bus->fault = &i2c_faults[i];
		if (!strcmp(name, bus->fault->name) &&
		    sscanf(command, "%u %u", &bus->fault_skip, &bus->fault_count) == 2)
			return 0;
	}

	return -EINVAL;
}

static void i2c_read_properties(struct lcdsim_i2c *bus, struct device *dev)
{
	u32 longest = 0;

	/* "real-frequency" is for a bus that does not tell drivers its rate. */
	bus->rate = I2C_MAX_STANDARD_MODE_FREQ;
	device_property_read_u32(dev, "clock-frequency", &bus->rate);
	device_property_read_u32(dev, "real-frequency", &bus->rate);
	bus->bit_ns = NSEC_PER_SEC / max(bus->rate, 1U);

	bus->interruptible = device_property_present(dev, "interruptible");
	bus->skips_empty = device_property_present(dev, "skips-empty-messages");
	device_property_read_u32(dev, "secret-longest-message", &bus->secret_limit);
	device_property_read_u32(dev, "longest-message", &longest);
	bus->quirks.max_write_len = longest;
	if (device_property_present(dev, "no-repeated-start")) {
		bus->quirks.flags = I2C_AQ_NO_REP_START;
		bus->quirks.max_num_msgs = 1;
	}

	if (device_property_present(dev, "smbus-only")) {
		bus->adapter.algo = &i2c_smbus_only;
		bus->functionality = I2C_FUNC_SMBUS_BYTE;
		if (device_property_present(dev, "smbus-byte-data"))
			bus->functionality |= I2C_FUNC_SMBUS_BYTE_DATA;
		if (device_property_present(dev, "smbus-i2c-block"))
			bus->functionality |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
		if (!device_property_present(dev, "smbus-reads"))
			bus->functionality &= ~(I2C_FUNC_SMBUS_READ_BYTE |
						I2C_FUNC_SMBUS_READ_BYTE_DATA);
	} else {
		bus->adapter.algo = &i2c_plain;
		bus->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	}
}

static int i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim_i2c *bus;
	struct dentry *dir;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	dir = devm_lcdsim_dir(dev);
	if (IS_ERR(dir))
		return PTR_ERR(dir);

	INIT_LIST_HEAD(&bus->targets);
	i2c_read_properties(bus, dev);

	bus->fault_control.run = i2c_set_fault;
	lcdsim_control_create(&bus->fault_control, "fault", dir);
	debugfs_create_u32("faults-left", 0400, dir, &bus->fault_count);
	debugfs_create_u64("bytes", 0600, dir, &bus->bytes);
	debugfs_create_u64("bytes-in-suspend", 0600, dir, &bus->bytes_in_suspend);
	debugfs_create_u64("reads", 0600, dir, &bus->reads);
	debugfs_create_u64("busy-ns", 0600, dir, &bus->busy_ns);
	debugfs_create_u64("longest-ns", 0600, dir, &bus->longest_ns);

	bus->adapter.owner = THIS_MODULE;
	bus->adapter.quirks = &bus->quirks;
	bus->adapter.dev.parent = dev;
	bus->adapter.dev.of_node = dev->of_node;
	strscpy(bus->adapter.name, dev_name(dev), sizeof(bus->adapter.name));
	i2c_set_adapdata(&bus->adapter, bus);
	platform_set_drvdata(pdev, bus);

	return devm_i2c_add_adapter(dev, &bus->adapter);
}

/*
 * Count the traffic after the adapter's clients have suspended. USB unbinds a driver
 * that cannot suspend, such as i2c-tiny-usb, at this point.
 */
static int i2c_suspend(struct device *dev)
{
	struct lcdsim_i2c *bus = dev_get_drvdata(dev);
	u64 before = bus->bytes;

	if (device_property_present(dev, "removed-in-suspend"))
		i2c_del_adapter(&bus->adapter);
	if (device_property_present(dev, "slow-suspend"))
		msleep(SUSPEND_MS);
	bus->bytes_in_suspend += bus->bytes - before;

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(i2c_pm_ops, i2c_suspend, NULL);

static const struct of_device_id i2c_of_match[] = {
	{ .compatible = "lcdsim,i2c" },
	{ }
};

struct platform_driver lcdsim_i2c_driver = {
	.probe = i2c_probe,
	.driver = {
		.name = "lcdsim-i2c",
		.of_match_table = i2c_of_match,
		.pm = pm_sleep_ptr(&i2c_pm_ops),
	},
};
