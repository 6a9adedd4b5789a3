# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A suite sources this, defines a function test_<name> or calls add_case for each
# case, and ends with run_cases "$@". It prints KTAP. A case stops at the first
# command that fails. On the board it also fails if a model has seen a violation;
# afterwards its overlays are removed.
#
# A suite may define suite_setup, run once, and setup and teardown, run around
# each case.

. "$TOP/tools/testing/selftests/lib/cases.sh"

KSFT_SKIP=4

# Not named LCDKIT_*, as boot.sh would hand that on to a board that the suite boots.
if [[ -n ${SUITE_ON_HOST:-} ]]; then
	. "$TOP/tools/scripts/common.sh"
	set +euo pipefail
else
	. "$TOP/tools/testing/sim/guest.sh"
fi

fail()
{
	printf '%s\n' "$@"
	exit 1
}

skip()
{
	echo "$*"
	exit $KSFT_SKIP
}

# expect ACTUAL EXPECTED [WHAT]
expect()
{
	[[ $1 == "$2" ]] || fail "${3:-value} at line ${BASH_LINENO[*]}:" "$1" "expected:" "$2"
}

# expect_file FILE EXPECTED
expect_file()
{
	expect "$(<"$1")" "$2" "$1"
}

# expect_match TEXT REGEX
expect_match()
{
	[[ $1 =~ $2 ]] || fail "at line ${BASH_LINENO[*]}, nothing matches '$2' in:" "$1"
}

# expect_error REGEX COMMAND...: the command must fail, and say this.
expect_error()
{
	local output

	! output=$("${@:2}" 2>&1) || fail "at line ${BASH_LINENO[*]}, '${*:2}' did not fail"
	expect_match "$output" "$1"
}

# expect_violation MODEL REGEX: the model must have seen this. It then forgets all.
expect_violation()
{
	expect_match "$(<"$SIM/$1/violations")" "$2"
	echo >"$SIM/$1/violations"
}

# What the kernel has logged since the case began, or since the last call.
kernel_log()
{
	dmesg --notime --read-clear | sed '/^random: crng init done/d'
}

# add_libraries ROOT PROGRAM...: copy to this root the libraries that the programs need.
add_libraries()
{
	local files

	files=$(ldd "${@:2}" 2>/dev/null | grep -oP '\s\K/\S+(?= \(0x)' | sort -u) || true
	xargs cp -L --parents -t "$1" <<<"$files"
}

hook()
{
	[[ $(type -t "$1") != function ]] || "$1"
}

# Run a command in a subshell that stops at the first error, and says where.
strictly()
(
	set -eE -o pipefail
	shopt -s inherit_errexit
	trap 'echo "${BASH_SOURCE[0]##*/}:$LINENO: status $? from: $BASH_COMMAND" >&2; exit 1' ERR
	"$@"
)

case_body()
{
	hook setup
	"test_$1"
}

# No call of strictly may stand in a condition: that would switch off set -e.
run_case()
{
	local status

	[[ -n ${SUITE_ON_HOST:-} ]] || dmesg --clear
	strictly case_body "$1"
	status=$?
	strictly hook teardown
	((PIPESTATUS[0] == 0)) || status=1
	if [[ -z ${SUITE_ON_HOST:-} ]]; then
		no_violations || status=1
		while detach; do :; done
		forget_violations
	fi
	return $status
}

run_cases()
{
	local name line number=0 failed=0 output=${TMPDIR:-/tmp}/lcdkit-case.$$

	# shellcheck disable=SC2046 # names have no spaces
	(($#)) || set -- $(grep -oP "$CASE_NAME" "$0")
	printf 'KTAP version 1\n1..%d\n' $#
	strictly hook suite_setup
	((PIPESTATUS[0] == 0)) || fail "Bail out! suite_setup failed"

	for name; do
		run_case "$name" >"$output" 2>&1 </dev/null
		case $? in
		0) line="ok $((++number)) $name" ;;
		"$KSFT_SKIP") line="ok $((++number)) $name # SKIP $(tail -n 1 "$output")" ;;
		*) line="not ok $((++number)) $name" failed=1 ;;
		esac
		[[ ! -s $output ]] || awk '{ print "# " $0 }' "$output"
		echo "$line"
	done
	rm -f "$output"
	return $failed
}
