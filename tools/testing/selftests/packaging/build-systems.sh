#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Our own commands in the Buildroot package and the Yocto recipe, the kselftest inside a
# kernel's source, and the Debian package's files. BUILDROOT=<its source> has the real
# Buildroot read and check our files too.
#
# board: none
# needs: busybox deb kselftest
# slow

. "$TOP/tools/testing/selftests/lib/harness.sh"

EXTERNAL=$TOP/tools/packaging/buildroot
LAYER=$TOP/tools/packaging/yocto
RECIPES=$LAYER/recipes-kernel/lcdkit
SOURCE=$BUILD/kernel/source

# Those of BitBake's HOSTTOOLS that a script might use. It has no others on its PATH.
HOSTTOOLS=(as awk basename bash cat chmod cp cpp cut dirname env find flock gcc getconf grep head
	   install ld ln ls make mkdir mktemp mv readlink realpath rm sed sh sort tail touch tr xargs)

# expect_pieces ROOT LCDPROC PYTHON: every piece is installed, the last two in these folders.
expect_pieces()
{
	ls "$1"/usr/{bin/lcdkit{,-pattern,-selftest},lib/udev/rules.d/{00,60}-lcdkit.rules} \
		"$1"/{usr/share/terminfo/l/lcdkit,"$2"/lcdkit.so,"$3"/lcdkit/__main__.py} >/dev/null
}

real_buildroot()
{
	make -s -C "$BUILDROOT" O="$OUT/real" BR2_EXTERNAL="$EXTERNAL" "$@"
}

test_real_buildroot_takes_the_package()
{
	[[ -n ${BUILDROOT:-} ]] || skip "name Buildroot's source with BUILDROOT="
	"$TOP/tools/scripts/packages.sh" buildroot
	find "$EXTERNAL" -type f -print0 |
		xargs -0 /usr/bin/python3 -B "$BUILDROOT/utils/check-package" --br2-external

	printf '%s=y\n' BR2_PACKAGE_{LCDKIT,LCDKIT_PANEL,LIBDRM} |
		cat "$BUILDROOT/configs/raspberrypi5_defconfig" - >"$OUT/defconfig"
	logged "$OUT/log" real_buildroot defconfig BR2_DEFCONFIG="$OUT/defconfig"
	expect "$(grep ^BR2_PACKAGE_LCDKIT "$OUT/real/.config" | xargs)" \
		"$(echo BR2_PACKAGE_LCDKIT{,_LOAD_MODULES,_PANEL}=y)"
	grep -qx BR2_PACKAGE_RPI_FIRMWARE_INSTALL_DTB_OVERLAYS=y "$OUT/real/.config"
	expect_match "$(real_buildroot lcdkit-show-depends)" 'host-dtc .*libdrm linux rpi-firmware'
}

# package_commands NAME [VARIABLE=VALUE]...: run $(LCDKIT_<NAME>) of the Buildroot package.
# HOSTCC has two words, as it does with ccache.
package_commands()
{
	# shellcheck disable=SC2016 # for make to expand
	make -s -f "$EXTERNAL/package/lcdkit/lcdkit.mk" "$TOP/commands" "${@:2}" \
		--eval "$TOP/commands: ; \$(LCDKIT_$1)" --eval 'KCONFIG_ENABLE_OPT = echo $(1)' \
		LCDKIT_PKGDIR="$EXTERNAL/package/lcdkit" TARGET_DIR="$OUT/target" INSTALL=install \
		BINARIES_DIR="$OUT/images" HOST_MAKE_ENV='HOSTCC="env gcc"' PYTHON3_VERSION_MAJOR=3.14
}

test_buildroot_and_yocto_turn_on_the_same_kernel_options()
{
	local options option

	options=$(package_commands LINUX_CONFIG_FIXUPS BR2_PACKAGE_LCDKIT_PANEL=y)
	expect "$options" "$(grep -ho '^CONFIG_[^=]*' "$LAYER"/files/*.cfg)"
	for option in $options; do
		grep -rqxE --include='Kconfig*' "(menu)?config ${option#CONFIG_}" \
			"$SOURCE"/{drivers,fs} || fail "the kernel has no $option"
	done
}

test_buildroot_commands_make_a_system_that_boots()
{
	local target=$OUT/target name

	for name in INSTALL_{TARGET_CMDS,INIT_SYSV,IMAGES_CMDS}; do
		package_commands "$name" BR2_PACKAGE_LCDKIT_{LOAD_MODULES,PANEL,SELFTEST}=y \
			BR2_PACKAGE_{LIBDRM,RPI_FIRMWARE,LCDPROC,PYTHON3,NCURSES}=y
	done
	expect_pieces "$target" usr/lib/lcdproc usr/lib/python3.14/site-packages
	test -f "$OUT/images/rpi-firmware/overlays/lcdkit-wf0675.dtbo"

	# Add BusyBox, the C library and the modules.
	mkdir -p "$target"/{bin,dev,proc,sys}
	cp "$(command -v busybox)" "$target/bin"
	"$target/bin/busybox" --install "$target/bin"
	add_libraries "$target" "$target"/{bin/busybox,usr/bin/lcdkit}
	cp -rL "$BUILD/root/lib" "$target"
	"$TOP/tools/testing/sim/boot.sh" "$OUT" \
		"$TOP/tools/testing/selftests/packaging/booted-busybox.sh" "$target"
}

test_yocto_tasks_need_only_bitbakes_tools()
{
	local tool

	mkdir "$OUT"/{source,hosttools}
	grep -hoP 'file://\K[^;]+(?=;subdir=lcdkit)' "$RECIPES"/lcdkit.{inc,bb} |
		(cd "$TOP" && xargs cp -r --parents -t "$OUT/source")
	grep -q "md5=$(md5sum <"$OUT/source/COPYING" | cut -d' ' -f1)\"" "$RECIPES/lcdkit.inc"

	# The last three come from the recipe's DEPENDS.
	for tool in "${HOSTTOOLS[@]}" dtc pkg-config tic; do
		ln -s "$(type -P "$tool")" "$OUT/hosttools"
	done
	env -i PATH="$OUT/hosttools" HOME="$OUT" S="$OUT/source" B="$OUT/source" D="$OUT/image" \
		DEPLOYDIR="$OUT/deploy" prefix=/usr libdir=/usr/lib64 PYTHON_SITEPACKAGES_DIR=/site \
		PACKAGECONFIG="$(grep -oP '^PACKAGECONFIG\[\K\w+' "$RECIPES/lcdkit.bb" | xargs)" \
		sh -ec "$(sed -n '/^do_[a-z]*() {/,/^}/p' "$RECIPES/lcdkit.bb")
			do_compile; do_install; do_deploy" 2>"$OUT/errors" || true
	expect_file "$OUT/errors" ""
	expect_pieces "$OUT/image" usr/lib64/lcdproc site
	test -f "$OUT/deploy/lcdkit/lcdkit-wf0675.dtbo"
}

test_yocto_warns_of_what_the_kernel_lacks()
{
	local warnings

	echo 'lcdkit: not building lcdkit-gpio: the kernel lacks it' >"$OUT/log.do_compile"
	sed '/GPIOLIB/d; /_PCA963X/s/=y/=m/' "$LAYER/files/lcdkit-lcd.cfg" >"$OUT/.config"
	warnings=$(T=$OUT STAGING_KERNEL_BUILDDIR=$OUT LCDKIT_FRAGMENT_DIR=$LAYER/files \
		LCDKIT_FRAGMENTS=lcdkit-lcd.cfg sh -ec 'bbwarn() { echo "$1"; }'"
		$(sed -n '/^do_compile:append/,/^}/{ //!p }' "$RECIPES/lcdkit-modules.bb")")
	expect_match "$warnings" $'^not building lcdkit-gpio.*\nthe kernel lacks CONFIG_GPIOLIB;'
}

# The tree has only those of the kernel's files that this needs.
test_kselftest_installs_from_a_kernels_source()
{
	local tree=$OUT/linux

	mkdir "$tree"
	(cd "$SOURCE" && cp -r --parents -t "$tree" drivers/{Kconfig,Makefile} scripts/subarch.include \
		tools/testing/selftests/{Makefile,lib.mk,kselftest*,run_kselftest.sh})
	"$TOP/tools/packaging/in-tree.sh" "$tree"
	logged "$OUT/log" make -C "$tree/tools/testing/selftests" TARGETS=drivers/lcdkit install \
		KSFT_INSTALL_PATH="$OUT/kselftest"
	expect_file "$OUT/kselftest/kselftest-list.txt" drivers/lcdkit:lcdkit-selftest
	ls "$OUT"/kselftest/drivers/lcdkit/{config,settings,lcdkit-selftest} \
		"$tree"/tools/testing/selftests/drivers/lcdkit/.gitignore \
		"$tree"/drivers/lcdkit/kunit/{.kunitconfig,Kconfig} >/dev/null
}

test_package_has_every_path_that_the_manual_names()
{
	local root=$OUT/package paths path

	dpkg-deb -x "$("$TOP/tools/packaging/deb.sh")" "$root"
	expect_pieces "$root" "usr/lib/$(gcc -print-multiarch)/lcdproc" usr/lib/python3/dist-packages
	# A man page writes each hyphen as \-.
	paths=$(grep -rh --include='*.'{rst,md,1} / "$TOP"/{README.md,Documentation,tools} |
		sed 's/\\-/-/g' | grep -oP '(?<![\w/.])/(usr|lib)/(?!local)[\w/.*-]*[\w/*]' |
		grep -E 'lcdkit|lcdproc/|-packages' | sort -u)
	for path in $paths; do
		compgen -G "$root$path" >/dev/null || fail "the package has no $path"
	done
}

run_cases "$@"
