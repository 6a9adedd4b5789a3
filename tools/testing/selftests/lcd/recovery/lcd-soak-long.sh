#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The whole soak: make soak-lcd.
#
# slow
# board: --timeout 3000

. "$TOP/tools/testing/selftests/lcd/lib.sh"

test_ten_thousand_random_faults()
{
	"$TOP/tools/testing/selftests/lcd/recovery/soak.sh" 10000
}

run_cases "$@"
