#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit doctor, on faults of the character LCDs that are caused for real.

. "$TOP/tools/testing/selftests/command/lib.sh"

test_all_is_well_and_nothing_changes()
{
	use amc2004ar
	shows text text
	zero_counts
	dmesg --clear
	diagnose 0
	says '^lcdkit [0-9.]+, Linux [0-9].*lcdkit virtual board' 'All is well' \
		'ok +driver +lcdkit-amc2004 is bound' 'ok +bus +400 kHz' 'ok +state +online' \
		"ok +device file /dev/lcd, 20x4, ROM a00, label 'amc2004ar'"
	expect_count changes 0
	expect "$(kernel_log)" ''
	expect_glass text

	says_not $'\e'
	run 0 on_terminal '' 'lcdkit doctor'
	says $'\e\\[32mok'
	run 0 on_terminal '' 'NO_COLOR=1 lcdkit doctor'
	says_not $'\e'
}

test_no_display_or_no_device()
{
	diagnose 1 'FAIL device +no display is in the device tree' 'lcdkit detect'

	overlay <<<'&{/} { off { compatible = "hit,hd44780u"; status = "disabled"; };
		bus-off { compatible = "lcdsim,i2c"; status = "disabled";
			lcd@27 { compatible = "hd44780-pcf8574"; }; };
		bus-odd { compatible = "acme,i2c";
			lcd@27 { compatible = "hd44780-pcf8574"; }; }; };'
	diagnose 1 'warn device +its device tree node is disabled' okay \
		'FAIL device +its bus, /bus-off, is disabled' okay \
		'FAIL device +the driver of /bus-odd has made no device' 'load that driver'
}

test_an_address_that_is_taken()
{
	# The kernel would refuse this overlay on a bus that is up.
	fit backpack100 16x2
	echo bus-0 >/sys/bus/platform/drivers/lcdsim-i2c/unbind
	drive '' '&{/bus-0} { second@27 { compatible = "hd44780-pcf8574"; reg = <0x27>; }; };'
	echo bus-0 >/sys/bus/platform/drivers/lcdsim-i2c/bind
	diagnose 1 'FAIL device +its address is taken, by hd44780-pcf8574' 'address of its own'
}

test_a_driver_that_refuses_waits_or_is_unbound()
{
	rig backpack100 16x2 'character-rom = "a01";'
	SLOT=1 fit gpio4 16x2
	SLOT=1 drive 'vdd-supply = <&late>;' '&{/} { late: late { compatible = "acme,ldo"; }; };'
	attach backpack
	echo 0-0027 >/sys/bus/i2c/drivers/lcdkit-pcf8574/unbind
	diagnose 1 'FAIL driver +lcdkit-pcf8574 refused .*: character-rom is a01' 'correct that' \
		'FAIL driver +display-1 is deferred: ' 'enable the supply' \
		'FAIL driver +lcdkit-pcf8574 is not bound to 0-0027' 'echo 0-0027 >/sys/.*/bind'

	run 1 as_nobody doctor
	says 'skip deferral .*run this as root' 'skip GPIO .*run this as root'
}

test_a_gpio_that_is_held_or_does_not_exist()
{
	use cfah1602a
	rig gpio4 16x2 'rs-gpios = <&gpio0 4 0>; backlight-gpios = <&gpio0 999 0>;'
	diagnose 1 'FAIL driver .*cannot get entry 0 of' 'exists and is free' \
		"FAIL GPIO +rs-gpios: line 4 of gpiochip[0-9] is held by '[a-z]" 'free that GPIO line' \
		'FAIL GPIO +backlight-gpios: gpiochip[0-9] has no line 999' number
}

test_a_bus_that_is_too_fast_or_cannot_serve()
{
	rig backpack400 16x2
	diagnose 0 'warn bus +400 kHz, but the PCF8574 is rated for 100' baudrate=100000
	says 'Nothing failed. Failures: 0. Warnings: 1'
	unrig

	rig native1000 20x4
	SLOT=1 rig native100 20x4 '' '' 'smbus-only;'
	diagnose 1 'FAIL bus +1000 kHz, but the amc2004ar is rated for 400' baudrate=400000 \
		'FAIL driver .*the adapter cannot' 'another I2C adapter'
	while detach; do :; done
}

test_a_display_that_is_away_has_had_errors_or_is_dark()
{
	rig backpack100 16x2
	fault unplug
	send a || send b || true
	diagnose 1 'FAIL state +away' 'lcdkit detect'

	fault plug
	pause 2
	send '\e[L-'
	diagnose 0 'warn state +online now, .*failed updates: [1-9]' 'shorten the wires' \
		'warn backlight +switched off' '/sys/class/backlight/lcd, write 1'
}

test_sees_at_once_that_a_display_has_been_unplugged()
{
	local kind

	for kind in backpack100 mcp23008-100 native100 st7036i-100 plate-100 mcp23017-100; do
		rig $kind 16x2
		setting refresh_ms 0
		shows here here
		diagnose 0
		says 'ok +state +online'
		fault unplug
		diagnose 1 'FAIL state +away' 'supply and wires'
		[[ $kind != st7036i* ]] || says pull-up
		unrig
	done
}

test_a_wrong_pinout_or_backlight_polarity()
{
	pinout mjkdz
	fit_on_bus backpack100 16x2 "$pinout_model"
	drive
	diagnose 1 'FAIL pinout +the LCD answers through the pinout mjkdz' "lcdkit detect $BUS"
	detach
	forget_violations
	unrig

	fit_on_bus backpack100 16x2
	run 0 lcdkit attach pcf8574 "$BUS" --backlight low
	says 'backlight .* on while high'
	shows kept kept
	diagnose 1 'FAIL polarity +.*on while high' '--backlight high'
	run 1 lcdkit detect "$BUS"
	says 'Backlight +WRONG'
	expect_glass kept
	run 0 lcdkit detach lcd

	# These are the registers of an MCP23008 whose GP7 is held low.
	add_bystander 0x21 '00 00 00 00 00 20 00 00 00 7f 00' 'read-only = <0x380>;'
	run 0 lcdkit attach mcp23008 0 0x21 --backlight low
	diagnose 1 'FAIL polarity' '--backlight high'
	run 0 lcdkit detach lcd
}

test_a_backlight_that_rests_off_as_under_mainline_is_no_fault()
{
	rig gpio4 16x2 'compatible = "hit,hd44780";'
	diagnose 0
	says 'ok +backlight +switched off, as under mainline'
}

test_says_what_it_cannot_check_and_how_to()
{
	rig backpack100 16x2
	diagnose 0 3<"$DEVICE"
	says "skip pinout +a program has the display open.*'lcdkit card'"
	says_not 'All is well'
	unrig

	rig gpio4 16x2
	diagnose 0
	says "skip state +a display on GPIO cannot answer.*'lcdkit card'"
}

# Run the cure that doctor has printed for the modes.
apply_cure()
{
	eval "$(grep -o "printf '.*" <<<"$output")"
}

test_finds_the_settings_that_hide_the_text()
{
	rig st7032i-100 16x2
	shows 'one\ntwo\e[Ld'
	diagnose 1 'FAIL modes +.*switched the display off' printf
	apply_cure
	send '\e[Ln'
	diagnose 1 'FAIL modes +.*one-line mode' printf
	apply_cure
	expect_glass one two

	send '\e[LL\e[LL\e[LL'
	setting contrast 0
	diagnose 0 'warn modes +.*shifted' printf 'warn contrast +0 of 63' 'higher number'
	apply_cure
	setting contrast 30
	diagnose 0
	says 'All is well'
}

test_an_rgb_backlight_with_every_colour_off()
{
	modprobe leds-pca963x
	fit aip31068-100 16x2 'rgb-address = <0x62>;'
	drive '' "&{/bus-0} { $(<"$NODES/rgb-pca9633.dtsi") };"
	pause 1
	diagnose 0
	says 'ok +LEDs +leds-pca963x is bound' 'All is well'
	echo 0 | tee /sys/class/leds/pca963x:*/brightness >/dev/null
	diagnose 0 'warn LEDs +every colour' 'write 255 to /sys/class/leds/pca963x:'
}

test_a_plate_with_every_colour_off()
{
	rig plate-100 16x2
	echo 0 | tee /sys/class/leds/lcd:*/brightness >/dev/null
	diagnose 0 'warn LEDs +every colour' 'write 1 to /sys/class/leds/lcd:'
	detach
	drive 'separate-backlight;'
	diagnose 0
	says 'All is well'
}

test_an_rgb_backlight_that_is_not_at_its_address()
{
	modprobe leds-pca963x
	fit aip31068-100 16x2 'rgb-address = <0x60>;'
	drive '' "&{/bus-0} { $(<"$NODES/rgb-pca9633.dtsi") };"
	diagnose 1 'FAIL LEDs +nothing answers at 0x62' rgb_addr
}

# drive_on MICROVOLTS [PROPERTIES]: drive the display, with a supply of that voltage.
drive_on()
{
	drive "vdd-supply = <&vdd>; ${2:-}" "&{/} { vdd: supply {
		compatible = \"regulator-fixed\"; regulator-name = \"vdd\";
		regulator-min-microvolt = <$1>; regulator-max-microvolt = <$1>; }; };"
	pause 1
}

test_the_voltage_of_a_supply_decides_and_may_not_be_contradicted()
{
	local kind

	for kind in st7032i-100 st7036i-100 us2066-100; do
		fit $kind 16x2 'five-volt;'
		drive_on 5000000
		shows five five
		unrig
	done

	fit st7032i-100 16x2
	drive_on 3300000
	shows three three
	detach
	drive_on 3300000 'five-volt;'
	diagnose 1 'FAIL driver .*five-volt is set, but vdd-supply gives 3300 mV' 'correct that'
}

test_two_displays_with_one_label()
{
	use cfah1602a
	rig gpio4 16x2 'label = "cfah1602a";'
	diagnose 0 "warn device file .*/dev/lcd1 has the label 'cfah1602a' too" 'of its own'
}

test_who_may_write()
{
	rig gpio4 16x2
	echo 1 >/proc/sys/kernel/dmesg_restrict
	run 1 as_nobody doctor
	says 'skip kernel log .*run this as root' 'FAIL permissions you may not' \
		'cure: +install lcdkit.s udev rules'

	mkdir -p /run/udev && touch /run/udev/control
	diagnose 0 'warn permissions only root may' 'udevadm trigger'
	rm -r /run/udev

	chgrp dialout /dev/lcd && chmod 660 /dev/lcd
	run 1 as_nobody doctor
	says 'cure: +sudo adduser .USER dialout'

	setting single_open 1
	diagnose 0 'warn sharing +command-doctor.* .process [0-9]+. has sole use' single_open \
		3</dev/lcd

	rm /dev/lcd
	diagnose 1 'FAIL device file /dev/lcd is missing' mknod
	send 'a script did this'
	diagnose 1 'FAIL device file /dev/lcd is a plain file' mknod
	eval "$(sed -n 's/.*cure: *as root: //p' <<<"$output")"
	shows mended mended
	rm /dev/lcd
}

test_mainlines_driver_has_the_first()
{
	rmmod lcdkit-gpio
	modprobe hd44780
	rig gpio4 16x2 'compatible = "hit,hd44780";'
	modprobe lcdkit-gpio
	SLOT=1 rig gpio4 16x2
	diagnose 0 'warn driver +hd44780 is bound to display-0' compatible \
		'warn device file /dev/lcd1.*may differ' label
	unrig
	rmmod hd44780
}

run_cases "$@"
