#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# On the virtual board: how long the panel takes, by its model's clock.

set -e
. "$TOP/tools/testing/sim/guest.sh"
. "$TOP/tools/testing/sim/panel/guest.sh"

report()
{
	local us

	us=$(time_between "$1" "$2")
	printf '  %-30s %4d.%d ms\n' "$1 to $2" $((us / 1000)) $((us % 1000 / 100))
}

modprobe panel-forcelead-fl7703
plug wf0675
echo >"$PANEL/log-clear"
lcdkit-pattern --touch none --seconds 1 >/dev/null
await panel_is unpowered

echo 'WF0675 panel'
report 'supply on' 'display on'
report 'supply on' 'backlight on'
report 'backlight off' 'supply off'
detach
no_violations
