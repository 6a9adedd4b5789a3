// SPDX-License-Identifier: GPL-2.0-only
/* A Compute Module 4, with the panel on DSI1 and on the overlay's default pins. */

#include <linux/moduleparam.h>
#include <linux/time64.h>

#include "soc.h"

#define BASE		0xfe000000
#define OSCILLATOR_HZ	54000000ULL

#define CM		(BASE + 0x101000)
#define CM_VPUCTL	(CM + 0x008)
#define CM_VPUDIV	(CM + 0x00c)
#define CM_LOCK		(CM + 0x114)
#define CM_DSI1ECTL	(CM + 0x158)
#define PLLC_CTRL	(CM + 0x1120)
#define PLLC_CORE0	(CM + 0x1620)
#define PLLD_CTRL	(CM + 0x1140)
#define PLLD_FRAC	(CM + 0x1240)
#define PLLD_PER	(CM + 0x1540)
#define PLLD_DSI1	(CM + 0x1640)

#define GPFSEL		(BASE + 0x200000)
#define GPSET		(GPFSEL + 0x1c)
#define GPCLR		(GPFSEL + 0x28)
#define GPLEV		(GPFSEL + 0x34)
#define GPEDS		(GPFSEL + 0x40)
#define GPFEN		(GPFSEL + 0x58)

#define PWM_CTL		(BASE + 0x20c000)
#define PWM_DAT1	(PWM_CTL + 0x14)

#define PV_CONTROL	(BASE + 0x207000)
#define PV_V_CONTROL	(PV_CONTROL + 0x04)
#define PV_HORZA	(PV_CONTROL + 0x0c)	/* back porch and sync */
#define PV_HORZB	(PV_CONTROL + 0x10)	/* front porch and pixels */
#define PV_VERTA	(PV_CONTROL + 0x14)
#define PV_VERTB	(PV_CONTROL + 0x18)
#define PV_INTEN	(PV_CONTROL + 0x24)
#define PV_INTSTAT	(PV_CONTROL + 0x28)

#define HVS_CTRL	(BASE + 0x400000)
#define HVS_CHANNELS	3
#define HVS_LIST(n)	(HVS_CTRL + 0x20 + 4 * (n))
#define HVS_LACT(n)	(HVS_CTRL + 0x30 + 4 * (n))
#define HVS_STAT(n)	(HVS_CTRL + 0x48 + 16 * (n))
#define HVS_DLIST	(HVS_CTRL + 0x4000)

#define DSI_CTRL	(BASE + 0x700000)
#define DSI_TXPKT1C	(DSI_CTRL + 0x04)
#define DSI_TXPKT1H	(DSI_CTRL + 0x08)
#define DSI_RXPKT1H	(DSI_CTRL + 0x14)
#define DSI_CMD_FIFO	(DSI_CTRL + 0x1c)
#define DSI_PIX_FIFO	(DSI_CTRL + 0x20)
#define DSI_DISP0_CTRL	(DSI_CTRL + 0x28)
#define DSI_INT_STAT	(DSI_CTRL + 0x30)
#define DSI_INT_EN	(DSI_CTRL + 0x34)
#define DSI_STAT	(DSI_CTRL + 0x38)
#define DSI_PHYC	(DSI_CTRL + 0x4c)
#define DSI_AFEC0	(DSI_CTRL + 0x70)
#define DSI_ID		(DSI_CTRL + 0x8c)

enum { SPI_DSI1 = 108, SPI_PV1 = 110, SPI_GPIO = 113 };
enum { TOUCH_INT = 4, BACKLIGHT = 12, TOUCH_RESET = 17, PANEL_RESET = 27 };
enum { FUNCTION_OUTPUT = 1, FUNCTION_ALT0 = 4 };

static bool slow_plld;
module_param(slow_plld, bool, 0);
MODULE_PARM_DESC(slow_plld, "The BCM2711's PLLD is 12 Hz under 3 GHz, in place of 91 Hz over");

static void bcm2711_reset(void)
{
	unsigned int i;

	REG(CM_LOCK) = GENMASK(12, 8);
	REG(PLLC_CTRL) = 0x21000 | 55;
	REG(PLLC_CORE0) = 6;
	REG(CM_VPUCTL) = 0x15;
	REG(CM_VPUDIV) = 0x1000;
	REG(PLLD_CTRL) = 0x21000 | 55;
	REG(PLLD_FRAC) = slow_plld ? 582542 : 582544;
	REG(PLLD_PER) = 4;
	REG(PLLD_DSI1) = BIT(8);			/* off */
	REG(DSI_AFEC0) = GENMASK(13, 12);		/* off, and in reset */
	REG(DSI_ID) = 0x647369;
	for (i = 0; i < HVS_CHANNELS; i++)
		REG(HVS_STAT(i)) = BIT(28);		/* empty */
}

static u32 bcm2711_read(u32 address)
{
	return REG(address);
}

static void bcm2711_write(u32 address, u32 value)
{
	switch (address) {
	case CM ... CM + 0x1fff:
		value &= GENMASK(23, 0);		/* without the password */
		break;
	case GPSET:
		REG(GPLEV) |= value;
		break;
	case GPCLR:
		REG(GPLEV) &= ~value;
		break;
	case GPEDS:
	case GPEDS + 4:
	case PV_INTSTAT:
	case DSI_INT_STAT:
	case DSI_STAT:
		value = REG(address) & ~value;
		break;
	case DSI_CMD_FIFO:
		soc_link_payload(value, 1);
		break;
	case DSI_PIX_FIFO:
		soc_link_payload(value, 4);
		break;
	case DSI_TXPKT1C:
		if (value & BIT(0))
			soc_link_send(REG(DSI_TXPKT1H), value & BIT(3));
		break;
	}
	REG(address) = value;
}

static bool bcm2711_interrupts(u32 spi)
{
	return (spi == SPI_DSI1 && REG(DSI_INT_STAT) & REG(DSI_INT_EN)) ||
	       (spi == SPI_PV1 && REG(PV_INTSTAT) & REG(PV_INTEN)) ||
	       (spi == SPI_GPIO && REG(GPEDS));
}

static u64 lane_hz(void)
{
	u64 plld_hz = OSCILLATOR_HZ * (field(PLLD_CTRL, 9, 0) << 20 | REG(PLLD_FRAC)) >> 20;

	return flag(PLLD_DSI1, 8) ? 0 : plld_hz / (field(PLLD_DSI1, 7, 0) ?: 256);
}

static u32 both_halves(u32 address)
{
	return field(address, 31, 16) + field(address, 15, 0);
}

/* The pixel valve's clock is the lanes', divided by the DSI host. */
static u64 bcm2711_frame_ns(void)
{
	u64 pixels = (u64)(both_halves(PV_HORZA) + both_halves(PV_HORZB)) *
		     (both_halves(PV_VERTA) + both_halves(PV_VERTB));

	if (!flag(PV_CONTROL, 0) || !flag(PV_V_CONTROL, 0) || !lane_hz())
		return 0;

	return pixels * field(DSI_DISP0_CTRL, 21, 13) * NSEC_PER_SEC / lane_hz();
}

static void bcm2711_vblank(void)
{
	unsigned int i;

	for (i = 0; i < HVS_CHANNELS; i++)
		REG(HVS_LACT(i)) = REG(HVS_LIST(i));
	REG(PV_INTSTAT) |= BIT(7);
}

static u32 pin_function(unsigned int pin)
{
	return field(GPFSEL + pin / 10 * 4, pin % 10 * 3 + 2, pin % 10 * 3);
}

static int pin_level(unsigned int pin)
{
	return pin_function(pin) == FUNCTION_OUTPUT ? flag(GPLEV, pin) : LCDSIM_RELEASE;
}

static void bcm2711_output(struct soc_output *out)
{
	u32 channel = field(HVS_CTRL, 19, 18);
	u32 list = HVS_DLIST + 4 * REG(HVS_LACT(channel % HVS_CHANNELS));

	out->pins[SOC_PANEL_SUPPLY] = 1;
	out->pins[SOC_PANEL_RESET] = pin_level(PANEL_RESET);
	out->pins[SOC_BACKLIGHT] = pin_function(BACKLIGHT) == FUNCTION_ALT0 &&
				   flag(PWM_CTL, 0) && REG(PWM_DAT1);
	out->pins[SOC_TOUCH_SUPPLY] = 1;
	out->pins[SOC_TOUCH_RESET] = pin_level(TOUCH_RESET);
	out->pins[SOC_TOUCH_INT] = pin_level(TOUCH_INT);

	out->link_up = flag(DSI_CTRL, 0) && !field(DSI_AFEC0, 13, 12) && lane_hz() &&
		       flag(CM_DSI1ECTL, 4);
	out->clock_stops = !flag(DSI_PHYC, 18);
	out->lanes = hweight32(REG(DSI_PHYC) & 0x1111);

	out->video = flag(DSI_DISP0_CTRL, 0) && bcm2711_frame_ns();
	out->line.lane_hz = lane_hz();
	out->line.sync = field(PV_HORZA, 15, 0) * DSI_PIXEL_SIZE;
	out->line.back = field(PV_HORZA, 31, 16) * DSI_PIXEL_SIZE;
	out->line.total = (both_halves(PV_HORZA) + both_halves(PV_HORZB)) * DSI_PIXEL_SIZE;
	out->hactive = field(PV_HORZB, 15, 0);
	out->vactive = field(PV_VERTB, 15, 0);
	out->vfront = field(PV_VERTB, 31, 16);
	out->vsync = field(PV_VERTA, 15, 0);
	out->vback = field(PV_VERTA, 31, 16);

	/* The first plane of the display list, unless the list ends at once */
	out->has_plane = channel < HVS_CHANNELS && !flag(list, 31);
	out->plane = REG(list + 4 * 5);
	out->pitch = REG(list + 4 * 7);
}

static void bcm2711_sent(int answer)
{
	REG(DSI_INT_STAT) |= BIT(1);
	if (answer >= 0) {
		REG(DSI_RXPKT1H) = answer << 8;
		REG(DSI_INT_STAT) |= BIT(21);		/* the lane has come back */
	}
}

static void bcm2711_touch(void)
{
	REG(GPEDS) |= REG(GPFEN) & BIT(TOUCH_INT);
}

const struct soc bcm2711_soc = {
	.compatible = "brcm,bcm2711",
	.base = BASE,
	.size = SZ_16M,
	.reset = bcm2711_reset,
	.read = bcm2711_read,
	.write = bcm2711_write,
	.interrupts = bcm2711_interrupts,
	.frame_ns = bcm2711_frame_ns,
	.vblank = bcm2711_vblank,
	.output = bcm2711_output,
	.sent = bcm2711_sent,
	.touch = bcm2711_touch,
};
