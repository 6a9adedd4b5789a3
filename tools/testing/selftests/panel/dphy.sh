#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The D-PHY receiver and the packet layer, and the manual's settings for an FPGA.
#
# board: --append fbcon=map:1

. "$TOP/tools/testing/selftests/panel/lib.sh"

teardown()
{
	while detach; do :; done
	power_down_by_hand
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

# Each row has a command for the link, the violation, and the bits of DSI's error report.
test_errors_are_counted_and_reported()
{
	local command error report

	power_up_by_hand
	forget_events
	while IFS='|' read -r command error report; do
		link "$command"
		expect_violation dphy0 "$error"
		expect_reply "e1 02 $report"
	done <<-END
		lp 05 29 00 06|ECC mended one bit|00 01
		lp 05 2b 00 06|several wrong bits|00 02
		lp 39 04 00 2c b9 f1 12 87 00 00|wrong checksum|00 04
		send 07 00|unknown data type|00 08
		lp 45 28 00 10|virtual channel|00 10
		lp 39 04 00 2c b9|ended early|00 20
		lines 10 01 11|RxErrControl, lane 0: LP-01 cannot follow|40 00
	END
	expect_events 'lp 05 28 00 06'

	link 'escape 9f' 'lines 10 11'
	expect_violation dphy0 'RxErrEsc, lane 0: unknown entry command 0x9f'
	link 'escape e1' 'lines 01 00 10 11'
	expect_violation dphy0 'RxErrEsc, lane 0: escape mode ended within a byte'
	receiver wakeup-ns=1000001
	link 'ulps 1' 'ulps 0'
	expect_violation dphy0 'RxErrControl, lane 0: .*under tWAKEUP'
	host keep-lane-turned
	link turnaround
	expect_violation dphy0 Turnaround_timeout
}

# Each row has settings for the host and for the receiver, and the violation.
test_each_wrong_setting_is_dark()
{
	local sender settings error

	plug_framebuffer
	while IFS='|' read -r sender settings error; do
		host defaults console "$sender"
		receiver defaults "$settings"
		expect_dark_with "$error"
	done <<-END
		lanes=2 mbps=397||RxErrSotSyncHS, lane 2: no leader
		lanes=8 mbps=397||in packet
		mbps=79|byte-clock-mhz=10|RxErrSotSyncHS.*79 Mbit/s is outside 80 to 1500
		lpx-ns=49||RxErrControl.*under tLPX
		hs-prepare-ns=34||RxErrSotSyncHS.*before tD_TERM_EN
		hs-zero-ns=90||RxErrSotSyncHS.*under tHS_PREPARE_ZERO
		hs-trail-ns=69||RxErrEot.*trail of 69 ns
		hs-exit-ns=99||RxErrControl.*under tHS_EXIT
		discontinuous-clock||RxErrSotSyncHS.*the continuous clock has stopped
		discontinuous-clock clk-prepare-ns=37|continuous-clock=0|before tCLK_TERM_EN
		|continuous-clock=0|RxErrSotSyncHS.*the clock was not seen to start
	END

	host defaults console mbps=450
	receiver defaults
	turn_on
	expect_dark
	expect_violation wf0675 'lane-mbps is 450, outside 302 to 434'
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
	# No read is answered, so the driver starts the panel three times.
	turn_on && pause 2
	# The last two are the slowest and the fastest start that the datasheet allows.
	for habit in defaults rp1 'power-first mute-in-video' hs-prepare-ns=100 \
		'hs-prepare-ns=51 hs-zero-ns=120'; do
		host defaults console "$habit"
		expect_clean_picture
	done
	detach
	plug_framebuffer wf0675-480 "$AT_600"
	turn_on && pause 2
	expect_clean_picture
}

test_manuals_warnings_about_the_defaults_hold()
{
	plug_framebuffer
	set_as_in_the_manual
	receiver bidir=1 byte-clock-mhz=100
	expect_dark_with 'RxErrSotSyncHS.*byte clock'

	set_as_in_the_manual
	receiver bidir=1 hs-settle-ns=85
	expect_clean_picture
	host hs-prepare-ns=100
	expect_dark_with 'RxErrSotSyncHS.*tHS_SETTLE'
}

run_cases "$@"
