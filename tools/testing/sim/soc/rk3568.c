// SPDX-License-Identifier: GPL-2.0-only
/* An RK3568, with the panel as in dts/rk356x/wiring.dtsi, and nothing plugged into HDMI. */

#include <linux/io.h>
#include <linux/time64.h>

#include "soc.h"

#define OSCILLATOR_HZ	24000000ULL

#define PMUGRF		0xfdc20000
#define GRF		0xfdc60000
#define PMUCRU		0xfdd00000
#define PMUCRU_MODE	(PMUCRU + 0x80)
#define PMUCRU_SEL(n)	(PMUCRU + 0x100 + 4 * (n))
#define CRU		0xfdd20000
#define CRU_VPLL	(CRU + 0xa0)
#define CRU_MODE	(CRU + 0xc0)
#define CRU_SEL(n)	(CRU + 0x100 + 4 * (n))
#define PMU		0xfdd90000
#define PMU_IDLE	(PMU + 0x50)
#define PMU_POWER	(PMU + 0xa0)

#define GPIO0		0xfdd60000
#define GPIO1		0xfe740000
#define GPIO3		0xfe760000
#define GPIO_DDR	0x08
#define GPIO_INT_EN	0x10
#define GPIO_INT_MASK	0x18
#define GPIO_INT_STATUS	0x50
#define GPIO_INT_RAW	0x58
#define GPIO_EOI	0x60
#define GPIO_VERSION	0x78

#define PWM_DUTY	0xfe6e0008
#define PWM_CTRL	0xfe6e000c

#define VOP		0xfe040000
#define VOP_IF_EN	(VOP + 0x28)
#define VP1_INT_EN	(VOP + 0xb0)
#define VP1_INT_CLEAR	(VOP + 0xb4)
#define VP1_INT_STATUS	(VOP + 0xb8)
#define VP1_INT_RAW	(VOP + 0xbc)
#define VP1_CTRL	(VOP + 0xd00)
#define VP1_HTOTAL	(VP1_CTRL + 0x48)
#define VP1_VTOTAL	(VP1_CTRL + 0x50)
#define VOP_WINDOWS	(VOP + 0x1800)
#define MMU		(VOP + 0x3e00)

#define DSI		0xfe060000
#define DSI_PWR_UP	(DSI + 0x04)
#define DSI_MODE	(DSI + 0x34)
#define DSI_VID_MODE	(DSI + 0x38)
#define DSI_PKT_SIZE	(DSI + 0x3c)
#define DSI_HSA		(DSI + 0x48)
#define DSI_HBP		(DSI + 0x4c)
#define DSI_HLINE	(DSI + 0x50)
#define DSI_VSA		(DSI + 0x54)
#define DSI_VBP		(DSI + 0x58)
#define DSI_VFP		(DSI + 0x5c)
#define DSI_VACTIVE	(DSI + 0x60)
#define DSI_CMD_MODE	(DSI + 0x68)
#define DSI_HEADER	(DSI + 0x6c)
#define DSI_PAYLOAD	(DSI + 0x70)
#define DSI_PKT_STATUS	(DSI + 0x74)
#define  ALL_SENT	(BIT(0) | BIT(2))
#define  NO_ANSWER	BIT(4)
#define DSI_LPCLK	(DSI + 0x94)
#define DSI_PHY_RSTZ	(DSI + 0xa0)
#define DSI_PHY_IF	(DSI + 0xa4)
#define DSI_PHY_STATUS	(DSI + 0xb0)
#define DPHY		0xfe850000
#define HDMI		0xfe0a0000

enum { SPI_GPIO0 = 33, SPI_VOP = 148 };
enum { PANEL_RESET = 13, TOUCH_INT = 13, TOUCH_RESET = 14, SUPPLY = 23 };

static void set_pll(u32 pll, u32 in, u32 multiplier, u32 out1, u32 out2)
{
	REG(pll) = out1 << 12 | multiplier;
	REG(pll + 4) = BIT(12) | out2 << 6 | in;
}

static void rk3568_reset(void)
{
	set_pll(CRU, 1, 68, 2, 1);
	set_pll(CRU + 0x20, 1, 65, 2, 1);
	set_pll(CRU + 0x40, 1, 99, 2, 1);
	set_pll(CRU + 0x60, 3, 250, 2, 1);
	set_pll(CRU + 0x80, 1, 100, 2, 1);
	set_pll(CRU_VPLL, 1, 99, 4, 1);
	set_pll(PMUCRU, 1, 100, 3, 4);
	set_pll(PMUCRU + 0x40, 1, 99, 4, 1);
	REG(CRU_MODE) = 0x1455;
	REG(PMUCRU_MODE) = 0x5;
	REG(PMUCRU_SEL(8)) = 0xc;			/* the oscillator feeds the D-PHYs */
	REG(CRU_SEL(72)) = 0x1500;			/* and the PWMs */
	REG(VP1_CTRL) = BIT(31);			/* standby */
	REG(DSI) = 0x3133312a;				/* its version */
	REG(DSI_PKT_STATUS) = ALL_SENT | NO_ANSWER;
	REG(DSI_PHY_STATUS) = 0x5;			/* locked, and in the stop state */
	REG(HDMI) = 0x21;				/* its version and its PHY's kind */
	REG(HDMI + 0x04) = 0x1a;
	REG(HDMI + 0x08) = 0xa0;
	REG(HDMI + 0x0c) = 0xc1;
	REG(HDMI + 0x18) = 0xf3;
}

static bool is_pll(u32 address, u32 offset)
{
	return (within(address, CRU, 0xc0) || within(address, PMUCRU, 0x80)) &&
	       address % 0x20 == offset;
}

static bool is_gpio(u32 address)
{
	return within(address, GPIO0, SZ_64K) || within(address, GPIO1, 4 * SZ_64K);
}

/* On the chip, this would hang the bus. */
static void check_power(u32 address)
{
	if (within(address, VOP, 3 * SZ_64K) && flag(PMU_POWER, 7))
		lcdsim_violation(&soc_chip, "register %08x is used without power", address);
}

static u32 rk3568_read(u32 address)
{
	check_power(address);
	if (is_pll(address, 4))
		return REG(address) | BIT(10);		/* locked */
	if (is_gpio(address) && address % SZ_64K == GPIO_VERSION)
		return 0x0101157c;

	switch (address) {
	case PMU + 0x60:
	case PMU + 0x68:
		return REG(PMU_IDLE);
	case PMU + 0x98:
		return REG(PMU_POWER);
	case GPIO0 + GPIO_INT_STATUS:
		return REG(GPIO0 + GPIO_INT_RAW) & ~REG(GPIO0 + GPIO_INT_MASK);
	case VP1_INT_STATUS:
		return REG(VP1_INT_RAW) & REG(VP1_INT_EN);
	}

	return REG(address);
}

/* In these registers, the upper half says which bits of the lower half to change. */
static bool has_write_mask(u32 address)
{
	if (is_pll(address, 8) || address == PMUCRU_SEL(1))
		return false;

	return within(address, CRU, SZ_4K) || within(address, PMUCRU, SZ_4K) ||
	       within(address, GRF, SZ_64K) || within(address, PMUGRF, SZ_512) ||
	       within(address, PMU, SZ_4K) || is_gpio(address) || address == VP1_INT_EN;
}

/* The commands are paging on and off, stall on and off, and reset. */
static void mmu_command(u32 mmu, u32 command)
{
	u32 bit = command & 2 ? BIT(2) : BIT(0);

	if (command < 4)
		REG(mmu + 4) = command & 1 ? REG(mmu + 4) & ~bit : REG(mmu + 4) | bit;
	else if (command == 6)
		memset(&REG(mmu), 0, 8);
}

static void rk3568_write(u32 address, u32 value)
{
	u32 mask = value >> 16;

	check_power(address);
	switch (address) {
	case GPIO0 + GPIO_EOI:
		REG(GPIO0 + GPIO_INT_RAW) &= ~(value & mask);
		break;
	case VP1_INT_CLEAR:
		REG(VP1_INT_RAW) &= ~(value & mask);
		break;
	case MMU + 8:
	case MMU + 0x108:
		mmu_command(address - 8, value);
		break;
	case DSI_PAYLOAD:
		soc_link_payload(value, 4);
		break;
	case DSI_HEADER:
		REG(DSI_PKT_STATUS) = NO_ANSWER;
		soc_link_send(value, flag(DSI_CMD_MODE, 16));
		break;
	}
	REG(address) = has_write_mask(address) ? (REG(address) & ~mask) | (value & mask) : value;
}

static bool rk3568_interrupts(u32 spi)
{
	return (spi == SPI_VOP && REG(VP1_INT_RAW) & REG(VP1_INT_EN)) ||
	       (spi == SPI_GPIO0 && rk3568_read(GPIO0 + GPIO_INT_STATUS));
}

static u64 pll_hz(u32 pll, u32 mode)
{
	if (mode != 1)
		return OSCILLATOR_HZ;

	return OSCILLATOR_HZ * field(pll, 11, 0) / field(pll + 4, 5, 0) / field(pll, 14, 12) /
	       field(pll + 4, 8, 6);
}

static u64 rk3568_frame_ns(void)
{
	u64 parents[] = {
		pll_hz(PMUCRU + 0x40, field(PMUCRU_MODE, 3, 2)),
		pll_hz(CRU_VPLL, field(CRU_MODE, 13, 12)),
		pll_hz(CRU + 0x40, field(CRU_MODE, 7, 6)),
		pll_hz(CRU + 0x60, field(CRU_MODE, 5, 4)),
	};
	u64 pixel_hz = parents[field(CRU_SEL(40), 11, 10)] / (field(CRU_SEL(40), 7, 0) + 1);

	if (flag(VP1_CTRL, 31))
		return 0;

	return NSEC_PER_SEC * field(VP1_HTOTAL, 28, 16) * field(VP1_VTOTAL, 28, 16) / pixel_hz;
}

/* The last frame before standby ends with another interrupt than the rest. */
static void rk3568_vblank(void)
{
	REG(VOP) = 0;					/* the new settings are in use */
	REG(VP1_INT_RAW) |= flag(VP1_CTRL, 31) ? BIT(6) : BIT(5);
}

static int pin_level(u32 bank, unsigned int pin)
{
	u32 half = bank + pin / 16 * 4;

	return flag(half + GPIO_DDR, pin % 16) ? flag(half, pin % 16) : LCDSIM_RELEASE;
}

static void rk3568_output(struct soc_output *out)
{
	u32 lanes = field(DSI_PHY_IF, 1, 0) + 1, window;

	out->pins[SOC_PANEL_SUPPLY] = pin_level(GPIO0, SUPPLY);
	out->pins[SOC_PANEL_RESET] = pin_level(GPIO3, PANEL_RESET);
	out->pins[SOC_BACKLIGHT] = flag(PWM_CTRL, 0) && REG(PWM_DUTY);
	out->pins[SOC_TOUCH_SUPPLY] = pin_level(GPIO0, SUPPLY);
	out->pins[SOC_TOUCH_RESET] = pin_level(GPIO0, TOUCH_RESET);
	out->pins[SOC_TOUCH_INT] = pin_level(GPIO0, TOUCH_INT);

	out->link_up = field(DPHY, 7, 0) == 0x7d && !field(DPHY + 4, 1, 0) &&
		       field(DSI_PHY_RSTZ, 2, 0) == 7;
	out->clock_stops = flag(DSI_LPCLK, 1);
	out->lanes = lanes;

	out->video = flag(DSI_PWR_UP, 0) && !flag(DSI_MODE, 0) && rk3568_frame_ns() &&
		     flag(VOP_IF_EN, 4) && field(VOP_IF_EN, 17, 16) == 1;
	out->line.lane_hz = OSCILLATOR_HZ / 2 * (flag(DPHY + 12, 5) << 8 | REG(DPHY + 16)) /
			    (field(DPHY + 12, 4, 0) ?: 1);
	out->line.burst = flag(DSI_VID_MODE, 1);
	out->line.sync = REG(DSI_HSA) * lanes;
	out->line.back = REG(DSI_HBP) * lanes;
	out->line.total = REG(DSI_HLINE) * lanes;
	out->hactive = REG(DSI_PKT_SIZE);
	out->vactive = REG(DSI_VACTIVE);
	out->vfront = REG(DSI_VFP);
	out->vsync = REG(DSI_VSA);
	out->vback = REG(DSI_VBP);

	for (window = VOP_WINDOWS; window < VOP_WINDOWS + SZ_2K; window += SZ_512) {
		if (flag(window + 0x10, 0)) {
			out->has_plane = true;
			out->plane = REG(window + 0x14);
			out->pitch = field(window + 0x1c, 15, 0) * sizeof(u32);
		}
	}
}

static u32 rk3568_translate(u32 address)
{
	const u32 *directory = phys_to_virt(REG(MMU) & PAGE_MASK);
	const u32 *table = phys_to_virt(directory[address >> 22] & PAGE_MASK);

	return (table[address >> 12 & 1023] & PAGE_MASK) | (address & ~PAGE_MASK);
}

static void rk3568_sent(int answer)
{
	REG(DSI_PKT_STATUS) = ALL_SENT | (answer < 0 ? NO_ANSWER : 0);
	REG(DSI_PAYLOAD) = answer;
}

static void rk3568_touch(void)
{
	REG(GPIO0 + GPIO_INT_RAW) |= REG(GPIO0 + GPIO_INT_EN) & BIT(TOUCH_INT);
}

const struct soc rk3568_soc = {
	.compatible = "rockchip,rk3568",
	.base = 0xfd000000,
	.size = SZ_32M,
	.reset = rk3568_reset,
	.read = rk3568_read,
	.write = rk3568_write,
	.interrupts = rk3568_interrupts,
	.frame_ns = rk3568_frame_ns,
	.vblank = rk3568_vblank,
	.output = rk3568_output,
	.translate = rk3568_translate,
	.sent = rk3568_sent,
	.touch = rk3568_touch,
};
