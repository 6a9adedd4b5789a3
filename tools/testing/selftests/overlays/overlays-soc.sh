#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The RK356x and i.MX 8M Mini overlays, applied to their boards' mainline trees and to stand-ins
# for their makers' trees.
#
# board: none
# build: none
# needs: trees
# slow

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

BUILD_SH=$TOP/tools/dt/build.sh

suite_setup()
{
	local board

	build_trees
	for board in rk356x imx8mm; do
		expect "$(KDIR=$("$TOP/tools/scripts/kernel-source.sh") VENDOR_TREE=y \
			"$BUILD_SH" $board "$OUT/$board-vendor" 2>&1)" "" "what dtc said"
	done
}

test_rk356x_panel()
{
	rows rk356x{,-vendor} <<-EOF
		wf0675
			@wf0675 compatible="winstar,wf0675atyab6mng0" backlight=</backlight>
			@wf0675 reset-gpios=<@gpio3 13 1> vcc-supply=<@vcc3v3_lcd0_n>
			@wf0675/port/endpoint remote-endpoint=<@dsi0/ports/port@1/endpoint>
			@dsi0/ports/port@1/endpoint remote-endpoint=<@wf0675/port/endpoint>
			@dsi0 status="okay" assigned-clocks=<@cru 5 @cru 224>
			@dsi0 assigned-clock-parents=<0 @cru 5>
			@vop status="okay" assigned-clock-rates=<0>
			@vop_mmu status="okay"
			@pwm4 status="okay"
			/backlight pwms=<@pwm4 0 25000 0>
			@wf0675_touch compatible="goodix,gt911" touchscreen-size-x=<480>
			@wf0675_touch irq-gpios=<@gpio0 13 0> reset-gpios=<@gpio0 14 0>
			@wf0675_touch pinctrl-0=<@pinctrl/wf0675/touch-pins>
	EOF
	rows rk356x <<-EOF
		wf0675
			@i2c1/goodix@14 compatible="goodix,gt911"
			@dsi_dphy0 status="okay"
			@vp1/endpoint@4 remote-endpoint=<@dsi0_in/endpoint>
			@dsi0_in/endpoint remote-endpoint=<@vp1/endpoint@4>
			@vp0/endpoint@2 remote-endpoint=<@hdmi_in/endpoint>
	EOF
	rows rk356x-vendor <<-EOF
		wf0675
			@i2c1/gt1x@14 compatible="goodix,gt911"
			@video_phy0 status="okay"
			@dsi0 rockchip,lane-rate=<420>
			@dsi0/panel@0 status="disabled"
			!@wf0675/display-timings/timing0
			@dsi0/ports/port@1 reg=<1>
			@dsi0_in_vp0 status="disabled"
			@dsi0_in_vp1 status="okay"
			@route_dsi0 status="disabled"
	EOF
}

test_imx8mm_panel()
{
	rows imx8mm{,-vendor} <<-EOF
		wf0675
			@mipi_dsi/panel@0 compatible="winstar,wf0675atyab6mng0"
			@wf0675 backlight=</backlight> reset-gpios=<@gpio1 8 1>
			@wf0675 pinctrl-0=<@iomuxc/wf0675grp>
			@wf0675/port/endpoint remote-endpoint=<@wf0675_host>
			@wf0675_host remote-endpoint=<@wf0675/port/endpoint>
			@mipi_dsi status="okay"
			@lcdif status="okay"
			@pwm1 status="okay"
			@i2c2/touchscreen@14 compatible="goodix,gt911" touchscreen-size-x=<480>
			@wf0675_touch irq-gpios=<@gpio1 9 0> pinctrl-0=<@iomuxc/wf0675touchgrp>
	EOF
	rows imx8mm <<-EOF
		wf0675
			@i2c2/hdmi@3d status="disabled"
			@mipi_dsi/ports/port@1/endpoint data-lanes=<1 2 3 4>
	EOF
	rows imx8mm-vendor <<-EOF
		wf0675
			@i2c2/adv7535@3d status="disabled"
			@mipi_dsi/port@1 !reg
			!@mipi_dsi/ports
			@wf0675_native clock-frequency=<66000000>
			@pwm1 pinctrl-0=<@iomuxc/wf0675backlightgrp>
	EOF
}

test_lcds()
{
	rows {rk356x,imx8mm}{,-vendor} <<-EOF
		cfah1602a
			/lcd compatible="crystalfontz,cfah1602a"
		nju6423b
			/lcd compatible="njr,nju6423b"
		ws0010
			/lcd compatible="winstar,ws0010"
		st7032i
			@i2c3/lcd@3e compatible="sitronix,st7032i"
		aip31068{,-rgb}
			@i2c3/lcd@3e compatible="i-core,aip31068"
		mcp23008
			@i2c3/lcd@20 compatible="hd44780-mcp23008"
		adafruit-plate
			@i2c3/lcd@20 compatible="adafruit,rgb-lcd-plate"
		ws0010-pcf8574
			@i2c3/lcd@27 compatible="ws0010-pcf8574"
			@i2c3 clock-frequency=<100000>
		wf0675 + hd44780 + pcf8574 + amc2004ar
		wf0675 + hd44780 + amc2004ar + pcf8574
			/lcd compatible="hit,hd44780u"
			@i2c3 status="okay" clock-frequency=<100000>
			@i2c3/lcd@27 compatible="hd44780-pcf8574"
	EOF
	rows rk356x <<-EOF
		hd44780
			/lcd data-gpios=<@gpio3 1 0 @gpio3 2 0 @gpio3 3 0 @gpio3 4 0>
			/lcd enable-gpios=<@gpio3 5 0>
		{amc2004ar,st7036i,us2066}
			@i2c3/lcd@3c reg=<0x3c>
	EOF
	rows imx8mm <<-EOF
		hd44780
			/lcd rs-gpios=<@gpio5 11 0> pinctrl-0=<@iomuxc/lcdkitlcdgrp>
		aip31068-rgb
			@i2c3/led-controller@62 compatible="nxp,pca9633"
		st7036i
			@i2c3/lcd@3d compatible="sitronix,st7036i"
		us2066
			@i2c3/lcd@3d compatible="wisechip,us2066"
	EOF
}

test_buses_are_within_each_chips_rating()
{
	local board

	for board in {rk356x,imx8mm}{,-vendor}; do
		merge "$board" lcdkit-{wf0675,amc2004ar}
		within_rating @wf0675_touch 400000
		within_rating @i2c3/lcd 400000
		expect "$(fdtget -l "$TREE" "$(path @i2c3)" | sed 's/.*@//' | sort | uniq -d)" "" \
			"addresses taken twice"
	done
}

test_wiring_can_choose_the_width_and_the_ports()
{
	sed -E '/PANEL_WIDTH/s/480/600/; s,/\* (#define .*) \*/,\1,; s/&vp1/\&vp0/
		s/DCLK_VOP0/DCLK_VOP1/' "$TOP/dts/rk356x/wiring.dtsi" >"$OUT/wiring.dtsi"
	rewired rk356x "$OUT/wiring.dtsi"
	rows rk356x <<-EOF
		wf0675
			@wf0675 clock-noncontinuous te-gpios=<@gpio3 7 0x20>
			@wf0675 firmware-name="wf0675.bin"
			@wf0675/display-timings native-mode=<@wf0675/display-timings/timing-0>
			@wf0675/display-timings/timing-0 hactive=<600>
			@wf0675/display-timings/timing-1 hactive=<480>
			@wf0675_touch touchscreen-size-x=<600>
			@dsi0 assigned-clocks=<@cru 5 @cru 223>
	EOF
}

test_a_makers_kernel_gets_its_own_overlays()
{
	local kernel=$OUT/linux src

	src=$("$TOP/tools/scripts/kernel-source.sh")
	install -D /dev/null "$kernel/drivers/gpu/drm/bridge/sec-dsim.c"
	ln -s "$src"/{arch,scripts} "$kernel"
	KDIR=$kernel "$BUILD_SH" imx8mm "$OUT/chosen"
	diff -r "$OUT"/{chosen,imx8mm-vendor}
	KDIR=$kernel VENDOR_TREE=n "$BUILD_SH" imx8mm "$OUT/chosen"
	diff -r "$OUT"/{chosen,imx8mm}
}

test_build_says_what_is_wrong()
{
	KDIR=/ expect_error 'need a kernel.s source' "$BUILD_SH" rk356x "$OUT/none"
	expect_error 'not one of: imx8mm raspberrypi rk356x' "$BUILD_SH" pi "$OUT/none"
	KDIR=$("$TOP/tools/scripts/kernel-source.sh") VENDOR_TREE=nxp \
		expect_error 'neither y nor n' "$BUILD_SH" imx8mm "$OUT/none"
}

run_cases "$@"
