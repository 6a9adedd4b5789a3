#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# On the virtual board: draw on the panel, touch it, and save what is on its glass.

set -e
. "$TOP/tools/testing/sim/guest.sh"
. "$TOP/tools/testing/sim/panel/guest.sh"

modprobe -a panel-forcelead-fl7703 goodix_ts
plug wf0675-480
await touchscreen_exists

echo '$ lcdkit-pattern'
lcdkit-pattern &
await panel_is lit
fingers 0=70,1090 1=100,880 2=210,820 3=330,850 4=410,950
cat "$PANEL/glass.ppm" >"$OUT/panel.ppm"

kill $!
wait $!
await panel_is unpowered
no_violations
