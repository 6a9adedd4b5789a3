#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The kernel's goodix driver, bound by our overlay, on the GT911's model.
#
# needs: panel

. "$TOP/tools/testing/selftests/panel/lib.sh"

TOUCH_VDD=35 TOUCH_RESET=36 TOUCH_INT=37

plug_touch()
{
	plug wf0675 "${1:-}"
	await touchscreen_exists
	coproc CONTACTS { exec lcdsim-contacts; }
}

read_contacts()
{
	echo >&"${CONTACTS[1]}"
	read -r contacts <&"${CONTACTS[0]}"
}

expect_contacts()
{
	read_contacts
	expect "$contacts" "$*" 'the contacts'
}

# These fingers are put down, and are then all that evdev has.
expect_follows()
{
	fingers "$@"
	expect_contacts "$@"
}

# fail_next_report FAULT: wait until the bus is idle, so that bytes count from a report's start.
fail_next_report()
{
	local before=0 after=1 tries=100

	until ((before == after)); do
		((tries--)) || fail 'the bus does not go idle'
		read -r before <"$SIM/i2c2/bytes"
		pause 0.002
		read -r after <"$SIM/i2c2/bytes"
	done
	echo "$1 1" >"$SIM/i2c2/fault"
}

test_five_fingers_one_at_a_time()
{
	local -a down=()
	local id

	plug_touch
	expect_file "$SIM/gt911/state" 'awake at 0x14'
	for id in 0 1 2 3 4; do
		down[id]=$id=$((id * 100)),$((id * 300))
		fingers "${down[id]}"
		expect_contacts "${down[@]}"
	done
	for id in 0 1 2 3 4; do
		down[id]=$id=$((479 - id)),$((1279 - id * 257))
		fingers "${down[id]}"
		expect_contacts "${down[@]}"
	done
	for id in 2 0 4 1 3; do
		unset 'down[id]'
		fingers "$id=up"
		expect_contacts "${down[@]:-none}"
	done
}

test_evtest_sees_a_tap()
{
	plug_touch
	stdbuf -oL evtest /dev/input/event0 >"$TMPDIR/events" &
	await grep -qs Testing "$TMPDIR/events"
	fingers 0=123,1000
	fingers 0=up
	expect_match "$(<"$TMPDIR/events")" \
		'Max +479.*Max +1279.*POSITION_X\), value 123.*POSITION_Y\), value 1000.*'\
'BTN_TOUCH\), value 1.*TRACKING_ID\), value -1.*BTN_TOUCH\), value 0'
}

test_answers_at_the_other_address()
{
	plug_touch '&touch { reg = <0x5d>; };'
	expect_file "$SIM/gt911/state" 'awake at 0x5d'
	expect_follows 0=1,2 1=3,4
}

# The manual's table of symptoms has this one.
test_is_not_found_at_0x14_without_its_gpios()
{
	plug wf0675 '&touch { /delete-property/ irq-gpios; /delete-property/ reset-gpios; };'
	expect_logged 'I2C communication failure'
	! touchscreen_exists || fail 'there is a touchscreen'
}

test_works_after_suspend()
{
	plug_touch
	expect_follows 0=10,10
	fingers 0=up
	suspend_and_resume
	expect_file "$SIM/gt911/state" 'awake at 0x14'
	expect_follows 0=20,20 1=30,30 2=40,40 3=50,50 4=60,60
}

test_no_finger_sticks_after_a_bus_error()
{
	local fault byte left

	plug_touch
	# Reading two contacts and clearing the status takes 30 bytes.
	for fault in nak lost-ack arbitration timeout; do
		for ((byte = 0; byte < 30; byte++)); do
			fingers 0=10,10 1=20,20 2=30,30
			fail_next_report "$fault $byte"
			fingers 1=up
			pause 0.15
			read -r left <"$SIM/i2c2/faults-left"
			expect "$left" 0 'the faults that did not strike'
			expect_contacts 0=10,10 2=30,30

			# Lift the fingers, so that the bus goes idle. After a stall, goodix can
			# stay one interrupt behind, and poll for as long as reports come.
			fingers 0=up 2=up
		done
		expect_follows 0=10,10
		fingers 0=up
		expect_contacts none
	done
}

# An interrupt that came during the stall is spurious by the time that goodix handles it.
test_last_finger_lifts_while_the_bus_stalls()
{
	plug_touch
	expect_follows 0=10,10
	fail_next_report 'timeout 5'
	pause 0.05
	fingers 0=up
	pause 0.2
	expect_contacts none
}

test_last_finger_lifts_though_the_status_is_not_cleared()
{
	plug_touch
	expect_follows 0=10,10
	fail_next_report 'nak 14'
	fingers 0=up
	expect_logged 'Error writing 1 bytes to 0x814e'
	expect_contacts none
}

# A tap clears what goodix has left stuck. It may be mended one day, and leave nothing.
expect_next_tap_clears()
{
	read_contacts
	echo "before the next tap, evdev has: $contacts"
	expect_follows 0=99,99
	fingers 0=up
	expect_contacts none
}

# goodix clears a report that it failed to read, and the last one comes only once.
test_next_tap_clears_a_lost_release()
{
	plug_touch
	expect_follows 3=10,10
	fail_next_report 'nak 0'
	fingers 3=up
	expect_logged 'Error reading 10 bytes from 0x814e'
	expect_next_tap_clears
}

# goodix does not release its slots when it puts the controller to sleep.
test_next_tap_clears_a_finger_lifted_in_suspend()
{
	plug_touch
	expect_follows 3=10,10
	echo 3=up >"$SIM/gt911/fingers"
	suspend_and_resume
	expect_next_tap_clears
}

# Reset by hand, with the times $1 low, $2 of set-up and $3 of hold, in us.
reset_by_hand()
{
	lines "$TOUCH_VDD=1 +60000000 $TOUCH_RESET=0 $TOUCH_INT=0 +$(($1 - $2))000 $TOUCH_INT=1" \
		"+${2}000 $TOUCH_RESET=1 +${3}000 $TOUCH_INT=0 $TOUCH_INT=-1 $TOUCH_RESET=-1"
}

read_id()
{
	i2ctransfer -y 2 w2@0x14 0x81 0x40 r3
}

test_model_catches_a_hasty_reset()
{
	reset_by_hand 90 50 6000
	expect_violation gt911 'reset low for less than 100 us'
	reset_by_hand 1000 50 6000
	expect_violation gt911 'less than 100 us before reset rose'
	reset_by_hand 1000 200 4000
	expect_violation gt911 'less than 5 ms after reset rose'

	reset_by_hand 1000 200 6000
	expect_error 'No such device' read_id
	expect_violation gt911 'addressed less than 50 ms'
	pause 0.05
	expect "$(read_id)" '0x39 0x31 0x31'
	lines "$TOUCH_VDD=0"
}

test_model_catches_a_wrong_configuration_and_a_hasty_wake()
{
	reset_by_hand 1000 200 60000
	i2ctransfer -y 2 w3@0x14 0x80 0x4c 10
	expect_violation gt911 "the configuration is changed at 804c"

	lines "$TOUCH_INT=0"
	i2ctransfer -y 2 w3@0x14 0x80 0x40 5
	lines "$TOUCH_INT=1 +3000000 $TOUCH_INT=0"
	expect_violation gt911 'woken less than 58 ms after sleep'
	expect_error 'No such device' read_id
	lines "$TOUCH_INT=-1 $TOUCH_VDD=0"
}

run_cases "$@"
