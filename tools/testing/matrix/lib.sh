# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For suites that build the drivers against other kernels than the board's.

. "$TOP/tools/scripts/debian.sh"
. "$TOP/tools/packaging/lib.sh"

# From the Kbuild files, so that a module which drivers/config.mk forgets is missed.
ALL_MODULES=$(grep -rh --include=Kbuild ^obj- "$TOP/drivers" | grep -oP '[\w-]+(?=\.o\b)' |
	LC_ALL=C sort | xargs)
# Most kernels have no need of the fallback driver.
# shellcheck disable=SC2034 # for the suites
USUAL_MODULES=${ALL_MODULES/ lcdkit-white}

declare -A DEBIAN_ARCH=([x86_64]=amd64 [arm64]=arm64 [arm]=armhf)
declare -A FLAVOUR=([x86_64]=amd64 [arm64]=arm64 [arm]=armmp)
declare -A CROSS=([x86_64]='' [arm64]=aarch64-linux-gnu- [arm]=arm-linux-gnueabihf-)

# headers_package SUITE ARCH [-rt]: the newest headers of Debian's stock kernel.
headers_package()
{
	newest "$1" "${DEBIAN_ARCH[$2]}" \
		"linux-headers-[0-9.]+(-[0-9]+|\+deb[0-9]+)${3:-}-${FLAVOUR[$2]}"
}

# toolchain ARCH gcc|clang: print make's variables for it.
toolchain()
{
	case $2 in
	gcc) echo "ARCH=$1 CROSS_COMPILE=${CROSS[$1]}" ;;
	clang) echo "ARCH=$1 LLVM=-19" ;;
	esac
}

# prepare SOURCE CONFIG [VARIABLE=VALUE]...: print a build directory that is ready
# for modules. It has no Module.symvers, which only a whole build makes.
prepare()
(
	local out

	out=$CACHE/matrix/${1##*/}-$({ echo "$1 ${*:3}"; cat "$2"; } | digest)
	lock "$out.lock"
	if [[ ! -f $out/prepared ]]; then
		mkdir -p "$out"
		logged "$out/log" make -C "$1" O="$out" "${@:3}" KCONFIG_ALLCONFIG="$2" allnoconfig
		logged "$out/log" make -C "$out" -j"$JOBS" "${@:3}" modules_prepare
		touch "$out/prepared"
	fi
	echo "$out"
)

# build_drivers KDIR [VARIABLE=VALUE]...: build a fresh copy in $OUT/src, as a user
# would but with W=1. Fails on any word that is not one of ours.
build_drivers()
{
	rm -rf "$OUT/src"
	copy_drivers "$OUT/src"
	cp -r "$TOP"/{Documentation,Makefile,dkms.conf,dts,tools} "$OUT/src"
	make -s -C "$OUT/src" -j"$JOBS" KDIR="$1" W=1 "${@:2}" >"$OUT/build.log" 2>&1 ||
		fail "the build against $* failed:" "$(head -n 40 "$OUT/build.log")"
	# An unresolved symbol is an error, unless the caller gave KBUILD_MODPOST_WARN.
	expect "$(sed -E '/^(lcdkit: |Skipping BTF|WARNING: modpost: .*(undefined!|unresolved))/d' \
		"$OUT/build.log")" "" "what $* said"
}

# dkms_files SOURCE KDIR: the modules that its dkms.conf tells DKMS to expect.
dkms_files()
(
	# shellcheck disable=SC2034 # dkms.conf reads it
	kernel_source_dir=$2
	# shellcheck source=dkms.conf
	. "$1/dkms.conf"
	for i in "${!BUILT_MODULE_NAME[@]}"; do
		echo "${BUILT_MODULE_LOCATION[i]}/${BUILT_MODULE_NAME[i]}.ko"
	done
)

# modules_in DIRECTORY: their names, sorted, on one line.
modules_in()
{
	find "$1" -name '*.ko*' ! -name '.*' -printf '%f\n' | sed 's/\.ko.*//' | LC_ALL=C sort | xargs
}
