# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A user of lcdkit-pattern --check, who knows only what is on the glass.

# Where the button TOP is, at each rotation.
declare -A TOP_AT=([0]='240,50' [90]='430,640' [180]='240,1230' [270]='50,640')

tap()
{
	fingers "0=$1"
	fingers 0=up
}

# Touch the ring if there is one, $miss pixels too far to the left.
touch_ring()
{
	local left top right bottom x

	IFS=,- read -r left top right bottom < <(glass ff8000)
	[[ $left != none ]] || return 0
	expect "$((right - left)) $((bottom - top))" '56 56' "the ring's size"
	x=$(((left + right) / 2 - ${miss:-0}))
	tap "$((x < 0 ? 0 : x)),$(((top + bottom) / 2))"
}

# All four buttons must be on the glass, each at its edge.
touch_top()
{
	expect "$(glass ffe080)" 12,12-467,1267 'the buttons'
	tap "${TOP_AT[$mounted]}"
}

# The frame must lie on the glass's four edges, and YES is the upper button.
touch_yes()
{
	expect "$(glass {0,7,8,471,472,479},100 100,{0,1279})" \
		'40c080 40c080 203050 203050 40c080 40c080 40c080 40c080' 'the frame'
	tap 240,320
}

# guided STATUS ROTATION: run the check on a panel that is mounted so. Sets $output.
guided()
{
	local mounted=$2 line status=0 checker

	output=
	exec {lines}< <(exec lcdkit-pattern --check --seconds 3 2>&1)
	checker=$!
	while IFS= read -r -u $lines line; do
		output+=$line$'\n'
		[[ $line != Step* ]] || pause 0.05
		case $line in
		*': touch the ring'*) touch_ring ;;
		*': was the last ring missing'*) tap 240,320 ;;
		*': touch TOP'*) touch_top ;;
		*': is the text upright'*) touch_yes ;;
		*': touch YES again'*) tap 240,100 ;;
		esac
	done
	exec {lines}<&-
	wait $checker || status=$?
	((status == $1)) || fail "status $status at line ${BASH_LINENO[*]}:" "$output"
}
