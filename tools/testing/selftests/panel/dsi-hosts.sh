#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The panel behind DSI hosts with awkward habits. The suites socs-* have real hosts.
#
# board: --append fbcon=map:1

. "$TOP/tools/testing/selftests/panel/lib.sh"

# On, off, on, suspend and removal, with a picture whenever there should be one.
works_behind()
{
	host "$@"
	plug_framebuffer
	turn_on
	expect_picture
	turn_off
	expect_state unpowered
	turn_on
	expect_picture
	suspend_and_resume
	expect_picture
	detach
	expect_state unpowered
	! has_logged 'Skipping|unbalanced' || fail "$logged"
}

test_host_that_must_be_powered_to_send()
{
	works_behind defaults
	expect_error 'Link has been severed' link 'send 05 00'
}

test_host_that_cannot_send_during_video()
{
	works_behind power-first mute-in-video no-teardown
	[[ $(<"$PANEL/log") != *'lp 05 10'* ]] || fail 'sleep in arrived while video ran'
}

test_host_that_prepares_and_unprepares_twice()
{
	host power-first twice no-teardown
	plug_framebuffer
	turn_on
	turn_off
	expect "$(grep -cE 'supply|reset' "$PANEL/log")" 4
	detach
	works_behind power-first twice no-teardown
}

test_host_that_cannot_read()
{
	works_behind no-read
	expect_starts 3
	link 'power 1'
	expect_error 'not supported' link turnaround
}

# rebind_host DRIVER
rebind_host()
{
	local device=/sys/bus/platform/devices/dsi-0

	echo dsi-0 >$device/driver/unbind
	echo "$1" >$device/driver_override
	echo dsi-0 >"/sys/bus/platform/drivers/$1/bind"
}

test_nxps_host_sends_only_between_prepare_and_video()
{
	rebind_host imx_sec_dsim_drv
	trap 'rebind_host lcdsim-dsi' EXIT
	works_behind power-late mute-in-video
	expect_file "$SIM/dsi0/reads" 0

	# Only after a fault is the panel asked, which tells a broken wire from a dead panel.
	plug_framebuffer wf0675 "$WITH_TE"
	turn_on
	pause 1
	forget_events
	strike te-cut
	pause 100
	expect_starts 2
	expect_status on 0
}

test_rp1_takes_the_nearest_rate()
{
	works_behind rp1
	expect_match "$(<"$PANEL/timing")" 'lane-mbps=400 .* hsync-len=49 .* htotal=840 .*hz=60'
}

test_rp1_reports_no_failed_write()
{
	host rp1
	plug_framebuffer
	turn_off
	echo 'lost 3' >"$SIM/dsi0/fault"
	turn_on
	expect_state misconfigured
	expect_violation wf0675 'sleep out without command b4'
	! has_logged "$DEVICE" || fail "$logged"
}

# Neither host of a Raspberry Pi knows how many lanes reach the connector.
test_two_lane_connector_logs_nothing()
{
	host lanes=2 mbps=397
	plug_framebuffer
	turn_on
	expect_dark
	expect_violation dphy0 RxErrSotSyncHS
	! has_logged "$DEVICE" || fail "$logged"
	turn_off
	forget_violations
}

# A receiver that must see the clock start stands for a controller that needs LP-11
# on the clock lane when it leaves reset.
test_tree_can_ask_for_a_noncontinuous_clock()
{
	receiver continuous-clock=0
	plug_framebuffer
	turn_on
	expect_dark
	expect_violation dphy0 'the clock was not seen to start'
	detach
	forget_violations

	plug_framebuffer wf0675 '&panel { clock-noncontinuous; };'
	turn_on
	expect_picture
}

run_cases "$@"
