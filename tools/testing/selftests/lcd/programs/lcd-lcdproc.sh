#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The plug-in in Debian's LCDd. The suite starts on the host, to unpack that.
#
# board: none
# needs: busybox

if [[ -n ${SUITE_ON_HOST:-} ]]; then
	. "$TOP/tools/scripts/debian.sh"
	LCDKIT_LCDPROC=${LCDKIT_LCDPROC:-$(unpack "$(host_suite)" amd64 lcdproc)}
	export LCDKIT_LCDPROC
	exec "$TOP/tools/testing/sim/boot.sh" "$OUT" "$0" "$@"
fi

. "$TOP/tools/testing/selftests/lcd/lib.sh"
. "$TOP/tools/testing/selftests/lcd/programs/lcdd.sh"
. "$TOP/tools/testing/selftests/lcd/programs/keys.sh"

setup()
{
	trap 'kill $(jobs -p) 2>/dev/null || true; wait' EXIT
}

# widgets 'TYPE ARGUMENTS'...: make these the widgets of the screen.
widgets()
{
	local i commands=()

	for ((i = 1; i <= $#; i++)); do
		commands+=("widget_add s $i ${!i%% *}" "widget_set s $i ${!i#* }")
	done
	tell 'widget_del s '{1..9} "${commands[@]}"
}

test_the_lcdproc_client_and_the_goodbye()
{
	rig backpack100 20x4
	start_lcdd lcdkit
	tell 'screen_del s'
	"$LCDKIT_LCDPROC/usr/bin/lcdproc" -f -c /dev/null -s 127.0.0.1 T &
	pause 3
	# The title has the kernel's and the host's names, and scrolls if they are long.
	expect_match "$(<"$SIM/lcd0/glass")" '^██ .*Up +0 days'
	stop_lcdd
	pause 0.2
	expect_match "$(<"$SIM/lcd0/glass")" 'Thanks for using'
}

test_text_icons_and_bars()
{
	local dots

	rig gpio4 16x2 'encoding = "raw";'
	start_lcdd lcdkit
	widgets $'string 1 1 "K\xe4se 5\xb0C\x0c\xad\x85|and more"' 'icon 1 2 ARROW_RIGHT' \
		'icon 2 2 PAUSE'
	expect_match "$(<"$SIM/lcd0/glass")" $'^Käse 5°C - \\|and \n→'
	expect_dots 1 1 001b1b1b1b1b0000

	for dots in 6:10 7:18 8:1c 9:1e; do
		widgets "hbar 1 1 ${dots%:*}" "vbar 16 2 $((${dots%:*} + 3))"
		expect_dots 1 0 "$(printf "${dots#*:}%.0s" {1..8})"
		expect_match "$(<$DEVICE)" "^█.*$(printf %b "\\u258$((${dots%:*} - 5))")"$'\n *█$'
	done
}

# charmap_shows SETTING ROW
charmap_shows()
{
	rig gpio4 16x2
	start_lcdd lcdkit "$1"
	widgets $'string 1 1 "\xff~\x7f\x1b\xe4\xdf"'
	expect "$(sed -n '1s/ *$//p' $DEVICE)" "$2"
}

add_case charmap_default charmap_shows '' '█→←←äß'
add_case charmap_latin1 charmap_shows CharMap=latin1 'ÿ~  äß'
add_case charmap_none charmap_shows CharMap=None $'█→←\uf01bμ°'

# big_digits SIZE ROW...: "00:4", at the columns of LCDproc's own clock.
big_digits()
{
	rig gpio4 "$1"
	start_lcdd lcdkit
	widgets 'num 1 0' 'num 4 0' 'num 7 10' 'num 8 4'
	expect_glass "${@:2}"
	expect_dots 2 0 1c1c1c1c1c1c1c1c
	expect_dots 3 0 0707070707070707
}

add_case big_digits_on_four_rows big_digits 20x4 '③⓪④③⓪④ ③ ④' '③ ④③ ④･③①④' '③ ④③ ④･  ④' \
	'③①④③①④   ④'
add_case big_digits_on_two_rows big_digits 16x2 '③⓪④③⓪④･③①④' '③①④③①④･  ④'

test_heartbeat_cursor_and_backlight()
{
	rig gpio4 16x2
	start_lcdd lcdkit
	tell 'screen_set s -cursor under -cursor_x 3 -cursor_y 2 -backlight off'
	expect_state 'cursor 2 1 underline'
	expect_state 'backlight 0'
	tell 'screen_set s -cursor block -backlight on'
	expect_state 'cursor 2 1 blink'
	expect_state 'backlight 1'
	tell 'screen_set s -cursor off -heartbeat on'
	expect_no_cursor
	expect "$(for _ in {1..10}; do grep -o '[♡♥]' $DEVICE && pause 0.1; done | sort -u)" $'♡\n♥'
}

test_a_still_screen_costs_nothing_and_is_put_back()
{
	rig backpack100 16x2 'refresh-ms = <0>;'
	start_lcdd lcdkit
	widgets 'string 1 1 same' 'num 14 1'
	zero_counts
	pause 2
	expect_count instructions 0
	send '\ec\e[2Hmine\e[LL\e[Ld'
	pause 0.5
	expect_glass 'same           ④' '               ④'
	expect_dots 15 0 1c1c1c1c1c1c1c1c
}

test_starts_before_the_display_under_systemd()
{
	start_lcdd lcdkit
	pause 30
	rig backpack100 16x2
	pause 2
	widgets 'string 13 2 late'
	expect_glass '' '            late'
	expect "$(grep -c 'none is bound' /run/LCDd.log)" 1
}

# An init script must return, or the script that binds the display would never run.
test_starts_before_the_display_under_busybox()
{
	configure_lcdd lcdkit Device=front
	timeout 5 busybox start-stop-daemon -S -x "$LCDKIT_LCDPROC/usr/sbin/LCDd" -- \
		-s 0 -i 0 -c /run/LCDd.conf 2>/run/LCDd.log
	trap 'busybox start-stop-daemon -K -q -x "$LCDKIT_LCDPROC/usr/sbin/LCDd"; pause 1' EXIT
	connect
	rig gpio4 20x4
	SLOT=1 rig backpack100 16x2 'label = "front";'
	pause 2
	widgets 'string 13 2 late'
	MODEL=lcd1 expect_glass '' '            late'
	expect_match "$(</run/LCDd.log)" 'no display has this label.*waiting for the display'
}

test_stops_while_it_waits()
{
	start_lcdd lcdkit
	within 1 stop_lcdd
}

# By then LCDd runs as nobody. The group and the mode are those of the udev rule.
test_outlives_an_unplug_and_a_detach()
{
	local files

	rig backpack100 16x2
	chgrp 4242 $DEVICE
	start_lcdd lcdkit
	files=$(ls /proc/"$lcdd"/fd)
	fault unplug
	widgets 'string 1 1 meanwhile'
	expect_match "$(<$DEVICE)" meanwhile
	fault plug
	pause 5
	expect_glass meanwhile

	detach
	pause 1
	drive
	chgrp 4242 $DEVICE
	chmod 660 $DEVICE
	pause 1
	expect_glass meanwhile
	expect "$(grep -c 'cannot use /dev/lcd: No such file' /run/LCDd.log)" 1
	expect "$(ls /proc/"$lcdd"/fd)" "$files" "LCDd's open files"
}

test_device_is_a_label_or_a_path()
{
	local device

	rig gpio4 20x4
	SLOT=1 rig st7032i-100 16x2 'label = "front";'
	DEVICE=/dev/lcd1 MODEL=lcd1
	for device in front /dev/lcd1; do
		start_lcdd lcdkit Device=$device
		widgets "string 1 2 $device"
		expect_glass '' $device
		stop_lcdd
	done
}

memory_and_files()
{
	grep VmData "/proc/$lcdd/status"
	ls "/proc/$lcdd/fd"
}

# After a new attach LCDd is no longer root, and only udev's rule lets it write the contrast.
test_waits_for_the_contrast_without_a_leak()
{
	local before

	rig st7032i-100 16x2
	start_lcdd lcdkit Contrast=500
	expect_setting contrast 32
	before=$(memory_and_files)
	detach
	drive 'contrast = <1>;'
	chmod a+w $DEVICE
	pause 60
	expect_setting contrast 1
	chmod a+w /sys/class/misc/lcd/contrast
	pause 1
	expect_setting contrast 32
	expect "$(memory_and_files)" "$before"
}

# refuses LINE MESSAGE
refuses()
{
	configure_lcdd lcdkit "$1"
	expect_error "lcdkit: $2" run_lcdd -f
}

test_says_why_it_cannot_start()
{
	refuses CharMap=koi8 "CharMap is 'koi8'; it must be hd44780_default, latin1 or none"
	refuses Device=/dev/null "cannot use /dev/null: it is not one of lcdkit's displays"
	refuses Contrast=high "Contrast is 'high'; it must be 0 to 1000"
}

# start_with_keys NODE: with the manual's settings. udev's rules make the link that they name.
start_with_keys()
{
	install -Dt /run/udev/rules.d "$TOP"/tools/packaging/*.rules
	udevadm test /sys/class/input/event0 &>/dev/null
	start_lcdd lcdkit "$(sed -n "/^Keys/,/^Python/ { s/lcd-plate-keys/$1/; s/^   //p }" \
		"$TOP/Documentation/lcd/programs.rst")"
}

test_the_plates_keys_work_the_menu()
{
	rig_with_keys
	start_with_keys lcd-plate-keys
	press left
	expect_match "$(<$DEVICE)" '▶Options'
	press select down
	expect_match "$(<$DEVICE)" '▶Backlight'
	press right
	expect_match "$(<$DEVICE)" 'Backlight *▒'
}

test_a_button_on_gpio_opens_the_menu()
{
	rig gpio4 16x2
	modprobe gpio_keys
	echo 190=0 >"$SIM/gpio0/script"
	overlay <<<'&{/} { buttons { compatible = "gpio-keys";
		left { linux,code = <105>; gpios = <&gpio0 190 0>; }; }; };'
	start_with_keys buttons
	echo 190=1 >"$SIM/gpio0/script"
	pause 0.5
	expect_match "$(<$DEVICE)" '▶Options'
}

run_cases "$@"
