# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Bash's completion for lcdkit(1). Commands, options, kinds and choices come from its --help.

_lcdkit_displays()
{
	local dir

	for dir in /sys/class/misc/lcd*; do
		[[ ! -e $dir/label ]] || printf '%s\n' "/dev/${dir##*/}" "$(<"$dir/label")"
	done
}

_lcdkit_commands()
{
	"$1" --help | sed -n 's/^  \([a-z][a-z-]*\)  .*/\1/p'
}

# _lcdkit_count HELP: how many words before the cursor are not the command, an option or a value.
_lcdkit_count()
{
	local i word count=0

	for ((i = 2; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		if [[ $word != -* ]]; then
			((count++))
		elif [[ $1 =~ \ "$word"(,\ --[a-z-]+)?\ [^\ ] ]]; then
			[[ ${COMP_WORDS[++i]} != = ]] || ((i++))
		fi
	done
	((i > COMP_CWORD)) || echo $count
}

# _lcdkit_words PROGRAM WORD PREVIOUS: what may stand there, one to a line.
_lcdkit_words()
{
	local command=${COMP_WORDS[1]} help

	if ((COMP_CWORD == 1)); then
		_lcdkit_commands "$1"
		printf '%s\n' --help --version
		return
	fi

	help=$("$1" "$command" --help 2>/dev/null)
	case $3:$2:$command:$(_lcdkit_count "$help") in
	-d:* | --display:*) _lcdkit_displays ;;
	-s:*:attach:* | --size:*) printf '%s\n' 8x2 16x{1,2,4} {20,40}x{2,4} ;;
	-p:* | --pinout:*)
		awk '$2 ~ /^0x/ { for (i = 4; i <= NF; i++) if ($i != "-" && !seen[$i]++) print $i }' \
			<<<"${help//,/}"
		;;
	*:)
		[[ $help =~ \ "$3"(,\ --[a-z-]+)?\ ([a-z0-9.-]+\|[a-z0-9|-]+) ]] &&
			tr '|' '\n' <<<"${BASH_REMATCH[2]}"
		;;
	*:-*:*:*) echo --help && grep -o -- '--[a-z][a-z-]*' <<<"$help" ;;
	*:attach:0) awk '$2 ~ /^0x/ { print $1 }' <<<"$help" ;;
	*:attach:1 | *:detect:0 | *:restore:0)
		compgen -G '/sys/bus/i2c/devices/i2c-*/new_device' | sed 's|.*-||; s|/.*||'
		;;
	*:detach:0)
		_lcdkit_displays
		compgen -G '/etc/lcdkit/*.conf' | sed 's|.*/||; s/\.conf$//'
		;;
	*:help:0) _lcdkit_commands "$1" ;;
	esac
}

_lcdkit()
{
	local word previous=$3

	# Let bash complete the names of files.
	[[ $COMP_CWORD == 1 || ${COMP_WORDS[1]} != init-code ]] || compopt -o default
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
