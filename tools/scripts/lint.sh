#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# checkpatch and shellcheck over the whole tree, the LCD stack's layers, sparse and
# W=1 over the drivers and the models, and the compiler's warnings over the programs.

. "$(dirname "$0")/common.sh"

"$TOP/tools/scripts/packages.sh" lint
build=$("$TOP/tools/testing/sim/build.sh")
kernel=$build/kernel
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$TOP"

files()
{
	git ls-files -z --cached --others --exclude-standard -- "$@"
}

# checkpatch IGNORED-TYPES PATHSPEC...
# It runs in the scratch directory because it leaves a cache in a git tree.
checkpatch()
{
	files "${@:2}" | grep -z '\.[ch]$' | sed -z "s|^|$TOP/|" |
		(cd "$scratch" && xargs -0r -n 8 -P "$JOBS" "$kernel/source/scripts/checkpatch.pl" \
			--strict --no-tree --quiet --terse --no-summary --show-types \
			${1:+--ignore "$1"} --file)
}

# Every rule holds for the kernel code. The rest is spared what cannot apply to it.
check_style()
{
	local stand_ins=('*compat*' tools/testing/fuzz/kernel.h) status=0
	local kernel_code=(drivers kunit tools/testing/sim)

	checkpatch '' "${kernel_code[@]}" "${stand_ins[@]/#/:!}" || status=1
	# Programs use libc and libdrm, and have none of the kernel's helpers.
	checkpatch CAMELCASE,STRCPY,ENOSYS,BIT_MACRO,ARRAY_SIZE,PREFER_DEFINED_ATTRIBUTE_MACRO \
		tools "${kernel_code[@]/#/:!}" "${stand_ins[@]/#/:!}" || status=1
	# A stand-in for one of the kernel's macros cannot choose its arguments.
	checkpatch MACRO_ARG_UNUSED,MACRO_ARG_REUSE "${stand_ins[@]}" || status=1
	return $status
}

# forbid FOLDER WHY GREP-ARGUMENT...: no line in that part of the LCD stack may match.
forbid()
{
	! grep -rHn --include='*.[ch]' "${@:3}" "drivers/auxdisplay/$1" | sed "s|\$|: $2|" | grep .
}

# Includes point one way: core to glass to text, and a bus to lcdkit.h alone.
check_layers()
{
	local pure='array_size|bitmap|bitops|bits|bsearch|bug|ctype|errno|export|hex|math|minmax'
	local layer status=0

	forbid text 'text/ sees no other layer' -P '^#include "\.\./' || status=1
	forbid glass 'glass/ sees only text/ and lcdkit.h' \
		-P '^#include "\.\./(?!text/|lcdkit\.h)' || status=1
	forbid core 'core/ sees no bus' -P '^#include "\.\./bus/' || status=1
	forbid bus 'a bus sees only lcdkit.h' -P '^#include "\.\./(?!lcdkit\.h)' || status=1
	forbid lcdkit.h 'the public header sees no layer' '^#include "' || status=1
	for layer in text glass; do
		forbid $layer "$layer/ does no I/O" \
			-P "^#include <(?!linux/($pure|string|stringify|types)\.h)" || status=1
	done
	return $status
}

# Each phrase that the programs look for in the kernel's log must still be in its source.
check_phrases()
{
	local words source rows=0 status=0

	while IFS='"' read -r _ words _ source _; do
		rows=$((rows + 1))
		grep -rqF --include='*.c' -- "$words" "${source/#linux/$kernel/source}" ||
			{ echo "tools/lcdkit/log.c: '$words' is not in $source" && status=1; }
	done < <(grep -o '{ ".*", ".*",' tools/lcdkit/log.c)
	((rows && !status))
}

# ShellCheck reads a sourced "$TOP/path" as ./path, so it needs no hints to follow it.
check_shell()
{
	files '*.sh' .ci/run |
		xargs -0 -n 8 -P "$JOBS" shellcheck --external-sources --source-path=SCRIPTDIR
}

# Any word from the compiler or from sparse about our files is a failure.
# sparse cannot see guard() unlock, so the balance of locks is left to lockdep.
check_types()
{
	files Kbuild drivers tools/testing/sim | xargs -0 cp --parents -t "$scratch"
	make -s -C "$kernel" ARCH=um -j"$JOBS" M="$scratch" LCDKIT_EXTRA_DIRS=tools/testing/sim/ \
		W=1 C=1 CF=-Wno-context modules >"$scratch/log" 2>&1 ||
		echo "the build failed" >>"$scratch/log"
	! grep . "$scratch/log"
}

check_programs()
{
	make -s -C tools -f programs.mk -j"$JOBS" O="$scratch/bin" CPPFLAGS=-Werror
}

status=0
(($#)) || set -- style layers phrases shell types programs
for check; do
	say "lint: $check"
	"check_$check" || { say "lint: $check failed" && status=1; }
done
((!status))
