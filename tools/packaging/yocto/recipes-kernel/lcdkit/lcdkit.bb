# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "Character LCD and WF0675 panel support: drivers, command, udev rule and overlays"

require lcdkit.inc

SRC_URI += "file://dkms.conf;subdir=lcdkit file://dts;subdir=lcdkit \
	    file://tools/dt;subdir=lcdkit file://tools/lcdkit;subdir=lcdkit \
	    file://tools/packaging;subdir=lcdkit file://tools/pattern;subdir=lcdkit \
	    file://tools/programs.mk;subdir=lcdkit file://tools/scripts;subdir=lcdkit"
DEPENDS = "dtc-native"

inherit bash-completion deploy pkgconfig systemd useradd

PACKAGECONFIG ??= "pattern"
PACKAGECONFIG[pattern] = ",,libdrm"

USERADD_PACKAGES = "${PN}"
GROUPADD_PARAM:${PN} = "--system lcd"

SYSTEMD_SERVICE:${PN} = "lcdkit-host.service"
SYSTEMD_AUTO_ENABLE = "disable"

do_configure[noexec] = "1"

do_compile() {
	HOSTCC=gcc ${S}/tools/dt/build.sh raspberrypi ${B}/overlays
}

do_install() {
	DESTDIR=${D} PREFIX=${prefix} ${S}/tools/packaging/install.sh install \
		rules command ${PACKAGECONFIG}
}

do_deploy() {
	install -D -m 0644 -t ${DEPLOYDIR}/lcdkit ${B}/overlays/*.dtbo
}
addtask deploy after do_compile before do_build

PACKAGE_ARCH = "${MACHINE_ARCH}"
FILES:${PN} += "${nonarch_libdir}/systemd ${nonarch_libdir}/udev ${nonarch_libdir}/sysusers.d"
RDEPENDS:${PN} = "lcdkit-modules"
RRECOMMENDS:${PN} = "kernel-module-goodix-ts kernel-module-gpio-backlight kernel-module-pwm-bl \
		     kernel-module-i2c-dev"
