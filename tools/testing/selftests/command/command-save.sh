#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit attach --save, restore and detach --forget, with no udev. The suite
# command-systemd has the displays that come back by themselves.
#
# needs: command

. "$TOP/tools/testing/selftests/command/lib.sh"

# Unplug the rig's adapter, and plug it in again after another has taken its number.
renumber()
{
	local old=$BUS

	unrig
	SLOT=1 fit backpack100 16x2
	fit_on_bus "$@"
	((BUS != old))
}

test_a_saved_display_comes_back_on_a_bus_with_another_number()
{
	pinout mjkdz
	fit_on_bus backpack100 20x4 "$pinout_model"
	run 0 lcdkit attach pcf8574 "$BUS" --save -s 20x4 -p mjkdz --label 'front door' \
		--boot-text ' a\\n=#\nb'
	says 'saved in /etc/lcdkit/front_door.conf' 'node /bus-0' "Run 'lcdkit restore'"
	run 0 lcdkit list
	says "front door +20x4 +I2C $BUS-0027 +online, saved as front_door"
	diagnose 0 'warn udev +it is not running' 'lcdkit restore'

	renumber backpack100 20x4 "$pinout_model"
	diagnose 1 'FAIL saved +front_door is not attached' 'lcdkit restore'
	run 0 lcdkit restore 0
	[[ ! -e $DEVICE ]]
	run 0 lcdkit restore
	expect "$output" $'front_door is /dev/lcd.\n'
	expect_file "$ATTACHED/$BUS-0027/boot-text" $' a\\n=#\nb'
	shows 'is\nback\n\nhere' is back '' here

	run 0 lcdkit restore "$BUS"
	expect_glass is back '' here
}

test_saves_a_display_that_is_already_attached()
{
	run 0 lcdkit attach pcf8574 0 -s 20x4
	MODEL=backpack shows kept kept
	run 1 lcdkit attach pcf8574 0 -s 16x2 --save
	[[ ! -e /etc/lcdkit ]]
	run 0 lcdkit attach pcf8574 0 -s 20x4 --save
	MODEL=backpack expect_glass kept

	# Saving it again replaces the old settings.
	run 0 lcdkit detach lcd
	run 0 lcdkit attach pcf8574 0 -s 20x2 --save
	expect "$(grep -r height /etc/lcdkit)" /etc/lcdkit/pcf8574-27.conf:display-height-chars=2
}

test_detach_forgets_only_when_told_to()
{
	run 0 lcdkit attach pcf8574 0 --save
	run 0 lcdkit detach lcd
	says 'still saved' 'detach --forget pcf8574-27'
	run 0 lcdkit list
	says 'I2C 0-0027 +detached, saved as pcf8574-27'
	run 0 lcdkit restore
	run 0 lcdkit detach --forget lcd
	expect_nothing_attached
	[[ ! -e /etc/lcdkit ]]

	fit_on_bus backpack100 16x2
	run 0 lcdkit attach pcf8574 "$BUS" --save --label usb
	unrig
	run 0 lcdkit list
	says 'usb +16x2 +- +bus not found'
	run 1 lcdkit restore
	says 'usb: its bus is not there'
	diagnose 1 'FAIL saved +the bus of usb is not there' 'detach --forget usb'
	run 2 lcdkit attach pcf8574 0 --label usb
	says 'the display in /etc/lcdkit/usb.conf already has the label'
	run 1 lcdkit detach usb
	says 'not attached; --forget deletes it'
	run 1 as_nobody detach --forget usb
	says 'run this as root'
	run 0 lcdkit detach --forget usb
	[[ ! -e /etc/lcdkit ]]
}

test_a_failure_saves_nothing_and_leaves_nothing()
{
	run 1 lcdkit attach pcf8574 0 0x26 --save
	[[ ! -e /etc/lcdkit ]]
	touch /etc/lcdkit
	run 1 lcdkit attach pcf8574 0 --save
	says 'cannot save it in /etc/lcdkit'
	expect_nothing_attached
}

test_a_display_that_has_no_power_yet_is_restored_all_the_same()
{
	fit_on_bus backpack100 16x2
	run 0 lcdkit attach pcf8574 "$BUS" --save --boot-text Hello
	run 0 lcdkit detach lcd
	fault unplug
	run 1 lcdkit restore
	says 'attached as /dev/lcd, but does not answer yet'
	fault plug
	pause 2
	expect_glass Hello
}

# expect_restored FILE SETTING=VALUE...: this file must give the kernel these settings.
expect_restored()
{
	local setting

	mkdir -p /etc/lcdkit
	printf %s "$1" >/etc/lcdkit/mine.conf
	run 0 lcdkit restore i2c-0
	for setting in "${@:2}"; do
		expect_file "$ATTACHED/0-0027/${setting%%=*}" "${setting#*=}"
	done
	diagnose 0
	run 0 lcdkit detach lcd
}

# restores_format VERSION: saved/ has files as the last release of each format wrote them.
restores_format()
{
	local front

	pinout mjkdz
	fit_on_bus backpack100 20x4 "$pinout_model rom = \"a02\";"
	front=$ATTACHED/$BUS-0027
	SLOT=1 fit st7032i-100 16x2
	SLOT=2 fit st7036i-100 20x2 'five-volt;'
	cp -r "$TOP/tools/testing/selftests/command/saved/$1" /etc/lcdkit

	# A label with a slash was once allowed. That display comes back without it.
	run 1 lcdkit restore
	says "in_out.conf, line [78]: the label 'in/out' cannot be"
	expect "$(sort /sys/class/misc/lcd*/label)" $'\n\n "Front" door '
	expect_file "$front/boot-text" $'"a = b # c\\n\n\t\r"'
	expect_setting shutdown_text "'bye' "
	expect_setting refresh_ms 0

	printf '\f\xa9\n\n\nsaved' | tee /dev/lcd{,1,2} >/dev/null
	expect_glass © '' '' saved
	expect_state 'backlight 1'
	MODEL=lcd1 expect_glass '' saved
	MODEL=lcd1 expect_count contrast 30
	MODEL=lcd2 expect_glass '' saved
}

add_case files_of_format_3_keep_their_meaning restores_format 3
add_case files_of_format_4_keep_their_meaning restores_format 4

test_a_file_in_utf16_is_refused_with_the_cure()
{
	mkdir /etc/lcdkit
	printf 'bus=0\nkind=pcf8574\n' | iconv -t UTF-16 >/etc/lcdkit/mine.conf
	run 1 lcdkit restore
	says "mine.conf: it is UTF-16; convert it with 'iconv"
}

test_a_save_is_on_the_disk_before_it_replaces_the_old_one()
{
	local trace=(strace -qq -y -o "$TMPDIR/calls" -e 'trace=fsync,/^rename')

	run 0 "${trace[@]}" lcdkit attach pcf8574 0 --save --label front
	expect_match "$(<"$TMPDIR/calls")" \
		'^fsync[^/]*/etc>.*fsync[^/]*/etc/lcdkit/front.*rename.*fsync[^/]*/etc/lcdkit>'

	run 0 lcdkit detach front
	run 1 "${trace[@]}" -e inject=fsync:error=EIO:when=2 lcdkit attach pcf8574 0 --save
	says 'cannot save it in /etc/lcdkit: Input/output error'
	expect "$(grep -r label /etc/lcdkit)" /etc/lcdkit/front.conf:label=front
}

test_an_edited_file_may_have_whatever_attach_takes()
{
	local bus

	for bus in 0 'i2c-0 ' /dev/i2c-0 ' Device tree  node /i2c-0 ' '"0"' '0 # the first'; do
		expect_restored $'kind=pcf8574\nbus='"$bus" display-width-chars=16
	done
	expect_restored $'\xef\xbb\xbfBus = 0\r\nKIND = PCF8574 \r\naddress=27\r\nsize=20X4\r
--rom=A02\r\nencoding=UTF8\r\npinout=Common\r\nbacklight=high\r\nsplit_row=no\r
clear-us = 0x2000\r\nlabel = "front door" \r\n' display-height-chars=4 character-rom=a02 \
		encoding=utf-8 split-row= clear-time-us=8192 label='front door'
}

test_names_the_line_at_fault_and_restores_the_other_files()
{
	local row

	run 0 lcdkit attach pcf8574 0 --save --label good
	run 0 lcdkit detach good
	for row in 'colour=red|there is no setting .colour' 'kind|it must be name=value' \
		'kind=oled|the kind is .oled' 'address=99|must be 0x08' 'bus=one|the bus is .one' \
		'size=20|COLUMNSxROWS' 'five-volt=5|yes or no' 'contrast=99|contrast is 99'; do
		printf 'bus=0\nkind=st7032i\n%s\n' "${row%|*}" >/etc/lcdkit/broken.conf
		run 1 lcdkit restore i2c-0
		says "broken.conf, line 3: .*${row#*|}" 'good is /dev/lcd'
	done

	echo >/etc/lcdkit/broken.conf
	run 1 lcdkit list
	diagnose 1 'FAIL saved +/etc/lcdkit/broken.conf must give' 'detach --forget broken'
	run 0 lcdkit detach --forget broken
}

test_doctor_compares_the_saved_settings_with_those_in_use()
{
	run 0 lcdkit attach pcf8574 0 --save --label front --refresh-ms 500
	setting refresh_ms 0
	diagnose 0 'warn saved +.* in sysfs for: refresh-ms' front.conf
	echo size=20x2 >>/etc/lcdkit/front.conf
	diagnose 1 'FAIL saved +.*display-width-chars' 'lcdkit detach front.*lcdkit restore'
	run 0 lcdkit detach front
	run 0 lcdkit restore
	diagnose 0
}

# udev restores each bus by itself, in any order.
test_the_displays_get_their_numbers_again()
{
	local command

	fit_on_bus backpack100 16x2
	run 0 lcdkit attach pcf8574 "$BUS" --save --label zebra
	run 0 lcdkit attach pcf8574 0 --save --label ant
	for command in 'lcdkit restore' 'lcdkit restore 0' \
		"lcdkit restore 0 & lcdkit restore $BUS && wait \$!"; do
		rmdir "$ATTACHED"/*-*
		run 0 bash -c "$command"
		expect "$(cat /sys/class/misc/lcd{,1}/label)" $'zebra\nant'
	done
}

test_two_saves_at_once_keep_both_displays()
{
	fit_on_bus backpack100 16x2
	lcdkit attach pcf8574 0 --save >/dev/null &
	run 0 lcdkit attach pcf8574 "$BUS" --save
	wait $!
	expect "$(grep -h ^bus= /etc/lcdkit/* | sort)" \
		$'bus=device tree node /bus-0\nbus=device tree node /i2c-0'
}

run_cases "$@"
