#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Displays that are made through configfs, and their lifetime.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

ITEMS=/sys/kernel/config/lcdkit
UNBIND=/sys/bus/platform/drivers/lcdsim-i2c/unbind

suite_setup()
{
	load_lcdkit
	modprobe lcdkit-configfs
	mount -n -t configfs configfs /sys/kernel/config
}

setup()
{
	fit backpack100 24x2 'rs-pin = <6>; rw-pin = <5>; e-pin = <4>; d4-pin = <0>;
			      backlight-pin = <7>; backlight-low;'
	adapter=$(echo /sys/devices/platform/bus-0/i2c-*)
	item=$ITEMS/${adapter##*-}-0027
	mkdir "$item"
	put type hd44780-pcf8574
	put display-width-chars 24
	put pin-map '6 5 4 0 1 2 3 7'
	put backlight-active-low 1
	put split-row 0
	put label front
	put refresh-ms 0
}

teardown()
{
	rmdir $ITEMS/*/
}

put()
{
	echo "$2" >"$item/$1"
}

test_a_display_of_any_size_and_pinout()
{
	put live 1
	shows 'twenty-four cells a row!\nyes' 'twenty-four cells a row!' yes
	expect_state 'backlight 1'
	expect_setting label front
	expect_setting refresh_ms 0
	expect_file "$item/pin-map" '6 5 4 0 1 2 3 7'
	expect_error 'busy' put label other

	put live 0
	test ! -e $DEVICE
	put display-width-chars ''
	put live 1
	expect_setting columns 16
	rmdir "$item"
	test ! -e $DEVICE
	mkdir "$item"
}

test_a_driver_that_probes_asynchronously()
{
	rmmod lcdkit-pcf8574
	modprobe lcdkit-pcf8574 async_probe=1
	put live 1
	shows bound bound
}

test_wrong_values_name_their_cause()
{
	expect_error 'Invalid argument' mkdir $ITEMS/1-27
	expect_error 'Invalid argument' put contrast much
	expect_error 'Invalid argument' put five-volt perhaps
	put display-height-chars 5
	expect_error 'Invalid argument' put live 1
	expect_match "$(kernel_log)" \
		     'such as 1-0027.*contrast must be.*five-volt must be.*display-height-chars is 5'
	expect_file "$item/live" 0

	item=$ITEMS/99-0027
	mkdir $item
	put type lcd1602-pcf8574
	expect_error 'No such device' put live 1
}

test_the_display_may_go_in_other_ways()
{
	put live 1
	echo 0x27 >"$adapter/delete_device"
	expect_file "$item/live" 0
	put label back
	put live 1
	shows again again

	# The adapter is unplugged.
	detach
	expect_file "$item/live" 0
	test ! -e $DEVICE
}

# Keep the display busy for a while, so that its removal takes that long.
stall()
{
	bus_fault timeout 0 100
	printf '\fstuck' | dd of=$DEVICE oflag=nonblock status=none
	pause 0.01
}

# The puts after this are for a second display on the bus, which need not answer.
add_second_item()
{
	item=${item%7}6
	mkdir "$item"
	put type lcd1602-pcf8574
	put label second
}

# expect_unplugged PID: of the process that removes the adapter.
expect_unplugged()
{
	pause 5
	! kill -0 "$1" 2>/dev/null || fail 'the removal of the adapter hangs'
	wait "$1"
	test ! -e "$adapter"
	expect "$(find /dev -name 'lcd*')" '' 'what is left in /dev'
}

# The adapter's removal is held up by the first display, and has yet to reach the second.
test_a_display_is_removed_while_its_adapter_goes()
{
	put live 1
	send first
	add_second_item
	put live 1
	stall
	echo bus-0 >$UNBIND &
	pause 0.01
	rmdir "$item"
	test ! -e ${DEVICE}1 || fail 'the display outlives its directory'
	expect_unplugged $!
}

test_the_adapter_goes_while_a_display_is_removed()
{
	put live 1
	send first
	stall
	{ pause 0.01 && echo bus-0 >$UNBIND; } &
	put live 0
	expect_unplugged $!
}

test_a_display_is_added_while_its_adapter_goes()
{
	put live 1
	send first
	add_second_item
	stall
	echo bus-0 >$UNBIND &
	pause 0.01
	expect_error 'No such device' put live 1
	expect_unplugged $!
}

# The new display waits for the first to be deleted. The process that deletes it goes on
# to remove the adapter, and its real-time priority lets that overtake the new display.
test_the_adapter_goes_while_a_display_is_added()
{
	local unplugger

	put live 1
	send first
	add_second_item
	stall
	chrt -f 1 bash -c "echo 0x27 >$adapter/delete_device && echo bus-0 >$UNBIND" &
	unplugger=$!
	pause 0.01
	put live 1 2>/dev/null || true
	expect_unplugged $unplugger
	expect_file "$item/live" 0
}

run_cases "$@"
