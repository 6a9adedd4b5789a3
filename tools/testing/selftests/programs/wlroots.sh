#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The recipes for labwc, sway and cage.
#
# board: none
# needs: wayland
# slow

. "$TOP/tools/testing/selftests/programs/lib.sh"

labwc_with_wlr_randr()
{
	follow 'labwc' "$1"
	follow 'labwc with wlr-randr' "$1"
	mount_panel "$1"
	compositor labwc
}

labwc_with_kanshi()
{
	follow 'labwc' "$1"
	follow 'labwc with kanshi' "$1"
	mount_panel "$1"
	compositor 'labwc --startup kanshi'
}

sway_as_it_comes()
{
	mount_panel "$1"
	compositor sway
}

sway_with_the_file()
{
	follow 'sway' "$1"
	sway_as_it_comes "$1"
}

cage_at()
{
	cage_recipe 'cage 0.2' "$1"
}

add_case labwc_with_wlr_randr_at_90 labwc_with_wlr_randr 90
add_case labwc_with_wlr_randr_at_270 labwc_with_wlr_randr 270
add_case labwc_with_kanshi_at_90 labwc_with_kanshi 90
add_case labwc_with_kanshi_at_270 labwc_with_kanshi 270
add_case sway_as_it_comes_at_90 sway_as_it_comes 90
add_case sway_as_it_comes_at_270 sway_as_it_comes 270
add_case sway_with_the_file_at_90 sway_with_the_file 90
add_case sway_with_the_file_at_270 sway_with_the_file 270
add_case cage_at_90 cage_at 90
add_case cage_at_270 cage_at 270

run_programs "$@"
