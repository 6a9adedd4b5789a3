#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The recipe for SDL 2.
#
# board: none
# slow

. "$TOP/tools/testing/selftests/programs/lib.sh"

prepare()
{
	local headers

	draw_map
	headers=$(unpack trixie amd64 libsdl2-dev)/usr/include
	compile gcc "$TOP/Documentation/examples/panel/panel-sdl.c" panel-sdl \
		-I"$headers"{,/SDL2,/x86_64-linux-gnu} -l:libSDL2-2.0.so.0
}

sdl()
{
	run_recipe 'SDL 2' "$1"
	expect_map
	expect_touch
}

add_case sdl_at_90 sdl 90
add_case sdl_at_270 sdl 270

run_programs "$@"
