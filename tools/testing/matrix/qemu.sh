# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For suites that boot Debian's stock arm64 kernel in QEMU, on a root made in $GUEST.
# One that wants the PREEMPT_RT kernel first sets KERNEL_FEATURES to -rt, and one that wants
# an older kernel sets KERNEL_SUITE.

. "$TOP/tools/testing/matrix/lib.sh"

KERNEL_FEATURES=${KERNEL_FEATURES:-}

# The suite with QEMU 10, and with a Linux 6.12 that was built by this machine's compiler
SUITE=$(host_suite) || exit
[[ $SUITE != bookworm ]] || SUITE+=-backports
KERNEL_SUITE=${KERNEL_SUITE:-$SUITE}
HEADERS=$(headers_package "$KERNEL_SUITE" arm64 "$KERNEL_FEATURES") || exit
KERNEL_RELEASE=${HEADERS#linux-headers-}
KERNEL_VERSION=${KERNEL_RELEASE%"$KERNEL_FEATURES"-arm64}
COMMON_HEADERS=linux-headers-$KERNEL_VERSION-common$KERNEL_FEATURES
PACKAGES=$(unpack "$KERNEL_SUITE" arm64 "$HEADERS" "$COMMON_HEADERS" \
	"linux-image-$KERNEL_RELEASE") || exit

KDIR=$OUT/headers/usr/src/$HEADERS
GUEST=$OUT/guest
MODULES=$GUEST/lib/modules/$KERNEL_RELEASE

# The headers expect to be in /usr/src, beside build tools that this machine can run.
assemble_headers()
{
	local kbuild

	kbuild=$(readlink "$PACKAGES/usr/src/$HEADERS/scripts" | grep -o 'linux-kbuild-[^/]*')
	kbuild=$(unpack "$KERNEL_SUITE" amd64 "$kbuild")
	mkdir -p "$OUT/headers/usr"
	cp -a "$PACKAGES/usr/src" "$kbuild/usr/lib" "$OUT/headers/usr"
	sed -i "s| /usr/src| $OUT/headers/usr/src|" "$KDIR/Makefile"
	# Use this machine's compiler, whichever version built the kernel.
	sed -i 's/gcc-[0-9]*$/gcc/' "$KDIR/.kernelvariables"
	# With it, Kbuild wants pahole, for debugging information that is of no use here.
	rm -f "$KDIR/vmlinux"
}

# add_system INIT PACKAGE...: a shell and its tools, these packages, and all they need.
add_system()
{
	local system

	system=$(unpack_whole bookworm arm64 bash coreutils kmod mount sed grep util-linux "${@:2}")
	mkdir -p "$GUEST"/{dev,proc,run,sys,tmp}
	tar -c -C "$system" --exclude=./usr/share . | tar -x -C "$GUEST"
	ln -s bash "$GUEST/bin/sh"
	install "$1" "$GUEST/init"
}

# add_stock_modules PATH...: these of the kernel's own, from its drivers/.
add_stock_modules()
{
	local stock module

	stock=$(find "$PACKAGES" -type d -path "*/modules/$KERNEL_RELEASE")
	mkdir -p "$MODULES"
	cp "$stock"/modules.{order,builtin*} "$MODULES"
	for module; do
		cp "$stock/kernel/drivers/$module".ko* "$MODULES"
	done
}

make_initrd()
{
	(cd "$GUEST" && find . | cpio --quiet -o -H newc -R 0:0) >"$OUT/initrd"
}
