#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: booted-busybox.sh ROOT
#
# On the virtual board, run the init scripts of the BusyBox system in ROOT, which has
# devtmpfs and no device manager, and use the displays.

. "$TOP/tools/testing/selftests/lib/system.sh"

set -e
in_root=(env -i PATH=/bin:/usr/bin /usr/sbin/chroot "$1")
lcds=(cfah1602a nju6423b backpack amc2004ar)

attach "${lcds[@]}" wf0675
if [[ -e /dev/lcd ]] || card_exists || touchscreen_exists; then
	fail "a driver was loaded from outside $1"
fi

for dir in proc sys dev; do
	mount -n --rbind "/$dir" "$1/$dir"
done
echo early >/dev/lcd
for script in "$1"/etc/init.d/S??*; do
	"${in_root[@]}" "${script#"$1"}" start
done

for device in /sys/class/misc/lcd*; do
	"${in_root[@]}" sh -c "printf '\\fHi, $(<"$device/label")' >/dev/${device##*/}"
done
for MODEL in "${lcds[@]}"; do
	expect_glass "Hi, $MODEL"
done
"${in_root[@]}" lcdkit-selftest >"$OUT/selftest" || fail "$(<"$OUT/selftest")"
expect_attach "${in_root[@]}" lcdkit
await touchscreen_exists
expect_pattern lcdkit-pattern
no_violations
