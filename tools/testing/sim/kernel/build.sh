#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Build the virtual board's kernel in the cache, and print its directory.
# The stamp is written last, so an interrupted build goes on where it stopped.

. "$(dirname "$0")/../../../scripts/common.sh"

here=$TOP/tools/testing/sim/kernel
[[ $(uname -m) == x86_64 ]] ||
	die "the virtual board needs an x86-64 host: User-Mode Linux has KASAN nowhere else"
src=$("$TOP/tools/scripts/kernel-source.sh")
[[ -z ${KCONFIG:-} || -f $KCONFIG ]] || die "KCONFIG=$KCONFIG is not a file"
configs=("$here/config" "${KCONFIG:-$here/config-checkers}")
out=$CACHE/kernel/${src##*/}-$({ echo "$src${KCONFIG:+ ${KCONFIG##*/}}"; gcc --version; } | digest)
series=$(sed -n 's/^\(VERSION\|PATCHLEVEL\) = //p' "$src/Makefile" | paste -sd.)
[[ -n ${KCONFIG:-} || $series != 6.12 ]] || configs+=("$here/config-socs")
kconfigs=("$here/Kconfig")
[[ ! -f $here/Kconfig-$series ]] || kconfigs+=("$here/Kconfig-$series")
mends=()
[[ ! -f $here/tlb-$series.h ]] || mends+=("$here/tlb-$series.h")
stamp=$(cat "${configs[@]}" "${kconfigs[@]}" "${mends[@]}" | digest)

kmake()
{
	make -C "$src" O="$out" ARCH=um KBUILD_KCONFIG="$out/Kconfig.board" \
		"${mends[@]/#/CFLAGS_tlb.o=-include }" "$@"
}

stamp_matches()
{
	[[ $(cat "$out/$1" 2>/dev/null) == "$stamp" ]]
}

# Kconfig drops an option whose dependencies are unmet without a word.
# An option that this kernel does not know at all is no loss, nor one that the
# Kconfig file for its series says it lacks.
check_config()
{
	local line symbol

	while read -r line; do
		symbol=${line%%=*}
		! grep -qx "# lacks $symbol" "${kconfigs[@]}" || continue
		grep -rqxE --include='Kconfig*' "(menu)?config ${symbol#CONFIG_}" "$src" || continue
		die "the kernel in $src does not take $line"
	done < <(grep '^CONFIG' "$out/wanted" | grep -vxFf "$out/.config")
}

configure()
{
	cat "$src/Kconfig" "${kconfigs[@]}" >"$out/Kconfig.board"
	cat "${configs[@]}" >"$out/wanted"
	logged "$out/config.log" kmake KCONFIG_ALLCONFIG="$out/wanted" allnoconfig
	check_config
	echo "$stamp" >"$out/configured"
}

progress()
{
	local line files=0

	while read -r line; do
		[[ $line == CC* ]] || continue
		((++files % 100)) || say "  $files of about 1200 files, $SECONDS s"
	done
}

build()
{
	rm -f "$out/built"
	stamp_matches configured || configure
	say "building the board's kernel in $out"
	if ! kmake -j"$JOBS" linux modules 2>&1 | tee "$out/build.log" | progress; then
		tail -n 40 "$out/build.log" >&2
		die "the kernel did not build; the whole output is in $out/build.log"
	fi
	echo "$stamp" >"$out/built"
}

mkdir -p "$out"
lock "$out.lock"
# A tree of the user's may have changed since the last build; ours cannot.
if ! stamp_matches built || [[ $src != "$CACHE"/source/* ]]; then
	build
fi
echo "$out"
