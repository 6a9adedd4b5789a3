/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * WIRING: all that depends on the carrier board is in this file.
 *
 * These values are for Rockchip's RK3568 EVB1 (rk3568-evb1-v10.dts). The panel's
 * and the touch controller's are those of its first display connector. The LCDs'
 * are examples: lines that the board's tree leaves free.
 */

#include <dt-bindings/pinctrl/rockchip.h>

#define PANEL_DSI		&dsi0
#define PANEL_DSI_IN		&dsi0_in
#define PANEL_DSI_OUT		&dsi0_out
#define PANEL_DPHY		&dsi_dphy0
#define PANEL_VIDEO_PORT	&vp1
#define PANEL_VOP_ENDPOINT	ROCKCHIP_VOP2_EP_MIPI0
#define PANEL_RESET		&gpio3 RK_PB5
#define PANEL_SUPPLY		&vcc3v3_lcd0_n
#define PANEL_ROTATION		0

#define BACKLIGHT_PWM		&pwm4
#define BACKLIGHT_PERIOD_NS	25000

/* The board's tree has a node at this address already, and ours replaces it. */
#define TOUCH_NODE		goodix
#define TOUCH_I2C		&i2c1
#define TOUCH_INT_BANK		&gpio0
#define TOUCH_INT_LINE		RK_PB5
#define TOUCH_RESET		&gpio0 RK_PB6
#define TOUCH_SUPPLY		&vcc3v3_lcd0_n
#define TOUCH_PINS		0 RK_PB5 RK_FUNC_GPIO &pcfg_pull_up \
				0 RK_PB6 RK_FUNC_GPIO &pcfg_pull_up

#define LCD_D4			&gpio3 RK_PA1
#define LCD_D5			&gpio3 RK_PA2
#define LCD_D6			&gpio3 RK_PA3
#define LCD_D7			&gpio3 RK_PA4
#define LCD_E			&gpio3 RK_PA5
#define LCD_RS			&gpio3 RK_PA6
#define LCD_WIDTH		16
#define LCD_HEIGHT		2

/* Addresses are hexadecimal, without 0x. */
#define LCD_I2C			&i2c3
#define PCF8574_ADDRESS		27
#define AMC2004AR_ADDRESS	3c
