#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The panel's Raspberry Pi overlay and each of its parameters, on a CM4, a Pi 5 and a
# CM5, or on every board of PI_TREES.
#
# board: none
# build: none
# needs: trees
# slow

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

PANEL=@dsi1/panel@0
TOUCH=@i2c_csi_dsi/touchscreen@14

test_panel_defaults()
{
	for board in "${PI_BOARDS[@]}"; do
		merge "$board" lcdkit-wf0675
		enabled @dsi1 @i2c_csi_dsi @i2c0if @i2c0mux @pwm
		linked @dsi1/port/endpoint $PANEL/port/endpoint
		says $PANEL compatible winstar,wf0675atyab6mng0
		has $PANEL reset-gpios @gpio 27 1
		has $PANEL vcc-supply @vdd_3v3_reg
		has $PANEL backlight /wf0675-backlight
		lacks $PANEL clock-noncontinuous
		lacks $PANEL te-gpios
		has /wf0675-backlight pwms @pwm 0 1000000 0
		has @pwm pinctrl-0 @gpio/wf0675-pwm-pins

		says $TOUCH compatible goodix,gt911
		has $TOUCH interrupt-parent @gpio
		has $TOUCH interrupts 4 2
		pins $TOUCH irq-gpios 4
		pins $TOUCH reset-gpios 17
		has $TOUCH pinctrl-0 @gpio/wf0675-touch-pins
		has $TOUCH touchscreen-size-x 600
	done
}

test_panel_wiring()
{
	local touch=@i2c1/touchscreen@5d

	merge pi5 lcdkit-wf0675,dsi0
	linked @dsi0/port/endpoint @dsi0/panel@0/port/endpoint
	enabled @dsi0 @i2c_csi_dsi0
	says @dsi1 status disabled
	has @i2c_csi_dsi0/touchscreen@14 reg 0x14

	# There, DSI0's lanes go to the connector CAM1.
	merge cm5-cm4io lcdkit-wf0675,dsi0
	enabled @dsi0 @i2c_csi_dsi
	has $TOUCH reg 0x14

	merge pi5 lcdkit-wf0675,i2c-path=i2c1,dsi0
	has @i2c1/touchscreen@14 reg 0x14
	says @i2c_csi_dsi0 status disabled

	merge pi5 lcdkit-wf0675,dsi0,bl_name=wf0675-backlight,clock_noncontinuous
	has @dsi0/panel@0 backlight /wf0675-backlight
	has @dsi0/panel@0 clock-noncontinuous

	for board in "${PI_BOARDS[@]}"; do
		merge "$board" lcdkit-wf0675,panel_reset=5,i2c1,addr=0x5d,interrupt=22,reset=23
		has $PANEL reset-gpios @gpio 5 1
		has $touch reg 0x5d
		has $touch interrupts 22 2
		pins $touch irq-gpios 22
		pins $touch reset-gpios 23
		has @gpio/wf0675-touch-pins brcm,pins 22 23

		merge "$board" lcdkit-wf0675,bl_period_ns=50000,te=22,init_code=new.bin
		has $PANEL te-gpios @gpio 22 0x20
		says $PANEL firmware-name new.bin
		has /wf0675-backlight pwms @pwm 0 50000 0

		merge "$board" lcdkit-wf0675,pin_bl=18
		has $PANEL backlight /wf0675-backlight
		says /wf0675-backlight compatible gpio-backlight
		pins /wf0675-backlight gpios 18
		lacks /wf0675-backlight pwms
		says @pwm status disabled
	done
}

test_two_panels()
{
	local other=lcdkit-wf0675,dsi0,panel_reset=5,interrupt=22,reset=23 pair

	for pair in "lcdkit-wf0675 $other,pin_bl=18" "$other lcdkit-wf0675,pin_bl=18" \
		"lcdkit-wf0675,pin_bl=16 $other,pin_bl=18"; do
		# shellcheck disable=SC2086 # two overlays
		together pi5 $pair
		has $PANEL backlight /wf0675-backlight
		has $TOUCH pinctrl-0 @gpio/wf0675-touch-pins
		has @gpio/wf0675-touch-pins brcm,pins 4 17
		has @dsi0/panel@0 backlight /wf0675-dsi0-backlight
		has @i2c_csi_dsi0/touchscreen@14 pinctrl-0 @gpio/wf0675-dsi0-touch-pins
		has @gpio/wf0675-dsi0-touch-pins brcm,pins 22 23
	done
	expect_error 'dangling phandles' together pi5 lcdkit-wf0675 \
		$other,pin_bl=18,bl_name=wf0675-backlight
}

# timing NODE CLOCK HACTIVE HFP HSYNC HBP VFP VSYNC VBP
timing()
{
	local node=$PANEL/$1 property

	for property in clock-frequency h{active,front-porch,sync-len,back-porch} \
			v{front-porch,sync-len,back-porch}; do
		shift
		has "$node" "$property" "$1"
	done
	has "$node" vactive 1280
}

test_panel_mode()
{
	for board in "${PI_BOARDS[@]}"; do
		merge "$board" lcdkit-wf0675,hactive=480,rotation=270
		timing display-timings/timing-0 62499000 480 172 50 90 16 4 14
		expect "$(fdtget -l "$TREE" "$(path $PANEL/display-timings)")" timing-0
		has $PANEL rotation 270
		has $TOUCH touchscreen-size-x 480
		lacks $TOUCH touchscreen-swapped-x-y

		merge "$board" lcdkit-wf0675,hactive=480,vbp=16
		timing panel-timing 62499000 480 172 50 90 16 4 16

		merge "$board" lcdkit-wf0675,vbp=16,clock-frequency=67000000,hactive=480
		timing panel-timing 67000000 480 220 50 90 16 4 16

		merge "$board" lcdkit-wf0675,clock-frequency=7,hfp=1,hsync=2,hbp=3,vfp=4,vsync=5,vbp=6
		timing panel-timing 7 600 1 2 3 4 5 6
	done
}

test_two_lanes()
{
	local line

	for board in "${PI_BOARDS[@]}"; do
		for line in two-lane two-lane,hactive=480 hactive=600,two-lane two-lane,hactive=600; do
			together "$board" "lcdkit-wf0675,$line"
			timing panel-timing 41666000 480 32 8 32 4 2 4
			linked @dsi1/port/endpoint $PANEL/port/endpoint
			has @dsi1/port/endpoint data-lanes 1 2
			has $PANEL/port/endpoint data-lanes 1 2
			has $TOUCH touchscreen-size-x 480
		done
	done
	merge cm4 lcdkit-wf0675,vfp=6,sizex=470,two-lane,hfp=36
	timing panel-timing 41666000 480 36 8 32 6 2 4
	has $TOUCH touchscreen-size-x 470
}

# as_in FILE N: the Nth panel-timing in that file must be the one in $TREE.
as_in()
{
	local name value count=0

	while read -r name _ value; do
		has $PANEL/panel-timing "$name" "${value//[<>;]/}"
		count=$((count + 1))
	done < <(awk -v n="$2" '/};/ { on = 0 } on; /panel-timing \{/ { on = !--n }' \
		"$TOP/Documentation/$1")
	expect $count 9 "the properties in $1"
}

test_examples_have_the_overlays_timings()
{
	merge cm4 lcdkit-wf0675,hactive=480,vfp=16
	as_in panel/panel.rst 2
	as_in devicetree/bindings/display/panel/winstar,wf0675atyab6mng0.yaml 1
	merge cm4 lcdkit-wf0675,two-lane
	as_in panel/panel.rst 1
}

# Alone, clock-frequency also changes the front porch.
test_the_manuals_clocks_give_60_hz()
{
	local parameters name clocks=0 lines=0

	while read -r parameters; do
		merge cm4 "lcdkit-wf0675,$parameters"
		clocks=0 lines=0
		for name in {active,front-porch,sync-len,back-porch}; do
			clocks=$((clocks + $(fdtget "$TREE" "$(path $PANEL/panel-timing)" "h$name")))
			lines=$((lines + $(fdtget "$TREE" "$(path $PANEL/panel-timing)" "v$name")))
		done
		expect $(($(fdtget "$TREE" "$(path $PANEL/panel-timing)" clock-frequency) /
			(clocks * lines))) 60 "the refresh rate with $parameters"
	done < <(grep -rhoP --include='*.rst' '(hactive=\d+,)?clock-frequency=\d[\w,=]*' \
		 "$TOP/Documentation")
	((lines))
}

test_touch_options()
{
	for pair in invx:inverted-x invy:inverted-y swapxy:swapped-x-y; do
		merge pi5 "lcdkit-wf0675,${pair%:*}"
		has $TOUCH "touchscreen-${pair#*:}"
	done
	merge pi5 lcdkit-wf0675,sizex=100,sizey=200,disable_touch
	has $TOUCH touchscreen-size-x 100
	has $TOUCH touchscreen-size-y 200
	says $TOUCH status disabled

	merge pi5 lcdkit-wf0675,hactive=600,minx=-60,miny=10,sizex=540
	expect "$(fdtget -t i "$TREE" "$(path $TOUCH)" touchscreen-min-x)" -60
	has $TOUCH touchscreen-min-y 10
	has $TOUCH touchscreen-size-x 540
}

test_wrong_values_are_refused()
{
	expect_error "'45'" merge pi5 lcdkit-wf0675,rotation=45
	expect_error "'800'" merge pi5 lcdkit-wf0675,hactive=800
}

run_cases "$@"
