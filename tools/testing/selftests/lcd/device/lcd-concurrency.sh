#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Many writers at once, and a display that goes while it is open.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

# The board's own LCDs may have been bound before boot, so find each by its label.
pick()
{
	local node

	use "$1"
	for node in /sys/class/misc/lcd*; do
		[[ $(<"$node/label") != "$1" ]] || DEVICE=/dev/${node##*/}
	done
	device=$(readlink -f "/sys/class/misc/${DEVICE##*/}/device")
	driver=$(readlink -f "$device/driver")
}

test_writes_are_never_interleaved()
{
	local name

	for name in cfah1602a backpack amc2004ar; do
		pick $name
		lcd-writers "${DEVICE##*/}" whole >/dev/null
		send ''
		look glass
		expect_match "$reading" '^(AAAA|BBBB|CCCC|DDDD)[[:space:]]*$'
	done
}

test_unbinding_under_writers_gives_enodev()
{
	local name round

	for name in cfah1602a nju6423b backpack amc2004ar; do
		pick $name
		for round in 1 2 3; do
			exec 3< <(lcd-writers "${DEVICE##*/}" until-gone)
			read -ru 3
			pause 0.0$((round * 3))
			echo "${device##*/}" >"$driver/unbind"
			wait $!
			echo "${device##*/}" >"$driver/bind"
		done
		shows 'bound again' 'bound again'
	done
}

test_every_call_gives_enodev_after_unbinding()
{
	pick backpack
	expect_client 'ok ok ok ENODEV ENODEV ENODEV' open $'write=\flast words' \
		      "run=echo ${device##*/} >$driver/unbind" write=x fsync close
	expect_glass 'last words'
	echo "${device##*/}" >"$driver/bind"
}

run_cases "$@"
