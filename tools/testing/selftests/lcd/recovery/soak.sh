#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: soak.sh FAULTS [PATTERN]
# Share them among a few odd displays and one of each kind, or of each that matches.
# All are struck and written to at once.
# LCDKIT_SEED picks another run.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

set -e
displays=() on_gpio=0 on_i2c=8

# add KIND SIZE [DRIVER'S PROPERTIES] [MODEL'S]
add()
{
	local number=${#displays[@]} traits=-

	if kind_is_on_i2c "$1"; then
		SLOT=$((on_i2c++)) traits+=i
	else
		SLOT=$((on_gpio++))
	fi
	! kind_is_parallel "$1" || traits+=p
	! kind_has_backlight "$1" || traits+=b
	! kind_needs_restart "$1" || traits+=r

	fit "$1" "$2" "${4:-}"
	# A contrast that is not the one after a reset.
	if [[ -e $SIM/lcd$SLOT/contrast ]]; then
		traits+=c
		drive "contrast = <21>; ${3:-}"
	else
		drive "${3:-}"
	fi
	displays+=("lcd${number#0} $SLOT $traits $((${LCDKIT_SEED:-1} * 100 + number))")
}

add gpio4 40x4
add gpio8 20x2 'compatible = "njr,nju6423b";' 'controller = "nju6423b";'
add backpack100 40x4
add backpack400 16x2 '' 'rw-grounded;'
add mcp23017-100 16x2
for kind in $(rig_kinds | grep -E "${2:-}"); do
	add "$kind" "$(kind_size "$kind")"
done

# Keep the plates' keys open. None is ever pressed, so no event may come.
for event in /sys/bus/i2c/drivers/lcdkit-plate/*/input/input*/event*; do
	cat "/dev/input/${event##*/}" >>"$TMPDIR/key-events" &
done

pids=()
for display in "${displays[@]}"; do
	# shellcheck disable=SC2086 # four words
	lcd-soak $display $((($1 - 1) / ${#displays[@]} + 1)) &
	pids+=($!)
done
for pid in "${pids[@]}"; do
	wait "$pid"
done

# shellcheck disable=SC2046 # a word for each reader of keys
kill $(jobs -pr)
wait
[[ ! -s $TMPDIR/key-events ]] || fail 'a fault has pressed a key'

# The faults themselves make the controllers miss instructions.
forget_violations
