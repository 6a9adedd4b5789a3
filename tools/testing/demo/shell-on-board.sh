#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: shell-on-board.sh ROWS COLUMNS [LCD]...
# The board's half of make shell. Without a choice of LCDs, it has the board's own.

. "$TOP/tools/testing/sim/guest.sh"
. "$TOP/tools/testing/demo/choice.sh"

# Give the board an /etc in memory, of links to the host's, so that attach --save can write.
make_etc_writable()
{
	mkdir /run/host /run/etc
	mount -n --bind / /run/host
	ln -s /run/host/etc/* /run/etc
	rm -f /run/etc/lcdkit
	mount -n --bind /run/etc /etc
}

# add_model MODEL DIRECTORY: put it in view and in the banner. The directory is its I2C bus's,
# or one below that.
add_model()
{
	local file='no driver' bus=GPIO

	[[ -n $bare ]] || file=$(printf '%s\n' /dev/lcd* | sort -V | tail -n 1)
	[[ ! $(realpath -m "$2") =~ /i2c-([0-9]+) ]] || bus="I2C bus ${BASH_REMATCH[1]}"
	models+=("$1")
	places+="${places:+; }$1: $file, on $bus"
}

# fit_choice WORD, in the next slot
fit_choice()
{
	local before=(/dev/lcd*) after

	dmesg --clear
	read_choice "$1"
	fit "$kind" "$size" "$model"
	[[ -n $bare ]] || drive "$driver"
	[[ $kind != plate* ]] || plate=${plate:-lcd$SLOT}

	after=(/dev/lcd*)
	if [[ ! -e $SIM/lcd$SLOT/glass || (-z $bare && ${after[*]} == "${before[*]}") ]]; then
		echo "LCDS: cannot fit $1:"
		dmesg --notime --level err
		exit 1
	fi
	add_model "lcd$SLOT" "/sys/devices/platform/bus-$SLOT"/i2c-*
	SLOT=$((SLOT + 1))
}

stty sane iutf8 columns "$2"
make_etc_writable
load_lcdkit
modprobe -a panel-forcelead-fl7703 goodix_ts
attach wf0675

models=() plate='' bare='' places=''
for choice in "${@:3}"; do
	fit_choice "$choice"
done
if ((!${#models[@]})); then
	for model in cfah1602a:lcd nju6423b:lcd1 backpack:lcd2 amc2004ar:lcd3; do
		attach "${model%:*}"
		add_model "${model%:*}" "/sys/class/misc/${model#*:}"
	done
fi

export EXAMPLES=$TOP/Documentation/examples/lcd
SIM=$SIM MODELS=${models[*]} PLATE=$plate PLACES=$places ROWS=$1 bash --rcfile \
	"$TOP/tools/testing/demo/shell-rc.sh" -i
