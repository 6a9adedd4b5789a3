/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the virtual board offers to the models of chips: a clock, wires, I2C
 * buses, and a place to show their state and report violations.
 */
#ifndef _LCDSIM_H
#define _LCDSIM_H

#include <linux/list.h>
#include <linux/spinlock.h>
#include <linux/types.h>

struct dentry;
struct device;
struct device_node;
struct lcdsim_i2c;
struct lcdsim_wire;
struct platform_driver;

/*
 * Guards every wire, bus and model on the board. It is taken with interrupts
 * off, which also keeps a look at the virtual clock from advancing it. All the
 * callbacks below run under it.
 */
extern spinlock_t lcdsim_lock;

/* The time in ns. The virtual clock has a step of 256 ns. */
u64 lcdsim_now(void);

void *lcdsim_supplier(struct device *dev, struct device_node *node,
		      struct platform_driver *driver);

#define LCDSIM_REASONS		8
#define LCDSIM_REASON_LEN	120

/**
 * struct lcdsim_chip - what every model has
 * @dir: its directory in debugfs, lcdsim/<label>
 * @violations: how often its datasheet was disobeyed
 * @reasons: what the first few violations were
 */
struct lcdsim_chip {
	struct dentry *dir;
	unsigned int violations;
	char reasons[LCDSIM_REASONS][LCDSIM_REASON_LEN];
};

int devm_lcdsim_chip_init(struct device *dev, struct lcdsim_chip *chip);
__printf(2, 3) void lcdsim_violation(struct lcdsim_chip *chip, const char *fmt, ...);

/**
 * struct lcdsim_control - a debugfs file that takes one command for each write
 * @run: carries it out, without the lock; returns 0 or an error number
 */
struct lcdsim_control {
	int (*run)(struct lcdsim_control *control, char *command);
};

void lcdsim_control_create(struct lcdsim_control *control, const char *name,
			   struct dentry *dir);

/**
 * struct lcdsim_pin - a chip's end of a wire to a GPIO line
 * @changed: optional; the level changed, or the SoC took or released the line
 * @data: for @changed
 * @pull_up: the level while nobody drives the wire, or if it is not connected
 * @wire: private
 * @node: private
 */
struct lcdsim_pin {
	void (*changed)(struct lcdsim_pin *pin, u64 now);
	void *data;
	bool pull_up;
	struct lcdsim_wire *wire;
	struct list_head node;
};

#define LCDSIM_RELEASE		(-1)

/*
 * Connect to entry @index of a property such as "reset-wires = <&gpio0 5>".
 * Returns -ENOENT if there is none; the pin then stays at its pull.
 */
int devm_lcdsim_pin_connect(struct device *dev, struct lcdsim_pin *pin,
			    const char *property, int index);
bool lcdsim_pin_level(const struct lcdsim_pin *pin);
bool lcdsim_pin_driven_by_soc(const struct lcdsim_pin *pin);
/* Drive 0 or 1, or LCDSIM_RELEASE. An output of the SoC is stronger. */
void lcdsim_pin_drive(struct lcdsim_pin *pin, int level);

/**
 * struct lcdsim_i2c_target - a chip's end of an I2C bus
 * @start: sees every address byte, and returns true to acknowledge it
 * @write: takes a byte, and returns true to acknowledge it
 * @read: gives a byte; needed only if @start acknowledges reads
 * @stop: optional; the message is over
 * @bus: private
 * @node: private
 *
 * A message is played out at once and the adapter then sleeps for its length,
 * so each call brings the time at which it happens on the bus.
 */
struct lcdsim_i2c_target {
	bool (*start)(struct lcdsim_i2c_target *target, u8 address, bool read, u64 now);
	bool (*write)(struct lcdsim_i2c_target *target, u8 byte, u64 now);
	u8 (*read)(struct lcdsim_i2c_target *target, u64 now);
	void (*stop)(struct lcdsim_i2c_target *target, u64 now);
	struct lcdsim_i2c *bus;
	struct list_head node;
};

/* Connect to the bus that the "i2c-bus" property names. */
int devm_lcdsim_i2c_connect(struct device *dev, struct lcdsim_i2c_target *target);
u32 lcdsim_i2c_rate(const struct lcdsim_i2c_target *target);

#endif
