#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The examples in the manual's pages about /dev/lcd.
#
# needs: examples

. "$TOP/tools/testing/selftests/lcd/lib.sh"

# Compare what the last command was to print, and the glass if the page shows it.
check_last_command()
{
	expect "$(sed 's/ *$//' "$TMPDIR/printed")" "${printed%$'\n'}" "the output of $command"
	look glass
	[[ -z $glass ]] || expect "$reading" "${glass%$'\n'}" "the glass after $command"
	printed='' glass=''
}

run_example()
{
	local line command='' printed='' glass=''

	use cfah1602a
	for line; do
		if [[ $line == '$ '* ]]; then
			[[ -z $command ]] || check_last_command
			command=${line#'$ '}
			eval "$command" >"$TMPDIR/printed"
		elif [[ $line == '|'*'|' ]]; then
			glass+=${line:1:-1}$'\n'
		else
			printed+=$line$'\n'
		fi
	done
	check_last_command
	unrig
}

run_page()
{
	local page=$TOP/Documentation/$1.rst lines line example=() count=0

	mapfile -t lines <"$page"
	for line in "${lines[@]}" ''; do
		if [[ $line == '   $ '* ]] || [[ -n $line && ${#example[@]} != 0 ]]; then
			example+=("${line:3}")
		elif ((${#example[@]})); then
			run_example "${example[@]}"
			example=()
			((++count))
		fi
	done
	expect "$count" "$(grep -c 'code-block:: console' "$page")" 'the number of examples run'
}

test_examples()
{
	run_page lcd/dev-lcd
}

# block LANGUAGE N: the Nth block of examples.rst, counting from the one in that language.
block()
{
	awk -v language="$1" -v wanted="$2" '
		$2 == "code-block::" { number += number || $3 == language; inside = 1; next }
		/^[^ ]/ { inside = 0 }
		inside && number == wanted { print substr($0, 4) }
	' "$TOP/Documentation/lcd/examples.rst"
}

# run_program LANGUAGE COMMAND...: the command gets the program on standard input.
run_program()
{
	use cfah1602a
	block "$1" 1 | "${@:2}"
	look glass
	expect "$reading" "$(block "$1" 2 | sed -n 's/^|\(.*\)|$/\1/p')" 'the glass'
}

compile_and_run()
{
	{ printf '#include <%s.h>\n' err fcntl stdio unistd && echo "int main(void) { $(cat) }"; } |
		cc -Wall -Werror -o "$TMPDIR/example" -x c -
	"$TMPDIR/example"
}

add_case python_example run_program python python3 -
add_case c_example run_program c compile_and_run
add_case two_programs_example run_program sh sh

run_cases "$@"
