#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit in other roots: one with BusyBox alone, and made-up ones for those of
# doctor's faults that the virtual board cannot have.
#
# needs: busybox command

. "$TOP/tools/testing/selftests/command/lib.sh"

ROOT=$TMPDIR/root
DOCTOR=(chroot "$ROOT" /lcdkit doctor)
RELEASE=$(uname -r)
TREE=sys/firmware/devicetree/base

# Unmounting it takes all that a case has made or mounted there.
setup()
{
	mkdir -p "$ROOT"
	mount -n -t tmpfs tmpfs "$ROOT"
	cp "$BUILD/bin/lcdkit" "$ROOT"
	add_libraries "$ROOT" "$ROOT/lcdkit"
}

teardown()
{
	umount -nl "$ROOT"
}

# put FILE [FORMAT]
put()
{
	[[ -d $ROOT/${1%/*} ]] || mkdir -p "$ROOT/${1%/*}"
	# shellcheck disable=SC2059 # the format is the point
	printf "${2:-}" >"$ROOT/$1"
}

# borrow DIRECTORY...: the board's own, in the root.
borrow()
{
	local dir

	mkdir -p "${@/#/$ROOT/}"
	for dir; do
		mount -n --rbind "/$dir" "$ROOT/$dir"
	done
}

test_works_with_busybox_alone()
{
	borrow dev proc sys
	cp "$(command -v busybox)" "$ROOT"
	add_libraries "$ROOT" "$ROOT"/{busybox,lcdkit}
	fit_on_bus backpack100 20x4
	run 0 chroot "$ROOT" /busybox sh -ec "
		/lcdkit detect --yes $BUS | /busybox grep 'Pinout *common'
		echo lcd2004-pcf8574 0x27 >/sys/bus/i2c/devices/i2c-$BUS/new_device
		/lcdkit doctor
		/lcdkit card
		/lcdkit host
		/lcdkit scroll -n 1 -i 20 4 BusyBox
		/lcdkit detach lcd"
	expect_glass "$(uname -n)" 'no address' '' BusyBox
	[[ ! -e /dev/lcd ]]
	forget_violations
}

# The board has no ACPI, so this is a sysfs with one bus and one such client.
test_an_acpi_client_is_no_bus()
{
	local name

	for name in i2c-3 i2c-10EC5640:00; do
		put sys/devices/$name/uevent
		mkdir -p "$ROOT/sys/bus/i2c/devices"
		ln -s ../../../devices/$name "$ROOT/sys/bus/i2c/devices"
		ln -s ../../bus/i2c "$ROOT/sys/devices/$name/subsystem"
	done
	put sys/devices/i2c-3/new_device
	run 2 chroot "$ROOT" /lcdkit detect 10
	says $'this system has 3\n'

	mkdir -p /etc/lcdkit /etc/udev/rules.d
	cp "$TOP"/tools/packaging/*-lcdkit.rules /etc/udev/rules.d
	run 0 unshare --mount sh -c "mount -n --bind $ROOT/sys /sys &&
		for d in /sys/devices/*; do SYSTEMD_DEVICE_VERIFY_SYSFS=0 udevadm test \$d; done"
	says lcdkit-restore@i2c-3.service
	says_not 'restore.i2c-10'
	rm -r /etc/lcdkit /etc/udev
}

test_drivers_headers_and_dkms()
{
	diagnose 1 'FAIL drivers +not installed' lcdkit-dkms \
		'FAIL headers' "linux-headers-${RELEASE//+/.}"

	put var/lib/dkms/lcdkit/kernel-1.0-x86_64
	put "lib/modules/$RELEASE/build/Makefile"
	diagnose 1 'FAIL DKMS +has not built' 'dkms autoinstall'
	says 'ok +headers +installed'

	put "var/lib/dkms/lcdkit/kernel-$RELEASE-x86_64"
	put "lib/modules/$RELEASE/modules.dep" 'updates/dkms/lcdkit.ko.xz:\n'
	rm -r "${ROOT:?}/lib/modules/$RELEASE/build"
	diagnose 1 'warn headers' linux-headers
	says 'ok +drivers +installed' 'ok +DKMS +has built'

	put proc/sys/kernel/osrelease '6.18.34+rpt-rpi-2712\n'
	diagnose 1 'FAIL headers' 'package linux-headers-rpi-2712'
}

test_a_module_that_is_not_built_or_not_loaded()
{
	borrow sys
	rmmod lcdkit-pcf8574
	attach backpack
	diagnose 1 'FAIL driver +lcdkit-pcf8574 is not installed' 'not building'
	put "lib/modules/$RELEASE/modules.dep" 'updates/lcdkit-pcf8574.ko: updates/lcdkit.ko\n'
	diagnose 1 'FAIL driver +lcdkit-pcf8574 is not loaded' 'modprobe lcdkit-pcf8574'
	modprobe lcdkit-pcf8574
}

# The nodes are those of the overlay for a Grove module, with the parameters rgb and white.
test_a_missing_driver_for_what_comes_with_a_display()
{
	fit aip31068-100 16x2 'rgb-address = <0x62>;'
	drive 'backlight = <&lcd_white>;' "&{/bus-0} { $(<"$NODES/rgb-pca9633.dtsi") };
		&{/} { $(<"$NODES/white.dtsi") other-light { compatible = \"led-backlight\"; }; };"
	borrow sys
	diagnose 1 'FAIL LEDs +/bus-0/led-controller@62 needs the module leds-pca963x' LEDS_PCA963X \
		'FAIL backlight +/lcd-white-backlight needs the module led_bl' \
		'CONFIG_BACKLIGHT_LED, or build .*lcdkit-white'
	says_not other-light

	put "lib/modules/$RELEASE/modules.dep" 'updates/lcdkit-white.ko:\nkernel/leds-pca963x.ko:\n'
	diagnose 1 'FAIL driver +lcdkit-white is not loaded' 'modprobe lcdkit-white' \
		'FAIL driver +leds-pca963x is not loaded' 'modprobe leds-pca963x'

	modprobe -a leds-pca963x lcdkit-white
	pause 1
	borrow dev
	diagnose 0
	says 'ok +LEDs +leds-pca963x is bound' 'ok +backlight +lcdkit-white is bound'
	send '\e[L-'
	diagnose 0 'warn backlight +switched off' lcd-white-backlight
	says 'Warnings: 1'
}

test_secure_boot()
{
	put sys/firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c '\6\0\0\0\0'
	diagnose 1
	says 'ok +Secure Boot off'

	put sys/firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c '\6\0\0\0\1'
	diagnose 1 'warn Secure Boot on, and no driver is loaded' sign
	rm -r "$ROOT/sys/firmware"
	put sys/kernel/security/lockdown 'none [integrity] confidentiality\n'
	put var/lib/shim-signed/mok/MOK.der 'the key on Ubuntu'
	diagnose 1 'FAIL Secure Boot .*not enrolled' 'import /var/lib/shim-signed/mok/MOK.der'

	put var/lib/dkms/mok.pub 'our\0key'
	put sys/firmware/efi/mok-variables/MokListRT 'our\0other key'
	diagnose 1 'FAIL Secure Boot .*not enrolled' 'mokutil --import /var/lib/dkms/mok.pub'
	put sys/firmware/efi/mok-variables/MokListRT 'another, and our\0key'
	diagnose 1
	says "ok +Secure Boot on, and DKMS's key is enrolled"
}

test_config_txt()
{
	local name

	for name in pcf8574 hd44780 wf0675; do
		put "boot/firmware/overlays/lcdkit-$name.dtbo"
	done
	put $TREE/i2c/lcd@27/compatible 'hd44780-pcf8574\0'
	put boot/firmware/config.txt '#dtoverlay=lcdkit-old\ndtoverlay=lcdkit-pcf8574,addr=0x3f\r
dtparam=label=%085d\ndtoverlay=lcdkit-pcf8547\n[pi5]\ndtoverlay=lcdkit-wf0675
[all]\ndtoverlay=lcdkit-hd44780\n'
	diagnose 1 'FAIL overlay +line 3 of config.txt is too long' dtparam \
		'FAIL overlay +there is no .*lcdkit-pcf8547.dtbo' 'check the name' \
		'warn overlay +lcdkit-wf0675 .*under .pi5.' all \
		'FAIL overlay +lcdkit-hd44780 is in config.txt, but not applied' vclog
	says 'ok +overlay +lcdkit-pcf8574 is applied'
	says_not lcdkit-old
}

test_a_panel_on_a_raspberry_pi()
{
	local node=$TREE/soc/dsi@7e700000/panel@0 device=sys/bus/mipi-dsi/devices/dsi.0

	put $node/compatible 'winstar,wf0675atyab6mng0\0'
	put $TREE/model 'Raspberry Pi 4 Model B Rev 1.4\0'
	diagnose 1 'FAIL lanes +the port has 2' 'another port'

	put $TREE/model 'Raspberry Pi Compute Module 4 Rev 1.0\0'
	put $TREE/touch@14/compatible 'goodix,gt911\0'
	put proc/sys/kernel/firmware_config/force_sysfs_fallback '1\n'
	diagnose 1 'warn HDMI' config.txt 'warn touch start' USER_HELPER_FALLBACK
	says 'ok +lanes'

	mkdir -p "$ROOT/$device" "$ROOT/panel-forcelead-fl7703"
	ln -s /$node "$ROOT/$device/of_node"
	mkdir -p "$ROOT/$device/subsystem/drivers/panel-forcelead-fl7703"
	put dev/kmsg '3,1,1,-;panel dsi.0: error -EBUSY: failed to attach to the DSI host\n'
	diagnose 1 'FAIL driver .*failed to attach' 'what dmesg says of the DSI host'

	ln -s /panel-forcelead-fl7703 "$ROOT/$device/driver"
	diagnose 1 'FAIL connector +DRM has no DSI connector' 'display controller'
}

run_cases "$@"
