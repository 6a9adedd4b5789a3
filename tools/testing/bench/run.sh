#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make bench. Documentation/development/tested.rst explains the figures.

. "$(dirname "$0")/../../scripts/debian.sh"

"$TOP/tools/scripts/packages.sh" busybox examples python
BUILD=$("$TOP/tools/testing/sim/build.sh")
export BUILD
out=$TOP/out/bench
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

module_sizes()
{
	cp -r "$TOP/Kbuild" "$TOP/drivers" "$scratch"
	make -s -C "$BUILD/kernel" ARCH=um -j"$JOBS" M="$scratch" KASAN_SANITIZE=n clean
	make -s -C "$BUILD/kernel" ARCH=um -j"$JOBS" M="$scratch" KASAN_SANITIZE=n modules
	echo "Modules: code and data in bytes, for the board's kernel without KASAN"
	find "$scratch" -name '*.ko' -exec size {} + |
		awk 'NR > 1 { sub(/.*\//, "", $6); printf "  %-28s %6d\n", $6, $4 }' | sort
}

"$TOP/tools/testing/sim/boot.sh" --timeout 1800 "$out/lcd" "$TOP/tools/testing/bench/lcd.sh"
echo
BUILD=$(KCONFIG=$TOP/tools/testing/sim/kernel/config-hz250 "$TOP/tools/testing/sim/build.sh") \
	"$TOP/tools/testing/sim/boot.sh" "$out/lcd-hz250" "$TOP/tools/testing/bench/lcd.sh" \
	gpio4 backpack100
echo
LCDKIT_LCDPROC=$(unpack "$(host_suite)" amd64 lcdproc lcdproc-extra-drivers) \
	"$TOP/tools/testing/sim/boot.sh" "$out/lcdproc" "$TOP/tools/testing/bench/lcdproc.sh"
echo
"$TOP/tools/testing/sim/boot.sh" "$out/python" "$TOP/tools/testing/bench/python.sh" bus
"$TOP/tools/testing/sim/boot.sh" --realtime "$out/python" "$TOP/tools/testing/bench/python.sh" cpu
echo
"$TOP/tools/testing/sim/boot.sh" --realtime "$out/flood" "$TOP/tools/testing/bench/flood.sh"
echo
"$TOP/tools/testing/sim/boot.sh" "$out/panel" "$TOP/tools/testing/bench/panel.sh"
echo
module_sizes
