#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: BUILD=<from ../build.sh> build.sh
# Build the modules of mainline/ in the cache, and print where.

. "$(dirname "$0")/../../../scripts/common.sh"

here=$TOP/tools/testing/sim/soc
kernel=$(realpath "$BUILD/kernel")
from=$kernel/source/drivers
out=$CACHE/soc/$(cat "$kernel/System.map" "$0" "$here"/mainline/* | digest)

lock "$out.lock"
if [[ ! -e $out/built ]]; then
	say "building the SoCs' drivers in $out"
	mkdir -p "$out"/{vc4,rockchip}
	cp "$here"/mainline/* "$from"/{pmdomain/imx/imx8m-blk-ctrl.c,clk/clk-fractional-divider.h} \
		"$from"/pinctrl/freescale/pinctrl-imx{.[ch],8mm.c} "$out"
	cp "$from"/clk/rockchip/*.[ch] "$out/rockchip"
	cp "$from"/gpu/drm/vc4/{*.[ch],Makefile} "$out/vc4"
	logged "$out/build.log" make -C "$kernel" ARCH=um -j"$JOBS" M="$out" modules
	touch "$out/built"
fi
echo "$out"
