# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For scripts that run on the virtual board, after ../guest.sh: the panel and its touch.

PANEL=$SIM/wf0675

# Run a command until it succeeds, for about ten seconds. Each try may cost a process.
await()
{
	local ms

	for ((ms = 50; ms <= 1000; ms += 50)); do
		"$@" && return
		pause $((ms / 1000)).$((ms / 100 % 10))$((ms / 10 % 10))
	done
	echo "gave up waiting for: $*" >&2
	return 1
}

panel_is()
{
	local state

	read -r state <"$PANEL/state"
	[[ $state == "$1" ]]
}

card_exists()
{
	compgen -G '/sys/class/drm/card*-DSI-*' >/dev/null
}

# Apply the overlay $1, with any changes in $2, and wait for the panel's DRM device.
plug()
{
	if [[ -n ${2:-} ]]; then
		attach_with "$1" "$2"
	else
		attach "$1"
	fi
	await card_exists
}

touchscreen_exists()
{
	compgen -G '/dev/input/event*' >/dev/null
}

# "0=10,20 3=up" puts finger 0 on the glass and lifts finger 3. Waits for some scans.
fingers()
{
	echo "$*" >"$SIM/gt911/fingers"
	pause 0.05
}

# The time in us from the panel's first event $1 to the next event $2.
time_between()
{
	local time event start=

	while read -r time event; do
		if [[ -z $start ]]; then
			[[ $event != "$1" ]] || start=$time
		elif [[ $event == "$2" ]]; then
			echo $((time - start))
			return
		fi
	done <"$PANEL/log"
	echo "the panel saw no '$2' after '$1'" >&2
	return 1
}
