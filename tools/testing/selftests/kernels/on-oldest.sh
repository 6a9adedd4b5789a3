#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# For arm64-oldest.sh: what drivers/compat/ does for Linux 5.10 that no other case reaches.
#
# part

. "$TOP/tools/testing/selftests/lib/system.sh"

test_configfs_hands_its_properties_on()
{
	local item=/sys/kernel/config/lcdkit/0-0026

	mount -n -t configfs configfs /sys/kernel/config
	mkdir $item
	echo hd44780-pcf8574 >$item/type
	echo 24 >$item/display-width-chars
	echo 1 >$item/live
	MODEL=spare shows 'twenty-four cells a row!' 'twenty-four cells a row!'
	rmdir $item
}

test_a_waiting_writer_can_be_frozen()
{
	use backpack
	echo stuck 0 1 >"$SIM/i2c0/fault"
	send frozen &
	pause 0.1
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo freezer >/sys/power/pm_test
	echo freeze >/sys/power/state
	echo none >/sys/power/pm_test
	wait $! || true
	# The bus is stuck for a second.
	expect_match "$(kernel_log)" 'user space processes \.\.\. \(elapsed 0\.0'
	shows thawed thawed
}

test_kselftest()
{
	attach cfah1602a backpack wf0675
	await card_exists
	lcdkit-selftest >"$TMPDIR/report" || fail "$(<"$TMPDIR/report")"
	expect_match "$(<"$TMPDIR/report")" 'fail:0 .* skip:0'
}

run_cases "$@"
