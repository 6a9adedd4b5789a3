#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The compositors of Debian 12: sway 1.7, cage 0.1 and Weston 10.
#
# board: none
# needs: wayland
# slow

. "$TOP/tools/testing/selftests/programs/lib.sh"

SYSTEM=older

sway_at()
{
	follow 'sway' "$1"
	mount_panel "$1"
	compositor sway
}

cage_at()
{
	cage_recipe 'cage 0.1' "$1"
}

# Without logind, this version opens the devices itself, which takes root.
weston_at()
{
	mount_panel "$1"
	compositor 'weston --use-pixman --shell=kiosk-shell.so --no-config --tty=2' 0:0
}

add_case older_sway_at_90 sway_at 90
add_case older_sway_at_270 sway_at 270
add_case older_cage_at_90 cage_at 90
add_case older_cage_at_270 cage_at 270
add_case older_weston_at_90 weston_at 90
add_case older_weston_at_270 weston_at 270

run_programs "$@"
