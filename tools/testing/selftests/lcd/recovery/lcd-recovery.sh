#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Each kind of fault, and the refresh that mends the silent ones.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

# paint BUS: a screen with something of everything. nju4 and nju8 are an NJU6423B on GPIO.
paint()
{
	local slot

	if [[ $1 == nju* ]]; then
		rig "gpio${1#nju}" 20x2 'compatible = "njr,nju6423b";' 'controller = "nju6423b";'
	else
		rig "$1" 20x2
	fi
	for slot in {0..7}; do
		send '\e[LG%d0%d0a15150a00110e;' "$slot" "$slot"
	done
	shows 'Kept \0\7 through\nany fault\e[LC\e[L-' 'Kept ⓪⑦ through' 'any fault'
	look state
	painted=$reading
}

expect_damage()
{
	look state
	[[ $reading != "$painted" ]] || fail "the fault at line ${BASH_LINENO[*]} did no harm"
}

# Whatever was sent to a controller in a fault's grip is no violation of ours.
expect_mended()
{
	expect_state_after 9.9 "$painted"
	forget_violations
}

# Change the screen and change it back, without waiting for the glass.
stir()
{
	printf '\e7\e[Hstirred up\e8' >&3
	pause 0.1
	printf '\e7\e[HKept \0\7 th\e8' >&3
}

test_the_refresh_is_invisible()
{
	local bus

	for bus in gpio4 gpio8 backpack100 native400 nju4 nju8; do
		paint $bus
		send '\e[LL'
		zero_counts
		pause 30
		look instructions
		((reading > 3 * 100)) || fail "$bus: only $reading instructions"
		expect_count changes 0
		expect_count clears 0
		unrig
	done
}

test_the_refresh_takes_under_a_hundredth_of_the_bus()
{
	local size

	for size in 20x4 40x4; do
		rig backpack100 $size
		send 'àáâãèéêë'
		echo 0 >"$SIM/bus0/busy-ns"
		pause 100
		(($(<"$SIM/bus0/busy-ns") < 1000000000)) || fail "$(<"$SIM/bus0/busy-ns") ns in 100 s"
		unrig
	done
}

test_the_refresh_can_be_changed_or_switched_off()
{
	paint gpio4
	setting refresh_ms 0
	fault brown-out
	zero_counts
	pause 60
	expect_count instructions 0
	setting refresh_ms 500
	pause 0.7
	expect_glass 'Kept ⓪⑦ through' 'any fault'
}

test_a_restart_mends_each_kind_and_does_not_show()
{
	local kind screen='\e[LI\e[Lc\e[Lb\e[LG00a15150a00110e00;Kept $\0\nall'

	for kind in $(rig_kinds); do
		rig "$kind" 16x2
		setting refresh_ms 60000
		shows "$screen" 'Kept $⓪' all
		zero_counts
		shows "$screen" 'Kept $⓪' all
		kind_needs_restart "$kind" || [[ $kind == us2066* ]] || expect_count changes 0
		no_violations

		fault controller-reset
		pause 0.5
		send "$screen"

		# An ST703x hears nothing while its follower starts, and gets all once more.
		[[ $kind != st703* ]] || { pause 0.3 && forget_violations; }
		expect_glass 'Kept $⓪' all
		expect_dots 6 0 0a15150a00110e00
		unrig
	done
}

test_stray_pulse_between_updates()
{
	local bus

	for bus in gpio4 gpio8 backpack100 nju4; do
		paint $bus
		exec 3>$DEVICE
		fault stray-pulse
		[[ $bus == gpio8 ]] || stir
		pause 0.1
		[[ $bus != gpio* ]] || expect_damage
		expect_mended
		exec 3>&-
		unrig
	done
}

test_stray_pulse_at_each_point_of_an_update()
{
	local pulse harmed=0

	paint gpio4
	exec 3>$DEVICE
	for pulse in {1..24}; do
		fault stray-pulse "$pulse"
		stir
		pause 0.1
		look state
		[[ $reading == "$painted" ]] || ((++harmed))
		expect_mended
	done
	# Now and then a refresh comes straight away, or the rubbish undoes itself.
	((harmed >= 20)) || fail "only $harmed of the pulses did harm"
}

test_brown_out()
{
	local bus

	for bus in gpio4 gpio8 backpack100 native400 nju4 nju8; do
		paint $bus
		exec 3>$DEVICE
		fault brown-out
		expect_damage
		pause 0.1
		stir
		expect_mended
		expect_setting errors 0
		exec 3>&-
		unrig
	done
}

test_unplugged_and_plugged_in_again()
{
	local bus

	for bus in gpio4 backpack100 native400; do
		paint $bus
		fault unplug
		pause 20
		expect_damage
		fault plug
		expect_mended
		unrig
	done
}

test_absent_at_boot()
{
	local bus

	for bus in gpio4 backpack100 native400; do
		fit $bus 20x2
		fault unplug
		drive
		lcd-client $DEVICE open write=early close >/dev/null
		pause 5
		fault plug
		pause 10
		expect_glass early
		forget_violations
		unrig
	done
}

test_bus_error_at_each_byte_of_an_update()
{
	local bus kind byte errors

	for bus in backpack100 native400; do
		paint $bus
		errors=0
		for kind in nak lost-ack arbitration timeout; do
			for byte in {0..14}; do
				bus_fault "$kind" "$byte" 1
				send '\e7\e[HBent\e8'
				expect_glass 'Bent ⓪⑦ through' 'any fault'
				send '\e7\e[HKept\e8'
				expect_setting errors $((++errors))
			done
		done
		expect_setting recoveries $errors
		expect_mended
		unrig
	done
}

test_bus_error_during_the_first_update()
{
	local bus byte

	for bus in backpack400 native400; do
		rig $bus 16x2
		for byte in {0..40}; do
			detach
			fault brown-out
			bus_fault nak "$byte" 1
			drive
			shows "byte $byte" "byte $byte"
			expect_setting errors 1
		done
		forget_violations
		unrig
	done
}

test_errors_are_reported_while_it_is_away()
{
	paint backpack100
	fault unplug
	expect_client 'ok ok EIO EIO' open $'write=\fnew' fsync close
	expect_client 'ok EIO EIO' open=sync 'write= text' close
	expect_client 'ok ok ok' open=nonblock 'write=!' close
	expect_setting state away
	expect_match "$(<$DEVICE)" '^new text! '
	pause 30
	fault plug
	pause 2
	expect_glass 'new text!'
	expect_setting state online
	expect_setting recoveries 1
	expect_client 'ok ok ok' open fsync close
	expect "$(kernel_log | sed 's/^[^:]*: //; s/(.*)/(why)/')" \
	       $'lcd is away (why); its text is kept\nlcd is back'
	forget_violations
}

test_the_state_can_be_polled()
{
	local DEVICE=/sys/class/misc/lcd/state

	rig native400 20x4
	pause 1
	expect_client 'ok ETIMEDOUT ok away ok online' open=read poll=20 \
		      "run=echo unplug >$SIM/lcd0/fault" poll=10 "run=echo plug >$SIM/lcd0/fault" poll=10
	forget_violations
}

run_cases "$@"
