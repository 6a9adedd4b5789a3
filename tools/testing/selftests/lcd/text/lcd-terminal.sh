#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What programs send to a terminal, from those programs themselves.
#
# needs: curses examples

. "$TOP/tools/testing/selftests/lcd/lib.sh"

TERMS='linux xterm screen vt100 lcdkit'
export TERMINFO=$TMPDIR/terminfo LINES=4 COLUMNS=20
tic "$TOP/tools/terminfo/lcdkit.ti"

setup()
{
	use backpack
}

# Send what tput gives for each capability, and any other argument as text.
put()
{
	local item

	for item; do
		case $item in
		+*) tput -S <<<"${item#+}" ;;
		*) printf '%b' "$item" ;;
		esac
	done >$DEVICE
}

test_clear()
{
	for TERM in $TERMS; do
		send 'a\nb\nc\nd'
		clear >$DEVICE
		send %s "$TERM"
		pause 0.2
		expect_glass "$TERM"
	done
}

# reset writes to a terminal only, so script lends it one.
test_reset()
{
	for TERM in $TERMS; do
		send 'a\nb\nc\nd'
		script -qec 'reset' /dev/null >$DEVICE
		send '%-20sCUT' "$TERM"
		expect_glass "$TERM"
		put '\nb' +reset +init "$TERM"
		expect_glass "$TERM"
	done
}

test_tput_moves_and_erases()
{
	for TERM in $TERMS; do
		put '\f' $'+cup 2 5' A $'+cuu 2' B $'+cub 4' C $'+cud 3\ncuf 2' D +home E
		expect_glass 'E  C  B' '' '     A' '      D'
		put '\f111111\n222222\n333333\n444444' $'+cup 0 3\nel\ncup 1 2\nel1\ncup 2 4\ned'
		expect_glass 111 '   222' 3333
		put '\fab' $'+sc\ncup 3 0' last +rc cd
		expect_glass abcd '' '' last
	done
}

test_tput_shows_and_hides_the_cursor()
{
	for TERM in linux xterm screen lcdkit; do
		put '\fab' +cnorm
		expect_state 'cursor 2 0 underline'
		put '\e[LB' +civis
		expect_no_cursor
		expect_glass ab
	done
}

test_tput_attributes_show_nothing()
{
	for TERM in ${TERMS% lcdkit}; do
		put '\fa' $'+bold\nrev\nsmul\nsmso' b $'+sgr0\nsmacs\nrmacs' c
		expect_glass abc
	done
	TERM=xterm-256color put '\fa' $'+setaf 200\nsetab 17\nsmcup' b $'+op\nsmam\nrmcup' c
	expect_glass abc
	TERM=linux put '\fa' $'+initc 1 0 500 1000\noc' b
	expect_glass ab
}

test_random_screens_from_ncurses()
{
	TERM=lcdkit python3 -S "$TOP/tools/testing/selftests/lcd/text/random-screens.py" >$DEVICE
}

# curses_updates OLD NEW ROW: curses sends only what differs, to the cell where it expects that.
curses_updates()
{
	setting encoding raw
	TERM=lcdkit python3 -S - "$1" "$2" >$DEVICE <<-END
		import curses, sys
		window = curses.initscr()
		for text in sys.argv[1:]:
		    window.addstr(0, 0, text)
		    window.refresh()
	END
	expect "$(sed -n '1s/ *$//p' $DEVICE)" "$3"
}

add_case curses_ellipsis curses_updates 'Wait… 10%' 'Wait… 25%' 'Wait⋯ 25%'
add_case curses_kana curses_updates 'アガ is 10%' 'アガ is 25%' 'ｱ ｶﾞ is 25%'
add_case curses_emoji curses_updates '👩‍💻🇸🇪 is 10%' '👩‍💻🇸🇪 is 25%' '👩 💻 🇸🇪 is 25%'

test_curses_and_the_driver_agree_on_every_width()
{
	python3 -S "$TOP/tools/testing/selftests/lcd/programs/curses-widths.py"
}

test_dialog()
{
	TERM=lcdkit dialog --no-shadow --infobox 'Backup done\nアト 12:00' 4 20 >$DEVICE
	expect_glass +------------------+ '| Backup done      |' '| ｱ ﾄ  12:00       |' \
		     +------------------+
}

test_ls_in_colour()
{
	mkdir -p "$TMPDIR/ls/directory"
	ln -sf directory "$TMPDIR/ls/link"
	TERM=xterm ls -1 --color=always --hyperlink=always "$TMPDIR/ls" >"$TMPDIR/listing"
	expect_match "$(<"$TMPDIR/listing")" $'\e\\[01;34m'
	cat "$TMPDIR/listing" >$DEVICE
	expect_glass directory link
}

# grep follows each colour with "erase to the end of the row", at a full row's end too.
test_grep_in_colour()
{
	printf 'an error here\nfine\n012345678901234error\n' | grep --color=always error >$DEVICE
	expect_glass 'an error here' 012345678901234error
}

test_tail_follows_a_log()
{
	setting wrap 1
	setting scroll 1
	seq 10 >"$TMPDIR/log"
	tail -f "$TMPDIR/log" >$DEVICE &
	pause 1
	expect_glass 7 8 9 10
	echo 'a line that is longer than a row' >>"$TMPDIR/log"
	pause 2
	kill $!
	expect_glass 9 10 'a line that is longe' 'r than a row'
}

run_cases "$@"
