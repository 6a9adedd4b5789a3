#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The recipe for Plymouth, with a theme that shows one picture.
#
# board: none
# slow

. "$TOP/tools/testing/selftests/programs/lib.sh"

# Plymouth polls, so virtual time would stand still.
BOARD_OPTIONS=--realtime

# The clock is then the host's, and a busy host may need minutes.
await()
{
	local end=$((SECONDS + 300))

	until "$@"; do
		((SECONDS < end)) || return
		pause 1
	done
}

prepare()
{
	draw_map
	mkdir "$FILES/map"
	echo 'picture = Sprite(Image("picture.png"));' >"$FILES/map/map.script"
	cat >"$FILES/map/map.plymouth" <<-EOF
		[Plymouth Theme]
		ModuleName=script
		[script]
		ImageDir=/home/kiosk
		ScriptFile=/home/kiosk/map/map.script
	EOF
}

plymouth()
{
	follow 'Plymouth' "$1"
	host console
	mount_panel "$1"
	start "mkdir -p /run/plymouth/themes
		cp -r map /run/plymouth/themes
		plymouthd --no-daemon \
			--kernel-command-line='$(</proc/cmdline) $COMMANDS plymouth.splash=map'" 0:0
	await as_root 'plymouth --ping'
	as_root 'plymouth show-splash'
	expect_map
	as_root 'plymouth quit'
}

add_case plymouth_at_90 plymouth 90
add_case plymouth_at_270 plymouth 270

run_programs "$@"
