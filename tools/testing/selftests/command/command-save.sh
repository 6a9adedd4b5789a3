#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit attach --save, restore and detach --forget, with no udev. The suite
# command-systemd has the displays that come back by themselves.

# shellcheck source=tools/testing/selftests/command/lib.sh
. "$TOP/tools/testing/selftests/command/lib.sh"

teardown()
{
	detach_and_forget_all
}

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
		--boot-text $' a\\n=#\nb'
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

test_reads_an_edited_file_and_names_the_faults_of_a_broken_one()
{
	local row

	run 0 lcdkit attach pcf8574 0 --save --label good
	run 0 lcdkit detach good
	sed -i '1s/^/\xef\xbb\xbf/; s/width-chars=16/width-chars=20/; s/$/\r/' /etc/lcdkit/good.conf

	for row in 'size=20x4|line 1: there is no setting .size' 'kind|line 1: it must be name=value' \
		'kind=oled|no kind of display .oled' 'address=99|must be 0x08' '|must give the bus'; do
		echo "${row%|*}" >/etc/lcdkit/broken.conf
		run 1 lcdkit restore
		says "broken.conf.*${row#*|}" 'good is /dev/lcd'
	done
	expect_setting columns 20
	run 1 lcdkit list
	diagnose 1 'FAIL saved +/etc/lcdkit/broken.conf must give' 'detach --forget broken'
	run 0 lcdkit detach --forget broken
}

run_cases "$@"
