#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit detect. A probe that does not know the pinout cannot keep to the LCD's set-up
# and hold times, so those violations are forgiven. No others are.

. "$TOP/tools/testing/selftests/command/lib.sh"

# fit_backpack KIND PINOUT [MODEL'S PROPERTIES]
fit_backpack()
{
	pinout "$2"
	fit_on_bus "$1" 16x2 "$pinout_model ${3:-}"
	pause 0.1
}

probe()
{
	local line

	run 0 lcdkit detect --yes "$BUS"
	while read -r line; do
		expect_match "$line" '^[0-9]+$|RS or RW changed|set-up of RS|changed as E fell'
	done <"$SIM/lcd0/violations"
	forget_violations
}

expect_node_works()
{
	apply_printed_node
	shows 'found\nit' found it
	expect_state 'backlight 1'
}

# As add_bystander, but with the backpack gone from that bus.
bystander()
{
	add_bystander "$@"
	echo unplug >"$SIM/backpack/fault"
}

teardown()
{
	echo plug >"$SIM/backpack/fault"
}

test_tells_each_pinout_of_a_pcf8574()
{
	local row name pins light

	for row in 'common common high.  Size' 'robot common low .guessed' \
		'mjkdz mjkdz low .guessed' 'lcdxio lcdxio low .guessed'; do
		read -r name pins light <<<"$row"
		fit_backpack backpack100 "$name"
		probe
		says '0x27: a PCF8574 with an LCD' "Pinout +$pins"$'\n' "on while $light"
		expect_state 'backlight 1'
		expect_node_works

		# Again, with the LCD in 4-bit mode and half a byte on.
		detach
		fault stray-pulse
		probe
		says "Pinout +$pins"$'\n'
		unrig
	done
}

test_prints_the_line_for_config_txt()
{
	fit_backpack backpack100 lcdxio 'address = <0x3f>;'
	probe
	says 'a PCF8574A with' \
		"attach pcf8574 $BUS 0x3f --size 16x2 --pinout lcdxio --backlight low"
	says 'dtoverlay=lcdkit-pcf8574,addr=0x3f,i2c-path=/bus-0,pin_rs=4,pin_rw=5,pin_en=6,'
	says $'pin_d4=0,pin_d5=1\n +dtparam=pin_d6=2,pin_d7=3,pin_bl=7,.*,bl_active_low\n'
}

# guesses KIND PINOUT MODEL'S-PROPERTIES WORKS REGEX...: if WORKS is yes, so does the printed node.
guesses()
{
	fit_backpack "${@:1:3}"
	probe
	says "${@:5}"
	[[ $4 != yes ]] || expect_node_works
}

NO_LCD='guessed: no LCD answered'
add_case backlight_on_a_fet guesses backpack100 common 'backlight-fet;' no \
	$'Pinout +common\n' 'on while low .guessed: if it stays dark'
add_case common_with_rw_grounded guesses backpack100 common 'rw-grounded;' yes "common .$NO_LCD"
add_case robot_with_rw_grounded guesses backpack100 robot 'rw-grounded;' yes "common .$NO_LCD"
add_case mjkdz_with_rw_grounded guesses backpack100 mjkdz 'rw-grounded;' no "$NO_LCD.*try mjkdz"
add_case lcdxio_with_rw_grounded guesses backpack100 lcdxio 'rw-grounded;' no "$NO_LCD.*and lcdxio"
add_case adafruits_mcp23008 guesses mcp23008-100 adafruit '' yes '0x20: an MCP23008' \
	'Pinout +adafruit .guessed' '=lcdkit-mcp23008,addr=0x20'
add_case widehks_mcp23008 guesses mcp23008-100 widehk '' yes 'Pinout +widehk .guessed'

# The MCP23008's model has no transistor, so these are bare registers with one pin low.
test_guesses_an_mcp23008s_pinout_from_its_backlight()
{
	local row contents

	for row in adafruit:7f widehk:bf elecfreaks:fd mlt:fe; do
		contents="0f 00 00 00 00 20 01 00 00 ${row#*:} 00"
		bystander 0x21 "$contents" 'read-only = <0x380>;'
		run 0 lcdkit detect --yes 0
		says "Pinout +${row%:*} .guessed" $'on while high\n'
		expect_file "$SIM/other/contents" "$contents"
		detach
	done
}

test_tells_a_plate_in_either_layout_of_its_registers()
{
	local iocon

	fit_on_bus plate-100 16x2
	# A reset of the computer alone leaves the second, as the driver has had no time to undo it.
	for iocon in 0x00 0xa0; do
		i2ctransfer -y "$BUS" w2@0x20 0x0a $iocon
		run 0 lcdkit detect --yes "$BUS"
		says '0x20: an MCP23017' 'dtoverlay=lcdkit-adafruit-plate,addr=0x20,i2c-path=/bus-0'
		eval "run 0 $(grep -o 'lcdkit attach plate.*' <<<"$output")"
		shows found found
		says 'compatible = "adafruit,rgb-lcd-plate"'
		lcdkit detach lcd
	done
	expect_node_works
}

# The models count a read of an AiP31068, and any byte that is no control byte.
test_finds_each_native_controller_and_never_reads_0x3e()
{
	local row

	for row in native:amc2004ar st7032i-:st7032i st7036i-:st7036i aip31068-:aip31068 \
		us2066-:us2066; do
		fit_on_bus "${row%:*}100" 16x2
		pause 0.1
		run 0 lcdkit detect --yes "$BUS"
		says 'its own I2C interface' 'Controller [a-z0-9]+ .guessed' "attach ${row#*:} $BUS"
		# The guess is also the first thing to try.
		expect_match "$output" 'Controller ([a-z0-9]+)'
		says $'one of these:\n +lcdkit attach '"${BASH_REMATCH[1]} " '0x.. --size [0-9x]+ --supply VOLTS'
		unrig
	done
	says 'Controller us2066'
	fit_on_bus us2066-100 16x2
	run 0 lcdkit detect --yes "$BUS"
	apply_printed_node
	shows found found
}

test_writes_nothing_without_leave()
{
	local address

	for address in 0x20 0x38 0x3c 0x3f; do
		bystander $address a5
		run 1 lcdkit detect 0 <<<y
		says "$address: something answers; nothing was written" 'add --yes'
		expect_file "$SIM/other/bytes" 0
		detach
	done

	bystander 0x3e a5
	run 0 lcdkit detect --yes 0
	says 'may also be a PCF8574A'
	expect_file "$SIM/other/bytes" 0
}

test_asks_on_a_terminal()
{
	local answer

	bystander 0x20 a5
	for answer in n '' yellow; do
		run 1 on_terminal "$answer" 'lcdkit detect 0'
		says 'relays.*Go on\? \[y/N\]'
		expect_file "$SIM/other/bytes" 0
	done

	run 0 on_terminal y 'lcdkit detect 0'
	says 'RW is grounded, or there is none'
	(($(<"$SIM/other/stores")))
	expect_file "$SIM/other/contents" a5
}

# The registers are a PCA9554's.
test_stores_nothing_in_another_chip()
{
	bystander 0x38 '5a ff 00 ff'
	run 1 lcdkit detect --yes 0
	says '0x38: not a display'
	expect_file "$SIM/other/stores" 0
	detach

	bystander 0x20 '5a ff 00 ff'
	run 1 lcdkit detect --yes 0
	expect_file "$SIM/other/stores" 0
}

test_touches_only_free_addresses_of_displays()
{
	bystander 0x28 a5
	echo 0 >"$SIM/i2c0/bytes"
	run 1 lcdkit detect --yes 0
	says 'No display answers' 'ST7032i or ST7036i .*pull-up'
	# 15 reads, and 4 empty writes
	expect_file "$SIM/i2c0/bytes" 19
	detach

	bystander 0x21 a5
	overlay <<<'&i2c0 { relays@21 { compatible = "acme,relays"; reg = <0x21>; }; };'
	run 1 lcdkit detect --yes 0
	says '0x21: the kernel knows it as relays; skipped' 'remove the node /i2c-0/relays@21'
	expect_file "$SIM/other/bytes" 0
	detach

	modprobe gpio-pcf857x
	overlay <<<'&i2c0 { gpio@21 { compatible = "nxp,pcf8574"; reg = <0x21>; }; };'
	run 1 lcdkit detect --yes 0
	says '0x21: the driver pcf857x uses it; skipped'
	expect_file "$SIM/other/bytes" 0
}

test_names_the_way_to_remove_a_leftover_device()
{
	local name

	modprobe gpio-pcf857x
	for name in lcd pcf8574; do
		echo $name 0x27 >/sys/bus/i2c/devices/i2c-0/new_device
		run 1 lcdkit detect --yes 0
		says_not 'Check its supply'
		eval "$(grep 'echo.*delete_device' <<<"$output")"
		run 0 lcdkit detect --yes 0
		forget_violations
	done
}

test_looks_at_every_bus_and_leaves_the_text_of_a_display()
{
	use backpack
	shows mine mine
	run 0 lcdkit detect --yes
	says 'Bus 0, address 0x27: already set up as /dev/lcd, a 20x4, and it answers' 'Pinout +right' \
		'Bus 1, address 0x3c: perhaps'
	says $'dtoverlay=lcdkit-st7036i,addr=0x3c,display_width=20,display_height=2\n'
	expect_glass mine
}

test_a_display_that_is_set_up_must_answer_now()
{
	local kind

	for kind in backpack100 st7032i-100 plate-100 mcp23017-100; do
		fit_on_bus $kind 16x2
		drive
		shows mine mine
		run 0 lcdkit detect "$BUS"
		says 'already set up as /dev/lcd, a 16x2, and it answers'
		says_not 'No display'
		expect_glass mine

		fault unplug
		run 1 lcdkit detect "$BUS"
		says 'already set up as /dev/lcd, a 16x2, but it does not answer'
		[[ $kind != st7032i* ]] || says pull-up
		unrig
	done
}

test_checks_the_pinout_of_a_backpack_that_is_set_up()
{
	fit_backpack backpack100 mjkdz
	drive
	pause 0.5
	setting refresh_ms 5000
	run 1 lcdkit detect "$BUS"
	says 'Pinout +WRONG: the LCD answers through the pinout mjkdz'
	expect_setting refresh_ms 5000
	detach
	forget_violations

	apply_printed_node
	shows right right
	run 0 lcdkit detect "$BUS"
	says 'Pinout +right'
	expect_glass right
	expect_state 'backlight 1'
	run 0 lcdkit detect "$BUS" 3<"$DEVICE"
	says 'Pinout +not checked: a program has the display open'
	unrig

	fit_backpack backpack100 common 'rw-grounded;'
	drive
	shows grounded grounded
	run 0 lcdkit detect "$BUS"
	says 'Pinout +not checked: no LCD answered'
	expect_glass grounded
}

# The adapter is like those of a Pi's HDMI ports, and the tree says so in the same way.
test_is_not_fooled_by_an_adapter_that_acknowledges_empty_writes()
{
	overlay <<<'&{/} { hdmi { ddc = <&ddc>; };
		ddc: bus-ddc { compatible = "lcdsim,i2c"; label = "ddc"; skips-empty-messages; }; };'
	BUS=$(echo /sys/bus/platform/devices/bus-ddc/i2c-*) BUS=${BUS##*-}
	echo unplug >"$SIM/backpack/fault"
	run 0 lcdkit detect --yes
	says "Bus $BUS belongs to a monitor"
	says_not "Bus $BUS, address"
	expect_file "$SIM/ddc/bytes" 0

	run 1 lcdkit detect --yes "$BUS"
	says '^No display answers'
	run 1 lcdkit detect "$BUS"
	says '^Some addresses can be checked only by writing'

	fit_on_bus aip31068-100 16x2 '' 'skips-empty-messages;'
	pause 0.1
	run 0 lcdkit detect --yes "$BUS"
	expect "$(grep -o 'address 0x..' <<<"$output")" 'address 0x3e'
}

test_names_what_stops_it()
{
	run 2 lcdkit detect 99
	says 'no I2C bus 99; this system has 0, 1, 2'
	run 1 as_nobody detect 0
	says '/dev/i2c-0: Permission denied; run this as root'

	echo timeout 0 2 >"$SIM/i2c0/fault"
	run 1 lcdkit detect --yes 0
	says 'timed out; SDA or SCL may be held low'

	echo nak 30 1 >"$SIM/i2c0/fault"
	run 1 lcdkit detect --yes 0
	says 'a transfer failed midway'
	forget_violations

	fit_on_bus backpack100 16x2 '' 'smbus-only;'
	run 1 lcdkit detect --yes "$BUS"
	says 'cannot read and write single bytes'
	rm "/dev/i2c-$BUS"
	run 1 lcdkit detect "$BUS"
	says 'the kernel needs CONFIG_I2C_CHARDEV'
}

run_cases "$@"
