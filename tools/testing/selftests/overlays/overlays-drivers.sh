#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Every device that our Raspberry Pi overlays add has a driver on Raspberry Pi OS.
# PI_CONFIG=<its kernel's configuration> checks the table below against that kernel.
#
# board: none
# build: none
# needs: board

. "$TOP/tools/dt/lib.sh"
. "$TOP/tools/testing/matrix/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

# What our overlays need of Raspberry Pi's kernel: a compatible, the option that builds
# its driver, and that driver's file. Add a row only if that kernel has the option.
PI_DRIVERS='goodix,gt911        TOUCHSCREEN_GOODIX input/touchscreen/goodix.c
	    gpio-backlight      BACKLIGHT_GPIO     video/backlight/gpio_backlight.c
	    nxp,pca9633         LEDS_PCA963X       leds/leds-pca963x.c
	    pwm-backlight       BACKLIGHT_PWM      video/backlight/pwm_bl.c'

# The compatibles of the nodes that an overlay can add, and those that a parameter sets.
compatibles_in_overlays()
{
	local source

	for source in "$TOP"/dts/raspberrypi/lcdkit-*.dtso; do
		preprocess -I "$TOP/dts/raspberrypi" -I "$TOP/dts/common" "$source"
	done | grep -oP 'compatible( = "|=)\K[^"]+' | sort -u
}

# Two need none: the overlays' own, and that of the node which only holds the size.
test_each_compatible_has_a_driver_on_a_pi()
{
	local src served compatible option file

	src=$("$TOP/tools/scripts/kernel-source.sh")
	served=$(grep -rhoP --include='*.c' '\.compatible = "\K[^"]+' "$TOP/drivers")
	while read -r compatible option file; do
		grep -qF "\"$compatible\"" "$src/drivers/$file" || fail "$file lacks $compatible"
		[[ -z ${PI_CONFIG:-} ]] || grep -qx "CONFIG_$option=[ym]" "$PI_CONFIG" ||
			fail "$PI_CONFIG lacks CONFIG_$option, for $compatible"
		served+=$'\n'$compatible
	done <<<"$PI_DRIVERS"
	expect "$(compatibles_in_overlays | grep -vxF "$served" | xargs)" \
		'brcm,bcm2835 lcdkit,display-size' "the compatibles without a driver"
}

# modules_built OPTION...: for a kernel with these, and all that the fallback depends on.
modules_built()
{
	printf 'CONFIG_%s=m\n' OF LEDS_CLASS BACKLIGHT_CLASS_DEVICE "$@" |
		install -D /dev/stdin "$OUT/headers/include/config/auto.conf"
	dkms_files "$TOP" "$OUT/headers"
}

test_the_fallback_is_built_only_where_it_is_needed()
{
	expect "$(modules_built | grep -c lcdkit-white)" 1
	expect "$(modules_built BACKLIGHT_LED | grep -c lcdkit-white || true)" 0
}

run_cases "$@"
