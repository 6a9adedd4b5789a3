#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make fuzz: the LCD's text/ and glass/, and the panel's check of an init code, under
# libFuzzer, ASan and UBSan. The corpus stays in the cache; a failing input goes to out/fuzz/.

. "$(dirname "$0")/../../scripts/common.sh"

"$TOP/tools/scripts/packages.sh" fuzz
out=$TOP/out/fuzz
mkdir -p "$out"
cd "$TOP"
src=$(tools/scripts/kernel-source.sh)

# kernel.h stands in for the kernel's headers in linux/.
sed -n 's/^#include <\(linux\/.*\)>/\1/p' drivers/auxdisplay/{.,text,glass}/*.[ch] \
	kunit/lcd-display.c | sort -u | xargs -I{} install -D /dev/null "$out/include/{}"

# fuzz NAME SECONDS SOURCE...
fuzz()
{
	mkdir -p "$CACHE/fuzz-corpus/$1"
	clang -std=gnu11 -O2 -g -Wall -funsigned-char -I "$out/include" -idirafter "$src/include" \
		-include tools/testing/fuzz/kernel.h -o "$out/$1" \
		-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all "${@:3}"
	"$out/$1" -max_total_time="$2" -max_len=6000 -timeout=5 -verbosity=0 -print_final_stats=1 \
		-dict=tools/testing/fuzz/dictionary -artifact_prefix="$out/" "$CACHE/fuzz-corpus/$1"
}

fuzz init-code $((${FUZZ_SECONDS:=600} / 10 + 1)) tools/testing/fuzz/init-code.c
fuzz lcd "$FUZZ_SECONDS" tools/testing/fuzz/fuzz.c kunit/lcd-display.c kunit/lcd-sources.c
