#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The programs that ship build without a warning with the toolchains of embedded systems.
# OLD_HEADERS=<the include folder of Linux 4.18's headers> tries those too.
#
# board: none
# build: none
# needs: board toolchains
# slow

. "$TOP/tools/scripts/debian.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

# build_programs [VARIABLE=VALUE]...
build_programs()
{
	rm -rf "${OUT:?}/bin"
	make -s -C "$TOP/tools" -f programs.mk O="$OUT/bin" CFLAGS='-Wall -Werror' "$@" \
		"$OUT"/bin/lcdkit{,-pattern,-selftest,.so}
}

# Version 2 of the GPIO interface came with Linux 5.10.
test_headers_without_the_new_gpio_interface()
{
	mkdir -p "$OUT/include/linux"
	sed 's/gpio_v2/absent/g; s/GPIO_V2/ABSENT/g' /usr/include/linux/gpio.h \
		>"$OUT/include/linux/gpio.h"
	build_programs CPPFLAGS="-isystem $OUT/include"
}

test_oldest_headers()
{
	[[ -n ${OLD_HEADERS:-} ]] || skip "name Linux 4.18's headers with OLD_HEADERS="
	test -f "$OLD_HEADERS/linux/version.h"
	build_programs CPPFLAGS="-isystem $OLD_HEADERS"
}

test_32_bits_with_64_bit_offsets()
{
	local libdrm imports

	libdrm=$(unpack "$(host_suite)" armhf libdrm-dev libdrm2)
	build_programs CC=arm-linux-gnueabihf-gcc LDFLAGS="-L$libdrm/usr/lib/arm-linux-gnueabihf"
	imports=$(arm-linux-gnueabihf-nm -Du "$OUT"/bin/*)
	expect_match "$imports" ' mmap64@'
	! grep -E ' (mmap|open|pread|readdir|glob|f?stat)@' <<<"$imports" || fail "32-bit calls"
}

# The kernel's headers and libdrm are this machine's.
test_musl()
{
	local arch

	arch=$(gcc -print-multiarch)
	mkdir "$OUT/musl"
	ln -s /usr/include/{linux,asm-generic,"$arch"/asm,libdrm,xf86drm*.h} \
		"/usr/lib/$arch/libdrm.so" "$OUT/musl"
	build_programs CC=musl-gcc CPPFLAGS="-isystem $OUT/musl" \
		LDFLAGS="-L$OUT/musl -Wl,--allow-shlib-undefined"
}

run_cases "$@"
