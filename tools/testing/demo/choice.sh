# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# One word of LCDS, for make shell: a kind, and after commas what is special about it.

. "$TOP/tools/testing/sim/lcd/rig.sh"
. "$TOP/tools/testing/sim/lcd/pinouts.sh"

# shellcheck disable=SC2034 # for shell.sh
CHOICES_MAX=8
ROMS='a00 a02 ascii cyrillic european st7032 us2066-a'

refuse_choice()
{
	local row families=()

	for row in "${RIG_FAMILIES[@]}"; do
		families+=("${row%% *}<n>")
	done
	fold -s >&2 <<-END
		LCDS: $1

		Each LCD is a kind, and then any of the rest, with commas between them:
		LCDS='backpack100,20x4,a02,mjkdz gpio4'

		Kind, where <n> is 4 or 8 data lines, or the kHz on I2C: ${families[*]}
		Size: such as 16x2
		ROM: $ROMS
		Pinout of a backpack: $(printf '%s\n' "${!PINOUTS[@]}" | sort | xargs)
		bare: bind no driver, so as to try lcdkit detect and attach
	END
	return 1
}

# read_choice WORD: set $kind, $size and $bare, and the properties in $model and $driver.
# shellcheck disable=SC2034 # for the caller
read_choice()
{
	local word words

	IFS=, read -ra words <<<"$1"
	kind=${words[0]} model='' driver='' bare=''
	size=$(kind_size "$kind" 2>/dev/null) || refuse_choice "no kind is called '$kind'" || return
	kind_field "$kind" 1

	for word in "${words[@]:1}"; do
		if [[ $word =~ ^([1-9][0-9]?x[1-3]|(16|20|40)x4)$ ]]; then
			size=$word
		elif [[ " $ROMS " == *" $word "* ]]; then
			model+="rom = \"$word\";" driver+="character-rom = \"$word\";"
		elif [[ -n $word && ${PINOUTS[$word]:-} == "$kind_field "* ]]; then
			pinout "$word"
			model+=$pinout_model driver+=$pinout_driver
		elif [[ $word == bare ]]; then
			bare=1
		else
			refuse_choice "'$word' is no size, ROM or pinout of a $kind" || return
		fi
	done
}
