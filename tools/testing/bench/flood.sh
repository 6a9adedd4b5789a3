#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# On the virtual board, with the host's clock: how long huge writes take.

set -e -o pipefail
shopt -s inherit_errexit
. "$TOP/tools/testing/sim/guest.sh"

modprobe lcdkit-pcf8574
attach backpack

echo "One write of log lines, in real time; the best of five"
for megabytes in 1 10; do
	ms=$(for _ in 1 2 3 4 5; do lcd-bench flood $megabytes; done | sort -n | sed -n 1p)
	printf '  %2d MB %6d ms\n' $megabytes "$ms"
done
