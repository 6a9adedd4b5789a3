#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The modules with keys or colours, with the nodes that the boards' overlays have. The keys
# and the white backlight are tested twice: with the kernel's drivers, and with ours in
# their place, as on Raspberry Pi OS.
#
# needs: panel

. "$TOP/tools/testing/selftests/lcd/lib.sh"

WHITE=/sys/class/backlight/lcd-white-backlight

suite_setup()
{
	load_lcdkit
	modprobe -a leds-gpio leds-pca963x
}

setup()
{
	modprobe -r lcdkit-keys lcdkit-white
	modprobe -a gpio_keys_polled led_bl
}

use_our_drivers()
{
	modprobe -r gpio_keys_polled led_bl
	modprobe -a lcdkit-keys lcdkit-white
}

# expect_driver DEVICE MODULE: that module has it, and udev would have found that module.
expect_driver()
{
	local device=/sys/devices/platform/$1

	expect "$(basename "$(readlink "$device/driver/module")")" "$2"
	modprobe --resolve-alias "$(<"$device/modalias")" | grep -qx "$2"
}

# plate [PROPERTIES] [MORE IN THE ROOT]
plate()
{
	fit plate-100 16x2
	drive_whole_plate "$@"
	pause 1
}

# expect_colour RED GREEN BLUE
expect_colour()
{
	pause 0.1
	expect_count leds "$*"
}

test_plate_shows_text_and_colours()
{
	plate
	expect_every_cell 16x2
	expect_colour 255 255 255
	echo 0 >/sys/class/leds/lcd:green/brightness
	expect_colour 255 0 255
	expect_every_cell 16x2
}

# Each letter is two pulses, and each edge of E a message of four bytes.
test_plate_takes_one_message_for_each_edge()
{
	local one

	fit plate-100 16x2
	drive
	setting refresh_ms 0
	shows a a
	echo 0 >"$SIM/bus0/bytes"
	shows b b
	one=$(<"$SIM/bus0/bytes")
	echo 0 >"$SIM/bus0/bytes"
	shows cdefghijklm cdefghijklm
	grep -qw mcp23s08_set_multiple /proc/kallsyms ||
		skip "the text is right, but this kernel's expander driver sets one line at a time"
	expect $(($(<"$SIM/bus0/bytes") - one)) $((10 * 4 * 4)) 'the bytes for ten more letters'
}

# Print the keys that a program reads as held down.
keys_down()
{
	local key event=(/sys/devices/platform/lcd-plate-keys/input/input*/event*)

	for key in ENTER RIGHT DOWN UP LEFT; do
		evtest --query "/dev/input/${event[0]##*/}" EV_KEY "KEY_$key" || echo "$key"
	done | xargs
}

# press KEYS EXPECTED
press()
{
	echo "$1" >"$SIM/lcd0/keys"
	pause 0.2
	expect "$(keys_down)" "$2" "the keys that are down"
}

test_plate_keys()
{
	local key

	plate
	expect "$(cat /sys/devices/platform/lcd-plate-keys/input/input*/name)" lcd-plate-keys
	expect "$(keys_down)" ''
	for key in select:ENTER right:RIGHT down:DOWN up:UP left:LEFT; do
		press "${key%:*}" "${key#*:}"
	done
	press 'up select' 'ENTER UP'
	press '' ''
}

# The keys are polled for as long as a program has the device open.
test_plate_keys_with_our_driver()
{
	local event

	use_our_drivers
	test_plate_keys
	expect_driver lcd-plate-keys lcdkit_keys

	event=(/sys/devices/platform/lcd-plate-keys/input/input*/event*)
	exec 3<"/dev/input/${event[0]##*/}"
	press down DOWN
	fault unplug
	pause 0.2
	expect "$(keys_down)" '' 'the keys of a plate that does not answer'
}

test_our_drivers_leave_other_nodes_alone()
{
	local device

	use_our_drivers
	plate '' "$(sed 's/lcd-white-backlight/lamp/' "$NODES/white.dtsi")
		buttons { compatible = \"gpio-keys-polled\"; poll-interval = <50>;
			key { linux,code = <1>; gpios = <&plate 5 1>; }; };"
	for device in /sys/devices/platform/{buttons,lamp}; do
		[[ -d $device && ! -e $device/driver ]] || fail "$device is missing, or bound"
	done
}

test_our_drivers_name_what_is_wrong_with_a_node()
{
	local change message file

	use_our_drivers
	while IFS='|' read -r change message; do
		for file in plate plate-expander white; do
			sed "$change" "$NODES/$file.dtsi" >"$TMPDIR/$file.dtsi"
		done
		NODES=$TMPDIR plate '' "$(<"$TMPDIR/white.dtsi")"
		expect_match "$(kernel_log)" "$message"
		unrig
	done <<-'END'
		s/, <&lcd_blue>//|cannot get entry 2 of leds
		s/<50>/<0>/|poll-interval must be 1 or more
		s/<103>/<768>/|key-up needs a key's code
		s/plate 3 1/plate 2 1/|cannot get the GPIO of key-
		/<50>/a key-6 { linux,code = <1>; gpios = <&plate 5 1>; };|more than 5 keys
	END
}

test_plate_mends_after_a_brown_out()
{
	plate
	shows kept kept
	fault brown-out
	pause 10
	expect_glass kept
	expect_colour 255 255 255
	forget_violations

	expect_match "$(keys_down)" ENTER
	follow_the_manual i2cset
	press '' ''
	press up UP
	shows 'still works' 'still works'
	expect_colour 255 255 255
}

test_plate_as_a_white_backlight()
{
	plate 'backlight = <&lcd_white>;' "$(<"$NODES/white.dtsi")"
	expect_colour 255 255 255
	send '\e[L-'
	expect_colour 0 0 0
	send '\e[L+'
	expect_colour 255 255 255
	expect_file $WHITE/max_brightness 1
}

test_plate_as_a_white_backlight_with_our_driver()
{
	use_our_drivers
	test_plate_as_a_white_backlight
	expect_driver lcd-white-backlight lcdkit_white
	shows lit lit
}

# grove [PROPERTIES] [OTHER NODES]
grove()
{
	fit aip31068-100 16x2 'rgb-address = <0x62>;'
	drive "${1:-}" "&{/bus-0} { $(<"$NODES/rgb-pca9633.dtsi") }; ${2:-}"
	pause 1
}

expect_cured_after_a_brown_out()
{
	fault brown-out
	pause 10
	expect_colour 0 0 0
	follow_the_manual leds-pca963x
	pause 1
	expect_colour 255 255 255
	shows cured cured
	forget_violations
}

test_grove_shows_text_and_colours()
{
	grove
	shows Grove Grove
	expect_colour 255 255 255
	echo 40 >/sys/class/leds/pca963x:red/brightness
	echo 0 >/sys/class/leds/pca963x:blue/brightness
	expect_colour 40 255 0
	expect_cured_after_a_brown_out
}

test_grove_as_a_white_backlight()
{
	grove 'backlight = <&lcd_white>;' "&{/} { $(<"$NODES/white.dtsi") };"
	expect_colour 255 255 255
	send '\e[L-'
	expect_colour 0 0 0
	send '\e[L+'
	expect_colour 255 255 255

	echo 40 >$WHITE/brightness
	send '\e[L-'
	send '\e[L+'
	expect_colour 40 40 40
	expect_error busy tee /sys/class/leds/pca963x:red/brightness <<<1
	expect_cured_after_a_brown_out
}

test_grove_as_a_white_backlight_with_our_driver()
{
	use_our_drivers
	test_grove_as_a_white_backlight
	expect_driver lcd-white-backlight lcdkit_white

	# The LEDs go first, and must take the backlight with them.
	basename /sys/bus/i2c/drivers/leds-pca963x/*-0062 >/sys/bus/i2c/drivers/leds-pca963x/unbind
	test ! -e $WHITE
}

run_cases "$@"
