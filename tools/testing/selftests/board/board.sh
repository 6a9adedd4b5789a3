#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The virtual board itself, which every other result rests on.

. "$TOP/tools/testing/selftests/lib/harness.sh"

test_i2c_charges_each_bit()
{
	echo 0 >"$SIM"/i2c0/busy-ns
	expect_error 'No such device or address' i2ctransfer -y 0 w1@0x55 0
	# Start, address, acknowledge and stop are 11 bits, of 10 us each.
	expect_file "$SIM"/i2c0/busy-ns 110000
}

test_gpio_lines_follow_a_script()
{
	local levels

	echo '190=1 191=0' >"$SIM"/gpio0/script
	levels=$(<"$SIM"/gpio0/levels)
	expect "${levels:189}" l10
}

run_cases "$@"
