// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C chip that is no display, and counts what is written to it. It is a port
 * like a PCF8574 with relays on it, or has registers that a first byte selects.
 * "contents" gives either their values at the start.
 */

#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/seq_file.h>

#include "lcdsim.h"

struct bystander {
	struct lcdsim_chip chip;
	struct lcdsim_i2c_target target;
	u32 address;
	u32 read_only;		/* a bit for each register */
	u8 contents[16];
	int count;		/* 1 for a port */
	u8 pointer;
	bool pointer_next;
	u32 bytes;		/* written to it */
	u32 stores;		/* of those, into the port or a register */
};

static struct bystander *to_bystander(struct lcdsim_i2c_target *target)
{
	return container_of(target, struct bystander, target);
}

static bool bystander_start(struct lcdsim_i2c_target *target, u8 address, bool read, u64 now)
{
	struct bystander *chip = to_bystander(target);

	chip->pointer_next = chip->count > 1;

	return address == chip->address;
}

static bool bystander_write(struct lcdsim_i2c_target *target, u8 byte, u64 now)
{
	struct bystander *chip = to_bystander(target);

	chip->bytes++;
	if (chip->pointer_next) {
		chip->pointer = byte % chip->count;
		chip->pointer_next = false;
		return true;
	}

	chip->stores++;
	if (!(chip->read_only & BIT(chip->pointer)))
		chip->contents[chip->pointer] = byte;

	return true;
}

static u8 bystander_read(struct lcdsim_i2c_target *target, u64 now)
{
	struct bystander *chip = to_bystander(target);

	return chip->contents[chip->pointer];
}

static int contents_show(struct seq_file *s, void *unused)
{
	struct bystander *chip = s->private;

	guard(spinlock_irqsave)(&lcdsim_lock);
	seq_printf(s, "%*ph\n", chip->count, chip->contents);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(contents);

static int bystander_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct bystander *chip;
	int ret;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->count = device_property_count_u8(dev, "contents");
	if (chip->count < 1 || chip->count > sizeof(chip->contents) ||
	    device_property_read_u32(dev, "address", &chip->address))
		return dev_err_probe(dev, -EINVAL, "it needs an address, and 1 to 16 bytes\n");

	device_property_read_u8_array(dev, "contents", chip->contents, chip->count);
	device_property_read_u32(dev, "read-only", &chip->read_only);

	ret = devm_lcdsim_chip_init(dev, &chip->chip);
	if (ret)
		return ret;

	debugfs_create_file("contents", 0400, chip->chip.dir, chip, &contents_fops);
	debugfs_create_u32("bytes", 0400, chip->chip.dir, &chip->bytes);
	debugfs_create_u32("stores", 0400, chip->chip.dir, &chip->stores);

	chip->target.start = bystander_start;
	chip->target.write = bystander_write;
	chip->target.read = bystander_read;

	return devm_lcdsim_i2c_connect(dev, &chip->target);
}

static const struct of_device_id bystander_of_match[] = {
	{ .compatible = "lcdsim,bystander" },
	{ }
};

static struct platform_driver bystander_driver = {
	.probe = bystander_probe,
	.driver = {
		.name = "lcdsim-bystander",
		.of_match_table = bystander_of_match,
	},
};
module_platform_driver(bystander_driver);

MODULE_DESCRIPTION("Model of an I2C chip that is no display");
MODULE_LICENSE("GPL");
