/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A real SoC's registers, for its own drivers to run on. The registers are memory,
 * and a struct soc adds the behaviour that those drivers wait for. It was learnt from
 * the drivers, not from the SoCs' manuals. All is under lcdsim_lock.
 */
#ifndef _LCDSIM_SOC_H
#define _LCDSIM_SOC_H

#include <linux/bits.h>
#include <linux/sizes.h>

#include "../panel/dsi/dsi-host.h"

/* In the order of the link's "gpios" */
enum soc_pin {
	SOC_PANEL_SUPPLY,
	SOC_PANEL_RESET,
	SOC_BACKLIGHT,
	SOC_TOUCH_SUPPLY,
	SOC_TOUCH_RESET,
	SOC_TOUCH_INT,
	SOC_NUM_PINS
};

/* What the registers say should leave the SoC. */
struct soc_output {
	int pins[SOC_NUM_PINS];		/* 0, 1 or LCDSIM_RELEASE */

	bool link_up;
	bool clock_stops;
	u32 lanes;
	u32 lpx_ns;			/* 0 if the PHY sees to it */

	bool video;
	struct dsi_line line;
	u32 hactive, vactive, vfront, vsync, vback;

	bool has_plane;
	u32 plane;			/* the bus address of its XRGB8888 pixels */
	u32 pitch;
};

/**
 * struct soc - the behaviour of one SoC
 * @compatible: of its boards' root node
 * @base: where its registers begin
 * @size: how far they reach
 * @reset: leaves the registers as a boot loader would
 * @read: a driver reads a register
 * @write: a driver writes one
 * @interrupts: the level of one of the GIC's shared interrupts
 * @frame_ns: how long the display controller takes for a frame; 0 if it is stopped
 * @vblank: it has finished one
 * @output: fills in a struct soc_output
 * @translate: optional; the IOMMU
 * @sent: a packet has left; @answer is the byte that a read gave, or negative
 * @touch: the touch controller's interrupt line has fallen
 */
struct soc {
	const char *compatible;
	u32 base;
	u32 size;
	void (*reset)(void);
	u32 (*read)(u32 address);
	void (*write)(u32 address, u32 value);
	bool (*interrupts)(u32 spi);
	u64 (*frame_ns)(void);
	void (*vblank)(void);
	void (*output)(struct soc_output *out);
	u32 (*translate)(u32 address);
	void (*sent)(int answer);
	void (*touch)(void);
};

extern const struct soc bcm2711_soc, imx8mm_soc, rk3568_soc;

/* core.c */
extern const struct soc *soc;
extern struct lcdsim_chip soc_chip;
u32 *soc_register(u32 address);
void soc_check_interrupts(void);

#define REG(address)	(*soc_register(address))

static inline u32 field(u32 address, unsigned int high, unsigned int low)
{
	return (REG(address) & GENMASK(high, low)) >> low;
}

static inline bool flag(u32 address, unsigned int bit)
{
	return field(address, bit, bit);
}

static inline bool within(u32 address, u32 base, u32 size)
{
	return address - base < size;
}

/* link.c */
extern struct platform_driver soc_link_driver;
void soc_link_update(void);
void soc_link_payload(u32 word, unsigned int bytes);
void soc_link_send(u32 header, bool low_power);

#endif
