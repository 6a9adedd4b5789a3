#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: run.sh [--list] [NAME]...
#
# Run each suite on a virtual board of its own. A suite is a script with cases, in a
# folder for its subject, and has its file's name. A name is a suite, a case or
# suite.case, and may have wildcards. Comment lines in a suite can say:
#
#   # board: OPTIONS   for boot.sh; "none" runs the suite on the host
#   # build: none      the suite has no use for the board's kernel or modules
#   # needs: JOBS      from packages.list
#   # slow             run only when named, and not by a wildcard
#   # part             no suite, but cases that another one runs

. "$(dirname "$0")/../../scripts/common.sh"
. "$TOP/tools/testing/selftests/lib/cases.sh"

here=$TOP/tools/testing/selftests
declare -A chosen script
for file in $(cd "$here" && grep -rlP --include='*.sh' "$CASE_NAME" .) board/kunit.sh; do
	grep -qx '# part' "$here/$file" || script[$(basename "$file" .sh)]=$here/$file
done

directive()
{
	sed -n "s/^# $2: //p" "${script[$1]}"
}

cases_of()
{
	if [[ $1 == kunit ]]; then
		sed -n 's/^\tKUNIT_CASE[A-Z_]*(\([a-z0-9_]*\).*/\1/p' "$TOP"/kunit/*.c
	else
		grep -oP "$CASE_NAME" "${script[$1]}"
	fi
}

# Choose the cases that $1 names; without it, those of every quick suite.
choose()
{
	local suite name found=

	for suite in "${!script[@]}"; do
		if [[ -z $list && ${1:-*} == *'*'* && ${1:-} != "$suite".* ]]; then
			! grep -qx '# slow' "${script[$suite]}" || continue
		fi
		for name in $(cases_of "$suite"); do
			# shellcheck disable=SC2053 # a name may have wildcards
			[[ $suite == ${1:-*} || $name == $1 || $suite.$name == $1 ]] || continue
			found=1
			[[ ${chosen[$suite]:-} == *" $name "* ]] || chosen[$suite]+=" $name "
		done
	done
	[[ -n $found ]] || die "no test is named '${1:-}'; 'make list-tests' shows the names"
}

execute()
{
	local suite=$1 out=$results/$1 options cases

	read -ra options <<<"$(directive "$suite" board)"
	read -ra cases <<<"${chosen[$suite]}"
	if [[ ${options[*]} == none ]]; then
		SUITE_ON_HOST=1 OUT=$out "${script[$suite]}" "${cases[@]}"
	else
		"$TOP/tools/testing/sim/boot.sh" "${options[@]}" "$out" "${script[$suite]}" \
			"${cases[@]}"
	fi
}

# A case without a result has failed, and so has a suite that ends badly.
run_suite()
{
	local suite=$1 output=$results/$1/output status=0 start=$SECONDS name

	mkdir -p "$results/$suite"
	execute "$suite" >"$output" 2>&1 || status=$?
	for name in ${chosen[$suite]}; do
		grep -aqE "^(not )?ok [0-9]+ $name( |\$)" "$output" ||
			echo "not ok 0 $name # no result" >>"$output"
	done
	if ((status)) && ! grep -aq '^not ok ' "$output"; then
		echo "not ok 0 whole_suite # see above" >>"$output"
	fi
	{
		flock 9
		sed -E "/^(KTAP version|1\\.\\.)/d; s/^((not )?ok) [0-9]+ /\\1 $suite./" "$output"
		echo "# $suite took $((SECONDS - start)) s"
	} 9>"$results/print.lock"
}

count()
{
	cat "$results"/*/output | grep -acE "$1" || true
}

list=
[[ ${1:-} != --list ]] || { list=1 && shift; }
(($#)) || choose
for pattern; do
	choose "$pattern"
done
mapfile -t suites < <(printf '%s\n' "${!chosen[@]}" | sort)

if [[ -n $list ]]; then
	for suite in "${suites[@]}"; do
		for name in ${chosen[$suite]}; do
			echo "$suite.$name"
		done
	done
	exit
fi

mapfile -t needs < <(for suite in "${suites[@]}"; do directive "$suite" needs; done)
"$TOP/tools/scripts/packages.sh" test "${needs[@]}"
for suite in "${suites[@]}"; do
	[[ $(directive "$suite" build) != none ]] || continue
	BUILD=$("$TOP/tools/testing/sim/build.sh")
	export BUILD
	break
done
results=$TOP/out/test
rm -rf "$results"

for suite in "${suites[@]}"; do
	(($(jobs -rp | wc -l) < JOBS)) || wait -n || true
	run_suite "$suite" &
done
wait

skipped=$(count '^ok .*# SKIP')
passed=$(($(count '^ok ') - skipped))
failed=$(count '^not ok ')
((!failed)) || say "each suite's output and kernel log are in $results"
echo "$passed passed, $failed failed$( ((!skipped)) || echo ", $skipped skipped")"
((!failed && passed + skipped))
