#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: shell-on-board.sh ROWS COLUMNS [LCD]...
# The board's half of make shell. Without a choice of LCDs, it has the board's own.

# shellcheck source=tools/testing/sim/guest.sh
. "$TOP/tools/testing/sim/guest.sh"
# shellcheck source=tools/testing/demo/choice.sh
. "$TOP/tools/testing/demo/choice.sh"

# fit_choice WORD, in the next slot
fit_choice()
{
	local before=(/dev/lcd*) after

	dmesg --clear
	read_choice "$1"
	fit "$kind" "$size" "$model"
	if [[ -z $bare && $kind == plate* && -z $plate ]]; then
		plate=lcd$SLOT
		drive_whole_plate "$driver"
	elif [[ -z $bare ]]; then
		drive "$driver"
	fi

	after=(/dev/lcd*)
	if [[ ! -e $SIM/lcd$SLOT/glass || (-z $bare && ${after[*]} == "${before[*]}") ]]; then
		echo "LCDS: cannot fit $1:"
		dmesg --notime --level err
		exit 1
	fi
	models+=("lcd$SLOT")
	SLOT=$((SLOT + 1))
}

stty sane iutf8 columns "$2"
load_lcdkit
modprobe -a panel-forcelead-fl7703 goodix_ts
attach wf0675

models=() plate=
for choice in "${@:3}"; do
	fit_choice "$choice"
done
if ((!${#models[@]})); then
	models=(cfah1602a nju6423b backpack amc2004ar)
	attach "${models[@]}"
fi

export EXAMPLES=$TOP/Documentation/examples/lcd
SIM=$SIM MODELS=${models[*]} PLATE=$plate ROWS=$1 bash --rcfile \
	"$TOP/tools/testing/demo/shell-rc.sh" -i
