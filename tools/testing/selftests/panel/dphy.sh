#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The D-PHY receiver and the packet layer, and the manual's settings for an FPGA.
#
# board: --append fbcon=map:1

# shellcheck source=tools/testing/selftests/panel/lib.sh
. "$TOP/tools/testing/selftests/panel/lib.sh"

teardown()
{
	while detach; do :; done
	power_down_by_hand
}

expect_signals()
{
	local signals signal

	signals=$'\n'$(<"$SIM/dphy0/signals")$'\n'
	for signal; do
		expect_match "$signals" $'\n'"$signal"$'\n'
	done
}

expect_reply()
{
	link turnaround
	expect_match "$(<"$SIM/dsi0/reply")" "^$1"
}

# With the real driver, the link as it is now set must give this error, and no picture.
expect_dark_with()
{
	turn_on
	expect_violation dphy0 "$1"
	expect_dark
	turn_off
	forget_violations
}

expect_clean_picture()
{
	turn_on
	expect_picture
	turn_off
	no_violations
}

# A command in a high-speed burst must reach the panel.
expect_burst_arrives()
{
	forget_events
	link 'hs 05 28 00 06'
	expect_events 'hs 05 28 00 06'
}

test_stop_state_follows_the_host()
{
	expect_signals RxStopState=0
	power_up_by_hand
	expect_signals RxStopState=f RxLPDTEsc=0
	link 'escape e1'
	expect_signals RxStopState=e RxLPDTEsc=1
	link 'lines 10 11'
	expect_signals RxStopState=f RxLPDTEsc=0
	link 'lines 01 00'
	expect_signals RxStopState=e
}

# The second payload and its checksum are an example in the DSI specification.
test_packets_carry_ecc_and_checksum()
{
	local payload='ff 00 00 02 b9 dc f3 72 bb d4 b8 5a c8 75 c2 7c 81 f8 05 df ff 00 00 01'

	power_up_by_hand
	link 'send 05 10' "send 39 $payload"
	expect_match "$(<"$PANEL/log")" "lp 05 10 00 2c.*lp 39 18 00 .. $payload f0 00\$"
	expect_violation wf0675 'command ff'
	expect_reply '21$'
}

test_ecc_mends_any_one_bit()
{
	local bit header

	power_up_by_hand
	for ((bit = 0; bit < 30; bit++)); do
		header=$((0x06002805 ^ 1 << bit))
		printf -v header '%02x ' $((header & 255)) $((header >> 8 & 255)) \
			$((header >> 16 & 255)) $((header >> 24))
		forget_events
		link "lp $header"
		read -r _ header <"$PANEL/log"
		expect "$header" 'lp 05 28 00 06'
	done
	expect_violation dphy0 '^30.ECC mended one bit'
	expect_reply 'e1 02 00 01'
}

test_bad_packets_are_dropped_and_reported()
{
	local packet error report

	power_up_by_hand
	forget_events
	while IFS='|' read -r packet error report; do
		link "$packet"
		expect_violation dphy0 "$error"
		expect_reply "e1 02 $report"
	done <<-END
		lp 05 2b 00 06|several wrong bits|00 02
		lp 39 04 00 2c b9 f1 12 87 00 00|wrong checksum|00 04
		send 07 00|unknown data type|00 08
		lp 45 28 00 10|virtual channel|00 10
		lp 39 04 00 2c b9|ended early|00 20
	END
	expect_events ''
}

test_wrong_order_of_states_is_a_control_error()
{
	local order

	power_up_by_hand
	for order in '00 11' '01 11' '10 01 11' '10 00 01 11' '10 00 10 11'; do
		link "lines $order"
		expect_signals RxErrControl=1 RxStopState=f
		expect_violation dphy0 '^1.RxErrControl, lane 0: LP-.. cannot follow'
	done
	expect_reply 'e1 02 40 00'
	expect_signals RxErrControl=0
}

test_wrong_order_of_states_darkens_the_panel()
{
	plug_framebuffer
	turn_on
	link 'lines 00'
	expect_dark
	expect_violation dphy0 RxErrControl
}

test_unknown_escape_is_an_escape_error()
{
	power_up_by_hand
	link 'escape 9f' 'lines 10 11'
	expect_signals RxErrEsc=1
	expect_violation dphy0 'RxErrEsc, lane 0: unknown entry command 0x9f'
	link 'escape e1' 'lines 01 00 10 11'
	expect_violation dphy0 'RxErrEsc, lane 0: escape mode ended within a byte'
}

test_triggers_last_until_the_stop_state()
{
	local trigger

	power_up_by_hand
	for trigger in 62=1 5d=2 21=4 a0=8; do
		link "escape ${trigger%=*}"
		expect_signals "RxTriggerEsc=${trigger#*=}"
		link 'lines 10 11'
		expect_signals RxTriggerEsc=0
	done
}

test_enters_and_leaves_ulps()
{
	power_up_by_hand
	link 'ulps 1'
	expect_signals RxUlpsEsc=f RxUlpsClkNot=0 RxStopState=0
	link 'ulps 0'
	expect_signals RxUlpsEsc=0 RxUlpsClkNot=1 RxStopState=f
	expect_burst_arrives

	receiver wakeup-ns=1000001
	link 'ulps 1' 'ulps 0'
	expect_violation dphy0 'RxErrControl, lane 0: .*under tWAKEUP'
}

test_turnaround_times_out_at_either_end()
{
	power_up_by_hand
	expect_reply '21$'
	host keep-lane-turned
	link turnaround
	expect_signals Turnaround_timeout=1
	expect_violation dphy0 Turnaround_timeout

	receiver bidir=0
	expect_error 'timed out' link turnaround
	expect_burst_arrives
}

test_takes_each_lane_count_and_rate()
{
	local lanes mbps

	for lanes in 1 2 4 8; do
		for mbps in 80 1500; do
			host lanes=$lanes mbps=$mbps
			receiver lanes=$lanes byte-clock-mhz=$((mbps / 8))
			power_up_by_hand
			expect_burst_arrives
			power_down_by_hand
		done
	done
}

test_refuses_settings_that_the_core_lacks()
{
	local setting

	for setting in lanes=3 lanes=16 byte-clock-mhz=9 byte-clock-mhz=188 core-clock-mhz=39; do
		expect_error 'out of range' receiver $setting
	done
	expect_logged 'lanes must be a power of two from 1 to 8'
}

test_wrong_lane_count_is_dark()
{
	plug_framebuffer
	host lanes=2 mbps=397
	expect_dark_with 'RxErrSotSyncHS, lane 2: no leader'
	host lanes=8
	expect_dark_with 'in packet'
}

test_wrong_rate_is_dark()
{
	plug_framebuffer
	host mbps=794
	expect_dark_with 'RxErrSotSyncHS, lane 0: 794 Mbit/s, with a byte clock set for 400'
	host mbps=79
	receiver byte-clock-mhz=10
	expect_dark_with 'RxErrSotSyncHS, lane 0: 79 Mbit/s is outside 80 to 1500'
	host mbps=1501
	receiver byte-clock-mhz=187
	expect_dark_with 'RxErrSotSyncHS, lane 0: 1501 Mbit/s is outside'
}

test_rate_that_only_the_panel_refuses_is_dark()
{
	plug_framebuffer
	host mbps=450
	turn_on
	expect_dark
	expect_violation wf0675 'lane-mbps is 450, outside 302 to 434'
}

test_each_wrong_time_is_dark()
{
	local setting error

	plug_framebuffer
	while read -r setting error; do
		host defaults console "$setting"
		expect_dark_with "$error"
	done <<-END
		lpx-ns=49 RxErrControl.*under tLPX
		hs-prepare-ns=34 RxErrSotSyncHS.*before tD_TERM_EN
		hs-prepare-ns=131 RxErrSotSyncHS.*tHS_SETTLE
		hs-zero-ns=90 RxErrSotSyncHS.*under tHS_PREPARE_ZERO
		hs-trail-ns=69 RxErrEot.*trail of 69 ns
		hs-exit-ns=99 RxErrControl.*under tHS_EXIT
	END
}

test_clock_modes_must_agree()
{
	plug_framebuffer
	host discontinuous-clock
	expect_dark_with 'RxErrSotSyncHS.*the continuous clock has stopped'
	receiver continuous-clock=0
	expect_clean_picture
	host clk-prepare-ns=37
	expect_dark_with 'RxErrSotSyncHS, clock: .*before tCLK_TERM_EN'
	host clk-prepare-ns=0 discontinuous-clock=0
	expect_dark_with 'RxErrSotSyncHS.*the clock was not seen to start'
}

# Set the receiver from the table in the manual, which must have all of its settings.
set_as_in_the_manual()
{
	local -A names=(
		['Data Lane']=lanes ['HS BYTECLK (MHz)']=byte-clock-mhz
		['CLOCK_FREQ_MHZ']=core-clock-mhz ['D-PHY Clock Mode']=continuous-clock
		['Enable Bidir']=bidir ['tLPX (ns)']=lpx-ns ['tCLK_TERM_EN (ns)']=clk-term-en-ns
		['tD_TERM_EN (ns)']=d-term-en-ns ['tHS_SETTLE (ns)']=hs-settle-ns
		['tHS_PREPARE_ZERO (ns)']=hs-prepare-zero-ns ['tHS_EXIT (ns)']=hs-exit-ns
		['tWAKEUP (ns)']=wakeup-ns
	)
	local page name

	page=$(<"$TOP/Documentation/development/virtual-board.rst")
	for name in "${!names[@]}"; do
		[[ $page =~ $'\n'"$name"\ +([0-9A-Za-z]+) ]] || fail "the manual lacks $name"
		receiver "${names[$name]}=${BASH_REMATCH[1]/Continuous/1}"
	done
	expect "${#names[@]}" "$(wc -l <"$SIM/dphy0/settings")" 'the number of settings'
}

test_manuals_settings_capture_every_host()
{
	local habit

	set_as_in_the_manual
	plug_framebuffer
	# The last two are the slowest and the fastest start that the datasheet allows.
	for habit in defaults rp1 'power-first mute-in-video' hs-prepare-ns=100 \
		'hs-prepare-ns=51 hs-zero-ns=120'; do
		host defaults console "$habit"
		expect_clean_picture
	done
	detach
	plug_framebuffer wf0675-480
	expect_clean_picture
}

test_manuals_warnings_about_the_defaults_hold()
{
	plug_framebuffer
	set_as_in_the_manual
	receiver byte-clock-mhz=100
	expect_dark_with 'RxErrSotSyncHS.*byte clock'

	set_as_in_the_manual
	receiver hs-settle-ns=85
	expect_clean_picture
	host hs-prepare-ns=100
	expect_dark_with 'RxErrSotSyncHS.*tHS_SETTLE'
}

run_cases "$@"
