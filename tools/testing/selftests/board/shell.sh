#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make shell, typed into through a terminal and judged by that terminal's screen.
#
# board: none
# needs: terminal examples

. "$TOP/tools/testing/selftests/lib/harness.sh"

export LC_ALL=C.UTF-8

terminal()
{
	tmux -f /dev/null -S "$socket" "$@"
}

enter()
{
	terminal send-keys -l "$1" \; send-keys Enter
}

# await_screen REGEX [-e]: the screen must come to show this; with -e, in these colours.
# The limit is only against a hang.
await_screen()
{
	local end=$((SECONDS + 120)) screen

	until screen=$(terminal capture-pane -p "${@:2}") && [[ $screen =~ $1 ]]; do
		((SECONDS < end)) || fail "the terminal never showed '$1':" "$screen"
		sleep 0.1
	done
}

# start_shell LCDS
start_shell()
{
	local dir

	dir=$(mktemp -d)
	socket=$dir/socket
	# shellcheck disable=SC2064 # $dir is gone when the trap runs
	trap "terminal kill-server; rm -r '$dir'" EXIT

	terminal new-session -d -x 80 -y 24 env PS1='host$ ' bash --norc
	enter "before=\$(stty -g)"
	enter "LCDS=${1@Q} ${TOP@Q}/tools/testing/demo/shell.sh ${BUILD@Q}; echo status \$?"
}

test_shows_the_glass_while_one_types()
{
	start_shell ''
	await_screen 'board#'

	enter "echo 'Hello, 23.5°C' >/dev/lcd"
	await_screen '^┌cfah1602a.*│Hello, 23\.5°C   │'

	# The view stays in place while the shell scrolls.
	enter 'echo other >/dev/lcd3; seq 100'
	await_screen '^┌cfah1602a.*│Hello, .*│other +│.*99.100.board#'

	# After clear, the prompt is in the first row under the view.
	enter clear
	await_screen $'^┌cfah1602a.*│Hello, .*┘\n\nboard#$'

	enter "printf '\\fÉ' >/dev/lcd2; dots backpack"
	await_screen $'│⑦ .*┘\n ⑦ [ ▀▄█]+\n([ ▀▄█]+\n){3}\nboard#$'
	enter 'dots off'
	await_screen $'│⑦ .*┘\n\nboard#$'

	enter exit
	await_screen 'status 0'
	# shellcheck disable=SC2016 # for the shell in the terminal
	enter '[[ $(stty -g) == "$before" ]] && seq 100'
	await_screen $'^78\n79\n'
	expect "$(sed -n /winch_thread/p "$TOP/out/shell/kernel.log")" '' 'the claim on the tty'
}

test_fits_the_lcds_that_one_names()
{
	start_shell 'backpack100,8x2,a02,mjkdz gpio8,40x4 backpack100,16x1,lcdxio,bare'
	await_screen 'lcd1: /dev/lcd1, on GPIO; lcd2: no driver, on.{1,2}I2C.{1,2}bus.{1,2}4.*board#'
	enter "echo 'Ж ©' >/dev/lcd; seq 4 >/dev/lcd1; lcdkit detect -y 4 | grep Pinout"
	await_screen '^┌lcd0─{4}┐.│Ж © {5}│.*│4 {39}│.*┌lcd2─{12}┐.*Pinout +lcdxio'
	enter 'lcdkit attach --save pcf8574 4 0x27 --size 16x1 --pinout lcdxio >/dev/null; ls /etc/lcdkit'
	await_screen '\.conf'
	enter exit
	await_screen 'status 0'
}

test_the_menu_follows_the_plates_keys()
{
	start_shell plate-100
	await_screen 'menu\.py &.*board#'
	enter 'press middle'
	await_screen 'press takes any of: select'

	# shellcheck disable=SC2016 # for the shell on the board
	enter '$EXAMPLES/menu.py &'
	await_screen '│>White +│.│ Red +│'
	enter 'press down down select'
	await_screen '│>Green +│.│ Blue +│'
	await_screen $'\e\\[32m[^│]*>Green' -e
	enter 'press left; wait; exit'
	await_screen 'status 0'
}

# A choice that passes gets as far as the need for a terminal.
test_takes_each_kind_and_names_a_wrong_choice()
{
	local row shell=("$TOP/tools/testing/demo/shell.sh" "$BUILD")

	. "$TOP/tools/testing/sim/lcd/rig.sh"
	for row in "${RIG_FAMILIES[@]}"; do
		LCDS=${row%% *}4 expect_error 'needs a terminal' "${shell[@]}"
		LCDS=help expect_error "no kind is called 'help'.*${row%% *}<n>" "${shell[@]}"
	done
	LCDS=gpio4,mjkdz expect_error "'mjkdz' is no size, ROM or pinout of a gpio4" "${shell[@]}"
	LCDS=gpio4,20x5 expect_error "'20x5' is no size" "${shell[@]}"
}

test_needs_a_terminal()
{
	expect_error 'needs a terminal' "$TOP/tools/testing/demo/shell.sh" "$BUILD"
}

run_cases "$@"
