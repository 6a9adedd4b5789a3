#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: dim.sh PERCENT
# Fade the backlight to that brightness, in half a second.
set -e

case $1 in
[0-9] | [1-9][0-9] | 100) ;;
*) echo "usage: $0 PERCENT, from 0 to 100" >&2 && exit 2 ;;
esac

cd /sys/class/backlight/lcd-backlight
from=$(cat brightness)
to=$(($1 * $(cat max_brightness) / 100))

for step in 1 2 3 4 5 6 7 8 9 10; do
	sleep 0.05
	echo $((from + (to - from) * step / 10)) >brightness
done
