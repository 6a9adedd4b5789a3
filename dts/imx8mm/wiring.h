/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * WIRING: all that depends on the carrier board is in this file.
 *
 * These values are for NXP's i.MX 8M Mini EVK (imx8mm-evk.dts), with the panel in
 * place of its DSI to HDMI adapter, whose bus and interrupt line the touch
 * controller takes over. The PWM is the board's own for a backlight. The other
 * GPIOs are examples: pads that the board's tree leaves free.
 */

#include <arm64/freescale/imx8mm-pinfunc.h>

#define PAD_PLAIN		0x016
#define PAD_PULL_UP		0x156

/* What the board's tree has on the DSI link; leave it undefined if nothing. */
#define REPLACED_BRIDGE_BUS	&i2c2
#define REPLACED_BRIDGE		hdmi@3d

#define PANEL_DSI		&mipi_dsi
#define PANEL_RESET		&gpio1 8
#define PANEL_IOMUXC_PADS	MX8MM_IOMUXC_GPIO1_IO08_GPIO1_IO8 PAD_PLAIN
#define PANEL_SUPPLY		&reg_vddext_3v3
#define PANEL_ROTATION		0

#define BACKLIGHT_PWM		&pwm1
#define BACKLIGHT_PERIOD_NS	5000000

#define TOUCH_NODE		touchscreen
#define TOUCH_I2C		&i2c2
#define TOUCH_INT_BANK		&gpio1
#define TOUCH_INT_LINE		9
#define TOUCH_RESET		&gpio5 13
#define TOUCH_SUPPLY		&reg_vddext_3v3
#define TOUCH_IOMUXC_PADS	MX8MM_IOMUXC_GPIO1_IO09_GPIO1_IO9 PAD_PULL_UP \
				MX8MM_IOMUXC_ECSPI2_SS0_GPIO5_IO13 PAD_PULL_UP

#define LCD_D4			&gpio5 6
#define LCD_D5			&gpio5 7
#define LCD_D6			&gpio5 8
#define LCD_D7			&gpio5 9
#define LCD_E			&gpio5 10
#define LCD_RS			&gpio5 11
#define LCD_IOMUXC_PADS		MX8MM_IOMUXC_ECSPI1_SCLK_GPIO5_IO6 PAD_PLAIN \
				MX8MM_IOMUXC_ECSPI1_MOSI_GPIO5_IO7 PAD_PLAIN \
				MX8MM_IOMUXC_ECSPI1_MISO_GPIO5_IO8 PAD_PLAIN \
				MX8MM_IOMUXC_ECSPI1_SS0_GPIO5_IO9 PAD_PLAIN \
				MX8MM_IOMUXC_ECSPI2_SCLK_GPIO5_IO10 PAD_PLAIN \
				MX8MM_IOMUXC_ECSPI2_MOSI_GPIO5_IO11 PAD_PLAIN
#define LCD_WIDTH		16
#define LCD_HEIGHT		2

/* Addresses are hexadecimal, without 0x. The board's camera has 3c on this bus. */
#define LCD_I2C			&i2c3
#define PCF8574_ADDRESS		27
#define AMC2004AR_ADDRESS	3d
