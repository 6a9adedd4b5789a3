#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit attach and detach. No module is loaded here, and configfs is not mounted:
# that is for attach to do.

. "$TOP/tools/testing/selftests/command/lib.sh"

suite_setup()
{
	:
}

test_brings_up_each_kind()
{
	local row kind size name supply

	for row in 'backpack 40x4 pcf8574' 'ws0010-backpack 16x2 ws0010' 'mcp23008- 20x4 mcp23008' \
		'native 20x4 amc2004ar' 'st7032i- 8x2 st7032i 3.3' 'st7036i- 20x2 st7036i 3.3V' \
		'aip31068- 16x2 aip31068' 'plate- 16x2 plate' 'us2066- 20x4 us2066 3.3'; do
		read -r kind size name supply <<<"$row"
		fit_on_bus "${kind}100" "$size"
		run 0 lcdkit attach "$name" "$BUS" --size "$size" ${supply:+--supply "$supply"}
		says "^/dev/lcd is a $size"
		shows 'up\nnow' up now
		kind_field "${kind}100" 7
		says "compatible = \"$kind_field\""
		run 0 lcdkit detach lcd
		expect_nothing_attached
		unrig
	done
}

test_does_what_detect_prints()
{
	pinout mjkdz
	fit_on_bus backpack100 16x2 "$pinout_model address = <0x3f>;"
	pause 0.1
	run 0 lcdkit detect --yes "$BUS"
	forget_violations
	expect_match "$output" $'lcdkit attach[^\n]*'
	eval "run 0 ${BASH_REMATCH[0]}"
	shows 'in a minute' 'in a minute'
	expect_state 'backlight 1'

	diagnose 0
	says "hd44780-pcf8574 $BUS-003f, attached without" 'ok +bus +100 kHz' 'All is well'
}

test_takes_each_named_pinout()
{
	local -A families=([pcf8574]=backpack [mcp23008]=mcp23008-)
	local name chip

	for name in lcdxio jeelabs widehk elecfreaks mlt; do
		pinout $name
		chip=${PINOUTS[$name]%% *}
		fit_on_bus "${families[$chip]}100" 16x2 "$pinout_model"
		run 0 lcdkit attach "$chip" "$BUS" --pinout $name
		shows $name $name
		expect_state 'backlight 1'
		unrig
	done
}

expect_every_option()
{
	pause 0.5
	expect_glass '"Hi", and more'
	expect_state 'backlight 1'
	expect_setting shutdown_text 'Bye\n '
	expect_setting refresh_ms 0
	shows 'the right half \xa9' 'the right half ©'
}

test_passes_on_each_option_and_prints_a_node_that_does_the_same()
{
	fit_on_bus backpack100 16x1 'rom = "a02"; strip-starts = <0x00 0x40>; backlight-low;
		rs-pin = <2>; e-pin = <0>; clear-us = <9000>; oscillator-khz = <50>;'
	run 0 lcdkit attach pcf8574 "i2c-$BUS" 27 -s 16x1 --split-row --rom A02 -b low \
		-p 2,1,0,4,5,6,7,3 --label 'front door' --encoding Latin-1 --clear-us 10000 \
		--instruction-us 300 --refresh-ms 0 \
		--boot-text '"Hi", and more\n' --shutdown-text 'Bye\\n '
	says rom=a02 refresh_ms=0 'encoding=latin1,label=front door,split_row' \
		'boot_text="Hi"\\x2c and more\\n' 'shutdown_text=Bye\\\\n\\x20'

	expect_every_option
	lcdkit detach 'front door'
	apply_printed_node
	expect_every_option
}

test_passes_on_the_contrast()
{
	fit_on_bus st7032i-100 16x2
	run 0 lcdkit attach st7032i "$BUS" --supply 3.3 --contrast 30 --follower 4
	says contrast=30 follower=4
	expect_setting contrast 30
	diagnose 0
	says 'ok +contrast +30 of 63'
}

# The models count a booster that is switched on at 5 V.
test_must_be_told_the_voltage()
{
	local kind option

	for kind in st7032i st7036i us2066; do
		fit_on_bus $kind-100 16x2 'five-volt;'
		run 2 lcdkit attach $kind "$BUS" -s 16x2
		says 'give --supply 3.3 or --supply 5'
		expect_count instructions 0
		for option in --supply=5 --five-volt; do
			run 0 lcdkit attach $kind "$BUS" -s 16x2 $option
			says five_volt
			shows five five
			run 0 lcdkit detach lcd
		done
		unrig
	done
}

test_a_failure_names_its_cause_and_leaves_nothing()
{
	local status arguments message

	while IFS='|' read -r status arguments message; do
		# shellcheck disable=SC2086 # several words
		run "$status" lcdkit attach $arguments
		says "$message"
	done <<-'END'
		2|us2066 1 --supply 5 --rom a02|lcdkit: --rom is a02; it must be us2066-a
		2|pcf8574 0 --five-volt|lcdkit: --five-volt is set, but
		2|pcf8574 0 --size 20x4 --buffer-width 5|lcdkit: --buffer-width is 5
		2|st7032i 0 --supply 5 --size 20x2|lcdkit: the width is 20; it must be 1 to 16
		2|st7032i 0 0x27 --supply 5|lcdkit: the address is 0x27; it must be 0x3e
		1|st7032i 0 --supply 5|nothing answers.*pull-up
		1|pcf8574 0 0x26|cannot attach 0-0026: nothing answers
		2|pcf8574 99|no I2C bus 99
	END
	run 1 as_nobody attach pcf8574 0
	says 'only root'
	expect_nothing_attached

	overlay <<<'&i2c0 { relays@21 { compatible = "acme,relays"; reg = <0x21>; }; };'
	run 1 lcdkit attach pcf8574 0 0x21
	says '0-0021 is taken by a device called relays'
	says_not detach

	# What an attempt that was killed leaves is not in the way.
	mkdir $ATTACHED/0-0027
	run 0 lcdkit attach pcf8574 0 -s 20x4
	MODEL=backpack shows mine mine
	run 1 lcdkit attach pcf8574 0
	says "0-0027 is already /dev/lcd; first run 'lcdkit detach 0-0027'"
	run 1 as_nobody detach lcd
	says 'cannot detach 0-0027: Permission denied; run this as root'
	MODEL=backpack expect_glass mine
}

test_detaches_what_new_device_made_and_nothing_from_the_tree()
{
	load_lcdkit
	echo lcd2004-pcf8574 0x27 >/sys/bus/i2c/devices/i2c-0/new_device
	run 0 lcdkit detach /dev/lcd
	# The driver refuses this address, so there is a device and no display.
	echo st7032i 0x27 >/sys/bus/i2c/devices/i2c-0/new_device
	run 0 lcdkit detach 0-0027
	[[ ! -e /sys/bus/i2c/devices/0-0027 ]]

	use backpack
	run 1 lcdkit detach backpack
	says 'backpack comes from the device tree node /i2c-0/display@27'
	run 1 lcdkit attach pcf8574 0
	says 'already /dev/lcd, which comes from the device tree'
	says_not detach
	shows still still
}

test_uses_the_pinout_that_it_finds()
{
	local name

	for name in mjkdz lcdxio; do
		pinout $name
		fit_on_bus backpack100 16x2 "$pinout_model"
		run 0 lcdkit attach pcf8574 "$BUS"
		says "has the pinout $name"
		forget_violations
		shows found found
		expect_state 'backlight 1'

		run 0 lcdkit attach pcf8574 "$BUS" --save
		run 0 lcdkit detach lcd
		run 0 lcdkit restore
		shows saved saved
		expect_state 'backlight 1'
		detach_and_forget_all
		unrig
	done
}

# The board's kernel has i2c-dev built in, so this modprobe does what loading it would.
test_loads_i2c_dev()
{
	local file

	load_lcdkit
	pinout mjkdz
	fit_on_bus backpack100 16x2 "$pinout_model"
	file=/dev/i2c-$BUS
	install -D /dev/stdin "$TMPDIR/bin/modprobe" <<-END
		#!/bin/sh
		[ \$1 = i2c-dev ] || exec $(command -v modprobe) \$1
		mv $file.away $file
	END
	PATH=$TMPDIR/bin:$PATH

	mv "$file" "$file.away"
	run 0 lcdkit detect --yes "$BUS"
	mv "$file" "$file.away"
	run 0 lcdkit attach pcf8574 "$BUS"
	forget_violations
	shows loaded loaded
}

test_refuses_the_wrong_pinout_or_chip()
{
	pinout mjkdz
	fit_on_bus backpack100 16x2 "$pinout_model"
	run 1 lcdkit attach pcf8574 "$BUS" --pinout common
	says 'wired in another way; use --pinout mjkdz'
	run 1 lcdkit attach mcp23008 "$BUS" 27
	says 'that chip is not the expected MCP23008'
	run 1 lcdkit attach plate "$BUS" 27
	says 'that chip is not the expected MCP23017'
	expect_nothing_attached
	forget_violations
	run 0 lcdkit attach PCF8574 "$BUS" --pinout MJKDZ --size 16X2 --encoding utf8
	says_not 'could not be checked'
	shows right right
	unrig

	fit_on_bus mcp23008-100 16x2
	run 1 lcdkit attach pcf8574 "$BUS" 20
	says 'that chip is not the expected PCF8574'
	run 1 lcdkit attach plate "$BUS"
	says 'that chip is not the expected MCP23017'
	forget_violations
	unrig

	fit_on_bus plate-100 16x2
	run 1 lcdkit attach mcp23008 "$BUS"
	says 'that chip is not the expected MCP23008'
	unrig

	fit_on_bus backpack100 16x2 'rw-grounded;'
	run 0 lcdkit attach pcf8574 "$BUS"
	says 'The pinout could not be checked'
	shows grounded grounded
}

test_refuses_a_label_that_is_in_use()
{
	load_lcdkit
	rig gpio4 16x2 'label = "front door";'
	run 2 lcdkit attach pcf8574 0 --label 'front door'
	says "/dev/lcd already has the label 'front door'"
	# udev would give these two the same link.
	run 2 lcdkit attach pcf8574 0 --label front_door
	run 0 lcdkit attach pcf8574 0 --label front
}

test_removes_the_plain_file_that_an_early_write_left()
{
	echo early >/dev/lcd
	echo notes >/dev/lcd-notes
	run 0 lcdkit attach pcf8574 0 -s 20x4
	says 'Removed the plain file /dev/lcd,'
	MODEL=backpack shows late late
	rm /dev/lcd-notes
}

test_says_so_where_a_module_is_missing()
{
	modprobe -a lcdkit-configfs lcdkit-pcf8574
	export MODPROBE_OPTIONS="-d $TMPDIR -C /dev/null"
	rmmod lcdkit-configfs
	run 1 lcdkit attach pcf8574 0
	says 'it needs lcdkit-configfs'
	rmmod lcdkit-pcf8574
	run 1 lcdkit attach pcf8574 0
	says 'cannot load lcdkit-pcf8574'
}

run_cases "$@"
