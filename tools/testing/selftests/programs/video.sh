#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The recipes for mpv and GStreamer, with an H.264 video of half the panel's size.
#
# board: none
# slow

. "$TOP/tools/testing/selftests/programs/lib.sh"

SYSTEM=video
# Only the packages' scripts would make the links to these libraries.
LIBRARIES=(/usr/lib/x86_64-linux-gnu/{,blas,lapack,pulseaudio})
ENVIRONMENT=("LD_LIBRARY_PATH=$(IFS=: && echo "${LIBRARIES[*]}")" GST_REGISTRY=/tmp/registry)

# A white border around four colours: red and green above, blue and yellow below.
prepare()
{
	local libraries=("${LIBRARIES[@]/#/$LCDKIT_SYSTEM}")

	echo 'P3 2 2 1  1 0 0  0 1 0  0 0 1  1 1 0' | pamscale -nomix -width 624 -height 224 |
		pamdepth 255 | pnmmargin -white 8 | pnmtopng -force >"$OUT/card.png"
	for _ in {1..60}; do echo "$OUT/card.png"; done >"$OUT/frames"
	logged "$OUT/encode.log" "${libraries[0]}/ld-linux-x86-64.so.2" \
		--library-path "$(IFS=: && echo "${libraries[*]}")" "$LCDKIT_SYSTEM/usr/bin/mpv" \
		--no-config --mf-fps=1 "mf://@$OUT/frames" --vf=format=yuv420p \
		--ovc=libx264 --ovcopts=profile=baseline --o="$FILES/video.mp4"
}

# Compression changes the colours a little, so each channel counts as on or off.
card_is_shown()
{
	seen=$(glass "${@:2}" | sed -E 's/([0-9a-f])[0-9a-f]/\1/g; s/[0-7]/0/g; s/[89a-f]/f/g')
	[[ $seen == "$1" ]]
}

# Look at each edge, in the border and just inside it.
plays()
{
	local points='28,28 451,28 451,1251 28,1251 4,600 475,600 200,4 200,1275'
	local seen card='00f f00 0f0 ff0 fff fff fff fff'

	(($2 == 90)) || card='0f0 ff0 00f f00 fff fff fff fff'
	run_recipe "$@"
	# shellcheck disable=SC2086 # several words
	await card_is_shown "$card" $points ||
		expect "$seen" "$card" 'the picture'
}

add_case mpv_at_90 plays 'mpv' 90
add_case mpv_at_270 plays 'mpv' 270
add_case gstreamer_at_90 plays 'GStreamer' 90
add_case gstreamer_at_270 plays 'GStreamer' 270

run_programs "$@"
