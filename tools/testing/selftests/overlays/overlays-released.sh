#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The config.txt lines and wiring files that users stored keep their meaning. stored/N has
# what format version N added to those before it. Never change a setting in there.
#
# board: none
# build: none
# needs: trees
# slow

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

STORED=$TOP/tools/testing/selftests/overlays/stored

# The indented comments in config.txt say what the lines above them give, as for "rows".
config_txt()
{
	sed -n 's/^dtoverlay=lcdkit-//p; s/^#\t//p' "$STORED/$1/config.txt" | rows "${PI_BOARDS[@]}"
}

# wiring VERSION WIDTH [MORE OF THE PANEL ON AN RK356X] [ON AN I.MX]
wiring()
{
	rewired rk356x <(cat "$STORED"/[1-"$1"]/rk356x.dtsi)
	rows rk356x <<-EOF
		wf0675 + hd44780 + pcf8574 + amc2004ar
			@dsi0/panel@0 reset-gpios=<@gpio3 13 1> vcc-supply=<@vcc3v3_lcd0_n> ${3:-}
			@dsi0/panel@0/display-timings/timing-0 hactive=<$2>
			@dsi0 assigned-clocks=<@cru 5 @cru 224> assigned-clock-parents=<0 @cru 5>
			@dsi0 assigned-clock-rates=<1008000000>
			@vop assigned-clock-rates=<0>
			@vp1/endpoint@4 remote-endpoint=<@dsi0_in/endpoint>
			/backlight pwms=<@pwm4 0 25000 0>
			@i2c1/goodix@14 irq-gpios=<@gpio0 13 0> touchscreen-size-x=<$2>
			/lcd enable-gpios=<@gpio3 5 0> display-width-chars=<16>
			@i2c3/lcd@27 compatible="hd44780-pcf8574"
			@i2c3/lcd@3c compatible="orientdisplay,amc2004ar-i2c"
	EOF

	rewired imx8mm <(cat "$STORED"/[1-"$1"]/imx8mm.dtsi)
	rows imx8mm <<-EOF
		wf0675 + hd44780 + pcf8574 + amc2004ar
			@mipi_dsi/panel@0 reset-gpios=<@gpio1 8 1> pinctrl-0=<@iomuxc/wf0675grp> ${4:-}
			@mipi_dsi/panel@0/display-timings/timing-0 hactive=<$2>
			@i2c2/hdmi@3d status="disabled"
			/backlight pwms=<@pwm1 0 5000000 0>
			@i2c2/touchscreen@14 irq-gpios=<@gpio1 9 0> touchscreen-size-x=<$2>
			/lcd rs-gpios=<@gpio5 11 0> pinctrl-0=<@iomuxc/lcdkitlcdgrp>
			@i2c3/lcd@27 compatible="hd44780-pcf8574"
			@i2c3/lcd@3d compatible="orientdisplay,amc2004ar-i2c"
	EOF
}

add_case config_txt_1 config_txt 1
add_case config_txt_2 config_txt 2
add_case config_txt_3 config_txt 3
add_case config_txt_4 config_txt 4
add_case wiring_1 wiring 1 480
add_case wiring_2 wiring 2 600 clock-noncontinuous clock-noncontinuous
add_case wiring_3 wiring 3 480
add_case wiring_4 wiring 4 480 'te-gpios=<@gpio3 7 0x20>' 'firmware-name="wf0675.bin"'

run_cases "$@"
