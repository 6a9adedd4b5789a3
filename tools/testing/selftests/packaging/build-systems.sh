#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The commands of the Buildroot package and the Yocto recipes, run under stand-ins:
# neither build system is packaged for Debian. BUILDROOT=<its source> has the real
# Buildroot read and check our files too.
#
# board: none
# needs: stand-ins
# slow

# shellcheck source=tools/testing/matrix/lib.sh
. "$TOP/tools/testing/matrix/lib.sh"
# shellcheck source=tools/testing/selftests/lib/harness.sh
. "$TOP/tools/testing/selftests/lib/harness.sh"

export BR2_EXTERNAL_LCDKIT_PATH=$TOP/tools/packaging/buildroot
RECIPES=$TOP/tools/packaging/yocto/recipes-kernel/lcdkit
KERNEL=$(realpath "$BUILD/kernel")
DEVTMPFS=BR2_ROOTFS_DEVICE_CREATION_DYNAMIC_DEVTMPFS

# options SETTING...: what Kconfig makes of them. Buildroot's is an older one, in
# which $NAME is what $(NAME) is now.
options()
{
	printf 'config %s\n\tbool "Buildroot has this"\n' BR2_LINUX_KERNEL "$DEVTMPFS" \
		>"$OUT/Config.in"
	# shellcheck disable=SC2016 # the variable is Kconfig's
	sed -E 's/\$(BR2_\w+)/$(\1)/' "$BR2_EXTERNAL_LCDKIT_PATH/Config.in" >>"$OUT/Config.in"
	printf '%s\n' "$@" >"$OUT/wanted"
	(cd "$OUT" && CONFIG_='' "$KERNEL/scripts/kconfig/conf" -s --defconfig=wanted Config.in 2>&1)
	grep ^BR2_PACKAGE "$OUT/.config" | xargs || true
}

test_buildroot_options()
{
	local both=(BR2_PACKAGE_LCDKIT{,_PANEL}'=y')

	expect "$(options BR2_LINUX_KERNEL=y "${both[@]}")" "${both[*]}"
	expect "$(options "${both[@]}")" ""
	expect "$(options BR2_LINUX_KERNEL=y "$DEVTMPFS=y" BR2_PACKAGE_LCDKIT=y)" \
		"BR2_PACKAGE_LCDKIT=y BR2_PACKAGE_LCDKIT_LOAD_MODULES=y"
}

need_buildroot()
{
	[[ -n ${BUILDROOT:-} ]] || skip "name Buildroot's source with BUILDROOT="
	[[ -f $BUILDROOT/utils/check-package ]] || fail "BUILDROOT=$BUILDROOT is not its source"
}

real_buildroot()
{
	make -s -C "$BUILDROOT" O="$OUT/real" BR2_EXTERNAL="$BR2_EXTERNAL_LCDKIT_PATH" "$@"
}

test_real_buildroot_configures_a_pi()
{
	need_buildroot
	printf '%s=y\n' BR2_PACKAGE_{LCDKIT,LCDKIT_PANEL,LIBDRM} |
		cat "$BUILDROOT/configs/raspberrypi5_defconfig" - >"$OUT/defconfig"
	logged "$OUT/log" real_buildroot defconfig BR2_DEFCONFIG="$OUT/defconfig"
	expect "$(grep ^BR2_PACKAGE_LCDKIT "$OUT/real/.config" | xargs)" \
		"$(echo BR2_PACKAGE_LCDKIT{,_LOAD_MODULES,_PANEL}=y)"
	expect_match "$(real_buildroot lcdkit-show-depends)" 'host-dtc .*libdrm linux rpi-firmware'
	real_buildroot printvars VARS='LCDKIT_% PACKAGES_LINUX_CONFIG_FIXUPS' >"$OUT/variables"
	grep -qxF "LCDKIT_OVERRIDE_SRCDIR=$TOP" "$OUT/variables"
	grep -q "$BR2_EXTERNAL_LCDKIT_PATH/package/lcdkit/*S[0-9]*lcdkit " "$OUT/variables"
	grep -q CONFIG_TOUCHSCREEN_GOODIX=y "$OUT/variables"
}

test_real_buildroot_checks_the_package()
{
	need_buildroot
	"$TOP/tools/scripts/packages.sh" buildroot
	find "$BR2_EXTERNAL_LCDKIT_PATH" -type f -print0 |
		xargs -0 /usr/bin/python3 -B "$BUILDROOT/utils/check-package" --br2-external
}

buildroot()
{
	cd "$OUT"
	rm -rf "$OUT/buildroot"
	logged "$OUT/log" make -j"$JOBS" -f "$TOP/tools/testing/selftests/packaging/buildroot.mk" \
		O="$OUT/buildroot" MAKEOVERRIDES= LINUX_DIR="$KERNEL" "$@"
	cd "$OUT/buildroot"
}

# Add what Buildroot's own packages would: BusyBox, the C library and the kernel's modules.
boot_image()
{
	local suite busybox

	suite=$(host_suite)
	busybox=$(unpack "$suite" amd64 busybox-static)
	mkdir -p target/{bin,dev,proc,sys}
	cp "$(find "$busybox" -type f -path '*/bin/busybox')" target/bin
	target/bin/busybox --install target/bin
	add_libraries target target/usr/bin/lcdkit
	make -s -C "$KERNEL" ARCH=um INSTALL_MOD_PATH="$PWD/target" modules_install
	"$TOP/tools/testing/sim/boot.sh" "$OUT" \
		"$TOP/tools/testing/selftests/packaging/booted-busybox.sh" "$PWD/target"
}

test_buildroot_package()
{
	buildroot BR2_PACKAGE_{LCDKIT_LOAD_MODULES,LCDKIT_PANEL,LIBDRM,RPI_FIRMWARE}=y
	expect "$(modules_in target)" "$USUAL_MODULES"
	ls target/usr/{bin/lcdkit-pattern,lib/udev/rules.d/60-lcdkit.rules} \
		images/rpi-firmware/overlays/lcdkit-wf0675.dtbo >/dev/null
	while read -r option; do
		grep -rqxE --include='Kconfig*' "(menu)?config ${option#CONFIG_}" \
			"$KERNEL"/source/{drivers,fs,kernel} || fail "the kernel has no $option"
	done <fixups
	boot_image

	buildroot
	expect "$(modules_in target)" "${USUAL_MODULES% panel-*}"
	expect "$(find target -name lcdkit-pattern -o -name init.d)" ""
	test -x target/usr/bin/lcdkit
	test ! -e images
}

# Copy to $S what the recipe $1 fetches, and define its tasks as functions.
unpack_recipe()
{
	S=$OUT/$1 B=$OUT/$1 D=$OUT/$1-image
	export S B D DEPLOYDIR=$OUT/deploy prefix=/usr PACKAGECONFIG=pattern
	mkdir "$S"
	grep -hoP 'file://\K[^;]+(?=;subdir=lcdkit)' "$RECIPES"/{lcdkit.inc,"$1.bb"} |
		(cd "$TOP" && xargs cp -r --parents -t "$S")
	eval "$(sed -n '/^do_[a-z]*() {/,/^}/p' "$RECIPES/$1.bb")"
}

test_yocto_recipes()
{
	local arguments

	unpack_recipe lcdkit
	grep -q "md5=$(md5sum <"$S/COPYING" | cut -d' ' -f1)\"" "$RECIPES/lcdkit.inc"
	do_compile
	do_install
	do_deploy
	ls "$D"/usr/{bin/lcdkit{,-pattern},lib/udev/rules.d/60-lcdkit.rules} \
		"$DEPLOYDIR/lcdkit/lcdkit-wf0675.dtbo" >/dev/null

	# This is what module.bbclass does with the recipe's arguments.
	unpack_recipe lcdkit-modules
	read -ra arguments < <(sed -n 's/^EXTRA_OEMAKE += "\(.*\)"/\1/p' "$RECIPES/lcdkit-modules.bb" |
		STAGING_KERNEL_DIR=$KERNEL/source envsubst)
	logged "$OUT/log" make "${arguments[@]}" -j"$JOBS" O="$KERNEL" ARCH=um modules
	logged "$OUT/log" make "${arguments[@]}" O="$KERNEL" ARCH=um MODLIB="$D" DEPMOD=echo \
		modules_install
	expect "$(modules_in "$D")" "$USUAL_MODULES"
}

run_cases "$@"
