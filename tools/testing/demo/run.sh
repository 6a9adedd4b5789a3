#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make demo: use each display of the virtual board, and take its picture.

. "$(dirname "$0")/../../scripts/common.sh"

BUILD=$("$TOP/tools/testing/sim/build.sh")
export BUILD
out=$TOP/out/demo
rm -rf "$out"

say "booting the virtual board"
# shellcheck disable=SC2016 # for the board's shell
"$TOP/tools/testing/sim/boot.sh" "$out" \
	bash -c '"$TOP/tools/testing/demo/lcds.sh" && echo && "$TOP/tools/testing/demo/panel.sh"'

cd "$out"
for picture in *.ppm; do
	pnmtopng -quiet "$picture" >"${picture%.ppm}.png"
done
# All of them in one, with the panel on its side.
pamcat -white -tb \
	<(pamcat -white -lr <(pnmpad -white -right 130 cfah1602a.ppm) nju6423b.ppm) \
	<(pamcat -white -lr <(pnmpad -white -right 10 backpack.ppm) amc2004ar.ppm |
		pnmpad -white -top 10 -bottom 10) \
	<(pamflip -ccw panel.ppm) | pnmtopng -quiet >all.png
rm ./*.ppm

echo
say "pictures of the displays, drawn from the models' state:"
printf '  out/demo/%s\n' ./*.png | sed 's|/\./|/|'
