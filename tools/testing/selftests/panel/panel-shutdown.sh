#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Powering the board off with the panel lit. Each case needs a board of its own.
#
# board: none

. "$TOP/tools/testing/selftests/lib/harness.sh"

# shellcheck disable=SC2016 # for the board's shell
LIGHT='. "$TOP/tools/testing/selftests/panel/lib.sh"; set -e
	suite_setup; host "$1"; plug_framebuffer wf0675 "$WITH_TE"; await panel_is lit
	[[ -z $2 ]] || { pause 1; strike reset; pause "$2"; }'

# shuts_down_behind HOST [SECONDS]: that long before, the controller resets.
shuts_down_behind()
{
	"$TOP/tools/testing/sim/boot.sh" "$OUT/$1" bash -c "$LIGHT" bash "$1" "${2:-}"
	expect_match "$(grep 'wf0675.*at shutdown' "$OUT/$1/kernel.log")" \
		'unpowered, backlight off, 0 violations'
	! grep -E 'Skipping|unbalanced|failed to start' "$OUT/$1/kernel.log" || fail 'was logged'
}

add_case shutdown_behind_a_host_that_turns_it_off shuts_down_behind defaults
add_case shutdown_behind_a_host_that_does_not shuts_down_behind no-teardown

test_shutdown_during_a_recovery()
{
	shuts_down_behind no-teardown 0.5
	shuts_down_behind no-teardown 0.8
	shuts_down_behind defaults 1.1
}

run_cases "$@"
