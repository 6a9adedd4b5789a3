#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: installed.sh ROOT
#
# On the virtual board, bring up the system in ROOT as its boot would, and use the
# displays. Nothing here names a driver: that system's udev must find its own.

. "$TOP/tools/testing/selftests/lib/system.sh"

set -e
root=$1
in_root=(env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin SYSTEMD_IGNORE_CHROOT=1 chroot "$root")
lcds=(cfah1602a nju6423b backpack amc2004ar)

attach "${lcds[@]}" wf0675
[[ ! -e /dev/lcd && ! -e /dev/dri/card0 ]] || fail "a driver was loaded from outside $root"

for dir in proc sys dev run; do
	mount -n --rbind "/$dir" "$root/$dir"
done
"${in_root[@]}" /lib/systemd/systemd-udevd --daemon
"${in_root[@]}" udevadm trigger --action=add
"${in_root[@]}" udevadm settle

for MODEL in "${lcds[@]}"; do
	await test -e "/dev/lcd-by-label/$MODEL"
	"${in_root[@]}" setpriv --reuid nobody --regid lcd --clear-groups \
		sh -c "printf '\\fHi, $MODEL' >/dev/lcd-by-label/$MODEL"
	expect_glass "Hi, $MODEL"
done
expect_attach "${in_root[@]}" lcdkit
await touchscreen_exists
expect_pattern "${in_root[@]}" lcdkit-pattern
no_violations
