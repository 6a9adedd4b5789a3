#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: clock.sh
# Show the time in digits that are two rows high.
set -e

# In these, # is a block, ^ a bar at the top, _ one at the bottom, and = both.
#      0   1   2   3   4   5   6   7   8   9
UPPER='#^# ^#  ==# ==# #_# #== #== ^^# #=# #=#'
LOWER='#_# _#_ #__ __#   # __# #_#   # #_# __#'

# digit FONT NUMBER: print that digit's three cells.
digit()
{
	printf '%s\n' "$1" | cut -c $(($2 * 4 + 1))-$(($2 * 4 + 3))
}

# row FONT DIGIT DIGIT DIGIT DIGIT: print half of the time, as custom characters 1 to 5.
row()
{
	printf '%s %s:%s %s' "$(digit "$1" "$2")" "$(digit "$1" "$3")" \
		"$(digit "$1" "$4")" "$(digit "$1" "$5")" | tr '#^_=:' '\1\2\3\4\5'
}

printf '\033[LG%d%s;' 1 1f1f1f1f1f1f1f1f 2 1f1f000000000000 \
	3 0000000000001f1f 4 1f1f000000001f1f 5 0000000e0e000000 >/dev/lcd

while true; do
	# Read the clock only once. The minute may change while the digits are drawn.
	now=$(date +%s)
	# shellcheck disable=SC2046 # each digit is to be a word
	set -- $(date -d "@$now" +%H%M | sed 's/./& /g')
	printf '\f%s\033[2H%s' "$(row "$UPPER" "$@")" "$(row "$LOWER" "$@")" >/dev/lcd
	sleep $((60 - now % 60))
done
