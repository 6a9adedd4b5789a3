#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Huge writes. Parsing takes no virtual time, so the clock is the host's.
#
# board: --realtime

. "$TOP/tools/testing/selftests/lcd/lib.sh"

test_a_huge_write_can_be_interrupted()
{
	use backpack
	expect_client 'ok short ok ok' open flood=1024 $'write=\fafter' close
	expect_glass after
}

test_a_huge_write_keeps_nobody_out()
{
	use backpack
	expect_client 'ok ok ok ok ok ok yes' hog open=nonblock $'write=\xe4' close open fsync hogging
}

test_noise_does_no_harm()
{
	local noise=$BUILD/kernel/linux

	use backpack
	head -c 2M "$noise" >$DEVICE
	shows '\ecafter' after
}

run_cases "$@"
