#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# video= on the kernel's command line. Each case needs a board of its own.
#
# board: none

. "$TOP/tools/testing/selftests/lib/harness.sh"

# shellcheck disable=SC2016 # for the board's shell
SHOW='. "$TOP/tools/testing/selftests/panel/lib.sh"; set -e
	suite_setup; plug_framebuffer wf0675 "&panel { rotation = <$1>; };"; await panel_is lit
	printf "\e[?25l\e[2J\e[H\e[41m \e[m" >/dev/tty1; pause 0.1; no_violations
	echo "$(cut -d" " -f2 "$PANEL/timing") $(glass aa0000)"'

# console_with VIDEO ROTATION WIDTH CELL: the panel gets that width, with the first cell there.
console_with()
{
	expect "$("$TOP/tools/testing/sim/boot.sh" --append "video=$1" "$OUT/$1" \
		bash -c "$SHOW" bash "$2")" "hactive=$3 $4"
}

add_case another_rate_is_dropped console_with DSI-1:600x1280@59 0 600 0,0-7,15
add_case another_size_is_replaced console_with 1280x480M@60 0 480 0,0-7,15
add_case rotate_is_not_added_to_rotation console_with DSI-1:480x1280,rotate=90 90 480 464,0-479,7
add_case rotate_alone_turns_the_console console_with DSI-1:480x1280,rotate=270 0 480 464,0-479,7

run_cases "$@"
