# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "Character LCD and WF0675 panel support: drivers, command, udev rule and overlays"

require lcdkit.inc

SRC_URI += "file://dkms.conf;subdir=lcdkit file://drivers;subdir=lcdkit \
	    file://dts;subdir=lcdkit file://tools;subdir=lcdkit"
DEPENDS = "dtc-native"

inherit bash-completion deploy pkgconfig python3-dir systemd useradd

# Each of these is a part for install.sh.
PACKAGECONFIG ??= "lcdproc pattern python selftest terminfo"
PACKAGECONFIG[lcdproc] = ",,"
PACKAGECONFIG[pattern] = ",,libdrm"
PACKAGECONFIG[python] = ",,"
PACKAGECONFIG[selftest] = ",,"
PACKAGECONFIG[terminfo] = ",,ncurses-native"

USERADD_PACKAGES = "${PN}"
GROUPADD_PARAM:${PN} = "--system lcd"

SYSTEMD_SERVICE:${PN} = "lcdkit-host.service"
SYSTEMD_AUTO_ENABLE = "disable"

do_configure[noexec] = "1"

do_compile() {
	HOSTCC=gcc ${S}/tools/dt/build.sh raspberrypi ${B}/overlays
}

do_install() {
	DESTDIR=${D} PREFIX=${prefix} LCDPROC_DIR=${libdir}/lcdproc \
		PYTHON_DIR=${PYTHON_SITEPACKAGES_DIR} \
		${S}/tools/packaging/install.sh install rules command ${PACKAGECONFIG}
}

do_deploy() {
	install -D -m 0644 -t ${DEPLOYDIR}/lcdkit ${B}/overlays/*.dtbo
}
addtask deploy after do_compile before do_build

PACKAGE_ARCH = "${MACHINE_ARCH}"
PACKAGE_BEFORE_PN += "${PN}-lcdproc ${PN}-python ${PN}-selftest"
FILES:${PN} += "${nonarch_libdir}/systemd ${nonarch_libdir}/udev ${nonarch_libdir}/sysusers.d \
		${datadir}/terminfo"
FILES:${PN}-lcdproc = "${libdir}/lcdproc"
FILES:${PN}-python = "${PYTHON_SITEPACKAGES_DIR}"
FILES:${PN}-selftest = "${bindir}/lcdkit-selftest"
RDEPENDS:${PN}-python = "${@bb.utils.contains('PACKAGECONFIG', 'python', 'python3-core', '', d)}"
RDEPENDS:${PN} = "lcdkit-modules"
RRECOMMENDS:${PN} = "kernel-module-goodix-ts kernel-module-gpio-backlight kernel-module-pwm-bl \
		     kernel-module-i2c-dev"
