# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For scripts that check a whole system on the virtual board: LCDs and panel at once.

. "$TOP/tools/testing/selftests/lcd/lib.sh"
. "$TOP/tools/testing/sim/panel/guest.sh"

# expect_attach COMMAND...: it runs lcdkit, which must load what it needs for a new display.
expect_attach()
{
	fit mcp23008-100 20x4
	"$@" attach mcp23008 "$(bus_number)" --size 20x4 --label new >/dev/null
	"$@" scroll -d new -n 1 -i 20 4 attached
	MODEL=lcd0 expect_glass '' '' '' attached
}

# expect_pattern COMMAND...: it runs lcdkit-pattern, whose bars must reach the glass.
expect_pattern()
{
	await card_exists
	"$@" --mode 480x1280 >/dev/null &
	await panel_is lit
	expect "$(lcdsim-glass {90..210..60},400 <"$PANEL/glass.ppm")" \
		'ffff00 00ffff 00ff00' 'the bars'
	kill $!
	wait
}
