#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: pi-replay.sh TRACE backpack ADDRESS | TRACE gpio RS E D4 D5 D6 D7
#
# On the virtual board, wire up a 16x2 LCD, and play to it what QEMU traced on the Pi's
# I2C bus or pins. Print each screen that it shows as "row|row|", then its violations.
# The trace has no usable times, so each message or change of pins gets time to spare.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

set -e

# The Pi's GPIO 0 is this line of the board.
BASE=64
# BCM2835 ARM Peripherals, 6.1
GPFSEL0=0x3f200000 GPSET0=0x3f20001c GPCLR0=0x3f200028
FSEL_OUTPUT=1

shown=
watch_glass()
{
	look glass
	[[ $reading == "$shown" ]] || echo "${reading//$'\n'/|}|"
	shown=$reading
}

replay_backpack()
{
	local bus event bytes=()

	fit backpack100 16x2 "address = <$1>;"
	bus=$(bus_number)
	pause 0.1
	while read -r event; do
		if [[ $event =~ ^i2c_send.*addr:$1\)\ data:(0x..) ]]; then
			bytes+=("${BASH_REMATCH[1]}")
		elif ((${#bytes[@]})); then
			i2ctransfer -y "$bus" "w${#bytes[@]}@$1" "${bytes[@]}"
			bytes=()
			pause 0.02
			watch_glass
		fi
	done
}

replay_gpio()
{
	local event address value pin script latch=0 functions=() wires=()

	for pin; do
		wires+=("<&gpio0 $((BASE + pin))>")
	done
	fit gpio4 16x2 "rs-wires = ${wires[0]}; enable-wires = ${wires[1]};
		data-wires = ${wires[2]}, ${wires[3]}, ${wires[4]}, ${wires[5]};"
	pause 0.1
	while read -r event; do
		[[ $event =~ addr\ (0x3f2000..)\ value\ (0x[0-9a-f]+) ]] || continue
		address=${BASH_REMATCH[1]} value=${BASH_REMATCH[2]}
		case $address in
		"$GPSET0") latch=$((latch | value)) ;;
		"$GPCLR0") latch=$((latch & ~value)) ;;
		*) functions[(address - GPFSEL0) / 4]=$value ;;
		esac
		script=
		for pin; do
			value=-1
			(((functions[pin / 10] >> pin % 10 * 3 & 7) != FSEL_OUTPUT)) ||
				value=$((latch >> pin & 1))
			script+="$((BASE + pin))=$value "
		done
		echo "$script+20000000" >"$SIM/gpio0/script"
		watch_glass
	done
}

"replay_$2" "${@:3}" <"$1"
echo "violations: $(<"$SIM/$MODEL/violations")"
