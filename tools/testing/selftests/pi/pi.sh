#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The README's steps on QEMU's Raspberry Pi 3B, with the package's modules, overlays and
# udev rule. What leaves the SoC is traced, and played to the virtual board's LCD model.
# See overlays/lib.sh for PI_TREES and DTMERGE.
#
# board: none
# needs: cross deb qemu trees
# slow

. "$TOP/tools/testing/matrix/qemu.sh"
. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

PACKAGE=$OUT/package
BOOT=$OUT/boot/firmware
# What pi-init.sh writes
TEXT='23.5°C  4.7 kΩ  |all is well     |'

# The package is this machine's, so its scripts' work is done here, by a cross compiler.
install_package()
{
	local deb source module

	deb=$("$TOP/tools/packaging/deb.sh")
	dpkg-deb -x "$deb" "$PACKAGE"
	source=$(echo "$PACKAGE"/usr/src/lcdkit-*)
	logged "$OUT/build.log" make -C "$KDIR" -j"$JOBS" M="$source" \
		ARCH=arm64 CROSS_COMPILE="${CROSS[arm64]}"
	for module in $(dkms_files "$source" "$KDIR"); do
		"${CROSS[arm64]}strip" -g -o "$MODULES/${module##*/}" "$source/$module"
	done
	depmod -b "$GUEST" "$KERNEL_RELEASE"
	make -s -C "$TOP/tools" -f programs.mk O="$GUEST/bin" CC="${CROSS[arm64]}gcc" \
		LDFLAGS=-static "$GUEST/bin/lcdkit"

	cp "$PACKAGE"/usr/lib/udev/rules.d/* "$GUEST/lib/udev/rules.d"
	echo lcd:x:900: >"$GUEST/etc/group"

	mkdir -p "$BOOT/overlays"
	touch "$BOOT/config.txt"
	DESTDIR=$OUT "$PACKAGE/usr/libexec/lcdkit/boot-overlays" add \
		"$PACKAGE/usr/share/lcdkit/overlays" >/dev/null
	rm -r "$OUT/raspberrypi"
	ln -s "$BOOT/overlays" "$OUT/raspberrypi"
}

suite_setup()
{
	build_trees
	# Debian 12's own QEMU has no I2C on a Pi. This one runs from the cache, on its libraries.
	ln -s "$(unpack_whole "$SUITE" amd64 qemu-system-arm)" "$OUT/qemu"
	assemble_headers
	add_system "$TOP/tools/testing/selftests/pi/pi-init.sh" udev busybox
	# The others want a hardware database, and groups that this root lacks.
	find "$GUEST/lib/udev/rules.d" -type f ! -name 80-drivers.rules -delete
	add_stock_modules i2c/busses/i2c-bcm2835 ../fs/configfs/configfs
	install_package
	cp "$TOP"/tools/packaging/buildroot/package/lcdkit/S*lcdkit "$GUEST/etc/init.d"
	make_initrd
	rm -rf "$GUEST" "$OUT/headers" "$PACKAGE"
}

# QEMU has no PCF8574, but an EEPROM acknowledges every byte. The guest cannot power off.
# Its clock counts instructions, so that a busy host does not look like a stalled CPU.
run_qemu()
{
	local libraries=("$OUT"/qemu/{,usr/}lib/x86_64-linux-gnu) loader

	loader=$(find "$OUT/qemu/" -type f -name ld-linux-x86-64.so.2)
	exec timeout 600 "$loader" --library-path "${libraries[0]}:${libraries[1]}" \
		"$OUT/qemu/usr/bin/qemu-system-aarch64" -M raspi3b -nodefaults -display none \
		-icount 2 -serial stdio -no-reboot -kernel "$PACKAGES/boot/vmlinuz-$KERNEL_RELEASE" \
		-device at24c-eeprom,bus=i2c-bus.1,address=0x3f,rom-size=256 \
		-trace i2c_send -trace i2c_event -trace memory_region_ops_write -D "$OUT/writes" \
		-dtb "$TREE" -initrd "$OUT/initrd" -append \
		"earlycon=pl011,0x3f201000 keep_bootcon printk.devkmsg=on panic=-1 LOADER=$1"
}

# boot_pi LOADER OVERLAY MODULE...: boot with this dtoverlay= in config.txt, and write to
# the LCD. These modules must have been loaded. Leaves $RUN.log and $RUN.trace.
boot_pi()
{
	local line qemu module result

	# shellcheck disable=SC2154 # run_cases has the case's name
	RUN=$OUT/$name
	merge pi3 "$2"
	exec {qemu}< <(run_qemu "$1" 2>&1)
	while IFS= read -ru "$qemu" line && [[ $line != *'pi-init: end'* ]]; do
		echo "${line%$'\r'}"
	done >"$RUN.log"
	kill $! || true
	wait $! || true

	"$TOP/tools/testing/sim/check-log.sh" "$RUN.log"
	result=$(grep -am1 'pi-init: status' "$RUN.log") || fail "$(tail "$RUN.log")"
	for module in "${@:3}"; do
		expect_match "$result" "status 0 with.* $module "
	done
	grep -E '^i2c_|bcm2835_gpio' "$OUT/writes" >"$RUN.trace"
	rm "$OUT/writes"
}

# replay WIRING...: see pi-replay.sh.
replay()
{
	"$TOP/tools/testing/sim/boot.sh" "$OUT" "$TOP/tools/testing/selftests/pi/pi-replay.sh" \
		"$RUN.trace" "$@" \
		>"$RUN.glass" || fail "$(tail "$RUN.glass")"
}

# QEMU may stop in the middle of a repair, so the text need not be the last screen.
expect_text()
{
	replay "$@"
	grep -qxF "$TEXT" "$RUN.glass" || fail "the text never showed:" "$(tail "$RUN.glass")"
	expect "$(sed -n '/^violations: /,$p' "$RUN.glass")" 'violations: 0'
}

# works LOADER OVERLAY MODULES WIRING [REGEX FOR THE LOG]
# shellcheck disable=SC2086 # several words
works()
{
	boot_pi "$1" "lcdkit-$2" $3
	expect_match "$(<"$RUN.log")" "${5:-pi-init: encoding utf-8}"
	expect_text $4
}

add_case backpack works udev pcf8574,addr=0x3f 'i2c_bcm2835 lcdkit_pcf8574' 'backpack 0x3f'
add_case gpio works udev cfah1602a,pin_rs=16 lcdkit_gpio 'gpio 16 21 6 13 19 26'
add_case mainline_on_gpio works udev cfah1602a,mainline lcdkit_gpio 'gpio 20 21 6 13 19 26' \
	'pi-init: size 16x2.*pi-init: encoding raw'
# The model is a 16x2, which shows the first 16 columns.
add_case mainline_on_i2c works udev pcf8574,mainline,addr=0x3f,display_width=20 lcdkit_pcf8574 \
	'backpack 0x3f' 'pi-init: size 20x2.*pi-init: encoding raw'
# The overlay's default address is not this backpack's.
add_case doctor_and_attach works lcdkit pcf8574 'configfs lcdkit_configfs' 'backpack 0x3f' \
	'ok +driver +lcdkit-pcf8574 is bound.*FAIL state +away'
# The backpack is no device until its bus's module is loaded, so one pass would miss it.
add_case backpack_with_buildroots_init_script works busybox pcf8574,addr=0x3f \
	'i2c_bcm2835 lcdkit_pcf8574' 'backpack 0x3f'

# The driver cannot know, so the write succeeds. Wired as the overlay says, all is well.
test_a_wrong_pin_shows_no_text()
{
	boot_pi udev lcdkit-cfah1602a,pin_d5=5 lcdkit_gpio
	replay gpio 20 21 6 13 19 26
	! grep -F 'all is well' "$RUN.glass" || fail "the text showed, with DB5 on another pin"
	expect_text gpio 20 21 6 5 19 26
}

run_cases "$@"
