#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: python.sh bus|cpu
#
# On the virtual board: the Python package. "cpu" needs the host's clock.

set -e -o pipefail
shopt -s inherit_errexit
. "$TOP/tools/testing/selftests/lcd/lib.sh"

export PYTHONPATH=$TOP/tools/python PYTHONDONTWRITEBYTECODE=1

load_lcdkit
if [[ $1 == cpu ]]; then
	echo "Python: CharLCD on a 400 kHz backpack, in real time"
	rig backpack400 20x4
	exec python3 "$TOP/tools/testing/bench/python-calls.py" cpu
fi

echo "Python: ms from the first call until a full 20x4 screen shows"
printf '  %-14s %14s %14s %14s %14s\n' bus 'write_string()' 'write()' cursor_pos '-m lcdkit'
for kind in gpio4 backpack100 backpack400; do
	rig $kind 20x4 'refresh-ms = <0>;'
	printf '  %-14s' $kind
	python3 -m lcdkit "$TOP/tools/testing/bench/python-calls.py" bus \
		"$([[ $kind == gpio4 ]] || bus_number)"
	unrig
done
