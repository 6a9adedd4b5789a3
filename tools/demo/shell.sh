#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: shell.sh [BUILD]
#
# make shell: a shell on the virtual board, under a live view of its LCDs. Given
# what build.sh printed, it builds nothing, so other boards may be running.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../scripts/common.sh"

[[ -t 0 && -t 1 ]] || die "make shell needs a terminal"
BUILD=${1:-$("$TOP/tools/sim/build.sh")}
export BUILD

# The board takes the terminal raw, and the view takes some of its rows.
settings=$(stty -g)
trap 'stty "$settings"; printf "\e7\e[r\e8\n"' EXIT
read -r rows columns < <(stty size)
"$TOP/tools/sim/boot.sh" --interactive "$TOP/out/shell" \
	"$TOP/tools/demo/shell-on-board.sh" "$rows" "$columns"
