#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A thousand power cycles with lost packets and resets. LCDKIT_SEED chooses which.
#
# board: --append fbcon=map:1 --timeout 1800
# slow

. "$TOP/tools/testing/selftests/panel/lib.sh"

test_thousand_power_cycles()
{
	soak 1000
}

run_cases "$@"
