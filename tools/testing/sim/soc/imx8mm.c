// SPDX-License-Identifier: GPL-2.0-only
/* An i.MX 8M Mini, with the panel on the pins of dts/imx8mm/wiring.dtsi. */

#include <linux/string.h>
#include <linux/time64.h>

#include <video/mipi_display.h>

#include "soc.h"

#define OSCILLATOR_HZ	24000000ULL

#define GPIO1		0x30200000
#define GPIO5		0x30240000
#define GPIO_GDIR	0x04
#define GPIO_IMR	0x14
#define GPIO_ISR	0x18

#define ANATOP		0x30360000
#define VIDEO_PLL	(ANATOP + 0x28)
#define CCM_ROOTS	0x30388000
#define ROOT_LCDIF	0x3038a500
#define ROOT_DSI_PHY	0x3038bb80
#define GPC_UP		0x303a00f8
#define GPC_DOWN	0x303a0104
#define PWM_CR		0x30660000
#define PWM_SAR		(PWM_CR + 0x0c)

#define LCDIF_CTRL	0x32e00000
#define LCDIF_CTRL1	(LCDIF_CTRL + 0x10)
#define LCDIF_COUNT	(LCDIF_CTRL + 0x30)
#define LCDIF_CUR_BUF	(LCDIF_CTRL + 0x40)
#define LCDIF_NEXT_BUF	(LCDIF_CTRL + 0x50)
#define LCDIF_VDCTRL1	(LCDIF_CTRL + 0x80)
#define LCDIF_VDCTRL2	(LCDIF_CTRL + 0x90)

#define DSIM		0x32e10000
#define DSIM_STATUS	(DSIM + 0x04)
#define DSIM_SWRST	(DSIM + 0x0c)
#define DSIM_CLKCTRL	(DSIM + 0x10)
#define DSIM_CONFIG	(DSIM + 0x18)
#define DSIM_ESCMODE	(DSIM + 0x1c)
#define DSIM_MDRESOL	(DSIM + 0x20)
#define DSIM_MVPORCH	(DSIM + 0x24)
#define DSIM_MHPORCH	(DSIM + 0x28)
#define DSIM_MSYNC	(DSIM + 0x2c)
#define DSIM_INTSRC	(DSIM + 0x34)
#define DSIM_INTMSK	(DSIM + 0x38)
#define DSIM_PKTHDR	(DSIM + 0x3c)
#define DSIM_PAYLOAD	(DSIM + 0x40)
#define DSIM_RXFIFO	(DSIM + 0x44)
#define DSIM_FIFOCTRL	(DSIM + 0x4c)
#define DSIM_PLLCTRL	(DSIM + 0x94)
#define DSIM_PHYTIMING	(DSIM + 0xb4)
/* The byte clocks that the host adds to the sync and to each porch */
#define DSIM_OVERHEAD	6

#define BLK_RESETS	0x32e28000

enum { SPI_LCDIF = 5, SPI_DSIM = 18, SPI_GPIO1 = 64 };
enum { PANEL_RESET = 8, TOUCH_INT = 9, TOUCH_RESET = 13 };

#define DOMAIN_DISPMIX	BIT(10)

static u32 domains_on;

/* The offset of each PLL, and its dividers */
static const u32 plls[][2] = {
	{ 0x00, 0x145032 }, { 0x14, 0x145032 }, { 0x28, 0x145032 }, { 0x50, 0x0fa080 },
	{ 0x64, 0x0c8031 }, { 0x74, 0x12c032 }, { 0x84, 0x12c031 }, { 0x114, 0x0fa031 },
};

static void dsim_reset(void)
{
	memset(&REG(DSIM), 0, SZ_1K);
	REG(DSIM_INTMSK) = 0xb337ffff;
}

static void imx8mm_reset(void)
{
	u32 i;

	for (i = 0; i < ARRAY_SIZE(plls); i++)
		REG(ANATOP + plls[i][0] + 4) = plls[i][1];
	REG(VIDEO_PLL) = BIT(13) | BIT(4);		/* bypassed */
	for (i = 0; i < 0x4800; i += 0x80)
		REG(CCM_ROOTS + i) = BIT(28);		/* on */
	dsim_reset();
}

/* What a clock root gives, if its input number @input has @hz and is the one chosen. */
static u64 root_hz(u32 root, u32 input, u64 hz)
{
	if (!flag(root, 28) || field(root, 26, 24) != input)
		return 0;

	return hz / (field(root, 18, 16) + 1) / (field(root, 5, 0) + 1);
}

static u64 pixel_hz(void)
{
	u64 multiplier = (field(VIDEO_PLL + 4, 21, 12) << 16) + (s16)REG(VIDEO_PLL + 8);
	u64 divider = (u64)field(VIDEO_PLL + 4, 9, 4) << (16 + field(VIDEO_PLL + 4, 2, 0));

	return root_hz(ROOT_LCDIF, 1, flag(VIDEO_PLL, 4) ? OSCILLATOR_HZ :
				      OSCILLATOR_HZ * multiplier / divider);
}

static u64 lane_hz(void)
{
	if (!flag(DSIM_PLLCTRL, 23))
		return 0;

	return root_hz(ROOT_DSI_PHY, 0, OSCILLATOR_HZ) * field(DSIM_PLLCTRL, 13, 4) /
	       (field(DSIM_PLLCTRL, 19, 14) << field(DSIM_PLLCTRL, 3, 1));
}

/* On the chip, this would hang the bus. */
static void check_power(u32 address)
{
	if (within(address, LCDIF_CTRL, SZ_128K) && !(domains_on & DOMAIN_DISPMIX))
		lcdsim_violation(&soc_chip, "register %08x is used without power", address);
}

static u32 imx8mm_read(u32 address)
{
	unsigned int i;

	check_power(address);
	for (i = 0; i < ARRAY_SIZE(plls); i++)
		if (address == ANATOP + plls[i][0])
			return REG(address) | BIT(31);	/* locked */

	/* The PLL is stable, the clock runs, and the data lanes are in their stop state. */
	if (address == DSIM_STATUS)
		return lane_hz() ? BIT(31) | BIT(10) | field(DSIM_CONFIG, 4, 1) : 0;
	if (address == DSIM_FIFOCTRL)
		return REG(address) | 0x1555500;	/* all empty */

	return REG(address);
}

/* Each register is followed by three that set, clear and toggle its bits. */
static void lcdif_write(u32 address, u32 value)
{
	u32 old = REG(address & ~15);
	u32 results[] = { value, old | value, old & ~value, old ^ value };

	REG(address & ~15) = results[address / 4 % 4];
	/* It stops when it leaves dot clock mode. */
	if (!flag(LCDIF_CTRL, 17))
		REG(LCDIF_CTRL) &= ~BIT(0);
}

static void imx8mm_write(u32 address, u32 value)
{
	check_power(address);
	switch (address) {
	case LCDIF_CTRL ... LCDIF_CTRL + SZ_1K - 1:
		lcdif_write(address, value);
		return;
	case GPC_UP:
		domains_on |= value;
		return;
	case GPC_DOWN:
		domains_on &= ~value;
		if (value & DOMAIN_DISPMIX) {
			memset(&REG(LCDIF_CTRL), 0, SZ_1K);
			dsim_reset();
		}
		return;
	case BLK_RESETS:
		if (!(value & BIT(5)))
			dsim_reset();
		break;
	case PWM_CR:
		value &= ~BIT(3);			/* its reset is over at once */
		break;
	case GPIO1 + GPIO_ISR:
	case DSIM_INTSRC:
		value = REG(address) & ~value;
		break;
	case DSIM_SWRST:
		REG(DSIM_INTSRC) |= BIT(30);
		break;
	case DSIM_PAYLOAD:
		soc_link_payload(value, 4);
		break;
	case DSIM_PKTHDR:
		soc_link_send(value, flag(DSIM_ESCMODE, 7));
		break;
	}
	REG(address) = value;
}

static bool imx8mm_interrupts(u32 spi)
{
	return (spi == SPI_LCDIF && flag(LCDIF_CTRL1, 9) && flag(LCDIF_CTRL1, 13)) ||
	       (spi == SPI_DSIM && REG(DSIM_INTSRC) & ~REG(DSIM_INTMSK)) ||
	       (spi == SPI_GPIO1 && REG(GPIO1 + GPIO_ISR) & REG(GPIO1 + GPIO_IMR));
}

static u64 imx8mm_frame_ns(void)
{
	if (!flag(LCDIF_CTRL, 0) || !pixel_hz())
		return 0;

	return (u64)field(LCDIF_VDCTRL2, 17, 0) * REG(LCDIF_VDCTRL1) * NSEC_PER_SEC / pixel_hz();
}

static void imx8mm_vblank(void)
{
	REG(LCDIF_CUR_BUF) = REG(LCDIF_NEXT_BUF);
	REG(LCDIF_CTRL1) |= BIT(9);
}

static int pin_level(u32 bank, unsigned int pin)
{
	return flag(bank + GPIO_GDIR, pin) ? flag(bank, pin) : LCDSIM_RELEASE;
}

static void imx8mm_output(struct soc_output *out)
{
	u32 lanes = field(DSIM_CONFIG, 6, 5) + 1;

	out->pins[SOC_PANEL_SUPPLY] = 1;
	out->pins[SOC_PANEL_RESET] = pin_level(GPIO1, PANEL_RESET);
	out->pins[SOC_BACKLIGHT] = flag(PWM_CR, 0) && REG(PWM_SAR);
	out->pins[SOC_TOUCH_SUPPLY] = 1;
	out->pins[SOC_TOUCH_RESET] = pin_level(GPIO5, TOUCH_RESET);
	out->pins[SOC_TOUCH_INT] = pin_level(GPIO1, TOUCH_INT);

	out->link_up = lane_hz() && flag(DSIM_CLKCTRL, 28) && flag(DSIM_CONFIG, 1);
	out->clock_stops = flag(DSIM_CONFIG, 31);
	out->lanes = lanes;
	/* This field is undocumented. The driver takes it for byte clocks. */
	if (lane_hz())
		out->lpx_ns = field(DSIM_PHYTIMING, 15, 8) * BITS_PER_BYTE * NSEC_PER_SEC /
			      lane_hz();

	out->video = flag(DSIM_MDRESOL, 31) && imx8mm_frame_ns();
	out->hactive = field(DSIM_MDRESOL, 11, 0);
	out->vactive = field(DSIM_MDRESOL, 27, 16);
	out->vfront = field(DSIM_MVPORCH, 26, 16);
	out->vsync = field(DSIM_MSYNC, 31, 22);
	out->vback = field(DSIM_MVPORCH, 10, 0);
	out->line.lane_hz = lane_hz();
	out->line.burst = flag(DSIM_CONFIG, 26);
	out->line.sync = (field(DSIM_MSYNC, 15, 0) + DSIM_OVERHEAD) * lanes;
	out->line.back = (field(DSIM_MHPORCH, 15, 0) + DSIM_OVERHEAD) * lanes;
	out->line.total = out->line.sync + out->line.back + out->hactive * DSI_PIXEL_SIZE +
			  (field(DSIM_MHPORCH, 31, 16) + DSIM_OVERHEAD) * lanes;

	out->has_plane = true;
	out->plane = REG(LCDIF_CUR_BUF);
	out->pitch = field(LCDIF_COUNT, 15, 0) * sizeof(u32);
}

static void imx8mm_sent(int answer)
{
	if (answer >= 0) {
		REG(DSIM_RXFIFO) = answer << 8 | MIPI_DSI_RX_DCS_SHORT_READ_RESPONSE_1BYTE;
		REG(DSIM_INTSRC) |= BIT(18);
	} else if (mipi_dsi_packet_format_is_long(field(DSIM_PKTHDR, 5, 0))) {
		REG(DSIM_INTSRC) |= BIT(29);		/* the payload's FIFO is empty */
	}
}

static void imx8mm_touch(void)
{
	REG(GPIO1 + GPIO_ISR) |= BIT(TOUCH_INT);
}

const struct soc imx8mm_soc = {
	.compatible = "fsl,imx8mm",
	.base = 0x30000000,
	.size = 3 * SZ_16M,
	.reset = imx8mm_reset,
	.read = imx8mm_read,
	.write = imx8mm_write,
	.interrupts = imx8mm_interrupts,
	.frame_ns = imx8mm_frame_ns,
	.vblank = imx8mm_vblank,
	.output = imx8mm_output,
	.sent = imx8mm_sent,
	.touch = imx8mm_touch,
};
