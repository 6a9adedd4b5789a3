// SPDX-License-Identifier: GPL-2.0-only
/* What the SoCs have in common: trapped registers, a GIC, and the end of each frame. */

#include <linux/cleanup.h>
#include <linux/hrtimer.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/logic_iomem.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/vmalloc.h>

#include "soc.h"

/*
 * User-Mode Linux reserves interrupts 32 to 63 and never uses them. They go to the
 * virtual board's GPIOs and to the GIC, because the i.MX's GPIO banks need all the rest.
 */
#define SPARE_IRQ	32
#define GIC_FIRST_IRQ	40
#define GIC_LINES	24
#define GIC_DELAY_NS	2000

const struct soc *soc;
struct lcdsim_chip soc_chip;

static u32 *registers;
static struct hrtimer frame_timer, gic_timer;
static u32 gic_spis[GIC_LINES], gic_used;
static unsigned long gic_unmasked;

u32 *soc_register(u32 address)
{
	return &registers[(address - soc->base) / sizeof(u32)];
}

static unsigned long gic_pending(void)
{
	unsigned long pending = 0;
	unsigned int line;

	for_each_set_bit(line, &gic_unmasked, GIC_LINES)
		__assign_bit(line, &pending, soc->interrupts(gic_spis[line]));

	return pending;
}

void soc_check_interrupts(void)
{
	if (gic_pending() && !hrtimer_is_queued(&gic_timer))
		hrtimer_start(&gic_timer, GIC_DELAY_NS, HRTIMER_MODE_REL);
}

static enum hrtimer_restart gic_deliver(struct hrtimer *timer)
{
	unsigned long pending = 0;
	unsigned int line;

	scoped_guard(spinlock_irqsave, &lcdsim_lock)
		pending = gic_pending();
	for_each_set_bit(line, &pending, GIC_LINES)
		generic_handle_irq(GIC_FIRST_IRQ + line);

	return HRTIMER_NORESTART;
}

static void gic_mask(struct irq_data *data)
{
	clear_bit(data->hwirq, &gic_unmasked);
}

static void gic_unmask(struct irq_data *data)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	set_bit(data->hwirq, &gic_unmasked);
	soc_check_interrupts();
}

static const struct irq_chip gic_chip = {
	.name = "gic",
	.irq_mask = gic_mask,
	.irq_unmask = gic_unmask,
	.flags = IRQCHIP_SKIP_SET_WAKE,
};

static int gic_map(struct irq_domain *domain, unsigned int irq, irq_hw_number_t line)
{
	irq_set_chip_and_handler(irq, &gic_chip, handle_level_irq);

	return 0;
}

/* A shared interrupt gets a line when a driver first asks for it. */
static int gic_xlate(struct irq_domain *domain, struct device_node *node, const u32 *cells,
		     unsigned int count, unsigned long *line, unsigned int *type)
{
	for (*line = 0; *line < gic_used && gic_spis[*line] != cells[1]; ++*line)
		;
	if (*line == GIC_LINES)
		return -ENOSPC;
	if (*line == gic_used)
		gic_spis[gic_used++] = cells[1];
	*type = IRQ_TYPE_NONE;

	return 0;
}

static int gic_create(void)
{
	static const struct irq_domain_ops ops = { .map = gic_map, .xlate = gic_xlate };
	struct device_node *node = of_parse_phandle(of_root, "interrupt-parent", 0);

	if (!node || !irq_domain_create_legacy(&node->fwnode, GIC_LINES, GIC_FIRST_IRQ, 0,
					       &ops, NULL))
		return -ENODEV;

	irq_free_descs(SPARE_IRQ, GIC_FIRST_IRQ - SPARE_IRQ);

	/* No device will come for this node, so none is to wait for one. */
	of_node_set_flag(node, OF_POPULATED);

	return 0;
}

static void frame_start(void)
{
	if (soc->frame_ns() && !hrtimer_is_queued(&frame_timer))
		hrtimer_start(&frame_timer, soc->frame_ns(), HRTIMER_MODE_REL);
}

static enum hrtimer_restart frame_end(struct hrtimer *timer)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	soc->vblank();
	soc_check_interrupts();
	frame_start();

	return HRTIMER_NORESTART;
}

static unsigned long trap_read(void *base, unsigned int offset, int size)
{
	guard(spinlock_irqsave)(&lcdsim_lock);

	return soc->read((unsigned long)base + offset);
}

static void trap_write(void *base, unsigned int offset, int size, unsigned long value)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	soc->write((unsigned long)base + offset, value);
	soc_check_interrupts();
	frame_start();
	soc_link_update();
}

static long trap_map(unsigned long offset, size_t size, const struct logic_iomem_ops **ops,
		     void **base)
{
	static const struct logic_iomem_ops trap_ops = { .read = trap_read, .write = trap_write };

	*ops = &trap_ops;
	*base = (void *)(soc->base + offset);

	return 0;
}

/* There is no way back from this, so the module cannot be unloaded. */
static int __init soc_init(void)
{
	static const struct soc *const socs[] = { &bcm2711_soc, &imx8mm_soc, &rk3568_soc };
	static const struct logic_iomem_region_ops region_ops = { .map = trap_map };
	static struct resource region;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(socs); i++)
		if (of_machine_is_compatible(socs[i]->compatible))
			soc = socs[i];
	if (!soc)
		return -ENODEV;

	registers = vzalloc(soc->size);
	if (!registers)
		return -ENOMEM;

	soc->reset();
	region = DEFINE_RES_MEM(soc->base, soc->size);
	hrtimer_setup(&gic_timer, gic_deliver, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	hrtimer_setup(&frame_timer, frame_end, CLOCK_MONOTONIC, HRTIMER_MODE_REL);

	/* The kernel was told to make no devices: its drivers would have found no registers. */
	return logic_iomem_add_region(&region, &region_ops) ?:
	       gic_create() ?:
	       platform_driver_register(&soc_link_driver) ?:
	       of_platform_default_populate(NULL, NULL, NULL);
}
module_init(soc_init);

MODULE_DESCRIPTION("The registers of a BCM2711, an i.MX 8M Mini and an RK3568");
MODULE_LICENSE("GPL");
