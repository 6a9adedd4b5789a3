#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# On the virtual board, use the displays through drivers that are built in. Their
# buses come from modules, so every probe has been deferred.

. "$TOP/tools/testing/selftests/lib/system.sh"

set -e
await test -e /dev/lcd3
for device in /sys/class/misc/lcd*; do
	DEVICE=/dev/${device##*/} MODEL=$(<"$device/label")
	shows "Hi, $MODEL" "Hi, $MODEL"
done
expect_attach lcdkit
expect_pattern lcdkit-pattern
! grep -E 'lcdkit|fl7703' /proc/modules || fail "a driver is a module"
no_violations
