#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: pager.sh [SECONDS] <FILE
# Show a text one screenful at a time, for 3 seconds each unless told otherwise.
set -e

columns=$(cat /sys/class/misc/lcd/columns)
rows=$(cat /sys/class/misc/lcd/rows)
exec >/dev/lcd

# Print as many whole words on each line as fit, and cut a word that is too long.
# Unlike fold, grep counts the characters of UTF-8, and not its bytes.
wrap()
{
	tr '\t\r' '  ' | LC_ALL=C.UTF-8 grep -aoE "[^ ].{0,$((columns - 1))}( |\$)|[^ ]{$columns}"
}

row=0
wrap | while IFS= read -r line; do
	if [ "$row" = "$rows" ]; then
		sleep "${1:-3}"
		row=0
	fi
	[ "$row" != 0 ] || printf '\f'
	row=$((row + 1))
	printf '\033[%dH%s' "$row" "${line% }"
done
