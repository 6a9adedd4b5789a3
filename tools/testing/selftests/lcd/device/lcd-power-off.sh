#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Text that is written just before a power-off reaches the glass.
#
# board: none

. "$TOP/tools/testing/selftests/lib/harness.sh"

# The files stay open in a sleeping process, so no close waits for the glass.
# shellcheck disable=SC2016 # for the board's shell
LAST_WORDS='
	. "$TOP/tools/testing/sim/guest.sh"
	modprobe -a lcdkit-gpio lcdkit-pcf8574 lcdkit-amc2004
	attach cfah1602a backpack amc2004ar
	exec 3>/dev/lcd 4>/dev/lcd1 5>/dev/lcd2
	trap "" HUP
	sleep 1000 </dev/null >/dev/null 2>&1 &
	pause 1
	for fd in 3 4 5; do printf "Safe to unplug" >&$fd; done'

test_last_text_reaches_the_glass()
{
	local name

	"$TOP/tools/testing/sim/boot.sh" "$OUT" bash -c "$LAST_WORDS"
	for name in cfah1602a backpack amc2004ar; do
		expect_match "$(grep power-off "$OUT/kernel.log")" "$name at power-off: Safe to unplug"
	done
}

# The displays get their texts in each way, and the first has a clear still to show.
# shellcheck disable=SC2016 # for the board's shell
FAREWELLS='
	. "$TOP/tools/testing/sim/guest.sh"
	. "$TOP/tools/testing/sim/lcd/rig.sh"
	load_lcdkit
	for SLOT in 0 1 2 3 4; do
		fit plate-100 8x2
		drive "shutdown-text = \"Safe to\nunplug\";"
		printf "running\nhard" >/dev/lcd${SLOT#0}
	done
	cd /sys/class/misc
	echo >lcd/shutdown_text
	echo 10000 >lcd/hold_ms
	printf "\f" >/dev/lcd
	echo Bye >lcd2/shutdown_text
	printf "\f\e[L-" >lcd3/shutdown_text
	printf "\e[2Hhalted" >lcd4/shutdown_text'

test_shutdown_text()
{
	"$TOP/tools/testing/sim/boot.sh" "$OUT" bash -c "$FAREWELLS"
	expect "$(grep -o 'lcd. at power-off.*' "$OUT/kernel.log" | sort | tr -s ' ')" \
	       "$(printf 'lcd%s at power-off: %s\n' 0 '' 1 'Safe to unplug ' 2 'Bye ' 3 '' \
			 4 'running halted ')"
	expect "$(grep -c 'is left with BANK=0' "$OUT/kernel.log")" 5 'the plates in their first layout'
}

# Eight displays are on a bus that gets stuck. One more, on its own bus, shuts down after them.
# shellcheck disable=SC2016 # for the board's shell
STUCK_BUS='
	. "$TOP/tools/testing/sim/guest.sh"
	. "$TOP/tools/testing/sim/lcd/rig.sh"
	load_lcdkit
	SLOT=8 fit backpack100 8x2
	SLOT=8 drive "shutdown-text = \"Bye\";"
	rig_eight $0
	pause 3
	echo stuck 0 1000000 >$SIM/bus0/fault
	for i in {1..8}; do printf x | dd of=/dev/lcd$i oflag=nonblock status=none; done
	echo last words >/dev/kmsg'

test_eight_displays_on_a_stuck_bus()
{
	local row taken

	for row in backpack100:1 plate-100:1 mcp23017-100:4; do
		"$TOP/tools/testing/sim/boot.sh" --append printk.time=1 "$OUT" \
			bash -c "$STUCK_BUS" ${row%:*}
		taken=$(tr -d '[]' <"$OUT/kernel.log" |
			awk '/last words/ { start = $1 } /lcd8 at power-off: Bye/ { print $1 - start }')
		expect_match "$taken" "^[0-${row#*:}](\.|$)"
	done
}

run_cases "$@"
