// SPDX-License-Identifier: GPL-2.0-only
/*
 * A GPIO controller with interrupts, and the wires from it to the models.
 * With "access-time-us" it is a sleeping chip, such as an expander. With a time
 * in its file "wake-ns" it is behind a link that dozes, as a Raspberry Pi 5's is.
 */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/mod_devicetable.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/workqueue.h>

#include "board.h"

#define LCDSIM_LINES	192
#define DOZE_NS		32000
#define QUEUED_NS	50

struct lcdsim_wire {
	struct lcdsim_gpio *gpio;
	struct list_head pins;
	int soc_drive;
	int chip_drive;
	bool pull_up;
	bool level;
	unsigned int irq_type;
};

struct lcdsim_gpio {
	struct gpio_chip gc;
	u32 access_us;
	u32 wake_ns;
	u64 last_arrival;
	struct lcdsim_control script;
	struct work_struct irq_work;
	DECLARE_BITMAP(irq_pending, LCDSIM_LINES);
	DECLARE_BITMAP(irq_unmasked, LCDSIM_LINES);
	struct lcdsim_wire wires[LCDSIM_LINES];
};

static void wire_check_irq(struct lcdsim_wire *wire, bool edge)
{
	struct lcdsim_gpio *gpio = wire->gpio;
	unsigned int line = wire - gpio->wires;
	unsigned int events = wire->level ? IRQ_TYPE_LEVEL_HIGH : IRQ_TYPE_LEVEL_LOW;

	if (edge)
		events |= wire->level ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING;
	if (READ_ONCE(wire->irq_type) & events)
		set_bit(line, gpio->irq_pending);
	if (test_bit(line, gpio->irq_pending) && test_bit(line, gpio->irq_unmasked))
		schedule_work(&gpio->irq_work);
}

/* Work out the level again, and return whether it changed. */
static bool wire_settle(struct lcdsim_wire *wire)
{
	bool was = wire->level;

	if (wire->soc_drive != LCDSIM_RELEASE)
		wire->level = wire->soc_drive;
	else if (wire->chip_drive != LCDSIM_RELEASE)
		wire->level = wire->chip_drive;
	else
		wire->level = wire->pull_up;

	if (wire->level != was)
		wire_check_irq(wire, true);

	return wire->level != was;
}

/* When an access that is made now arrives. Those made while the link wakes queue up. */
static u64 gpio_arrival(struct lcdsim_gpio *gpio)
{
	u64 now = lcdsim_now();

	if (!gpio->wake_ns)
		return now;

	if (now > gpio->last_arrival + DOZE_NS)
		now += gpio->wake_ns;
	gpio->last_arrival = max(now, gpio->last_arrival + QUEUED_NS);

	return gpio->last_arrival;
}

static void wire_drive(struct lcdsim_wire *wire, int level)
{
	struct lcdsim_pin *pin;
	u64 arrival;

	guard(spinlock_irqsave)(&lcdsim_lock);
	arrival = gpio_arrival(wire->gpio);
	if (wire->soc_drive == level)
		return;

	wire->soc_drive = level;
	wire_settle(wire);
	list_for_each_entry(pin, &wire->pins, node)
		if (pin->changed)
			pin->changed(pin, arrival);
}

bool lcdsim_pin_level(const struct lcdsim_pin *pin)
{
	return pin->wire ? pin->wire->level : pin->pull_up;
}
EXPORT_SYMBOL_GPL(lcdsim_pin_level);

bool lcdsim_pin_driven_by_soc(const struct lcdsim_pin *pin)
{
	return pin->wire && pin->wire->soc_drive != LCDSIM_RELEASE;
}
EXPORT_SYMBOL_GPL(lcdsim_pin_driven_by_soc);

void lcdsim_pin_drive(struct lcdsim_pin *pin, int level)
{
	lockdep_assert_held(&lcdsim_lock);

	if (!pin->wire)
		return;

	pin->wire->chip_drive = level;
	wire_settle(pin->wire);
}
EXPORT_SYMBOL_GPL(lcdsim_pin_drive);

static void pin_disconnect(void *data)
{
	struct lcdsim_pin *pin = data;

	guard(spinlock_irqsave)(&lcdsim_lock);
	list_del(&pin->node);
	pin->wire->pull_up = false;
	lcdsim_pin_drive(pin, LCDSIM_RELEASE);
	pin->wire = NULL;
}

int devm_lcdsim_pin_connect(struct device *dev, struct lcdsim_pin *pin,
			    const char *property, int index)
{
	struct of_phandle_args args;
	struct lcdsim_gpio *gpio;
	int ret;

	ret = of_parse_phandle_with_fixed_args(dev->of_node, property, 1, index, &args);
	if (ret)
		return ret;

	gpio = lcdsim_supplier(dev, args.np, &lcdsim_gpio_driver);
	if (IS_ERR(gpio))
		return PTR_ERR(gpio);
	if (args.args[0] >= LCDSIM_LINES)
		return dev_err_probe(dev, -EINVAL, "%s: no line %u\n", property, args.args[0]);

	scoped_guard(spinlock_irqsave, &lcdsim_lock) {
		pin->wire = &gpio->wires[args.args[0]];
		list_add_tail(&pin->node, &pin->wire->pins);
		pin->wire->pull_up |= pin->pull_up;
		wire_settle(pin->wire);
	}

	return devm_add_action_or_reset(dev, pin_disconnect, pin);
}
EXPORT_SYMBOL_GPL(devm_lcdsim_pin_connect);

static struct lcdsim_wire *gpio_access(struct gpio_chip *gc, unsigned int line)
{
	struct lcdsim_gpio *gpio = gpiochip_get_data(gc);

	if (gpio->access_us)
		usleep_range(gpio->access_us, gpio->access_us);

	return &gpio->wires[line];
}

static int gpio_output(struct gpio_chip *gc, unsigned int line, int level)
{
	wire_drive(gpio_access(gc, line), !!level);

	return 0;
}

#ifdef HAVE_GPIO_SET_VOID
static void gpio_set(struct gpio_chip *gc, unsigned int line, int level)
{
	gpio_output(gc, line, level);
}
#else
#define gpio_set gpio_output
#endif

static int gpio_input(struct gpio_chip *gc, unsigned int line)
{
	wire_drive(gpio_access(gc, line), LCDSIM_RELEASE);

	return 0;
}

/* Unlike a write, a read waits for its turn. */
static int gpio_get(struct gpio_chip *gc, unsigned int line)
{
	s64 wait_ns = 0;

	scoped_guard(spinlock_irqsave, &lcdsim_lock)
		wait_ns = gpio_arrival(gpiochip_get_data(gc)) - lcdsim_now();
	if (wait_ns > 0)
		ndelay(wait_ns);

	return READ_ONCE(gpio_access(gc, line)->level);
}

static int gpio_direction(struct gpio_chip *gc, unsigned int line)
{
	struct lcdsim_gpio *gpio = gpiochip_get_data(gc);

	if (READ_ONCE(gpio->wires[line].soc_drive) == LCDSIM_RELEASE)
		return GPIO_LINE_DIRECTION_IN;

	return GPIO_LINE_DIRECTION_OUT;
}

static void gpio_irq_deliver(struct work_struct *work)
{
	struct lcdsim_gpio *gpio = container_of(work, struct lcdsim_gpio, irq_work);
	unsigned int line;

	for_each_set_bit(line, gpio->irq_unmasked, LCDSIM_LINES)
		if (test_and_clear_bit(line, gpio->irq_pending))
			generic_handle_domain_irq_safe(gpio->gc.irq.domain, line);
}

/* The irq_chip's methods run under a raw lock, so they cannot take ours. */
static struct lcdsim_gpio *gpio_of_irq(struct irq_data *d)
{
	return gpiochip_get_data(irq_data_get_irq_chip_data(d));
}

static void gpio_irq_mask(struct irq_data *d)
{
	struct lcdsim_gpio *gpio = gpio_of_irq(d);

	clear_bit(irqd_to_hwirq(d), gpio->irq_unmasked);
	gpiochip_disable_irq(&gpio->gc, irqd_to_hwirq(d));
}

static void gpio_irq_unmask(struct irq_data *d)
{
	struct lcdsim_gpio *gpio = gpio_of_irq(d);

	gpiochip_enable_irq(&gpio->gc, irqd_to_hwirq(d));
	set_bit(irqd_to_hwirq(d), gpio->irq_unmasked);
	wire_check_irq(&gpio->wires[irqd_to_hwirq(d)], false);
}

static int gpio_irq_set_type(struct irq_data *d, unsigned int type)
{
	struct lcdsim_gpio *gpio = gpio_of_irq(d);

	WRITE_ONCE(gpio->wires[irqd_to_hwirq(d)].irq_type, type);
	clear_bit(irqd_to_hwirq(d), gpio->irq_pending);

	return 0;
}

static const struct irq_chip gpio_irq_chip = {
	.name = "lcdsim-gpio",
	.irq_mask = gpio_irq_mask,
	.irq_unmask = gpio_irq_unmask,
	.irq_set_type = gpio_irq_set_type,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

/*
 * Lets a test play a driver, good or bad. "5=1" drives line 5 high, "5=-1"
 * releases it, and "+500" waits for 500 ns.
 */
static int gpio_run_script(struct lcdsim_control *control, char *script)
{
	struct lcdsim_gpio *gpio = container_of(control, struct lcdsim_gpio, script);
	unsigned int line, ns;
	char *word;
	int level;

	while ((word = strsep(&script, " "))) {
		if (word[0] == '+' && !kstrtouint(word, 10, &ns)) {
			mdelay(ns / NSEC_PER_MSEC);
			ndelay(ns % NSEC_PER_MSEC);
		} else if (sscanf(word, "%u=%d", &line, &level) == 2 && line < LCDSIM_LINES) {
			wire_drive(&gpio->wires[line], clamp(level, LCDSIM_RELEASE, 1));
		} else if (word[0]) {
			return -EINVAL;
		}
	}

	return 0;
}

/* A character for each line: 0 or 1 for an output, l or h for an input. */
static int levels_show(struct seq_file *s, void *unused)
{
	struct lcdsim_gpio *gpio = s->private;
	struct lcdsim_wire *wire;

	guard(spinlock_irqsave)(&lcdsim_lock);
	for (wire = gpio->wires; wire < gpio->wires + LCDSIM_LINES; wire++)
		seq_putc(s, (wire->soc_drive == LCDSIM_RELEASE ? "lh" : "01")[wire->level]);
	seq_putc(s, '\n');

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(levels);

static void gpio_cancel_work(void *work)
{
	cancel_work_sync(work);
}

static int gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim_gpio *gpio;
	struct lcdsim_wire *wire;
	struct dentry *dir;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	for (wire = gpio->wires; wire < gpio->wires + LCDSIM_LINES; wire++) {
		wire->gpio = gpio;
		wire->soc_drive = LCDSIM_RELEASE;
		wire->chip_drive = LCDSIM_RELEASE;
		INIT_LIST_HEAD(&wire->pins);
	}
	device_property_read_u32(dev, "access-time-us", &gpio->access_us);
	INIT_WORK(&gpio->irq_work, gpio_irq_deliver);

	gpio->gc = (struct gpio_chip) {
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = LCDSIM_LINES,
		.can_sleep = gpio->access_us,
		.get = gpio_get,
		.set = gpio_set,
		.get_direction = gpio_direction,
		.direction_input = gpio_input,
		.direction_output = gpio_output,
	};
	if (device_property_present(dev, "interrupt-controller")) {
		gpio_irq_chip_set_chip(&gpio->gc.irq, &gpio_irq_chip);
		gpio->gc.irq.handler = handle_level_irq;
	}

	ret = devm_gpiochip_add_data(dev, &gpio->gc, gpio);
	if (ret)
		return ret;

	ret = devm_add_action(dev, gpio_cancel_work, &gpio->irq_work);
	if (ret)
		return ret;

	dir = devm_lcdsim_dir(dev);
	if (IS_ERR(dir))
		return PTR_ERR(dir);

	gpio->script.run = gpio_run_script;
	lcdsim_control_create(&gpio->script, "script", dir);
	debugfs_create_u32("wake-ns", 0600, dir, &gpio->wake_ns);
	debugfs_create_file("levels", 0400, dir, gpio, &levels_fops);
	platform_set_drvdata(pdev, gpio);

	return 0;
}

static const struct of_device_id gpio_of_match[] = {
	{ .compatible = "lcdsim,gpio" },
	{ }
};

struct platform_driver lcdsim_gpio_driver = {
	.probe = gpio_probe,
	.driver = {
		.name = "lcdsim-gpio",
		.of_match_table = gpio_of_match,
	},
};
