#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Print the directory of the kernel source: $KSRC, which is a tree or a tarball,
# or else the distribution's package. A tarball is unpacked into the cache.

. "$(dirname "$0")/common.sh"

if [[ -z ${KSRC:-} ]]; then
	"$TOP/tools/scripts/packages.sh" source
	KSRC=/usr/src/linux-source-6.12.tar.xz
fi

if [[ -d $KSRC ]]; then
	[[ -f $KSRC/arch/um/Kconfig && -f $KSRC/init/main.c ]] ||
		die "KSRC=$KSRC is not a whole kernel source tree"
	realpath "$KSRC"
	exit
fi
[[ -f $KSRC ]] || die "KSRC=$KSRC is neither a directory nor a tarball"

name=$(basename "$KSRC")
tree=$CACHE/source/${name%.tar*}-$(stat -Lc '%s %Y' "$KSRC" | digest)
if [[ ! -d $tree ]]; then
	lock "$tree.lock"
	if [[ ! -d $tree ]]; then
		say "unpacking $KSRC"
		rm -rf "$tree.part"
		mkdir "$tree.part"
		tar -xf "$KSRC" -C "$tree.part" --strip-components=1 --no-same-owner
		mv "$tree.part" "$tree"
	fi
fi
echo "$tree"
