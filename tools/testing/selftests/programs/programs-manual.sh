#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The manual's recipes, the example files and the suites in this folder must keep in step.
#
# board: none
# build: none

. "$TOP/tools/testing/selftests/lib/harness.sh"
. "$TOP/tools/testing/selftests/programs/recipes.sh"

test_each_recipe_has_a_test()
{
	local sections section

	sections=$(read_manual | cut -d'|' -f1 | uniq)
	while read -r section; do
		grep -qF "'$section'" "$TOP"/tools/testing/selftests/programs/*.sh ||
			fail "no suite follows the recipe '$section'"
	done <<<"$sections"
}

test_each_example_is_in_a_recipe()
{
	expect "$(read_manual | awk -F'|' '$2 == "file" { print $3 }' | sort)" \
	       "$(cd "$TOP/Documentation" && printf '/%s\n' examples/panel/* | sort)"
}

run_cases "$@"
