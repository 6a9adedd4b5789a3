# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# How a suite declares its cases.

# For grep -P: the name in a line "test_NAME()" or "add_case NAME".
# shellcheck disable=SC2034 # for the harness and the runner
CASE_NAME='^(test_(?=\w+\(\)$)|add_case )\K\w+'

# add_case NAME COMMAND...: a case that is only this command. It must start its line.
add_case()
{
	local words=("${@:2}")

	eval "test_$1() { ${words[*]@Q}; }"
}
