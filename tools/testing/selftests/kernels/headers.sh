#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The drivers build against the distribution's installed headers, and a kernel that
# lacks something gets the drivers that it can have.
#
# board: none
# build: none
# needs: board headers cross
# slow

. "$TOP/tools/testing/matrix/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

# dkms_modules KDIR: what dkms.conf tells DKMS to expect.
dkms_modules()
{
	dkms_files "$TOP" "$1" | sed 's|.*/||; s/\.ko$//' | LC_ALL=C sort | xargs
}

test_installed_headers()
{
	for symbols in /usr/src/linux-headers-*/Module.symvers; do
		build_drivers "${symbols%/*}"
		expect_match "$(modules_in "$OUT/src")" '^lcdkit lcdkit-amc2004 lcdkit-configfs '
		expect "$(dkms_modules "${symbols%/*}")" "$(modules_in "$OUT/src")"
		echo "${symbols%/*}: $(modules_in "$OUT/src")"
	done
}

# build_without REGEX MODULES: leave these symbols out of the kernel's configuration.
# Sets $kdir. Such a kernel has no list of exports, so this does not show that the
# modules link.
build_without()
{
	local src variables

	src=$("$TOP/tools/scripts/kernel-source.sh")
	read -ra variables <<<"$(toolchain arm64 gcc)"
	grep -Ev "^CONFIG_($1)" "$TOP/tools/testing/matrix/config" >"$OUT/config"
	kdir=$(prepare "$src" "$OUT/config" "${variables[@]}")
	: >"$kdir/Module.symvers"
	build_drivers "$kdir" "${variables[@]}" KBUILD_MODPOST_WARN=1
	expect "$(modules_in "$OUT/src")" "$2"
	expect "$(dkms_modules "$kdir")" "$2"
}

test_kernel_without_drm_or_i2c()
{
	build_without 'DRM|I2C|BACKLIGHT|REGULATOR|OF|PM|SUSPEND' 'lcdkit lcdkit-gpio'
	expect_match "$(<"$OUT/build.log")" 'not building lcdkit-pcf8574: .* CONFIG_I2C'
	expect_match "$(<"$OUT/build.log")" 'not building panel-forcelead-fl7703: .* CONFIG_DRM '
}

test_kernel_without_gpio()
{
	build_without GPIOLIB "${ALL_MODULES/ lcdkit-gpio}"
	expect_match "$(<"$OUT/build.log")" 'not building lcdkit-gpio: .* CONFIG_GPIOLIB'
}

# That symbol has no prompt, so a user cannot turn it on.
test_kernel_without_videomode_helpers()
{
	local imports

	build_without VIDEOMODE_HELPERS "$ALL_MODULES"
	! grep VIDEOMODE_HELPERS=y "$kdir/.config" || fail 'something selects it'
	imports=$(nm -u "$OUT"/src/drivers/gpu/drm/panel/*.ko)
	expect_match "$imports" mipi_dsi_attach
	! grep -E 'videomode|display_timing|of_get_drm' <<<"$imports" || fail 'the panel needs it'
}

run_cases "$@"
