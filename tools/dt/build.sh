#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: [KDIR=<kernel>] build.sh BOARD DIRECTORY
#
# Compile the overlays of dts/BOARD into DIRECTORY. A board with a wiring.dtsi also
# gets those of dts/common, and needs the headers in a kernel's source.

. "$(dirname "$0")/lib.sh"

board=$TOP/dts/$1
out=$2
sources=("$board"/lcdkit-*.dtso)
[[ -f ${sources[0]} ]] || die "BOARD=$1 is not one of: $(boards | paste -sd' ')"
command -v dtc >/dev/null || die "dtc is missing: install device-tree-compiler"

includes=(-I "$board" -I "$TOP/dts/common")
if [[ -f $board/wiring.dtsi ]]; then
	src=${KDIR:-}
	[[ ! -d $src/source ]] || src+=/source
	[[ -d $src/arch/arm64/boot/dts ]] ||
		die "the overlays for $1 need a kernel's source: name it with KDIR="
	includes+=(-I "$src/scripts/dtc/include-prefixes")
	sources+=("$TOP"/dts/common/lcdkit-*.dtso)
fi

mkdir -p "$out"
for source in "${sources[@]}"; do
	# These checks need a whole tree, and take a parameter "label" for the property.
	preprocess "${includes[@]}" "$source" |
		dtc -@ -O dtb -o "$out/$(basename "$source" .dtso).dtbo" \
		    -Wno-unit_address_vs_reg -Wno-graph_port -Wno-graph_endpoint -Wno-label_is_string
done
