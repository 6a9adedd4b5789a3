#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The scripts in Documentation/examples/lcd/, as the manual runs them and in other ways.
#
# needs: examples

. "$TOP/tools/testing/selftests/lcd/lib.sh"
. "$TOP/tools/testing/selftests/lcd/programs/keys.sh"

setup()
{
	cd "$TOP/Documentation/examples/lcd"
}

# from_page SCRIPT PATTERN: what the pattern captures in the manual's section on that script.
from_page()
{
	awk -v script="$1" '/^:download:/ { on = index($0, script) } on' \
		"$TOP/Documentation/lcd/examples.rst" | sed -n "s/^   $2\$/\\1/p" | grep .
}

run_as_on_page()
{
	local command

	command=$(from_page "$1" '\$ \(.*\)')
	eval "${command#sudo }"
}

expect_as_on_page()
{
	look glass
	expect "$reading" "$(from_page "$1" '|\(.*\)|')" 'the glass'
}

test_progress_bar()
{
	use cfah1602a
	run_as_on_page progress.sh
	expect_as_on_page progress.sh
}

# On 20 columns, each percent is one dot.
test_progress_bar_grows_dot_by_dot()
{
	local step

	rig gpio4 20x4
	for step in 11:10 12:18 13:1c 14:1e; do
		./progress.sh <<<"${step%:*}"
		expect_dots 2 1 "$(printf "${step#*:}%.0s" {1..8})"
	done
	seq 100 | ./progress.sh Copy
	expect_glass 'Copy 100%' ████████████████████
	./progress.sh <<<0
	pause 0.2
	expect_glass 'Done 0%'
}

# expect_time UPPER LOWER: with the signs that the script has for its custom characters.
expect_time()
{
	local rows=("$@")

	rows=("${rows[@]//#/①}") rows=("${rows[@]//^/②}")
	rows=("${rows[@]//_/③}") rows=("${rows[@]//=/④}")
	expect_glass "${rows[@]//:/⑤}"
}

# run_clock TIME: run the script from that time on, for two seconds.
run_clock()
{
	date -s "$1" >/dev/null
	./clock.sh &
	pause 2
	kill $!
}

# No check comes near the start of a minute, when the script is drawing.
test_clock()
{
	use cfah1602a
	run_clock 12:34:30
	expect_as_on_page clock.sh
	expect_dots 2 1 0000000000001f1f
	run_clock 06:56:59.5
	expect_time '#^# #==:#== ^^#' '#_# #_#:__#   #'

	# The minute changes while the script draws.
	run_clock 18:08:59.999
	expect_time '^#  #=#:#^# #=#' '_#_ #_#:#_# __#'
}

test_pager()
{
	use cfah1602a
	run_as_on_page pager.sh &
	pause 1
	expect_as_on_page pager.sh
	wait $!
}

test_pager_shows_every_word()
{
	rig gpio4 20x4
	printf '%s\r\n' 'für größere Tüten öl Müll' '' $'\tabcdefghijklmnopqrstuvwxyz 100%s' \
		'exactly twenty cells' >"$TMPDIR/text"
	printf 'no newline' >>"$TMPDIR/text"
	./pager.sh 2 <"$TMPDIR/text" &
	pause 1
	expect_glass 'für grö⑦ere Tüten öl' Müll abcdefghijklmnopqrst 'uvwxyz 100%s'
	wait $!
	expect_glass 'exactly twenty cells' 'no newline'
}

test_menu()
{
	expect_error 'No input device is called lcd-plate-keys' ./menu.py
	rig_with_keys
	run_as_on_page menu.py &
	pause 2
	expect_as_on_page menu.py

	press down select
	expect_glass '>Red' ' Green'
	expect_count leds '255 0 0'
	press up up
	expect_glass '>Yellow' ' White'
	expect_count leds '255 0 0'
	press right
	expect_count leds '255 255 0'
	press left
	wait $!
	expect_glass ''
}

# expect_lit PERCENT: of one period of the PWM, to within 2. A change waits for the next period.
expect_lit()
{
	local end looks=0 lit=0

	pause 0.1
	end=$((${EPOCHREALTIME/./} + 100000))
	while ((${EPOCHREALTIME/./} < end)); do
		look state
		[[ $reading != *'backlight 1'* ]] || ((++lit))
		((++looks))
		pause 0.001
	done
	lit=$((lit * 100 / looks))
	((lit >= $1 - 2 && lit <= $1 + 2)) || fail "lit for $lit% of the time, not $1%"
}

# The node is the one that bl_pwm adds, with a longer period.
test_dimming()
{
	local properties

	modprobe -q pwm-gpio || skip 'this kernel has no pwm-gpio'
	modprobe pwm_bl
	fit gpio4 16x2 'backlight-wires = <&gpio0 15>;'
	overlay <<-END
		&{/} { lcd-backlight {
			compatible = "pwm-backlight"; pwms = <&pwm0 0 100000000 0>; phandle = <0x7000>;
			$(grep -E 'brightness-level|steps' "$TOP/dts/raspberrypi/lcd-pwm.dtsi")
		}; };
	END
	properties="/delete-property/ backlight-gpios; backlight = <$(phandle lcd-backlight)>;"
	drive "$properties"
	shows dim dim
	expect_lit 100

	run_as_on_page dim.sh &
	pause 0.27
	(($(</sys/class/backlight/lcd-backlight/brightness) / 20 == 7)) || fail 'it does not fade'
	wait $!
	expect_lit 20

	# The driver keeps that level when it switches the backlight, and when it binds.
	send '\e[L-'
	expect_lit 0
	send '\e[L+'
	expect_lit 20
	detach
	drive "$properties"
	shows dim dim
	expect_lit 20

	expect_error usage ./dim.sh 101
	./dim.sh 0
	expect_lit 0
	unrig
	rmmod pwm-gpio
}

run_cases "$@"
