#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A report from the kernel must fail a run whose command succeeded.
#
# board: none

. "$TOP/tools/testing/selftests/lib/harness.sh"

provoke()
{
	"$TOP/tools/testing/sim/boot.sh" "$OUT/$1" modprobe misbehave how="$1"
}

need()
{
	grep -qx "CONFIG_$1=y" "$BUILD/kernel/.config" || skip "this kernel has no $1"
}

test_kasan_report_fails_the_run()
{
	need KASAN
	expect_error 'KASAN: slab-out-of-bounds' provoke overrun
}

test_lockdep_report_fails_the_run()
{
	need PROVE_LOCKING
	expect_error 'circular locking dependency' provoke lock-order
}

test_warning_fails_the_run()
{
	expect_error 'WARNING:.*misbehave' provoke warning
}

run_cases "$@"
