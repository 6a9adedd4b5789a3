#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A short run of random faults under concurrent writers, on each family of displays.

. "$TOP/tools/testing/selftests/lcd/lib.sh"

test_random_faults()
{
	"$TOP/tools/testing/selftests/lcd/recovery/soak.sh" 91 'native|-400|ws0010-.*4'
}

run_cases "$@"
