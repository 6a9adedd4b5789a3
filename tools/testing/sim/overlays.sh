#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: overlays.sh HEADERS BOARD
#
# Fit four LCDs from rig.sh to the compiled tree BOARD, for good: some kernels cannot apply
# overlays. Beside it, put the overlays that bind a driver to each, and to the panel. Each
# NAME.dtbo has its source as NAME.dtsi, for a test to add changes to. HEADERS has the kernel's.

. "$(dirname "$0")/../../dt/lib.sh"
. "$TOP/tools/testing/sim/lcd/rig.sh"

board=$2 out=$(dirname "$2")
TMPDIR=$out

compile()
{
	dtc -q -O dtb -o "$out/$1.dtbo" "$out/$1.dtsi"
}

# rig.sh's way to an I2C bus and to the live tree, turned to the board's buses and to files.
phandle()
{
	echo "&i2c${1#bus-}"
}

overlay()
{
	{ echo '/dts-v1/; /plugin/;' && cat; } |
		sed -E "s|&\{/bus-(.)\}|\&i2c\1|; s/(model|display)-$SLOT/\1-$name/" >"$out/$name.dtsi"
	compile "$name"
}

# lcd NAME KIND SIZE MODEL'S-PROPERTIES DRIVER'S-PROPERTIES
lcd()
{
	local name=$1

	fit "$2" "$3" "label = \"$name\"; $4"
	fdtoverlay -i "$board" -o "$board" "$out/$name.dtbo"
	drive "label = \"$name\"; $5"
}

# Slots -4 and -3 are lines 0 to 31, below those that tests fit their own LCDs to.
SLOT=-4 lcd cfah1602a gpio4 16x2 'colour = "amber"; rs-wires = <&gpio0 4>; rw-wires = <&gpio0 5>;
	enable-wires = <&gpio0 6>; backlight-wires = <&gpio0 7>;' \
	'compatible = "crystalfontz,cfah1602a"; rs-gpios = <&gpio0 4 0>; rw-gpios = <&gpio0 5 0>;
	enable-gpios = <&gpio0 6 0>; backlight-gpios = <&gpio0 7 0>;'
SLOT=-3 lcd nju6423b gpio8 20x2 'colour = "grey"; controller = "nju6423b"; rom = "unknown";
	/delete-property/ backlight-wires;' \
	'compatible = "njr,nju6423b"; /delete-property/ backlight-gpios;'
ON_BUS=0 lcd backpack backpack100 20x4 'colour = "blue";' ''
ON_BUS=1 lcd amc2004ar native400 20x4 '' ''

for source in "$TOP"/tools/testing/sim/panel/overlays/*.dtso; do
	name=$(basename "$source" .dtso)
	preprocess -P -I "$1" "$source" >"$out/$name.dtsi"
	compile "$name"
done
