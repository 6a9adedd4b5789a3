# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Bash's completion for lcdkit(1). Commands and options come from its --help.

_lcdkit_displays()
{
	local dir

	for dir in /sys/class/misc/lcd*; do
		[[ ! -e $dir/label ]] || printf '%s\n' "/dev/${dir##*/}" "$(<"$dir/label")"
	done
}

_lcdkit_saved()
{
	local file

	for file in /etc/lcdkit/*.conf; do
		[[ ! -e $file ]] || basename "$file" .conf
	done
}

_lcdkit_commands()
{
	"$1" --help | sed -n 's/^  \([a-z]\+\)  .*/\1/p'
}

_lcdkit_buses()
{
	local dir

	for dir in /sys/bus/i2c/devices/i2c-[0-9]*; do
		[[ ! -e $dir ]] || echo "${dir##*-}"
	done
}

# How many of the words before the cursor are neither the command, an option nor its value.
_lcdkit_count()
{
	local i count=0

	for ((i = 2; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-y | --yes | --split-row | --five-volt | --save | -f | --forget) ;;
		-*) [[ ${COMP_WORDS[++i]} != = ]] || ((i++)) ;;
		*) ((count++)) ;;
		esac
	done
	((i > COMP_CWORD)) || echo $count
}

# _lcdkit_words PROGRAM WORD PREVIOUS: what may stand there, one to a line.
_lcdkit_words()
{
	local command=${COMP_WORDS[1]}

	if ((COMP_CWORD == 1)); then
		_lcdkit_commands "$1"
		printf '%s\n' --help --version
		return
	fi

	case $3 in
	-d | --display) _lcdkit_displays ;;
	-s | --size) [[ $command != attach ]] || printf '%s\n' 8x2 16x{1,2,4} {20,40}x{2,4} ;;
	-p | --pinout) printf '%s\n' common mjkdz lcdxio adafruit jeelabs widehk elecfreaks mlt ;;
	-b | --backlight) printf '%s\n' high low ;;
	--rom) printf '%s\n' a00 a02 ascii cyrillic european st7032 us2066-a ;;
	--encoding) printf '%s\n' utf-8 latin1 raw ;;
	*)
		case $2:$command:$(_lcdkit_count) in
		-*) echo --help && "$1" "$command" --help 2>/dev/null | grep -o -- '--[a-z-]*' ;;
		*:attach:0)
			printf '%s\n' pcf8574 ws0010 mcp23008 amc2004ar st7032i st7036i aip31068 \
				us2066
			;;
		*:attach:1 | *:detect:0 | *:restore:0) _lcdkit_buses ;;
		*:detach:0) _lcdkit_displays && _lcdkit_saved ;;
		*:help:0) _lcdkit_commands "$1" ;;
		esac
		;;
	esac
}

_lcdkit()
{
	local word previous=$3

	# Bash splits --rom=a00 into three words.
	[[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
	COMPREPLY=()
	while IFS= read -r word; do
		[[ -n $word && $word == "${2#=}"* ]] || continue
		printf -v word %q "$word"
		COMPREPLY+=("$word")
	done < <(_lcdkit_words "$1" "$2" "$previous")
}

complete -F _lcdkit lcdkit
