#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Backlights that have a driver of their own, with the nodes that the boards' overlays have.
# The white one is tested with the kernel's driver, and with ours, as on Raspberry Pi OS.
#
# board: --append fbcon=map:1

. "$TOP/tools/testing/selftests/lcd/lib.sh"
. "$TOP/tools/testing/sim/panel/guest.sh"

WHITE=/sys/class/backlight/lcd-white-backlight

suite_setup()
{
	load_lcdkit
	modprobe leds-pca963x
}

# grove [PROPERTIES] [MORE IN THE ROOT]
grove()
{
	fit aip31068-100 16x2 'rgb-address = <0x62>;'
	drive "${1:-}" "&{/bus-0} { $(<"$NODES/rgb-pca9633.dtsi") }; &{/} { ${2:-} };"
	pause 1
}

# white_grove MODULE [SED SCRIPT]: with this driver for the white backlight.
white_grove()
{
	modprobe -r led_bl lcdkit-white
	modprobe "$1"
	grove 'backlight = <&lcd_white>;' "$(sed "${2:-}" "$NODES/white.dtsi")"
}

# expect_back_after_a_dip RED GREEN BLUE
expect_back_after_a_dip()
{
	shows kept kept
	fault brown-out
	expect_count leds '0 0 0'
	pause 1.4
	expect_colour "$@"
	expect_glass kept
}

test_colours_come_back_after_a_dip()
{
	grove
	expect_colour 255 255 255
	echo 40 >/sys/class/leds/pca963x:red/brightness
	echo 0 >/sys/class/leds/pca963x:blue/brightness
	expect_colour 40 255 0
	expect_back_after_a_dip 40 255 0
	expect "$(i2ctransfer -f -y "$(bus_number)" w1@0x62 0x01 r1)" 0x01 'MODE2, for open drain'

	# Switching every colour off and one on hides the reset of MODE1.
	fault brown-out
	tee /sys/class/leds/pca963x:{red,green}/brightness <<<0 >/dev/null
	pause 0.01
	echo 40 >/sys/class/leds/pca963x:red/brightness
	pause 1.4
	expect_glass kept

	zero_counts
	pause 20
	expect_count changes 0
}

test_text_shows_without_the_rgb_chip()
{
	fit aip31068-100 16x2
	drive '' "&{/bus-0} { $(<"$NODES/rgb-pca9633.dtsi") };"
	pause 3
	shows plain plain
	expect_setting errors 0
}

# check_white MODULE
check_white()
{
	local device=/sys/devices/platform/lcd-white-backlight

	white_grove "$1"
	expect "$(basename "$(readlink $device/driver/module)")" "$1"
	modprobe --resolve-alias "$(<$device/modalias)" | grep -qx "$1"
	expect_colour 255 255 255

	echo 40 >$WHITE/brightness
	send '\e[L-'
	expect_colour 0 0 0
	echo 0 >$WHITE/bl_power
	expect_colour 0 0 0
	send '\e[L+'
	expect_colour 40 40 40
	expect_error busy tee /sys/class/leds/pca963x:red/brightness <<<1
	expect_back_after_a_dip 40 40 40

	# The LEDs go first, and must take the backlight with them.
	echo "$(bus_number)-0062" >/sys/bus/i2c/drivers/leds-pca963x/unbind
	test ! -e $WHITE
}

add_case white_with_the_kernels_driver check_white led_bl
add_case white_with_our_driver check_white lcdkit_white

test_our_driver_takes_only_our_node_and_names_its_faults()
{
	white_grove lcdkit-white 's/lcd-white-backlight/lamp/'
	test -d /sys/devices/platform/lamp -a ! -e /sys/devices/platform/lamp/driver
	unrig
	white_grove lcdkit-white 's/, <&lcd_blue>//'
	expect_match "$(kernel_log)" 'cannot get entry 2 of leds'
}

# The kernel's LED backlight follows the framebuffer as its PWM backlight does.
test_blanking_a_monitor_leaves_the_backlight_alone()
{
	local level

	modprobe panel-forcelead-fl7703
	echo console >"$SIM/dsi0/settings"
	plug wf0675
	await test -e /sys/class/graphics/fb0/blank
	white_grove led_bl
	for level in 0 4 0 4; do
		echo $level >/sys/class/graphics/fb0/blank
		expect_colour 255 255 255
	done
	send '\e[L-'
	echo 0 >/sys/class/graphics/fb0/blank
	expect_colour 0 0 0
}

# Such a tree lights the backlight by calling its line active low, as mainline rests with it off.
test_mainlines_compatible_starts_the_backlight_as_mainline_does()
{
	rig gpio4 16x2 "compatible = \"hit,hd44780\"; backlight-gpios = $(rig_lines 11 1 1);"
	pause 1
	expect_state 'backlight 0'
	pause 4
	shows lit lit
	expect_state 'backlight 1'
}

run_cases "$@"
