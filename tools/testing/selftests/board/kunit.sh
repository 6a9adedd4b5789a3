#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs the KUnit suites in kunit/, and reports each case as a case of this suite.

. "$TOP/tools/testing/sim/guest.sh"

modules=("$BUILD"/root/lib/modules/*/*-kunit.ko)
modules=("${modules[@]##*/}")
modprobe -a "${modules[@]%.ko}" || exit

printf 'KTAP version 1\n1..%d\n' $#
cat /sys/kernel/debug/kunit/*/results | awk -v wanted=" $* " '
	match($0, /^    (not )?ok [0-9]+ /) {
		result = substr($0, RLENGTH + 1)
		split(result, words)
		if (index(wanted, " " words[1] " ")) {
			if ($1 == "not") {
				printf "%s", details
				failed = 1
			}
			print ($1 == "not" ? "not ok" : "ok"), ++number, result
		}
		details = ""
		next
	}
	{ details = details "# " $0 "\n" }
	END { exit failed }'
