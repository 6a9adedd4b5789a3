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
	widgets $'string 1 1 "K\xe4se 5\xb0C\x1b\xad\x85|and more"' 'icon 1 2 ARROW_RIGHT' \
		'icon 2 2 PAUSE'
	expect_match "$(<"$SIM/lcd0/glass")" $'^Käse 5°C - \\|and \n→'
	expect_dots 1 1 001b1b1b1b1b0000

	for dots in 6:10 7:18 8:1c 9:1e; do
		widgets "hbar 1 1 ${dots%:*}" "vbar 16 2 $((${dots%:*} + 3))"
		expect_dots 1 0 "$(printf "${dots#*:}%.0s" {1..8})"
		expect_match "$(<$DEVICE)" "^█.*$(printf %b "\\u258$((${dots%:*} - 5))")"$'\n *█$'
	done
}

test_big_digits()
{
	rig gpio4 20x4
	start_lcdd lcdkit
	widgets 'num 1 2' 'num 4 10' 'num 5 4'
	expect_glass '⓪⓪█ █ █' '①①█･█①█' '█  ･  █' '█①①   █'
	expect_dots 0 0 1f1f1f0000000000
	stop_lcdd
	unrig
	rig gpio4 16x2
	start_lcdd lcdkit
	widgets 'num 1 2' 'num 4 10' 'num 5 4'
	expect_glass '②②█･█①█' '█①①･  █'
}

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

test_sends_nothing_for_the_same_frame()
{
	rig backpack100 16x2 'refresh-ms = <0>;'
	start_lcdd lcdkit
	widgets 'string 1 1 same'
	send '\e[Hmine'
	zero_counts
	pause 2
	expect_count instructions 0
	expect_glass mine
}

# By then LCDd runs as nobody. The group and the mode are those of the udev rule.
test_outlives_an_unplug_and_a_detach()
{
	rig backpack100 16x2
	chgrp 4242 $DEVICE
	start_lcdd lcdkit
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
}

test_device_and_contrast()
{
	local device

	rig gpio4 20x4
	SLOT=1 rig st7032i-100 16x2 'label = "front";'
	DEVICE=/dev/lcd1 MODEL=lcd1
	for device in front /dev/lcd1; do
		setting contrast 1
		start_lcdd lcdkit Device=$device Contrast=500
		widgets "string 1 2 $device"
		expect_glass '' $device
		expect_setting contrast 32
		stop_lcdd
	done
}

# refuses LINE MESSAGE
refuses()
{
	configure_lcdd lcdkit "$1"
	expect_error "lcdkit: $2" run_lcdd
}

test_says_why_it_cannot_start()
{
	refuses '' 'cannot use a display: none is bound'
	rig gpio4 16x2
	refuses Device=back 'cannot use back: no display has this label'
	refuses Device=/dev/null "cannot use /dev/null: it is not one of lcdkit's displays"
	refuses Contrast=high "Contrast is 'high'; it must be 0 to 1000"
}

# start_with_keys NODE: with the manual's settings. udev's own rules make the link that they name.
start_with_keys()
{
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
