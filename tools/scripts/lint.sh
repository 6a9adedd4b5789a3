#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# checkpatch and shellcheck over the whole tree, then sparse and W=1 over the
# drivers and the models, and the compiler's warnings over the programs.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/common.sh"

"$TOP/tools/scripts/packages.sh" lint
build=$("$TOP/tools/sim/build.sh")
kernel=$build/kernel
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$TOP"

files()
{
	git ls-files -z --cached --others --exclude-standard -- "$@"
}

check_style()
{
	files '*.c' '*.h' | xargs -0 -n 8 -P "$JOBS" "$kernel/source/scripts/checkpatch.pl" \
		--strict --no-tree --quiet --terse --no-summary --show-types --file
}

check_shell()
{
	files '*.sh' .ci/run | xargs -0 -n 8 -P "$JOBS" shellcheck --external-sources
}

# Any word from the compiler or from sparse about our files is a failure.
# sparse cannot see guard() unlock, so the balance of locks is left to lockdep.
check_types()
{
	files Kbuild drivers tools/sim | xargs -0 cp --parents -t "$scratch"
	make -s -C "$kernel" ARCH=um -j"$JOBS" M="$scratch" LCDKIT_EXTRA_DIRS=tools/sim/ \
		W=1 C=1 CF=-Wno-context modules >"$scratch/log" 2>&1 ||
		echo "the build failed" >>"$scratch/log"
	! grep . "$scratch/log"
}

check_programs()
{
	make -s -C tools -f programs.mk -j"$JOBS" O="$scratch/bin" CPPFLAGS=-Werror
}

status=0
(($#)) || set -- style shell types programs
for check; do
	say "lint: $check"
	"check_$check" || { say "lint: $check failed" && status=1; }
done
((!status))
