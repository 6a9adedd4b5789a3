#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The panel's driver when packets fail, and when the controller resets or hangs.
#
# board: --append fbcon=map:1
# needs: panel examples

. "$TOP/tools/testing/selftests/panel/lib.sh"

# light_up [CHANGES]: the panel is lit, and has been for long enough to trust its signals.
light_up()
{
	plug_framebuffer wf0675-480 "${1:-}"
	turn_on
	pause 1
	forget_events
}

# The whole seconds between the starts in the panel's log, which are at least 1 s apart.
intervals()
{
	awk '/reset high/ { s = ($1 - last) / 1e6; if (last && s > 1) print int(s + 0.1); last = $1 }' \
		"$PANEL/log" | xargs
}

expect_log_lines()
{
	logged+=$(kernel_log)
	expect "$(grep -c "$DEVICE: " <<<"$logged" || true)" "$1" "the number of lines in: $logged"
}

test_starts_again_after_any_failed_packet()
{
	local fault place count=0

	plug_framebuffer
	turn_off
	for fault in lost lost-ack; do
		for ((place = 0; place < PACKETS_ON; place++)); do
			forget_events
			echo "$fault $place" >"$SIM/dsi0/fault"
			turn_on
			expect_events 'supply on, .*supply off, supply on, .*picture on, backlight on'
			expect_status on $((++count))
			turn_off
		done
	done
	expect_status off $count
	expect_log_lines 10
}

test_keeps_trying_at_growing_intervals()
{
	plug_framebuffer
	echo 'lost 0 1000' >"$SIM/dsi0/fault"
	turn_on
	expect_status failed 0
	pause 190
	expect_match "$(intervals)" '(^| )3 7 15 31 59 59$'
	[[ $(<"$PANEL/log") != *'backlight on'* ]] || fail 'the backlight was lit'

	echo none >"$SIM/dsi0/fault"
	pause 61
	expect_picture
	expect_status on 1
	expect_logged 'failed to start \(-110\).*works again'
	expect_log_lines 2
}

test_powers_off_safely_without_its_packets()
{
	local fault place

	plug_framebuffer
	for fault in lost lost-ack dropped; do
		for ((place = 0; place < PACKETS_OFF; place++)); do
			turn_on
			expect_picture
			echo "$fault $place" >"$SIM/dsi0/fault"
			turn_off
			expect_state unpowered
		done
	done
}

test_te_shows_a_reset_and_a_hang()
{
	light_up "$WITH_TE"
	recovers_within 3 reset hang
	expect_logged 'TE has stopped'
}

test_power_mode_shows_a_reset_and_a_hang()
{
	light_up
	echo 5000 >$PARAMETERS/check_ms
	pause 21
	expect_events 'read 0a(, read 0a){4,5}'
	recovers_within 7 reset hang

	# With nothing left to watch, only a start ends the fault.
	strike brown-out
	pause 10
	strike none
	echo 0 >$PARAMETERS/check_ms
	pause 10
	expect_picture
	expect_status on 3
}

test_one_bad_sign_restarts_nothing()
{
	echo 1000 >$PARAMETERS/check_ms
	light_up
	echo 'lost 0 2' >"$SIM/dsi0/fault"
	pause 5
	expect_events 'read 0a(, read 0a)*'
	expect_status on 0
}

test_a_healthy_panel_is_left_alone()
{
	light_up
	pause 70
	expect_events ''
	detach

	# With TE, there is no need to read.
	echo 1000 >$PARAMETERS/check_ms
	light_up "$WITH_TE"
	pause 10
	expect_events ''
	expect_log_lines 0
}

test_signals_that_never_worked_are_not_watched()
{
	echo 500 >$PARAMETERS/check_ms
	receiver bidir=0
	light_up '&panel { te-gpios = <&gpio0 39 0>; };'
	lines 39=0 39=1 39=-1
	pause 20
	expect_events ''
	restart
	pause 5
	expect_status on 0
	expect_logged 'TE has never been good.*the power mode has never been good'
	expect_log_lines 2
}

test_outlasts_a_long_brown_out()
{
	light_up "$WITH_TE"
	strike brown-out
	pause 130
	expect_match "$(intervals)" '^1 2 4 8 16 32 60$'
	expect_status failed 0
	strike none
	pause 71
	expect_picture
	expect_status on 1
	expect_log_lines 2

	# The next fault starts from the shortest interval.
	recovers_within 3 hang
}

test_backs_off_from_a_panel_that_fails_soon_after_each_start()
{
	local tenth

	light_up "$WITH_TE"
	for ((tenth = 0; tenth < 200; tenth++)); do
		pause 0.1
		! panel_is lit || { pause 0.3 && strike reset; }
	done
	expect_match "$(intervals)" ' 4 8$'
}

test_restart_returns_when_it_is_done()
{
	light_up
	strike hang
	restart
	expect_picture
	expect_status on 0

	echo 'lost 0 1000' >"$SIM/dsi0/fault"
	expect_error 'Input/output error' restart
	expect_status failed 0
}

test_state_can_be_polled()
{
	light_up "$WITH_TE"
	python3 -c 'import select, sys
file, poll = open(sys.argv[1]), select.poll()
poll.register(file, select.POLLPRI)
while print(file.read().strip(), flush=True) or poll.poll():
    file.seek(0)' "$SYSFS/state" >"$TMPDIR/states" &
	await test -s "$TMPDIR/states"
	restart
	recovers_within 3 reset
	turn_off
	pause 0.1
	expect "$(xargs <"$TMPDIR/states")" 'on failed on off'
}

test_page_flips_carry_on()
{
	local connector timing

	plug wf0675-480 "$WITH_TE"
	connector=$(modetest -M lcdsim -c | awk '/DSI-/ { print $1 }')
	# shellcheck disable=SC2154 # a pipe that never ends, from guest.sh
	modetest -M lcdsim -s "$connector:480x1280" -v <&"$never" >"$TMPDIR/flips" 2>&1 &
	await panel_is lit
	pause 0.5
	timing=$(<"$PANEL/timing")
	strike hang
	pause 2
	expect_state lit
	expect_status on 1
	expect "$(<"$PANEL/timing")" "$timing"
	: >"$TMPDIR/flips"
	await grep -qaE 'freq: (59|60)\.' "$TMPDIR/flips"
}

test_never_lights_what_was_blanked()
{
	local light=/sys/class/backlight/panel-backlight/bl_power

	light_up "$WITH_TE"
	echo 4 >$light
	strike reset
	pause 3
	expect_state unlit
	echo 0 >$light
	expect_picture

	restart &
	pause 0.3
	forget_events
	echo 4 >$light
	wait
	expect_state unlit
	[[ $(<"$PANEL/log") != *'backlight on'* ]] || fail 'the backlight was lit'
	echo 0 >$light
	expect_picture

	turn_off
	expect_error 'busy' restart
	expect_state unpowered
}

# race START ACTION STATE: do that at each stage of a recovery. The panel must end up so.
race()
{
	local delay

	for delay in 0.3 0.55 0.7 0.9 1.1 1.3 1.5; do
		"$1"
		pause 0.5
		strike hang
		pause $delay
		"$2"
		[[ $3 == lit ]] || forget_events
		pause 3
		expect_state "$3"
		[[ $3 == lit ]] || expect_events ''
	done
}

bind_and_turn_on()
{
	[[ -e $DRIVER/$DEVICE ]] || echo $DEVICE >$DRIVER/bind
	await test -e /sys/class/graphics/fb0/blank
	turn_on
}

unbind()
{
	restart 2>/dev/null &
	echo $DEVICE >$DRIVER/unbind
	wait
}

unbind_host()
{
	echo dsi-0 >/sys/bus/platform/drivers/lcdsim-dsi/unbind
}

start_program()
{
	stop_programs
	[[ -e $SYSFS ]] || echo dsi-0 >/sys/bus/platform/drivers/lcdsim-dsi/bind
	await card_exists
	lcdkit-pattern --touch none >/dev/null &
	await panel_is lit
}

test_races_blanking_and_suspend()
{
	light_up "$WITH_TE"
	race turn_on turn_off unpowered
	race turn_on suspend_and_resume lit
}

test_races_removal()
{
	light_up "$WITH_TE"
	race bind_and_turn_on unbind unpowered
	bind_and_turn_on
	race start_program unbind_host unpowered
	start_program
}

test_races_a_programs_exit()
{
	plug wf0675-480 "$WITH_TE"
	race start_program stop_programs unpowered
}

test_id_is_read_on_request()
{
	expect_file $PARAMETERS/read_id N
	light_up
	expect_error 'No data' cat "$SYSFS/id"
	echo 1 >$PARAMETERS/read_id
	restart
	expect_logged "$DEVICE: ID: 38 21 1f"
	expect_file "$SYSFS/id" 38211f
	expect_events '.*display on, read da, read db, read dc, picture on, backlight on'

	host no-read
	restart
	expect_logged "$DEVICE: ID: no answer \(-95\)"
	expect_error 'not supported' cat "$SYSFS/id"
	expect_picture
}

test_short_soak()
{
	soak 40
}

run_cases "$@"
