#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: progress.sh TITLE
# Read percentages, one on each line, and show them as a bar.
set -e

columns=$(cat /sys/class/misc/lcd/columns)
exec >/dev/lcd

while read -r percent; do
	# A cell is five dots wide.
	dots=$((percent * columns * 5 / 100))
	bar=
	while [ "$dots" -ge 5 ]; do
		bar=$bar█
		dots=$((dots - 5))
	done
	case $dots in
	1) bar=$bar▏ ;;
	2) bar=$bar▍ ;;
	3) bar=$bar▌ ;;
	4) bar=$bar▊ ;;
	esac

	printf '\f%s %d%%\033[2H%s' "${1:-Done}" "$percent" "$bar"
done
