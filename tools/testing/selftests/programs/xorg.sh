#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The recipes for Xorg. Its own tools show the picture and report the touches.
#
# board: none
# slow

. "$TOP/tools/testing/selftests/programs/lib.sh"

prepare()
{
	draw_map
}

# The server runs as root, as it does under a display manager.
xorg()
{
	follow "$1" "$2"
	mount_panel "$2"
	ENVIRONMENT=(DISPLAY=:0)
	start 'Xorg -noreset -nocursor -nolisten tcp vt2' 0:0
	await test -S "$ROOT/tmp/.X11-unix/X0"
	start "$COMMANDS
		xwallpaper --no-randr --center picture.png
		xinput test-xi2 --root |
			sed -un 's|^ *root: \([0-9]*\)\.[0-9]*/\([0-9]*\).*|touch \1 \2|p'"
	expect_map
	expect_touch
}

add_case xorg_with_a_file_at_90 xorg 'Xorg with a file' 90
add_case xorg_with_a_file_at_270 xorg 'Xorg with a file' 270
add_case xorg_with_commands_at_90 xorg 'Xorg with commands' 90
add_case xorg_with_commands_at_270 xorg 'Xorg with commands' 270

run_programs "$@"
