# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Starts the shell of make shell. MODELS are in view, on a terminal of ROWS rows.
# PLATE is the one that has keys, if any. PLACES says where each display is.

# view [OPTION]...: give the top of the terminal to lcdsim-show, and the rest to the shell.
# shellcheck disable=SC2086 # MODELS is a list
view()
{
	local height

	height=$(($(lcdsim-show "$@" height $MODELS) + 1))
	if ((height + 3 > ROWS)); then
		echo "The view needs a terminal of $((height + 3)) rows, and this has $ROWS." >&2
		return 1
	fi

	[[ -z ${viewer:-} ]] || kill "$viewer"
	# In origin mode, the home that clear goes to is under the view.
	printf '\e[%d;%dr\e[?6h\e[2J' $((height + 1)) "$ROWS"
	stty rows $((ROWS - height))
	viewer=$(lcdsim-show "$@" watch $MODELS >/dev/tty & echo $!)
}

# dots [MODEL | off]: add the custom characters of a model to the view; by default the first's.
dots()
{
	local model=${1:-${MODELS%% *}}

	if [[ $model == off ]]; then
		view
	elif [[ " $MODELS " == *" $model "* ]]; then
		view -d "$model"
	else
		echo "dots takes off, or one of: $MODELS" >&2
		return 1
	fi
}

# press KEY...: press and release the plate's keys, one after the other.
press()
{
	local key

	if [[ -z $PLATE ]]; then
		echo "No display has keys. Start again with: make shell LCDS=plate-100" >&2
		return 1
	fi

	for key in "${@:-none}"; do
		if ! echo "$key" 2>/dev/null >"$SIM/$PLATE/keys"; then
			echo "press takes any of: select right down up left" >&2
			return 1
		fi
		# The driver looks at the keys every 50 ms.
		sleep 0.25
		echo >"$SIM/$PLATE/keys"
		sleep 0.25
	done
}

PS1='board# '
view || exit
trap 'kill "$viewer"' EXIT

fold -s <<END
$PLACES.
Files in this directory stay on the host. Try these, and leave with exit:
  echo 'Hello, 23.5°C' >/dev/lcd
  echo 'Café 3 €' >/dev/lcd; dots ${MODELS%% *}
  echo brown-out >\$SIM/${MODELS%% *}/fault
  lcdkit card
  seq 0 100 | \$EXAMPLES/progress.sh Copying
END
[[ -z $PLATE ]] || echo "  \$EXAMPLES/menu.py &   and then:   press down select"
