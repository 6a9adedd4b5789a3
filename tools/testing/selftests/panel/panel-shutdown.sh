#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Powering the board off with the panel lit. Each case needs a board of its own.
#
# board: none

# shellcheck source=tools/testing/selftests/lib/harness.sh
. "$TOP/tools/testing/selftests/lib/harness.sh"

# shellcheck disable=SC2016 # for the board's shell
LIGHT='. "$TOP/tools/testing/selftests/panel/lib.sh"; set -e
	suite_setup; host "$1"; plug_framebuffer; await panel_is lit'

shuts_down_behind()
{
	"$TOP/tools/testing/sim/boot.sh" "$OUT/$1" bash -c "$LIGHT" bash "$1"
	expect_match "$(grep 'wf0675.*at shutdown' "$OUT/$1/kernel.log")" \
		'unpowered, backlight off, 0 violations'
	! grep -E 'Skipping|unbalanced|sending .* failed' "$OUT/$1/kernel.log" || fail 'was logged'
}

test_shutdown_behind_a_host_that_turns_it_off()
{
	shuts_down_behind defaults
}

test_shutdown_behind_a_host_that_does_not()
{
	shuts_down_behind no-teardown
}

run_cases "$@"
