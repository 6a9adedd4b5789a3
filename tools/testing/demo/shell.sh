#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: [LCDS=...] shell.sh [BUILD]
#
# make shell: a shell on the virtual board, under a live view of its LCDs. Given
# what build.sh printed, it builds nothing, so other boards may be running.
# LCDS chooses the LCDs: see choice.sh.

. "$(dirname "$0")/../../scripts/common.sh"
. "$TOP/tools/testing/demo/choice.sh"

read -ra choices <<<"${LCDS:-}"
((${#choices[@]} <= CHOICES_MAX)) || die "LCDS has ${#choices[@]} LCDs; $CHOICES_MAX is the most"
for choice in "${choices[@]}"; do
	read_choice "$choice" || exit
done

[[ -t 0 && -t 1 ]] || die "make shell needs a terminal"
BUILD=${1:-$("$TOP/tools/testing/sim/build.sh")}
export BUILD

# The board takes the terminal raw, and the view takes some of its rows.
settings=$(stty -g)
read -r rows columns < <(stty size)
trap 'stty "$settings"; printf "\e[?6l\e[r\e[%dH\n" "$rows"' EXIT
"$TOP/tools/testing/sim/boot.sh" --interactive "$TOP/out/shell" \
	"$TOP/tools/testing/demo/shell-on-board.sh" "$rows" "$columns" "${choices[@]}"
