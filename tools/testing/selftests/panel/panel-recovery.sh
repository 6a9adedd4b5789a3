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

wake_ups()
{
	awk '$1 == "Name:" { worker = $2 ~ /^kworker/ } worker && /^voluntary/ { n += $2 }
	     END { print n }' /proc/[0-9]*/status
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
	expect_match "$(intervals)" '(^| )3 7 15 31( (59|6[0-4])){2}$'
	[[ $(<"$PANEL/log") != *'backlight on'* ]] || fail 'the backlight was lit'

	echo none >"$SIM/dsi0/fault"
	pause 61
	expect_picture
	expect_status on 1
	expect_logged 'failed to start \(-110\).*has recovered'
	expect_log_lines 2
}

# starts_again_with CHANGES CHECK-MS: at its very first start, the panel is deaf, or asleep.
starts_again_with()
{
	host rp1
	echo "$2" >$PARAMETERS/check_ms
	strike miss
	plug_framebuffer wf0675 "$1"
	turn_on
	expect_picture
	expect_status on 1

	turn_off
	echo "lost 0 $((PACKETS_ON - 1))" >"$SIM/dsi0/fault"
	turn_on
	expect_picture
	expect_status on 2
	expect_logged 'missed its start'
	mends_a_missed_start
}

add_case missed_start_is_mended_by_default starts_again_with '' 0
add_case missed_start_is_mended_with_check_ms starts_again_with '' 1000

test_missed_start_is_mended_with_te()
{
	plug_framebuffer wf0675 "$WITH_TE"
	mends_a_missed_start

	# After a lost packet, the power mode is right, and only TE shows that there is no picture.
	turn_off
	echo 'dropped 3' >"$SIM/dsi0/fault"
	turn_on
	pause 3
	expect_picture
	expect_violation wf0675 'without command b4'
}

# resets_early CHANGES CHECK-MS
resets_early()
{
	local fault delay

	echo "$2" >$PARAMETERS/check_ms
	for fault in reset hang; do
		for delay in 0.01 0.3; do
			plug_framebuffer wf0675 "$1"
			turn_on
			pause $delay
			recovers_within 4 $fault
			detach
		done
	done
}

add_case reset_at_first_light_is_mended_with_te resets_early "$WITH_TE" 0
add_case reset_at_first_light_is_mended_with_check_ms resets_early '' 1000

test_resets_just_after_each_start_are_not_blamed_on_the_wire()
{
	light_up "$WITH_TE"
	for _ in 1 2 3; do
		until panel_is lit; do pause 0.03; done
		pause 0.03
		strike reset
	done
	pause 10
	expect_picture
	expect_watch te
}

test_check_ms_watches_again_after_a_dead_boot()
{
	echo 1000 >$PARAMETERS/check_ms
	strike brown-out
	light_up
	pause 10
	expect_watch none
	strike none
	restart
	pause 1
	expect_watch power-mode
	recovers_within 3 reset hang
}

test_dead_boot_with_te_is_failed_until_the_panel_comes()
{
	strike brown-out
	light_up "$WITH_TE"
	pause 20
	expect_status failed 0
	expect_file "$SYSFS/reason" 'the panel gives no sign of life'

	# Noise on TE is no sign of life, whenever it comes.
	for _ in {1..200}; do
		lines 38=1 38=-1
		pause 0.1
	done
	expect_status failed 0
	strike none
	pause 62
	expect_picture
	expect_status on 1
	expect_file "$SYSFS/reason" ''
}

test_panel_that_stops_answering_at_its_start_is_failed()
{
	light_up
	turn_off
	strike brown-out
	forget_events
	turn_on
	pause 100
	expect_starts 3
	expect_status failed 0
	strike none
	restart
	pause 1
	expect_picture
	expect_status on 1
}

test_panel_that_is_asleep_and_then_silent_is_failed()
{
	echo "dropped 0 $((PACKETS_ON - 1))" >"$SIM/dsi0/fault"
	{ until [[ $(<"$PANEL/log") == *'read 0a'* ]]; do pause 0.05; done && strike brown-out; } &
	plug_framebuffer
	turn_on
	pause 5
	expect_file "$SYSFS/state" failed
}

test_broken_te_wire_is_given_up()
{
	light_up "$WITH_TE"
	expect_watch te
	strike te-cut
	pause 600
	expect_starts 2
	expect_picture
	expect_status on 0
	expect_watch none
	expect_logged 'TE has stopped.*TE is silent although the panel answers'
	expect_log_lines 2

	echo 1000 >$PARAMETERS/check_ms
	expect_watch power-mode
	recovers_within 3 reset
	strike none
	restart
	pause 1
	expect_watch te
}

test_static_every_8_s_is_mended_each_time()
{
	light_up "$WITH_TE"
	for _ in {1..10}; do
		recovers_within 3 reset
		pause 4.6
	done
}

test_error_on_the_link_stops_te()
{
	light_up "$WITH_TE"
	link 'lp 05 00 00 ff'
	expect_violation dphy0 ECC
	# A new frame brings the picture back, but not TE.
	printf 'new ' >/dev/fb0
	pause 0.1
	expect_state lit
	pause 3
	expect_picture
	expect_status on 1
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
	expect_events 'read 0a(, read 0a){4}'
	expect_watch power-mode
	recovers_within 7 reset hang

	# With nothing left to watch, only a start ends the fault.
	strike brown-out
	pause 10
	strike none
	echo 0 >$PARAMETERS/check_ms
	pause 20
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

# With nothing to watch, the panel gets no packet, and no worker wakes for it five times a second.
test_a_healthy_panel_is_left_alone()
{
	local before

	light_up
	expect_watch none
	before=$(wake_ups)
	pause 70
	(($(wake_ups) - before < 175)) || fail "workers woke $(($(wake_ups) - before)) times"
	expect_events ''
	detach

	# With TE, there is no need to read.
	echo 1000 >$PARAMETERS/check_ms
	light_up "$WITH_TE"
	pause 10
	expect_events ''
	expect_log_lines 0
}

# left_alone STARTS WATCH CHANGES CHECK-MS: after that many starts, a healthy panel stays lit.
left_alone()
{
	echo "$4" >$PARAMETERS/check_ms
	plug_framebuffer wf0675 "$3"
	turn_on
	pause 100
	expect_starts "$1"
	expect_picture
	expect_status on 0
	expect_watch "$2"

	forget_events
	turn_off
	turn_on
	restart
	pause 100
	expect_starts 2
	expect_picture
}

# unreadable HOST WATCH CHANGES CHECK-MS
unreadable()
{
	receiver bidir=0
	host "$1"
	left_alone 3 "${@:2}"
}

add_case unreadable_panel_is_left_alone unreadable rp1 none '' 0
add_case unreadable_panel_with_te_is_left_alone unreadable rp1 te "$WITH_TE" 0
add_case unreadable_panel_with_check_ms_is_left_alone unreadable rp1 none '' 500
add_case host_that_a_read_upsets_gives_a_picture unreadable stuck-by-read none '' 0
add_case unwired_te_is_left_alone left_alone 2 none '&panel { te-gpios = <&gpio0 39 0>; };' 0

test_te_without_an_interrupt_is_not_watched()
{
	local pin

	pause 10
	for pin in 'gpio1 0' 'gpio0 999' "gpio0 $RESET"; do
		left_alone 1 none "&panel { te-gpios = <&$pin 0>; };" 0
		logged=
		expect_logged 'te-gpios gives no interrupt'
		detach
		forget_events
	done
}

test_reads_of_a_dead_panel_back_off()
{
	echo 1000 >$PARAMETERS/check_ms
	light_up
	strike brown-out
	echo 0 >"$SIM/dsi0/reads"
	pause 120
	expect_status failed 0
	# Three to be sure, and then two at each of the seven restarts
	expect_file "$SIM/dsi0/reads" 17
}

test_outlasts_a_long_brown_out()
{
	light_up "$WITH_TE"
	strike brown-out
	pause 130
	expect_match "$(intervals)" '(^| )3 7 15 31 (59|6[0-4])$'
	expect_status failed 0
	strike none
	pause 71
	expect_picture
	expect_status on 1
	expect_log_lines 3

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

	# It may join a restart that has begun.
	restart &
	pause 0.3
	restart
	expect_picture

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

plug_and_turn_on()
{
	[[ -e $SYSFS ]] || plug_framebuffer wf0675-480 "$WITH_TE"
	turn_on
}

remove()
{
	restart 2>/dev/null &
	detach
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

# This host leaves the panel on during a suspend, and counts any packet then.
test_watchdog_sleeps_through_a_suspend()
{
	host stays-on
	echo 200 >$PARAMETERS/check_ms
	light_up
	suspend_and_resume
	recovers_within 3 reset
}

# DRM's state says off already, but the commit has not reached the panel.
test_restart_yields_to_a_nonblocking_commit()
{
	light_up
	host late-off
	turn_off
	expect_status on 0
	expect_error busy restart
	await panel_is unpowered
	host late-off=0
}

test_races_removal()
{
	light_up "$WITH_TE"
	race plug_and_turn_on remove unpowered
	plug_and_turn_on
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
	expect_events '.*display on, read 0a, read da, read db, read dc, picture on, backlight on'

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
