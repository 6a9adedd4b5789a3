#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The slow checks: every build, then the tests on Linux 5.10 in QEMU, and on the oldest and
# the newest kernel that the virtual board can have.

. "$(dirname "$0")/../../scripts/common.sh"

failed=()
"$TOP/tools/testing/selftests/run.sh" compilers built-in || failed+=("the builds")
"$TOP/tools/testing/selftests/run.sh" arm64-oldest || failed+=("the tests on Linux 5.10")
for age in oldest newest; do
	source=$("$TOP/tools/testing/matrix/source.sh" $age)
	say "testing on ${source##*/}"
	KSRC=$source "$TOP/tools/testing/selftests/run.sh" ||
		failed+=("the tests on the $age kernel")
done
((!${#failed[@]})) || die "$(printf '%s failed; ' "${failed[@]}")see above"
