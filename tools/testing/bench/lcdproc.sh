#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# On the virtual board: LCDd with its own hd44780 driver, and with our plug-in.

set -e -o pipefail
shopt -s inherit_errexit
. "$TOP/tools/testing/selftests/lcd/lib.sh"
. "$TOP/tools/testing/selftests/lcd/programs/lcdd.sh"

# measure DRIVER [SETTING]...: the means over ten screens, in each of which every cell changes.
measure()
{
	local letter row ns=0 bytes=0

	start_lcdd "$@"
	tell 'widget_add s '{1..4}' string'
	for letter in {a..j}; do
		row=$(printf "$letter%.0s" {1..20})
		zero_counts
		echo 0 >"$SIM/bus0/bytes"
		tell "$(printf "widget_set s %d 1 %d $row\n" 1 1 2 2 3 3 4 4)"
		expect_glass "$row" "$row" "$row" "$row"
		((ns += $(<"$SIM/lcd0/last-ns") - $(<"$SIM/lcd0/first-ns")))
		((bytes += $(<"$SIM/bus0/bytes")))
	done
	stop_lcdd
	printf '  %-20s %7d.%d %9d\n' "$1" $((ns / 10 ** 7)) $((ns / 10 ** 6 % 10)) $((bytes / 10))
}

load_lcdkit
fit backpack100 20x4
echo "LCDd: a full 20x4 screen on a 100 kHz backpack, from the first instruction to the last"
printf '  %-20s %9s %9s\n' driver ms bytes
measure hd44780 ConnectionType=i2c Port=0x27 Size=20x4 Backlight=yes BacklightInvert=yes \
	"Device=/dev/i2c-$(bus_number)" \
	i2c_line_{RS=0x01,RW=0x02,EN=0x04,BL=0x08,D4=0x10,D5=0x20,D6=0x40,D7=0x80}
# The refresh is off, so that none falls into a measurement.
drive 'refresh-ms = <0>;'
measure lcdkit
