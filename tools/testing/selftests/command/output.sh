# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Run the lcdkit command, and judge what it says.

# run STATUS COMMAND...: it must end with this status. Sets $output to all that it said.
output=
run()
{
	local status=0

	"${@:2}" >"$TMPDIR/output" 2>&1 || status=$?
	IFS= read -rd '' output <"$TMPDIR/output" || true
	((status == $1)) ||
		fail "at line ${BASH_LINENO[*]}, status $status from '${*:2}':" "$output"
}

# says REGEX...: $output has each of these.
says()
{
	local regex

	for regex; do
		expect_match "$output" "$regex"
	done
}

says_not()
{
	[[ ! $output =~ $1 ]] || fail "at line ${BASH_LINENO[*]}, '$1' is in:" "$output"
}

# diagnose STATUS [FINDING CURE]...: doctor has each of these lines, and that cure below it.
DOCTOR=(lcdkit doctor)
diagnose()
{
	run "$1" "${DOCTOR[@]}"
	while (($# > 2)); do
		says $'\n'"$2"$'[^\n]*\n +cure: [^\n]*'"$3"
		shift 2
	done
}
