#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# No writer can stall another, or flood the rest of the system. Times are virtual.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

test_a_crowd_that_waits_takes_no_workers()
{
	local workers

	attach backpack cfah1602a
	pause 1
	expect_client 'ok ok ok ok ok ok' open=sync crowd=600 \
		      within put=/dev/lcd1:other within=200 \
		      "run=cat /proc/[0-9]*/comm | grep -c kworker >$TMPDIR/workers"
	MODEL=cfah1602a expect_glass other
	workers=$(<"$TMPDIR/workers")
	((workers < 40)) || fail "there were $workers workers"
}

# A WS0010 takes half a second to start, and so keeps its callers waiting.
test_every_wait_can_be_killed()
{
	local steps start

	for steps in 'open write=x fsync' 'open=sync write=x' 'open write=x close'; do
		rig ws0010-gpio4 16x2
		# shellcheck disable=SC2086 # a word for each step
		lcd-client $DEVICE $steps &
		pause 0.1
		start=$(<"$SIM/now")
		kill -KILL $!
		wait $! 2>/dev/null || true
		(($(<"$SIM/now") - start < 100000000)) || fail "'$steps' outlived the signal"
		pause 1
		expect_glass x
		unrig
	done
}

test_o_nonblock_never_waits_for_the_bus()
{
	rig ws0010-gpio4 16x2
	expect_client 'ok ok ok ok ok' within open=nonblock,sync write=x close within=100
	pause 1
	expect_glass x
}

test_switching_the_backlight_gives_few_uevents()
{
	local before i events

	use backpack
	pause 1
	before=$(</sys/kernel/uevent_seqnum)
	exec 3>$DEVICE
	for ((i = 0; i < 2500; i++)); do
		printf '\e[L+' >&3
		printf '\e[L-' >&3
		((i % 10)) || pause 0.02
	done
	expect_file /sys/class/backlight/lcd/actual_brightness 0
	pause 1
	events=$(($(</sys/kernel/uevent_seqnum) - before))
	((events >= 1 && events <= 5)) || fail "there were $events uevents"
}

test_a_writer_cannot_fill_or_forge_the_log()
{
	local program=$TMPDIR/$'a\nforged\e' log i

	use cfah1602a
	ln -s "$BUILD/bin/lcd-client" "$program"
	for ((i = 0; i < 110; i++)); do
		"$program" $DEVICE open $'write=\xb1\e[L?' >/dev/null
		pause 0.5
	done
	log=$(kernel_log)
	expect "$(grep -cF ' from a\x0aforged\x1b' <<<"$log")" 6 'the lines with the name'
	expect "$(wc -l <<<"$log")" 6 'the lines in the log'
}

# misc_open() holds a lock that all misc devices share. lockdep lists what was taken under it.
test_open_never_waits_for_a_writer()
{
	local locks

	[[ -e /proc/lockdep ]] || skip 'this kernel has no lockdep'
	use backpack
	send x
	locks=$(sed -n '/^[^ ].* misc_mtx$/,/^$/p' /proc/lockdep)
	[[ $locks == *open_lock* && $locks != *'lcd->lock'* ]] || fail "$locks"
}

test_a_loose_cable_cannot_fill_the_log()
{
	local log

	rig backpack100 16x2 '' 'read-back = "ones";'
	for _ in {1..50}; do
		fault unplug
		expect_error 'Input/output error' setting refresh 1
		fault plug
		setting refresh 1
		setting refresh 1
	done
	fault unplug
	pause 70
	log=$(kernel_log)
	(($(wc -l <<<"$log") <= 12)) || fail "$log"
	expect_match "${log##*$'\n'}" 'lcd is away'
	forget_violations
}

# expect_tries LEAST MOST COMMAND...
expect_tries()
{
	local tries

	tries=$(</sys/class/misc/lcd/errors)
	"${@:3}"
	tries=$(($(</sys/class/misc/lcd/errors) - tries))
	((tries >= $1 && tries <= $2)) || fail "line ${BASH_LINENO[0]}: $tries tries, not $1 to $2"
}

keep_writing_for_3_seconds()
{
	for _ in {1..30}; do
		printf '\fkept' >&3
		pause 0.1
	done
}

test_a_display_that_stays_away_is_tried_less_often()
{
	local period

	for period in 8000 0 60000; do
		rig backpack100 16x2
		exec 3>$DEVICE
		shows kept kept
		setting refresh_ms $period
		fault unplug
		expect_client 'ok ok EIO' open write=. fsync
		expect_tries 50 56 pause 55
		pause 6
		expect_tries 8 10 pause 80
		expect_tries 2 4 keep_writing_for_3_seconds
		pause 1.2
		fault plug
		pause 10
		expect_glass kept

		fault unplug
		expect_client 'ok ok EIO' open $'write=\fnew' fsync
		pause 63
		fault plug
		printf '\fback' >&3
		pause 1.2
		expect_glass back
		exec 3>&-
		forget_violations
		unrig
	done
}

run_cases "$@"
