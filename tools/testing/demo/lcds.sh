#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The LCDs' part of the demo, on the virtual board.

set -e
. "$TOP/tools/testing/sim/guest.sh"

modprobe -a lcdkit-gpio lcdkit-pcf8574 lcdkit-amc2004
attach cfah1602a nju6423b backpack amc2004ar

# demonstrate MODEL DESCRIPTION COMMAND...
demonstrate()
{
	local command

	printf '\n%s\n' "$2"
	for command in "${@:3}"; do
		echo "\$ $command"
		eval "$command"
	done
	lcdsim-show text "$1"
	lcdsim-show picture "$1" >"$OUT/$1.ppm"
}

demonstrate cfah1602a 'CFAH1602A, 16x2, on four GPIO data lines' \
	"printf '\\e[LG0000a1f1f0e040000;Hello, lcdkit \\0\\n' >/dev/lcd" \
	"uname -sr >/dev/lcd"
demonstrate nju6423b 'NJU6423B, 20x2, on eight GPIO data lines' \
	"printf 'Café crème   3.50 €\\nPIN: ***\\e[LC' >/dev/lcd1"
demonstrate backpack 'A 20x4 behind a PCF8574 backpack, at 100 kHz' \
	"printf '23.5°C  4.7 kΩ\\n10 µs   Größe\\n← カタカナ →\\n▁▂▃▄▅▆▇█ load' >/dev/lcd2"
demonstrate amc2004ar 'AMC2004AR-I2C, 20x4, at 400 kHz' \
	"echo 1 >/sys/class/misc/lcd3/scroll" \
	"seq -f 'log line %g: ok' 99 | grep --color=always ok >/dev/lcd3"

no_violations
