#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Build all that runs on the virtual board, in the cache, and print where:
#
#   kernel  the kernel's build directory    bin   the programs
#   root    the modules, for modprobe -d    dtb   the board's tree and its overlays

. "$(dirname "$0")/../../dt/lib.sh"

"$TOP/tools/scripts/packages.sh" board
kernel=$("$TOP/tools/testing/sim/kernel/build.sh")
build=$CACHE/board/$(echo "$TOP $kernel" | digest)
lock "$build.lock"
mkdir -p "$build"/{src,mainline,dtb}
ln -sfn "$kernel" "$build/kernel"

kmake()
{
	make -s -C "$kernel" ARCH=um -j"$JOBS" "$@" modules >&2
}

# Kbuild writes beside the sources, so it gets a tree of links to them.
build_modules()
{
	local dir built_in

	find "$build/src" -type l -delete
	ln -s "$TOP/Kbuild" "$build/src"
	(cd "$TOP" && find drivers kunit tools/testing/sim -type d) | while read -r dir; do
		mkdir -p "$build/src/$dir"
		find "$TOP/$dir" -maxdepth 1 -type f ! -name '.*' ! -name '*.o' ! -name '*.ko' \
			! -name '*.mod' ! -name '*.mod.c' ! -name '*.order' ! -name '*.a' \
			-exec ln -sft "$build/src/$dir" {} +
	done
	mapfile -t built_in < <(grep -E '^CONFIG_(LCDKIT|.*FL7703)=y' "$kernel/.config")
	kmake M="$build/src" LCDKIT_EXTRA_DIRS="tools/testing/sim/ kunit/" "${built_in[@]/=y/=n}"
}

# Mainline's LCD driver checks our models, and is the benchmark's other side.
build_mainline()
{
	[[ $build/mainline/built -nt $kernel/linux ]] && return
	cp "$kernel"/source/drivers/auxdisplay/{charlcd,hd44780}*.[ch] "$build/mainline"
	cat >"$build/mainline/Kbuild" <<-'EOF'
		ifndef CONFIG_HD44780
		obj-m += charlcd.o hd44780.o hd44780_common.o
		endif
	EOF
	kmake M="$build/mainline"
	touch "$build/mainline/built"
}

# Link the modules that the build in $1 made into the directory $2.
stage()
{
	local module

	while read -r module; do
		module=${module%.*}.ko
		[[ $module == /* ]] || module=$1/$module
		ln -s "$module" "$2"
	done <"$1/modules.order"
}

stage_modules()
{
	local release dir

	release=$(<"$kernel/include/config/kernel.release")
	dir=$build/root/lib/modules/$release
	rm -rf "$build/root"
	mkdir -p "$dir"
	cp "$kernel"/modules.{order,builtin,builtin.modinfo} "$dir"
	stage "$kernel" "$dir"
	stage "$build/mainline" "$dir"
	stage "$build/src" "$dir"
	depmod -b "$build/root" "$release"
}

build_trees()
{
	rm -f "$build"/dtb/*
	compile_tree "$kernel/source" "$TOP/tools/testing/sim/board.dts" "$build/dtb/board.dtb"
	"$TOP/tools/testing/sim/overlays.sh" "$kernel/source/include" "$build/dtb/board.dtb"
}

say "building the drivers, the models and the programs"
build_modules
build_mainline
stage_modules
build_trees
make -s -C "$TOP/tools" -f programs.mk -j"$JOBS" O="$build/bin" >&2
install "$TOP/tools/testing/sim/init.sh" "$build/init"
echo "$build"
