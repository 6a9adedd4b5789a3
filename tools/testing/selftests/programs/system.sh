# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The host's half of a suite. The programs come from a Debian system that is unpacked
# in the cache, so every host tests the same versions, and installs none of them.

. "$TOP/tools/scripts/debian.sh"

# For each system, its Debian suite and its packages.
declare -A SYSTEMS=(
	[desktop]='trixie labwc wlr-randr kanshi sway cage weston seatd
		swayidle swaylock wlopm procps systemd diffutils
		xserver-xorg-core xserver-xorg-input-libinput x11-xserver-utils xinit xinput
		xwallpaper libqt6widgets6 qt6-qpa-plugins qml-qt6 qml6-module-qtquick
		libsdl2-2.0-0 libegl1 libgles2 libgl1-mesa-dri plymouth libc-bin sed'
	[video]='trixie mpv gstreamer1.0-tools gstreamer1.0-plugins-base
		gstreamer1.0-plugins-good gstreamer1.0-plugins-bad'
	[older]='bookworm sway cage xwayland weston seatd'
)

unpack_system()
{
	local suite packages

	read -rd '' suite packages <<<"${SYSTEMS[$1]}" || true
	# shellcheck disable=SC2086 # names have no spaces
	unpack_whole "$suite" amd64 $packages base-files dash coreutils udev
}

# picture.png and picture.bmp fill the turned panel. Each pixel's colour is its own
# place, 0xXXXYYY, as in lcdsim-wayland-map.
draw_map()
{
	awk 'BEGIN {
		print "P3 1280 480 255"
		for (y = 0; y < 480; y++)
			for (x = 0; x < 1280; x++)
				print int(x / 16), x % 16 * 16 + int(y / 256), y % 256
	}' | ppmtoppm >"$FILES/picture.ppm"
	pnmtopng "$FILES/picture.ppm" >"$FILES/picture.png"
	ppmtobmp -quiet -bpp 24 "$FILES/picture.ppm" >"$FILES/picture.bmp"
}

# compile COMPILER SOURCE NAME ARGUMENT...: a program for the system's libraries.
compile()
{
	logged "$OUT/compile.log" "$1" -Wall -Wextra -Werror -fPIC -o "$FILES/$3" "$2" \
		-L "$LCDKIT_SYSTEM/usr/lib/x86_64-linux-gnu" -Wl,--allow-shlib-undefined "${@:4}"
}

# Start the calling suite again, on the board. It may set BOARD_OPTIONS, and define
# "prepare" to add to $FILES, which each case finds in its user's home.
boot_suite()
{
	FILES=$OUT/files
	mkdir -p "$FILES"
	LCDKIT_SYSTEM=$(unpack_system "${SYSTEM:-desktop}")
	export LCDKIT_SYSTEM
	[[ $(type -t prepare) != function ]] || prepare
	# shellcheck disable=SC2086 # several words, or none
	exec "$TOP/tools/testing/sim/boot.sh" --timeout 3600 ${BOARD_OPTIONS:-} "$OUT" "$0" "$@"
}
