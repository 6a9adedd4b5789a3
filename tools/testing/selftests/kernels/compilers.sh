#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The drivers build without a warning for each kernel, architecture and compiler.
#
# board: none
# build: none
# needs: board cross matrix
# slow

. "$TOP/tools/testing/matrix/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

CONFIG=$TOP/tools/testing/matrix/config

# debian_exports SUITE ARCH
debian_exports()
{
	local headers

	headers=$(unpack "$1" "${DEBIAN_ARCH[$2]}" "$(headers_package "$1" "$2")")
	cat "$headers"/usr/src/*/Module.symvers
}

# For modpost, the kernel's exports are those of Debian's for that architecture,
# and those of the board's, which has the device tree that x86 lacks.
exports()
{
	local board

	board=$("$TOP/tools/testing/sim/kernel/build.sh")
	cat "$board/Module.symvers"
	# A mirror of backports may list a 32-bit kernel and not have it.
	if [[ $1-$2 == *-backports-arm ]]; then
		debian_exports "$1" arm64
		debian_exports "${1%-backports}" arm
	else
		debian_exports "$1" "$2"
	fi
}

# build_all SUITE: the kernel is $KSRC, of the series that this Debian suite has.
build_all()
{
	local src arch compiler variables kdir

	src=$("$TOP/tools/scripts/kernel-source.sh")
	for arch in x86_64 arm64 arm; do
		for compiler in gcc clang; do
			read -ra variables <<<"$(toolchain $arch $compiler)"
			kdir=$(prepare "$src" "$CONFIG" "${variables[@]}")
			exports "$1" $arch | sort -u -k2,2 >"$kdir/Module.symvers"
			build_drivers "$kdir" "${variables[@]}"
			expect "$(modules_in "$OUT/src")" "$ALL_MODULES"
			echo "$(<"$kdir/include/config/kernel.release") $arch $compiler: no warning"
		done
	done
}

test_oldest()
{
	KSRC=$("$TOP/tools/testing/matrix/source.sh" oldest) build_all bookworm
}

test_default()
{
	KSRC='' build_all trixie
}

test_newest()
{
	KSRC=$("$TOP/tools/testing/matrix/source.sh" newest) build_all trixie-backports
}

run_cases "$@"
