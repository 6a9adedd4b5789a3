#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A display as a Linux device: nodes, open files, reading, sysfs and udev.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

test_several_displays_at_once()
{
	local names=(cfah1602a nju6423b backpack amc2004ar) nodes=(lcd lcd1 lcd2 lcd3) i

	attach "${names[@]}"
	expect_file /sys/class/misc/lcd/dev 10:156
	for i in 0 1 2 3; do
		DEVICE=/dev/${nodes[i]} send 'I am %d' $i
	done
	for i in 0 1 2 3; do
		MODEL=${names[i]} expect_glass "I am $i"
		expect_file "/sys/class/misc/${nodes[i]}/label" "${names[i]}"
	done
}

test_udev_rule_gives_a_name_and_a_group()
{
	attach cfah1602a
	rig gpio4 16x2 'label = "front panel";'
	mkdir -p /run/udev/rules.d
	cp "$TOP"/tools/packaging/*-lcdkit.rules /run/udev/rules.d
	echo lcd:x:4242: >/run/group
	mount -n --bind /run/group /etc/group
	/lib/systemd/systemd-udevd --daemon >"$OUT/udev.log" 2>&1
	udevadm trigger --settle --action=add /sys/class/misc/lcd1
	udevadm control --exit
	expect "$(stat -c '%g %a' /dev/lcd1)" '4242 660'
	setpriv --reuid 4243 --regid 4242 --clear-groups \
		sh -c 'echo by name >/dev/lcd-by-label/front_panel'
	expect_glass 'by name'
}

test_each_open_file_has_its_own_parser()
{
	use cfah1602a
	exec 3>$DEVICE 4>$DEVICE
	printf '\e%%@\e[Lx5' >&3
	printf 'ab\xc2' >&4
	printf 'y1;\xb1' >&3
	printf '\xb0' >&4
	pause 0.3
	expect_glass ab° '     ｱ'
}

test_a_rom_code_that_comes_last_keeps_its_place()
{
	use cfah1602a
	expect_client 'ok ok ok ok' open $'write=10 k\xf4' fsync \
		      "run=grep -q '10 kΩ' $SIM/$MODEL/glass"
	exec 3>$DEVICE
	printf '\f5 \xe4' >&3
	send 's\nother'
	exec 3>&-
	expect_glass '5 μs' other

	exec 3>$DEVICE
	printf '\f5 \xe4' >&3
	send '\fcleared'
	printf . >&3
	exec 3>&-
	expect_glass cleared.
}

test_o_excl_asks_for_sole_use()
{
	use cfah1602a
	expect_client 'ok EBUSY' open open=excl
	expect_client 'ok EBUSY' open=excl open
	expect_client 'ok ok ok ok' open=excl close open open
}

test_single_open_is_a_switch()
{
	use cfah1602a
	expect_setting single_open 0
	setting single_open 1
	expect_client 'ok ok ok EBUSY' open close open open
}

# One client finds a running copy of itself by the EBUSY.
test_mainlines_compatible_keeps_mainlines_ways()
{
	rig gpio4 16x2 'compatible = "hit,hd44780";'
	expect_setting encoding raw
	expect_client 'ok EBUSY' open open
	shows '\xc2\xb0' ﾂｰ
}

test_reading_back()
{
	use cfah1602a
	send 'Größe é €\n\xdf\xe1\3 cut at the end'
	expect "$(cat $DEVICE)" $'Größe é €       \n°ä\uf003 cut at the e'
	send '\e[LL'
	expect "$(dd bs=1 status=none <$DEVICE)" $'röße é €        \nä\uf003 cut at the e '
}

test_reading_one_row_gives_todays_text()
{
	use cfah1602a
	send 'a\nb'
	expect_client 'ok b ok c a ok e' open=read row=1 $'put=/dev/lcd:\fa\nc' row=1 row=0 \
		      $'put=/dev/lcd:\fd\ne' row=1
}

test_a_shell_can_read_part_of_a_row()
{
	local text

	use cfah1602a
	send 'Hello, world'
	read -rn 5 text <$DEVICE
	expect "$text" Hello
	read -rsd , text <$DEVICE
	expect "$text" Hello
}

test_the_length_of_a_flash_is_a_setting()
{
	use backpack
	expect_setting flash_ms 4000
	setting flash_ms 30000
	send '\e[L-\e[L*'
	pause 20
	send '\e[L*'
	pause 29
	expect_state 'backlight 1'
	pause 2
	expect_state 'backlight 0'
	expect_error 'Invalid argument' setting flash_ms 0
	expect_match "$(kernel_log)" 'flash_ms must be 100 to 86400000'
}

test_modes()
{
	use cfah1602a
	expect_setting modes 'display two-lines'
	send '\e[Ld\e[Ln'
	expect_setting modes ''
	send '\e[LI\e[LL\e[Ln\e[LF'
	expect_setting modes 'display cursor blink large-font shifted'
}

test_a_refresh_on_request()
{
	rig backpack100 16x2 'refresh-ms = <0>;'
	expect_setting refresh_ms 0
	shows kept kept
	fault brown-out
	pause 20
	expect_glass ''
	setting refresh 1
	expect_glass kept
	fault unplug
	expect_error 'Input/output error' setting refresh 1
	expect_error 'Invalid argument' setting refresh 0
	forget_violations
}

test_the_tree_sets_the_refresh_period()
{
	fit gpio4 16x2
	refused 'refresh-ms = <99>;' 'refresh-ms is 99; it must be 0, or at least 100'
	refused 'refresh-ms = <86400001>;' 'refresh-ms is 86400001; it must be 0 to 86400000'
	drive 'refresh-ms = <100>;'
	expect_setting refresh_ms 100
}

test_size()
{
	use backpack
	expect "$(stty size <$DEVICE)" '4 20'
	expect_client 'ok 20x4 ENOTTY' open size tty
	expect_setting columns 20
	expect_setting rows 4
	expect_setting rom a00
}

test_bad_settings_are_refused_with_the_reason()
{
	use cfah1602a
	expect_error 'Invalid argument' setting encoding latin9
	expect_error 'Invalid argument' setting wrap maybe
	expect_error 'Invalid argument' setting refresh_ms 5
	expect_match "$(kernel_log)" 'must be utf-8, raw or latin1.*wrap must be 0 or 1.*refresh_ms must be 0, or'
	expect_setting encoding utf-8
	expect_setting refresh_ms 8000
}

test_every_sysfs_file_is_documented()
{
	local file found=()

	# This chip has them all.
	rig st7032i-100 16x2
	for file in /sys/class/misc/lcd/*; do
		[[ ! -f $file || $file == */dev || $file == */uevent ]] || found+=("${file##*/}")
	done
	expect "$(printf '%s\n' "${found[@]}")" \
	       "$(sed -n 's|^What:.*/misc/.*/||p' "$TOP"/Documentation/ABI/testing/*lcdkit | sort)"
}

test_backlight_class_device()
{
	local class=/sys/class/backlight/lcd

	use backpack
	expect_file $class/max_brightness 1
	echo 0 >$class/brightness
	pause 0.3
	expect_state 'backlight 0'
	send '\e[L+'
	expect_state 'backlight 1'
	expect_file $class/brightness 1
	# The class must know at once, or its next update would undo this.
	expect_client 'ok ok ok ok' open $'write=\e[L-' "run=echo 0 >$class/bl_power" close
	expect_state 'backlight 0'
	send '\e[L+'
	echo 4 >$class/bl_power
	pause 0.1
	expect_state 'backlight 0'
	echo 0 >$class/bl_power
	pause 0.1
	expect_state 'backlight 1'
}

test_opening_to_append()
{
	use cfah1602a
	expect_client 'ok ok' append=one append=two
	expect_glass onetwo
}

test_a_bad_address_gives_efault()
{
	use cfah1602a
	expect_client 'ok ok EFAULT ok' open write=kept bad-write close
	expect_glass kept
}

run_cases "$@"
