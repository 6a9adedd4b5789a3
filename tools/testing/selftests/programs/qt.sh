#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The recipes for Qt widgets and Qt Quick.
#
# board: none
# needs: qt
# slow

. "$TOP/tools/testing/selftests/programs/lib.sh"

prepare()
{
	local headers

	draw_map
	headers=$(unpack trixie amd64 qt6-base-dev)/usr/include/x86_64-linux-gnu/qt6
	compile g++ "$TOP/tools/testing/selftests/programs/widget.cpp" your-program -std=c++17 \
		-isystem "$headers" -l:libQt6{Widgets,Gui,Core}.so.6
}

widgets()
{
	follow 'The udev rule for touch' "$1"
	run_recipe 'Qt widgets' "$1"
	expect_map
	expect_touch
	expect_match "$(<"$LOG")" '161 x 60 mm'
}

quick()
{
	host console
	follow 'Qt Quick' "$2"
	run_recipe "$1" "$2"
	expect_map
	expect_touch
}

add_case qt_widgets_at_90 widgets 90
add_case qt_widgets_at_270 widgets 270
add_case qt_quick_with_opengl_at_90 quick 'Qt Quick with OpenGL' 90
add_case qt_quick_with_opengl_at_270 quick 'Qt Quick with OpenGL' 270
add_case qt_quick_without_opengl_at_90 quick 'Qt Quick without OpenGL' 90
add_case qt_quick_without_opengl_at_270 quick 'Qt Quick without OpenGL' 270

run_programs "$@"
