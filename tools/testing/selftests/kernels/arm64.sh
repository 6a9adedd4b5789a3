#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Debian's stock arm64 kernel in QEMU, with two CPUs where User-Mode Linux has one.
#
# board: none
# build: none
# needs: board cross qemu
# slow

. "$TOP/tools/testing/matrix/two-cpus.sh"

test_cross_install_and_uninstall()
{
	install -D /dev/null "$MODULES/updates/lcdkit/lcdkit-of-an-older-version.ko"
	install_drivers install
	expect "$(modules_in "$MODULES")" "$USUAL_MODULES"
	expect_match "$(modinfo -F vermagic "$(find "$MODULES" -name 'lcdkit.ko*')")" aarch64
	expect_match "$(readelf -h "$GUEST/usr/local/bin/lcdkit")" AArch64
	test -f "$GUEST/usr/local/lib/udev/rules.d/60-lcdkit.rules"
	test -f "$GUEST/usr/local/share/lcdkit/overlays/lcdkit-wf0675.dtbo"
	install_drivers uninstall
	expect "$(find "$GUEST" -type f)" "" "what is left"
}

test_concurrency_on_two_cpus()
{
	run_on_two_cpus SMP lcd/device/lcd-concurrency
}

run_cases "$@"
