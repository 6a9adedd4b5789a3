#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit card, host and list.
#
# needs: busybox

. "$TOP/tools/testing/selftests/command/lib.sh"

expect_glass_as_printed()
{
	local line card=

	while IFS= read -r line; do
		[[ $line != '  |'* ]] || card+=${line:3:-1}$'\n'
	done <<<"$output"
	look glass
	expect "$reading"$'\n' "$card" 'the glass'
}

test_card_is_on_the_glass_as_printed()
{
	local size

	for size in 8x1 8x2 40x4 20x4; do
		rig gpio4 $size
		send '\e[LI\e[Ld\e[LLrubbish'
		run 0 lcdkit card
		says "set up as a $size with ROM a00" ROM:αμ
		expect_glass_as_printed
		expect_state 'backlight 1'
		expect_no_cursor
		[[ $size == 20x4 ]] || unrig
	done
	expect_glass 12345678901234567890 '2 ROM:αμ           #' '3                  #' \
		'4                  #'
}

test_card_tells_the_true_rom()
{
	local rom

	for rom in a00 a02 cyrillic european st7032 us2066-a; do
		rig gpio4 16x2 '' "rom = \"$rom\";"
		run 0 lcdkit card
		look glass
		expect_match "$reading" 'ROM:(..)'
		says $'\n'"  ${BASH_REMATCH[1]}  $rom "
		unrig
	done
}

test_card_tells_the_true_size()
{
	rig gpio4 16x2 'display-width-chars = <20>; display-height-chars = <4>;'
	run 0 lcdkit card
	expect_glass 1234567890123456 '2 ROM:αμ'
	unrig

	rig gpio4 20x4 'display-width-chars = <16>; display-height-chars = <2>;'
	run 0 lcdkit card
	expect_glass 1234567890123456 '2 ROM:αμ       #'
}

test_card_tells_swapped_data_lines()
{
	local row a b seen sign wires

	for row in '1 3 ^18945 18945' '2 3 ^12389 12389' '4 6 ^abcde abcde' '5 6 ^QRSTU QRSTU' \
		'4 5 bOM: bOM:' '6 7 ^[[:space:]]{17}2 blank'; do
		read -r a b seen sign <<<"$row"
		wires=({64..71})
		wires[a]=$((64 + b)) wires[b]=$((64 + a))
		rig gpio8 16x2 '' "data-wires = <${wires[*]/#/\&gpio0 }>;"
		run 0 lcdkit card
		look glass
		expect_match "$reading" "$seen"
		says "$sign +DB$a and DB$b"
		forget_violations
		unrig
	done
}

test_the_next_text_starts_at_the_top_left()
{
	rig gpio4 16x2
	run 0 lcdkit card
	echo Hello >"$DEVICE"
	expect_glass Hello '2 ROM:αμ       #'
	run 0 lcdkit host
	echo Hello >"$DEVICE"
	expect_glass Hello 'no address'
}

test_card_brings_a_garbled_controller_back()
{
	rig gpio4 16x2
	setting refresh_ms 0
	shows before before
	fault stray-pulse
	send garbled
	run 0 lcdkit card
	expect_glass_as_printed
	forget_violations
}

test_host_and_scroll_switch_the_display_on()
{
	rig gpio4 16x2
	send '\e[Ld\e[Ln'
	run 0 lcdkit scroll -n 1 -i 20 2 shown
	expect_glass '' shown
	send '\e[Ld\e[Ln'
	run 0 lcdkit host
	expect_glass "$(uname -n | cut -c -16)" 'no address'
}

test_a_plain_file_is_no_display()
{
	local command

	echo early >"$DEVICE"
	rig gpio4 16x2
	for command in card host 'host --watch' 'scroll 1 text'; do
		# shellcheck disable=SC2086 # several words
		run 1 lcdkit $command
		says '/dev/lcd is a plain file'
	done
	expect_file "$DEVICE" early

	eval "${output##*as root: }"
	run 0 lcdkit card
	expect_glass_as_printed
	rm "$DEVICE"
}

# The driver sends nothing for text that is there already.
test_the_same_text_again_fails_if_the_display_has_gone()
{
	rig native100 20x4
	setting refresh_ms 0
	run 0 lcdkit host
	fault unplug
	run 1 lcdkit host
	says '/dev/lcd does not answer'
}

test_takes_a_display_by_file_or_label()
{
	local name

	run 1 lcdkit card
	says 'there is no display'

	attach cfah1602a backpack
	ln -sf /dev/lcd1 "$TMPDIR/link"
	for name in /dev/lcd1 lcd1 backpack 0-0027 "$TMPDIR/link"; do
		run 0 lcdkit card --display "$name"
		says '^/dev/lcd1 is'
	done
	MODEL=cfah1602a expect_glass

	run 2 lcdkit card -d /dev/null
	says "no display is called '/dev/null'; this system has /dev/lcd .cfah1602a., /dev/lcd1 "
	rig gpio4 16x2 'label = "backpack";'
	run 2 lcdkit card -d backpack
	says "both /dev/lcd1 and /dev/lcd2 have the label"
}

test_says_why_it_cannot_write()
{
	rig backpack100 16x2
	run 1 as_nobody card
	says 'may not write to /dev/lcd; join the group lcd'
	fault unplug
	run 1 lcdkit card
	says 'does not answer'
	setting single_open 1
	run 1 lcdkit host 3<"$DEVICE"
	says 'another program has sole use'
}

# The board has no network, so its loopback interface gets the addresses.
test_host_follows_the_name_and_the_address()
{
	rig gpio4 16x2
	echo a-name-that-is-too-long >/proc/sys/kernel/hostname
	busybox ip link set lo up
	lcdkit host --watch &
	pause 1
	expect_glass a-name-that-is-t 'no address'

	busybox ip address add 169.254.7.7/32 dev lo
	pause 2
	expect_glass a-name-that-is-t 169.254.7.7
	echo pi >/proc/sys/kernel/hostname
	busybox ip address add 192.0.2.7/32 dev lo
	pause 2
	expect_glass pi 192.0.2.7

	# It writes only when something has changed.
	send '\fmine'
	pause 4
	expect_glass mine
	kill $!
	unrig

	rig gpio4 8x2
	lcdkit host
	expect_glass 192.0.2. 7
}

test_host_obeys_nothing_in_the_name()
{
	rig gpio4 16x2
	printf 'a\fb\e[L-c' >/proc/sys/kernel/hostname
	run 0 lcdkit host
	look glass
	expect_match "$reading" '^a\?b\?\[L-c '
	expect_state 'backlight 1'
}

test_host_watches_a_display_that_is_attached_again()
{
	local away watcher before after

	use cfah1602a
	echo pi >/proc/sys/kernel/hostname
	SLOT=1 fit gpio4 16x2
	SLOT=1 drive 'label = "front";'
	lcdkit host --watch -d front &
	watcher=$!
	for away in 0 7; do
		pause 1
		detach
		pause $away
		SLOT=1 drive 'label = "front";'
		pause 3
		expect_match "$(<"$SIM/lcd1/glass")" '^pi '
	done

	# Waiting for a display does not use up memory.
	detach
	read -r _ before _ < <(grep RssAnon /proc/$watcher/status)
	pause 400
	read -r _ after _ < <(grep RssAnon /proc/$watcher/status)
	((after - before < 100)) || fail "it has grown from $before kB to $after"
	kill $watcher
	expect_glass
}

test_list_shows_each_display_as_it_is_now()
{
	run 0 lcdkit list
	says '^There is no display'

	attach cfah1602a backpack
	rig st7032i-100 8x2
	pause 1
	printf '\e[Ld' >/dev/lcd1
	fault unplug
	run 0 lcdkit list
	expect "${output/I2C ?-003e/I2C N-003e}" "\
DEVICE      LABEL      SIZE  BUS           STATE
/dev/lcd    cfah1602a  16x2  GPIO          unchecked
/dev/lcd1   backpack   20x4  I2C 0-0027    online, switched off
/dev/lcd2   -          8x2   I2C N-003e    away
"
}

run_cases "$@"
