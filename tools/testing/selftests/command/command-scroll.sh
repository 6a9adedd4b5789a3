#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit scroll.

. "$TOP/tools/testing/selftests/command/lib.sh"

test_moves_one_row_and_loses_nothing()
{
	local text='23°C and the rest of a long line' step

	rig gpio4 8x2
	send top
	lcdkit scroll --interval 1000 --count 1 2 "$text" &
	pause 0.5
	text="$text   $text"
	for ((step = 0; step < 35; step++)); do
		look glass
		expect "$reading" "top     "$'\n'"${text:step:8}" "step $step"
		pause 1
	done
	wait $!
	expect_glass top '23°C and'
}

test_leaves_the_cursor_and_the_device_to_others()
{
	rig gpio4 16x2
	setting single_open 1
	setting wrap 1
	setting encoding raw
	lcdkit scroll -i 1000 1 $'a\u0308… is three cells' &
	pause 0.5
	send '\e[2Hone'
	pause 1
	expect_glass '... is three cel' one
	{ printf ' two' && pause 1; } >"$DEVICE"
	expect_glass '... is three cel' 'one two'
	kill $!
	wait $! || expect $? 143 status
	pause 0.2
	expect_glass 'ä... is three ce' 'one two'
}

test_shows_a_short_text_once_and_ends_with_the_display()
{
	rig gpio4 16x2
	lcdkit scroll -i 1000 1 hi 2>"$TMPDIR/error" &
	pause 0.5
	expect_glass hi
	pause 1
	expect_glass 'i              h'
	detach
	! wait $! || fail 'it went on'
	expect_match "$(<"$TMPDIR/error")" '/dev/lcd has been removed'
}

test_refuses_bad_arguments()
{
	rig gpio4 16x2
	run 2 lcdkit scroll 3 text
	says "the row is '3'; it must be 1 to 2"
	run 2 lcdkit scroll 1 $'two\nlines'
	says 'must be one line'
	run 2 lcdkit scroll -i 0 1 text
	says "--interval is '0'; it must be 20 to 60000"
	run 1 lcdkit scroll 1 </dev/null
	says 'ended without any text'
	expect_glass
}

test_a_text_that_starts_with_a_minus_sign_gets_a_hint()
{
	local text

	rig gpio4 16x2
	for text in -5°C -hello -new -dry --; do
		run 2 lcdkit scroll 1 "$text outside"
		says "If '$text outside' is the text to show, put -- before it"
	done
	run 0 lcdkit scroll -n 1 -i 20 1 -- -5°C
	expect_glass -5°C
}

test_ctrl_c_ends_a_loop_around_it()
{
	rig gpio4 16x2
	# With job control, the loop has a process group of its own and does not ignore SIGINT.
	set -m
	bash -c 'for _ in 1 2; do lcdkit scroll -n 9 1 again; done; echo went on' >"$TMPDIR/loop" &
	set +m
	pause 1
	kill -INT -- -$!
	wait $! || true
	expect_file "$TMPDIR/loop" ''
	pause 0.1
	expect_glass again
}

test_fails_if_the_text_cannot_show()
{
	rig backpack100 16x2
	setting single_open 1
	run 1 lcdkit scroll 1 text 3<"$DEVICE"
	says 'another program has sole use of /dev/lcd'
	fault unplug
	run 1 lcdkit scroll 1 text
	says 'does not answer'
}

test_follows_the_lines_on_standard_input()
{
	rig gpio4 8x2
	{
		echo 'first title'
		pause 1.2
		# The same line again does not start it again.
		printf 'first title\nsec'
		pause 1
		printf 'ond \e[1;31mtitle\e(B\e[m\r\n'
		pause 1
		printf 'the end'
	} | lcdkit scroll -i 1000 -n 1 2 &
	pause 0.5
	expect_glass '' 'first ti'
	pause 1
	expect_glass '' 'irst tit'
	pause 1
	expect_glass '' 'second t'
	wait $!
	expect_glass '' 'the end'

	run 0 lcdkit scroll -i 20 -n 1 1 < <(printf '%0132000d\nlast\n' 0)
	says 'more than 131072 characters'
	expect_glass last 'the end'
}

test_reads_a_line_as_the_driver_does()
{
	local line

	rig gpio4 8x2
	touch "$TMPDIR/20%"
	for line in $'10%\r20%' $'\e]0;title\a20%' $'\e[1m20\e[K\u061c\u2060%' \
		    $'2\e[2J0\ec%\e[H\e[Lx0;\e[Lk\r\r' \
		    "$(cd "$TMPDIR" && ls --hyperlink=always 20%)"; do
		send '\fold'
		lcdkit scroll --still -i 1000 -n 1 1 <<<"$line" &
		pause 1.5
		expect_glass 20%
		wait $!
	done

	run 0 lcdkit scroll -i 20 -n 1 1 <<<$'AC\fDC\bB'
	expect_glass 'AC DC B'

	# Nothing is lost where a long line goes from one piece to the next.
	lcdkit scroll -i 20 -n 1 1 "$(printf '%0238d' 0)"$'abo\u0308cd' &
	until look glass && [[ $reading == *d* ]]; do pause 0.01; done
	expect_glass 000aböcd
	wait $!
}

test_still_moves_only_what_does_not_fit()
{
	local row text first later

	rig gpio4 8x2
	# An ellipsis takes three cells.
	for row in 'short|short|short' '23.5°C  |23.5°C|23.5°C' 'exactly°|exactly°|exactly°' \
		'so…|so...|so...' 'nine long|nine lon|ine long' 'a… b cd|a... b c|... b cd' \
		'a… bb c|a... bb|... bb c'; do
		IFS='|' read -r text first later <<<"$row"
		lcdkit scroll --still -i 1000 1 "$text" &
		pause 0.5
		expect_glass "$first"
		pause 1
		expect_glass "$later"
		kill $!
		wait $! || true
	done
}

run_cases "$@"
