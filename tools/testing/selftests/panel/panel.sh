#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The panel's driver: its sequences and its life cycle.
#
# board: --append fbcon=map:1

. "$TOP/tools/testing/selftests/panel/lib.sh"

SLEEP_OUT='lp 05 11 00 36' DISPLAY_ON='lp 05 29 00 1c'
DISPLAY_OFF='lp 05 28 00 06' SLEEP_IN='lp 05 10 00 2c'

test_probe_leaves_the_panel_alone()
{
	plug wf0675
	expect_events ''
	expect_state unpowered
}

test_sends_the_init_code_in_low_power_mode()
{
	plug_framebuffer
	turn_on
	expect "$(sent_packets)" "$(<"$INIT_CODE")"
}

test_powers_on_and_off_in_order()
{
	plug_framebuffer
	turn_on
	expect_events "supply on, reset high, init, $SLEEP_OUT, $DISPLAY_ON, display on, read 0a, \
picture on, backlight on"
	# The datasheet's waits add up to 370 ms, and the driver may add 5%.
	(($(time_between 'supply on' 'display on') <= 388500))
	expect_picture

	forget_events
	turn_off
	expect_events "backlight off, picture off, $DISPLAY_OFF, $SLEEP_IN, reset low, supply off"
	(($(time_between "$SLEEP_IN" 'reset low') >= 120000))
	expect_dark
}

test_sends_the_typical_timing()
{
	plug_framebuffer
	turn_on
	expect_file "$PANEL/timing" 'lane-mbps=397 hactive=480 hfront-porch=220 hsync-len=50'\
' hback-porch=90 htotal=840 vactive=1280 vfront-porch=16 vsync-len=4 vback-porch=14 refresh-hz=60'
}

test_comes_back_from_blanking()
{
	plug_framebuffer
	turn_on
	turn_off
	expect_state unpowered
	turn_on
	expect_picture
}

test_is_off_in_suspend_and_lit_after()
{
	plug_framebuffer
	turn_on
	forget_events
	suspend_and_resume
	expect_events 'backlight off, .*supply off, supply on, .*picture on, backlight on'
	expect_picture
}

test_stays_blank_through_suspend()
{
	plug_framebuffer
	turn_on
	turn_off
	forget_events
	suspend_and_resume
	expect_events ''
}

test_is_removed_while_lit()
{
	host keeps-panel
	plug_framebuffer
	turn_on
	forget_events
	detach
	expect_events "backlight off, .*$SLEEP_IN, reset low, supply off"
}

# This host does not turn the panel off as it lets go, and it counts any later packet.
test_sends_nothing_once_detached()
{
	host no-teardown
	plug_framebuffer
	turn_on
	detach
	expect_state unpowered
	no_violations

	plug_framebuffer
	turn_on
	echo dsi-0 >/sys/bus/platform/drivers/lcdsim-dsi/unbind
	expect_state unpowered
	echo dsi-0 >/sys/bus/platform/drivers/lcdsim-dsi/bind
}

test_survives_its_host_being_unbound()
{
	plug_framebuffer
	turn_on
	echo dsi-0 >/sys/bus/platform/drivers/lcdsim-dsi/unbind
	expect_state unpowered
	echo dsi-0 >/sys/bus/platform/drivers/lcdsim-dsi/bind
	await card_exists
}

# The panel must wait for the platform device $2 of the driver $1.
waits_for()
{
	plug_framebuffer
	echo dsi-0 >/sys/bus/platform/drivers/lcdsim-dsi/unbind
	echo "$2" >"/sys/bus/platform/drivers/$1/unbind"
	echo dsi-0 >/sys/bus/platform/drivers/lcdsim-dsi/bind
	host console
	await grep -q $DEVICE /sys/kernel/debug/devices_deferred
	expect_state unpowered

	echo "$2" >"/sys/bus/platform/drivers/$1/bind"
	await test -e /sys/class/graphics/fb0/blank
	turn_on
	expect_picture
}

add_case defers_for_its_supply waits_for reg-fixed-voltage regulator-panel
add_case defers_for_its_backlight waits_for gpio-backlight panel-backlight

test_takes_over_from_a_boot_loader()
{
	power_up_by_hand
	send_init_code
	link 'send 05 11' && pause 0.25
	link 'send 05 29' && pause 0.05
	lines "$BACKLIGHT=1"
	forget_events

	plug_framebuffer wf0675 '&panel_vcc { regulator-boot-on; };'
	turn_on
	expect_events 'backlight off, reset low, reset high, init, .*backlight on'
	expect_picture
}

test_works_on_a_supply_that_stays_on()
{
	plug_framebuffer wf0675 '&panel_vcc { regulator-always-on; };'
	turn_on
	turn_off
	expect_state reset
	turn_on
	expect_picture
	turn_off
	lines "$VCC=0"
}

test_works_without_a_backlight()
{
	plug_framebuffer wf0675 '&panel { /delete-property/ backlight; };'
	turn_on
	expect_state unlit
}

test_host_finds_the_backlight()
{
	plug wf0675
	expect_logged 'has the display of panel-backlight'
}

# A program can make DRM call the panel even after its host has gone.
test_cannot_be_unbound_or_unloaded()
{
	plug wf0675
	[[ -d $DRIVER/$DEVICE && ! -e $DRIVER/unbind ]] || fail 'the driver can be unbound'
	expect_error 'in use' rmmod panel-forcelead-fl7703
	detach
	expect_error 'in use' rmmod panel-forcelead-fl7703
}

run_cases "$@"
