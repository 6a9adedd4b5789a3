#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The chips that are no HD44780, and the backpacks that are no PCF8574 with one E.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

mapfile -t KINDS < <(rig_kinds | grep -e -)

# Every cell, a drawn letter, the signs that some ROMs have elsewhere, and a cursor.
paint()
{
	expect_every_cell "$1"
	shows '\e[LG00a15150a00110e00;\0 $@[_ ▄\n2nd\e[LC' '⓪ $@[_ ⑦' 2nd
	expect_dots 0 0 0a15150a00110e00
	expect_dots 7 0 000000001f1f1f1f
	expect_state 'cursor 3 1 underline'
	look state
	painted=$reading
}

# check_kind KIND SIZE
check_kind()
{
	rig "$1" "$2"
	paint "$2"
	zero_counts
	expect_state_after 10 "$painted"
	look instructions
	((reading > 32)) || fail "$1: no refresh came"
	expect_count changes 0
	expect_count clears 0
	no_violations

	if kind_is_on_i2c "$1" || ! kind_needs_restart "$1"; then
		fault brown-out
		expect_state_after 9.9 "$painted"
		forget_violations
	fi

	shows 'one\ntwo\e[Ln' one
	shows '\e[LN one\n two\e[LL' one two
	unrig
}

test_each_kind_shows_all_refreshes_unseen_and_mends()
{
	local kind

	for kind in "${KINDS[@]}"; do
		check_kind "$kind" "$(kind_size "$kind")"
	done
}

test_other_sizes()
{
	check_kind st7036i-400 16x3
	check_kind us2066-400 16x2
	check_kind ws0010-gpio4 20x4
}

test_40x4_on_a_backpack()
{
	rig backpack100 40x4
	paint 40x4
	expect_state 'slot 8 0a15150a00110e00'
	no_violations
	fault brown-out
	expect_state_after 1.4 "$painted"
	forget_violations
}

test_five_volt_modules()
{
	local kind

	for kind in st7032i-100 us2066-100; do
		rig $kind 16x2 'five-volt;' 'five-volt;'
		expect_every_cell 16x2
		unrig
	done
}

test_contrast_is_kept_through_recovery_and_resume()
{
	local kind usual most

	while read -r kind usual most; do
		rig_with_supply "$kind" 16x2
		shows text text
		expect_setting max_contrast "$most"
		expect_setting contrast "$usual"
		expect_count contrast "$usual"
		zero_counts
		setting contrast 41
		pause 0.05
		expect_count contrast 41
		expect_count changes 0
		expect_error 'Invalid argument' setting contrast $((most + 1))
		expect_match "$(kernel_log)" "contrast must be 0 to $most"

		suspend_for 1
		pause 0.5
		expect_count power-ups 1
		expect_count contrast 41
		no_violations
		fault brown-out
		pause 10
		expect_count contrast 41
		expect_glass text
		forget_violations
		unrig
	done <<-END
		st7032i-400 32 63
		us2066-400 127 255
	END
}

test_contrast_from_the_tree()
{
	rig st7036i-100 20x2 'contrast = <40>; follower-ratio = <6>;'
	shows text text
	expect_count contrast 40
	expect_count follower-ratio 6
	unrig
	rig aip31068-100 16x2
	test ! -e /sys/class/misc/lcd/contrast
}

test_a_write_does_not_wait_for_the_follower()
{
	local i

	rig st7032i-400 16x2
	shows 0 0
	setting refresh_ms 100
	exec 3>$DEVICE
	for i in {1..20}; do
		printf '\r%d' "$i" >&3
		pause 0.05
		expect_glass "$i"
	done
}

test_bus_error_at_each_byte_of_a_set_up()
{
	local kind byte

	for kind in st7032i-100 us2066-100; do
		rig $kind 16x2
		send x
		for ((byte = 0; byte < 36; byte++)); do
			bus_fault nak "$byte" 1
			setting contrast $((byte + 20))
			shows "byte $byte" "byte $byte"
			expect_count contrast $((byte + 20))
		done
		# A message that breaks off can leave an instruction without its argument.
		forget_violations
		unrig
	done
}

test_wrong_properties_are_named()
{
	fit st7032i-100 16x2
	refused 'contrast = <64>;' 'contrast is 64; it must be 0 to 63'
	refused 'follower-ratio = <8>;' 'follower-ratio is 8; it must be 0 to 7'
	refused 'reg = <0x3c>;' 'reg is 0x3c; it must be 0x3e'
	refused 'compatible = "sitronix,st7036i"; display-height-chars = <3>;
		 display-width-chars = <20>;' \
		'display-width-chars is 20; with 3 rows on one controller it must be 1 to 16'
	refused 'compatible = "i-core,aip31068"; contrast = <1>;' \
		'contrast is set, but this chip has no such setting'
	refused 'compatible = "i-core,aip31068"; five-volt;' \
		'five-volt is set, but this chip has no such setting'
	unrig
	fit native100 16x2
	refused 'pin-map = <0 1 2 4 5 6 7 3>;' 'pin-map is set, but this chip has no such setting'
	unrig
	fit us2066-100 16x2
	refused 'character-rom = "a00";' 'character-rom is a00; it must be us2066-a'
	refused 'follower-ratio = <1>;' 'follower-ratio is set, but this chip has no such setting'
}

test_new_device_names()
{
	local kind size name address

	while read -r kind size name address; do
		fit "$kind" "$size"
		echo "$name $address" >"/sys/bus/i2c/devices/i2c-$(bus_number)/new_device"
		expect_client "ok $size" open size
		expect_every_cell "$size"
		unrig
	done <<-END
		backpack100 16x2 hd44780-pcf8574 0x27
		backpack100 16x2 lcd1602-pcf8574 0x27
		backpack100 20x4 lcd2004-pcf8574 0x27
		native400 20x4 amc2004ar-i2c 0x3c
		st7032i-100 16x2 st7032i 0x3e
		st7036i-100 20x2 st7036i 0x3c
		aip31068-100 16x2 aip31068 0x3e
		us2066-100 16x2 us2066 0x3c
		mcp23008-100 16x2 hd44780-mcp23008 0x20
		mcp23008-100 16x2 lcd1602-mcp23008 0x20
		mcp23008-100 20x4 lcd2004-mcp23008 0x20
		plate-100 16x2 rgb-lcd-plate 0x20
		ws0010-backpack100 16x2 ws0010-pcf8574 0x27
		backpack100 40x4 lcd4004-pcf8574 0x27
	END
}

run_cases "$@"
