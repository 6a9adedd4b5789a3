/* SPDX-License-Identifier: GPL-2.0-only */
/* The panels built on the Forcelead FL7703, as data. */
#ifndef _PANEL_FORCELEAD_FL7703_H
#define _PANEL_FORCELEAD_FL7703_H

#include <linux/kernel.h>
#include <linux/types.h>

#include <drm/drm_modes.h>

/* Named after the comments in Winstar's init code, or after the related ST7703. */
#define FL7703_SETDISP		0xb2
#define FL7703_SETRGBIF		0xb3
#define FL7703_SETCYC		0xb4
#define FL7703_SETBGP		0xb5
#define FL7703_SETVCOM		0xb6
#define FL7703_SETECP		0xb8
#define FL7703_SETEXTC		0xb9
#define FL7703_SETDSI		0xba
#define FL7703_SETVDC		0xbc
#define FL7703_SETPCR		0xbf
#define FL7703_SETSCR		0xc0
#define FL7703_SETPOWER		0xc1
#define FL7703_SETIO		0xc7
#define FL7703_SETCABC		0xc8
#define FL7703_SETPANEL		0xcc
#define FL7703_RDID1		0xda	/* the other two bytes of the ID follow it */
#define FL7703_SETGAMMA		0xe0
#define FL7703_SETDETECT	0xe1
#define FL7703_SETEQ		0xe3
#define FL7703_SETGIP1		0xe9
#define FL7703_SETGIP2		0xea
#define FL7703_UNKNOWN_EF	0xef

#define FL7703_SETDSI_LEN	28
#define FL7703_SETDSI_LANES(n)	(0x30 | ((n) - 1))	/* its first parameter */

struct fl7703_packet {
	const u8 *data;
	size_t len;
};

#define FL7703_PACKET(...) \
	{ (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }) }

enum fl7703_quantity {
	FL7703_CLOCK_KHZ,
	FL7703_HACTIVE,
	FL7703_HFRONT_PORCH,
	FL7703_HSYNC_LEN,
	FL7703_HBACK_PORCH,
	FL7703_VACTIVE,
	FL7703_VFRONT_PORCH,
	FL7703_VSYNC_LEN,
	FL7703_VBACK_PORCH,
	FL7703_REFRESH_HZ,
	FL7703_NUM_QUANTITIES
};

struct fl7703_range {
	int min;
	int max;
};

/**
 * struct fl7703_desc - a panel
 * @init: what is sent between reset and sleep out
 * @num_init: the number of packets in @init
 * @modes: the preferred one comes first
 * @num_modes: the number of @modes
 * @limits: the datasheet's timing table
 * @columns: how many the glass has, which can be fewer than the table's hactive
 * @pitch_nm: the distance between pixels
 * @lanes: the number of DSI data lanes in the datasheet
 */
struct fl7703_desc {
	const struct fl7703_packet *init;
	unsigned int num_init;
	const struct drm_display_mode *modes;
	unsigned int num_modes;
	struct fl7703_range limits[FL7703_NUM_QUANTITIES];
	unsigned int columns;
	unsigned int pitch_nm;
	unsigned int lanes;
};

/* WF0675ATYAB6MNG0 datasheet, revision A, "Initial Code For Reference" */
static const struct fl7703_packet wf0675_init[] = {
	FL7703_PACKET(FL7703_SETEXTC, 0xf1, 0x12, 0x87),
	FL7703_PACKET(FL7703_SETDISP, 0x40, 0x05, 0x78),
	FL7703_PACKET(FL7703_SETRGBIF,
		      0x10, 0x10, 0x28, 0x28, 0x03, 0xff, 0x00, 0x00,
		      0x00, 0x00),
	FL7703_PACKET(FL7703_SETCYC, 0x80),
	FL7703_PACKET(FL7703_SETBGP, 0x0a, 0x0a),
	FL7703_PACKET(FL7703_SETVCOM, 0x91, 0x91),
	FL7703_PACKET(FL7703_SETECP, 0x26, 0x22, 0xf0, 0x13),
	FL7703_PACKET(FL7703_SETDSI,
		      0x33, 0x81, 0x05, 0xf9, 0x0e, 0x0e, 0x20, 0x00,
		      0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x44, 0x25,
		      0x00, 0x91, 0x0a, 0x00, 0x00, 0x01, 0x4f, 0x01,
		      0x00, 0x00, 0x37),
	FL7703_PACKET(FL7703_SETVDC, 0x47),
	FL7703_PACKET(FL7703_SETPCR, 0x02, 0x10, 0x00, 0x80, 0x04),
	FL7703_PACKET(FL7703_SETSCR,
		      0x73, 0x73, 0x50, 0x50, 0x00, 0x00, 0x12, 0x73,
		      0x00),
	FL7703_PACKET(FL7703_SETPOWER,
		      0x57, 0x00, 0x32, 0x32, 0x77, 0xf4, 0x77, 0x77,
		      0xcc, 0xcc, 0xff, 0xff, 0x11, 0x11, 0x00, 0x00,
		      0x32),
	FL7703_PACKET(FL7703_SETIO,
		      0x10, 0x00, 0x0a, 0x00, 0x00, 0x00, 0x00, 0x00,
		      0xed, 0xc5, 0x00, 0xa5),
	FL7703_PACKET(FL7703_SETCABC, 0x10, 0x40, 0x1e, 0x03),
	FL7703_PACKET(FL7703_SETPANEL, 0x0b),
	FL7703_PACKET(FL7703_SETGAMMA,
		      0x00, 0x01, 0x01, 0x1e, 0x38, 0x3f, 0x27, 0x1f,
		      0x04, 0x08, 0x0c, 0x0e, 0x11, 0x0e, 0x10, 0x11,
		      0x19, 0x00, 0x01, 0x01, 0x1e, 0x38, 0x3f, 0x27,
		      0x1f, 0x04, 0x08, 0x0c, 0x0e, 0x11, 0x0e, 0x10,
		      0x11, 0x19),
	FL7703_PACKET(FL7703_SETDETECT,
		      0x11, 0x11, 0x91, 0x00, 0x00, 0x00, 0x00),
	FL7703_PACKET(FL7703_SETEQ,
		      0x07, 0x07, 0x0b, 0x0b, 0x0b, 0x0b, 0x00, 0x00,
		      0x00, 0x00, 0xff, 0x04, 0xc0, 0x10),
	FL7703_PACKET(FL7703_SETGIP1,
		      0xc8, 0x10, 0x07, 0x00, 0x00, 0x80, 0x81, 0x12,
		      0x31, 0x23, 0x4f, 0x86, 0x80, 0x28, 0x47, 0x08,
		      0x00, 0x00, 0x04, 0x00, 0x00, 0x00, 0x00, 0x00,
		      0x04, 0x00, 0x00, 0x00, 0x98, 0x18, 0xfa, 0xb3,
		      0x17, 0x58, 0x88, 0x88, 0x88, 0x88, 0x88, 0x98,
		      0x08, 0xfa, 0xb2, 0x06, 0x48, 0x88, 0x88, 0x88,
		      0x88, 0x88, 0x00, 0x00, 0x00, 0x01, 0x00, 0x80,
		      0x28, 0x47, 0x00, 0x00, 0x00, 0x00, 0x00),
	FL7703_PACKET(FL7703_SETGIP2,
		      0x97, 0x0c, 0x07, 0x07, 0x08, 0xb4, 0x00, 0x00,
		      0x00, 0x00, 0x00, 0x00, 0x9f, 0x08, 0x8a, 0xb4,
		      0x60, 0x28, 0x88, 0x88, 0x88, 0x88, 0x88, 0x9f,
		      0x18, 0x8a, 0xb5, 0x71, 0x38, 0x88, 0x88, 0x88,
		      0x88, 0x88, 0x23, 0x10, 0x00, 0x01, 0x1b, 0x00,
		      0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
		      0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x44, 0x80,
		      0x81, 0x80, 0x81, 0x00, 0x00),
	FL7703_PACKET(FL7703_UNKNOWN_EF, 0xff, 0xff, 0x01),
};

static const struct drm_display_mode wf0675_modes[] = {
	{
		/* The typical column of the "MIPI Timing Table" */
		.clock = 66226,
		.hdisplay = 600,
		.hsync_start = 600 + 100,
		.hsync_end = 600 + 100 + 50,
		.htotal = 600 + 100 + 50 + 90,
		.vdisplay = 1280,
		.vsync_start = 1280 + 16,
		.vsync_end = 1280 + 16 + 4,
		.vtotal = 1280 + 16 + 4 + 14,
	}, {
		/* The same line, with the columns that the glass lacks in the porch */
		.clock = 66226,
		.hdisplay = 480,
		.hsync_start = 480 + 220,
		.hsync_end = 480 + 220 + 50,
		.htotal = 480 + 220 + 50 + 90,
		.vdisplay = 1280,
		.vsync_start = 1280 + 16,
		.vsync_end = 1280 + 16 + 4,
		.vtotal = 1280 + 16 + 4 + 14,
	},
};

static const struct fl7703_desc wf0675_desc = {
	.init = wf0675_init,
	.num_init = ARRAY_SIZE(wf0675_init),
	.modes = wf0675_modes,
	.num_modes = ARRAY_SIZE(wf0675_modes),
	.limits = {
		/* 302 Mbit/s a lane, the least allowed, needs more than the table's 50 MHz. */
		[FL7703_CLOCK_KHZ] = { 50334, 72000 },
		[FL7703_HACTIVE] = { 600, 600 },
		[FL7703_HFRONT_PORCH] = { 32, 120 },
		[FL7703_HSYNC_LEN] = { 8, 60 },
		[FL7703_HBACK_PORCH] = { 32, 100 },
		[FL7703_VACTIVE] = { 1280, 1280 },
		[FL7703_VFRONT_PORCH] = { 4, 20 },
		[FL7703_VSYNC_LEN] = { 2, 4 },
		[FL7703_VBACK_PORCH] = { 4, 22 },
		[FL7703_REFRESH_HZ] = { 58, 62 },
	},
	.columns = 480,
	.pitch_nm = 125400,
	.lanes = 4,
};

#endif
