#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: [KDIR=<kernel>] [VENDOR_TREE=y|n] build.sh BOARD DIRECTORY
#
# Compile the overlays of dts/BOARD into DIRECTORY. A board with a wiring.dtsi also
# gets those of dts/common, and needs the headers in a kernel's source. VENDOR_TREE says
# whether the tree is the SoC maker's or mainline's; by default it is that kernel's.

. "$(dirname "$0")/lib.sh"

# A display driver that only the SoC maker's kernel has
declare -A vendor_file=([imx8mm]=bridge/sec-dsim.c [rk356x]=rockchip/rockchip_drm_logo.c)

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
	vendor=n
	[[ ! -f $src/drivers/gpu/drm/${vendor_file[$1]:-} ]] || vendor=y
	case ${VENDOR_TREE:-$vendor} in
	y) includes+=(-DVENDOR_TREE) ;;
	n) ;;
	*) die "VENDOR_TREE=$VENDOR_TREE is neither y nor n" ;;
	esac
	sources+=("$TOP"/dts/common/lcdkit-*.dtso)
fi

mkdir -p "$out"
for source in "${sources[@]}"; do
	# These checks need a whole tree, and take a parameter "label" for the property.
	preprocess "${includes[@]}" "$source" |
		dtc -@ -O dtb -o "$out/$(basename "$source" .dtso).dtbo" \
		    -Wno-unit_address_vs_reg -Wno-graph_port -Wno-graph_endpoint -Wno-label_is_string
done
