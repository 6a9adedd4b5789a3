#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# On the virtual board: mainline's hd44780 and our drivers on each kind of LCD.
# Arguments name the kinds; the default is all of them.

set -e -o pipefail
shopt -s inherit_errexit
. "$TOP/tools/testing/sim/guest.sh"
. "$TOP/tools/testing/sim/lcd/rig.sh"

TRACING=/sys/kernel/tracing
CHANGES=(all one cell blank shift)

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
	awk -f "$TOP/tools/testing/bench/memory.awk" $TRACING/trace
}

# The ns that the refresh and the reading back take on the bus in 100 s, with every slot in use.
cost_of_refresh()
{
	printf '\fàáâãèéêë' >/dev/lcd
	echo 0 >"$SIM/bus0/busy-ns"
	pause 100
	cat "$SIM/bus0/busy-ns"
}

# measure NAME KIND SIZE
measure()
{
	local name=$1 kind=$2 change keys

	fit "$kind" "$3"
	echo "$name size ${3/x/ }"
	if [[ $name =~ ^(gpio|backpack|plate-)[0-9]+$ ]]; then
		drive_with_mainline
		for change in "${CHANGES[@]}"; do
			echo "$name mainline $change $(lcd-bench "$change")"
		done
		no_violations >&2
		detach
	fi

	drive
	pause 1
	# The console keeps a plate's keys open. Measure their polling, and then stop it.
	for keys in /sys/class/misc/lcd/device/input/input*/inhibited; do
		[[ -e $keys ]] || continue
		echo "$name lcdkit keys $(cost_of_refresh)"
		echo 1 >"$keys"
	done
	# Each measure ends before the first refresh is due.
	for change in "${CHANGES[@]}"; do
		echo "$name lcdkit $change $(restart_refresh && lcd-bench "$change")"
	done
	if kind_is_on_i2c "$kind"; then
		echo "$name lcdkit bus $(cost_of_refresh)" \
			"$(lcd-bench neighbour "i2c-$(bus_number)")"
	fi
	no_violations >&2
	echo "$name lcdkit back $(restart_refresh && lcd-bench brown-out)"
	echo "$name lcdkit memory $(memory_of_binding)"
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

# shellcheck disable=SC2046 # names have no spaces
(($#)) || set -- $(rig_kinds) backpack100/40x4 backpack400/40x4
for name; do
	size=${name#*/}
	[[ $name == */* ]] || size=$(kind_size "$name")
	measure "$name" "${name%/*}" "$size"
done >"$OUT/lcd.txt"
awk -v hz="$(sed -n 's/^CONFIG_HZ=//p' "$BUILD/kernel/.config")" \
	-f "$TOP/tools/testing/bench/lcd.awk" "$OUT/lcd.txt"
