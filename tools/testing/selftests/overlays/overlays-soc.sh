#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The RK356x and i.MX 8M Mini overlays, applied to their boards' mainline trees.
#
# board: none
# build: none
# needs: trees
# slow

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

# panel HOST TOUCH
panel()
{
	says "$1/panel@0" compatible winstar,wf0675atyab6mng0
	has "$1/panel@0" backlight /backlight
	linked "$1/ports/port@1/endpoint" "$1/panel@0/port/endpoint"
	says "$2" compatible goodix,gt911
	has "$2" touchscreen-size-x 480
	enabled "$1" "${2%/*}"
}

test_rk356x_panel()
{
	merge rk356x lcdkit-wf0675
	panel @dsi0 @i2c1/goodix@14
	linked @vp1/endpoint@4 @dsi0_in/endpoint
	enabled @vop @vop_mmu @dsi_dphy0 @pwm4
	has @dsi0/panel@0 reset-gpios @gpio3 13 1
	has @dsi0/panel@0 vcc-supply @vcc3v3_lcd0_n
	has /backlight pwms @pwm4 0 25000 0
	has @i2c1/goodix@14 irq-gpios @gpio0 13 0
	has @i2c1/goodix@14 reset-gpios @gpio0 14 0
	has @i2c1/goodix@14 pinctrl-0 @pinctrl/wf0675/touch-pins
	has @dsi0 assigned-clocks @cru 5 @cru 224
	has @dsi0 assigned-clock-parents 0 @cru 5
	linked @vp0/endpoint@2 @hdmi_in/endpoint
}

test_imx8mm_panel()
{
	merge imx8mm lcdkit-wf0675
	panel @mipi_dsi @i2c2/touchscreen@14
	enabled @lcdif @pwm1
	says @i2c2/hdmi@3d status disabled
	has @mipi_dsi/ports/port@1/endpoint data-lanes 1 2 3 4
	has @mipi_dsi/panel@0 reset-gpios @gpio1 8 1
	has @mipi_dsi/panel@0 pinctrl-0 @iomuxc/wf0675grp
	has @i2c2/touchscreen@14 irq-gpios @gpio1 9 0
	has @i2c2/touchscreen@14 pinctrl-0 @iomuxc/wf0675touchgrp
}

test_gpio_lcds()
{
	for compatible in crystalfontz,cfah1602a njr,nju6423b hit,hd44780u; do
		name=${compatible#*,}
		merge rk356x "lcdkit-${name%u}"
		says /lcd compatible "$compatible"
		has /lcd data-gpios @gpio3 1 0 @gpio3 2 0 @gpio3 3 0 @gpio3 4 0
		has /lcd enable-gpios @gpio3 5 0

		merge imx8mm "lcdkit-${name%u}"
		says /lcd compatible "$compatible"
		has /lcd rs-gpios @gpio5 11 0
		has /lcd pinctrl-0 @iomuxc/lcdkitlcdgrp
	done
}

test_other_modules()
{
	local board low name node compatible

	for pair in rk356x:3c imx8mm:3d; do
		board=${pair%:*} low=${pair#*:}
		while read -r name node compatible; do
			together "$board" "lcdkit-$name"
			says "$node" compatible "$compatible"
		done <<-EOF
			st7032i @i2c3/lcd@3e sitronix,st7032i
			st7036i @i2c3/lcd@$low sitronix,st7036i
			aip31068 @i2c3/lcd@3e i-core,aip31068
			aip31068-rgb @i2c3/led-controller@62 nxp,pca9633
			us2066 @i2c3/lcd@$low wisechip,us2066
			mcp23008 @i2c3/lcd@20 hd44780-mcp23008
			ws0010 /lcd winstar,ws0010
			adafruit-plate @i2c3/gpio@20 microchip,mcp23017
			ws0010-pcf8574 @i2c3/lcd@27 ws0010-pcf8574
		EOF
		within_rating @i2c3/lcd@27 100000
	done
}

test_all_displays_together()
{
	for pair in rk356x:3c imx8mm:3d; do
		together "${pair%:*}" lcdkit-{wf0675,hd44780,pcf8574,amc2004ar}
		enabled @i2c3
		says @i2c3/lcd@27 compatible hd44780-pcf8574
		has "@i2c3/lcd@${pair#*:}" reg "0x${pair#*:}"
		expect "$(fdtget -l "$TREE" "$(path @i2c3)" | sed 's/.*@//' | sort | uniq -d)" "" \
			"addresses taken twice"
	done
}

test_buses_are_within_each_chips_rating()
{
	local board amc2004ar touch order

	while read -r board amc2004ar touch; do
		for order in 'lcdkit-pcf8574 lcdkit-amc2004ar' 'lcdkit-amc2004ar lcdkit-pcf8574'; do
			# shellcheck disable=SC2086 # two overlays
			merge "$board" $order lcdkit-wf0675
			within_rating @i2c3/lcd@27 100000
			within_rating "$touch" 400000
		done
		merge "$board" lcdkit-amc2004ar
		within_rating "$amc2004ar" 400000
	done <<-EOF
		rk356x @i2c3/lcd@3c @i2c1/goodix@14
		imx8mm @i2c3/lcd@3d @i2c2/touchscreen@14
	EOF
}

# rewired BOARD SCRIPT: merge the panel's overlay, after sed has changed its wiring.
rewired()
{
	mkdir -p "$OUT/copy/tools"
	cp -r "$TOP/dts" "$OUT/copy"
	cp -r "$TOP"/tools/{dt,scripts} "$OUT/copy/tools"
	sed -i -E "$2" "$OUT/copy/dts/$1/wiring.dtsi"
	KDIR=$("$TOP/tools/scripts/kernel-source.sh") \
		"$OUT/copy/tools/dt/build.sh" "$1" "$OUT/copy/$1"
	OVERLAYS=$OUT/copy merge "$1" lcdkit-wf0675
}

test_wiring_can_choose_the_width_and_the_clock()
{
	local panel=@dsi0/panel@0

	rewired rk356x '/PANEL_WIDTH/s/480/600/; s,/\* (#define .*) \*/,\1,'
	has $panel clock-noncontinuous
	has $panel te-gpios @gpio3 7 0x20
	says $panel firmware-name wf0675.bin
	has $panel/display-timings native-mode $panel/display-timings/timing-0
	has $panel/display-timings/timing-0 hactive 600
	has $panel/display-timings/timing-1 hactive 480
	has @i2c1/goodix@14 touchscreen-size-x 600

	rewired rk356x '/PANEL_WIDTH|_VOP_CLOCK/d'
	lacks $panel clock-noncontinuous
	has $panel/display-timings/timing-0 hactive 600
	has @dsi0 assigned-clocks @cru 5
}

test_build_says_what_is_wrong()
{
	KDIR=/ expect_error 'need a kernel.s source' "$TOP/tools/dt/build.sh" rk356x "$OUT/none"
	expect_error 'not one of: imx8mm raspberrypi rk356x' "$TOP/tools/dt/build.sh" pi "$OUT/none"
}

run_cases "$@"
