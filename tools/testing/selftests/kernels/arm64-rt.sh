#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Debian's PREEMPT_RT kernel for arm64 in QEMU, where spinlocks sleep and timers run in threads.
#
# board: none
# build: none
# needs: board cross qemu
# slow

KERNEL_FEATURES=-rt
. "$TOP/tools/testing/matrix/two-cpus.sh"

test_concurrency_with_preempt_rt()
{
	run_on_two_cpus PREEMPT_RT lcd/device/lcd-concurrency
}

run_cases "$@"
