#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The drivers inside a kernel's tree, built in, with the displays in the device tree
# that it boots with. That takes a kernel build of its own.
#
# board: none
# build: none
# needs: board
# slow

. "$TOP/tools/testing/selftests/lib/harness.sh"

TREE=$CACHE/matrix/in-tree

# A copy made of links, but for the two files that in-tree.sh adds to.
make_tree()
{
	local src file

	src=$("$TOP/tools/scripts/kernel-source.sh")
	rm -rf "$TREE"
	mkdir -p "${TREE%/*}"
	cp -al "$src" "$TREE"
	for file in drivers/{Kconfig,Makefile}; do
		cp -p --remove-destination "$src/$file" "$TREE/$file"
	done
	"$TOP/tools/packaging/in-tree.sh" "$TREE"
}

# Mainline's driver is built in too, so a symbol that clashes fails the link.
test_text_and_a_picture_without_a_module()
{
	make_tree
	printf 'CONFIG_%s=y\n' LCDKIT{,_GPIO,_PCF8574,_MCP23008,_PLATE,_AMC2004,_CONFIGFS} \
		DRM_PANEL_FORCELEAD_FL7703 AUXDISPLAY HD44780 >"$OUT/config-built-in"
	BUILD=$(KSRC=$TREE KCONFIG=$OUT/config-built-in "$TOP/tools/testing/sim/build.sh" \
		2>"$OUT/log") ||
		fail "$(tail -n 40 "$OUT/log")"
	# The kernel's own files warn too, and the cache's path has our name in it.
	grep -q 'CC *drivers/lcdkit/' "$BUILD/kernel/build.log" || fail "no driver was compiled"
	! grep 'drivers/lcdkit/.*warning' "$BUILD/kernel/build.log" ||
		fail "the drivers gave warnings"

	fdtoverlay -i "$BUILD/dtb/board.dtb" -o "$BUILD/dtb/board.dtb" \
		"$BUILD"/dtb/{cfah1602a,nju6423b,backpack,amc2004ar,wf0675}.dtbo
	BUILD=$BUILD "$TOP/tools/testing/sim/boot.sh" "$OUT" \
		"$TOP/tools/testing/selftests/kernels/booted-built-in.sh"
}

run_cases "$@"
