#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make fuzz: the LCD parser, screen and difference under libFuzzer, ASan and UBSan.
# The corpus stays in the cache; an input that fails goes to out/fuzz/.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../../scripts/common.sh"

"$TOP/tools/scripts/packages.sh" fuzz
out=$TOP/out/fuzz
mkdir -p "$out" "$CACHE/fuzz-corpus"
cd "$TOP"

# kernel.h stands in for every header of the kernel's.
sed -n 's/^#include <\(linux\/.*\)>/\1/p' drivers/auxdisplay/{.,text,glass}/*.[ch] \
	kunit/lcd-display.c | sort -u | xargs -I{} install -D /dev/null "$out/include/{}"

clang -std=gnu11 -O2 -g -Wall -funsigned-char -I "$out/include" \
	-include tools/testing/fuzz/kernel.h \
	-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -o "$out/fuzzer" \
	tools/testing/fuzz/fuzz.c kunit/lcd-display.c kunit/lcd-sources.c

"$out/fuzzer" -max_total_time="${FUZZ_SECONDS:-600}" -max_len=6000 -timeout=5 -verbosity=0 \
	-print_final_stats=1 -dict=tools/testing/fuzz/dictionary -artifact_prefix="$out/" \
	"$CACHE/fuzz-corpus"
