#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The panel's Raspberry Pi overlay, on a CM4, a Pi 5 and a CM5, or on every board of
# PI_TREES. The plain effect of each released parameter is in stored/*/config.txt.
#
# board: none
# build: none
# needs: trees
# slow

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

PANEL=@dsi1/panel@0
TOUCH=@i2c_csi_dsi/touchscreen@14
NATIVE=$PANEL/display-timings/timing-0
OTHER=$PANEL/display-timings/timing-1

# timing CLOCK HACTIVE HFP HSYNC HBP VFP VSYNC VBP: print these as properties for a row.
timing()
{
	printf 'clock-frequency=<%s> hactive=<%s> hfront-porch=<%s> hsync-len=<%s> ' "${@:1:4}"
	printf 'hback-porch=<%s> vactive=<1280> ' "$5"
	printf 'vfront-porch=<%s> vsync-len=<%s> vback-porch=<%s>' "${@:6}"
}

test_panel_defaults()
{
	rows "${PI_BOARDS[@]}" <<-EOF
		wf0675
			$(printf '%s status="okay"\n' @dsi1 @i2c_csi_dsi @i2c0if @i2c0mux @pwm)
			@dsi1/port/endpoint remote-endpoint=<$PANEL/port/endpoint> !data-lanes
			$PANEL/port/endpoint remote-endpoint=<@dsi1/port/endpoint> !data-lanes
			$PANEL reset-gpios=<@gpio 27 1> vcc-supply=<@vdd_3v3_reg>
			$PANEL backlight=</wf0675-backlight> !clock-noncontinuous !te-gpios
			$PANEL/display-timings native-mode=<$NATIVE>
			$NATIVE $(timing 62499000 480 172 50 90 16 4 14)
			$OTHER $(timing 62499000 600 52 50 90 16 4 14)
			/wf0675-backlight compatible="pwm-backlight" pwms=<@pwm 0 1000000 0>
			@pwm pinctrl-0=<@gpio/wf0675-pwm-pins>
			$TOUCH compatible="goodix,gt911" interrupt-parent=<@gpio> interrupts=<4 2>
			$TOUCH irq-gpios=<$(pins 4)> reset-gpios=<$(pins 17)>
			$TOUCH pinctrl-0=<@gpio/wf0675-touch-pins@4> touchscreen-size-x=<480>
	EOF
}

test_dsi0()
{
	rows pi5 <<-EOF
		wf0675,dsi0
			@dsi0 status="okay"
			@dsi1 status="disabled"
			@dsi0/port/endpoint remote-endpoint=<@dsi0/panel@0/port/endpoint>
			@i2c_csi_dsi0 status="okay"
			@i2c_csi_dsi0/touchscreen@14 reg=<0x14>
		wf0675,dsi0,{i2c1,i2c-path=i2c1}
		wf0675,{i2c1,i2c-path=i2c1},dsi0
			@i2c1/touchscreen@14 reg=<0x14>
			@i2c_csi_dsi0 status="disabled"
		wf0675,dsi0,bl_name=lamp
		wf0675,bl_name=lamp,dsi0
			@dsi0/panel@0 backlight=</lamp>
			/lamp compatible="pwm-backlight"
			!/wf0675-dsi0-backlight
		wf0675,dsi0,hactive=600,two-lane,disable_touch
			@i2c_csi_dsi0/touchscreen@14 touchscreen-size-x=<480> status="disabled"
	EOF
	# There, DSI0's lanes go to the connector CAM1.
	rows cm5-cm4io <<-EOF
		wf0675,dsi0
			@i2c_csi_dsi status="okay"
			$TOUCH reg=<0x14>
	EOF
}

test_two_panels()
{
	local other=wf0675,dsi0,panel_reset=5,interrupt=22,reset=23

	rows pi5 <<-EOF
		wf0675 + $other,pin_bl=18
		$other + wf0675,pin_bl=18
		wf0675,pin_bl=16 + $other,pin_bl=18
			$PANEL backlight=</wf0675-backlight>
			$TOUCH pinctrl-0=<@gpio/wf0675-touch-pins@4>
			@gpio/wf0675-touch-pins@4 brcm,pins=<4 17>
			@dsi0/panel@0 backlight=</wf0675-dsi0-backlight>
			@i2c_csi_dsi0/touchscreen@14 pinctrl-0=<@gpio/wf0675-touch-pins@16>
			@gpio/wf0675-touch-pins@16 brcm,pins=<22 23>
	EOF
	expect_error 'dangling phandles' together pi5 lcdkit-wf0675 \
		lcdkit-$other,pin_bl=18,bl_name=wf0675-backlight
}

test_timing_parameters_in_any_order()
{
	rows "${PI_BOARDS[@]}" <<-EOF
		wf0675,{hactive=480,clock-frequency=62499000}
			$NATIVE $(timing 62499000 480 172 50 90 16 4 14)
			$TOUCH touchscreen-size-x=<480>
			!$OTHER
		wf0675,hactive=600
			$NATIVE $(timing 62499000 600 52 50 90 16 4 14)
			$TOUCH touchscreen-size-x=<600>
			!$OTHER
		wf0675,hfp=150
		wf0675,hfp=150,{hactive=480,two-lane=off}
		wf0675,hactive=480,hfp=150
			$NATIVE $(timing 62499000 480 150 50 90 16 4 14)
			!$OTHER
		wf0675,hactive=600,clock-frequency=66226000,hfp=100,sizex=540
		wf0675,sizex=540,hfp=100,clock-frequency=66226000,hactive=600
			$NATIVE $(timing 66226000 600 100 50 90 16 4 14)
			$TOUCH touchscreen-size-x=<540>
	EOF
}

test_two_lanes()
{
	rows "${PI_BOARDS[@]}" <<-EOF
		wf0675,two-lane
		wf0675,two-lane,hactive={480,600}
		wf0675,hactive=600,two-lane
			$NATIVE $(timing 41666000 480 32 8 32 4 2 4)
			@dsi1/port/endpoint data-lanes=<1 2>
			$PANEL/port/endpoint data-lanes=<1 2>
			$TOUCH touchscreen-size-x=<480>
			!$OTHER
		wf0675,vfp=6,sizex=470,two-lane,hfp=36
			$NATIVE $(timing 41666000 480 36 8 32 6 2 4)
			$TOUCH touchscreen-size-x=<470>
	EOF
}

test_examples_have_the_overlays_timings()
{
	local examples example line

	examples=$(cd "$TOP/Documentation" && awk '
		on && /};/ { print ""; on = 0 }
		on { sub(/;.*/, ""); printf " %s=%s", $1, $3 }
		/panel-timing \{/ { on = 1 }' panel/panel.rst devicetree/bindings/display/panel/*)
	while read -r example; do
		line=wf0675
		[[ $example != *41666000* ]] || line+=,two-lane
		expect "$(wc -w <<<"$example")" 9 "the number of properties in '$example'"
		row cm4 $line "$NATIVE $example"
	done <<<"$examples"
}

run_cases "$@"
