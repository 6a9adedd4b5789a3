#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# On the virtual board: mainline's hd44780 and our drivers on each bus, on a 20x4.

set -e -o pipefail
shopt -s inherit_errexit
# shellcheck source=tools/sim/guest.sh
. "$TOP/tools/sim/guest.sh"
# shellcheck source=tools/sim/lcd/rig.sh
. "$TOP/tools/sim/lcd/rig.sh"

TRACING=/sys/kernel/tracing

memory_of_binding()
{
	local device driver

	device=$(readlink -f /sys/class/misc/lcd/device)
	driver=$(readlink -f "$device/driver")
	echo "${device##*/}" >"$driver/unbind"
	pause 1
	exec 3>"$driver/bind" 4>$TRACING/tracing_on
	echo >$TRACING/trace
	echo 1 >&4
	echo "${device##*/}" >&3
	pause 1
	echo 0 >&4
	awk -f "$TOP/tools/bench/memory.awk" $TRACING/trace
}

# The ns that the refresh takes on the bus in 100 s, with every slot in use.
cost_of_refresh()
{
	printf '\fàáâãèéêë' >/dev/lcd
	echo 0 >"$SIM/bus0/busy-ns"
	pause 100
	cat "$SIM/bus0/busy-ns"
}

wait_of_a_neighbour()
{
	lcd-bench neighbour "$(basename /sys/devices/platform/bus-0/i2c-*)"
}

measure()
{
	local bus=$1

	fit "$bus" 20x4
	if [[ $bus != native* ]]; then
		drive_with_mainline
		echo "$bus mainline all $(lcd-bench all)"
		echo "$bus mainline one $(lcd-bench one)"
		no_violations >&2
		detach
	fi

	drive
	# Each measure ends before the first refresh is due.
	echo "$bus lcdkit all $(restart_refresh && lcd-bench all)"
	echo "$bus lcdkit one $(restart_refresh && lcd-bench one)"
	if [[ $bus != gpio* ]]; then
		echo "$bus lcdkit bus $(cost_of_refresh) $(wait_of_a_neighbour)"
	fi
	no_violations >&2
	echo "$bus lcdkit memory $(memory_of_binding)"
	detach
	detach
}

restart_refresh()
{
	local period

	period=$(</sys/class/misc/lcd/refresh_ms)
	echo "$period" >/sys/class/misc/lcd/refresh_ms
}

modprobe -a hd44780 gpio-pcf857x
load_lcdkit
mount -n -t tracefs tracefs $TRACING
echo 0 >$TRACING/tracing_on
echo 8192 >$TRACING/buffer_size_kb
echo kmem:{kmalloc,kfree,kmem_cache_alloc,kmem_cache_free} >$TRACING/set_event

for bus in gpio4 gpio8 backpack100 backpack400 native100 native400; do
	measure $bus
done >"$OUT/lcd.txt"
awk -f "$TOP/tools/bench/lcd.awk" "$OUT/lcd.txt"
