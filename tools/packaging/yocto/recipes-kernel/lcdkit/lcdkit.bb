# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "Character LCD and WF0675 panel support: drivers, command, udev rule and overlays"

require lcdkit.inc

SRC_URI += "file://dkms.conf;subdir=lcdkit file://drivers;subdir=lcdkit \
	    file://dts;subdir=lcdkit file://tools;subdir=lcdkit"
DEPENDS = "dtc-native"

inherit bash-completion deploy pkgconfig python3-dir systemd useradd

# Each of these is a part for install.sh. LCDd's recipe is there only with meta-python.
PACKAGECONFIG ??= "pattern python selftest terminfo \
		   ${@bb.utils.contains('BBFILE_COLLECTIONS', 'meta-python', 'lcdproc', '', d)}"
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
RDEPENDS:${PN}-lcdproc = "${@bb.utils.contains('PACKAGECONFIG', 'lcdproc', 'lcdd', '', d)}"
RDEPENDS:${PN}-python = " \
	${@bb.utils.contains('PACKAGECONFIG', 'python', 'python3-core python3-shell', '', d)}"
RDEPENDS:${PN} = "lcdkit-modules"

# A small image has no kernel module that it was not asked for. These are for the touch screen,
# the backlights, the keys and "lcdkit attach", and then for the buses of each SoC that we have
# overlays for. One that is built in, or not built, is passed over.
LCDKIT_COMPANIONS = "goodix goodix-ts evdev fixed gpio-backlight pwm-bl led-bl leds-pca963x \
	i2c-dev i2c-bcm2835 i2c-mux-pinctrl i2c-designware-platform pwm-bcm2835 pwm-rp1 \
	gpio-mxc i2c-imx pwm-imx27 gpio-rockchip i2c-rk3x pwm-rockchip"
LCDKIT_DSI_HOSTS = "vc4 i2c-brcmstb drm-rp1-dsi mxsfb samsung-dsim \
	rockchipdrm phy-rockchip-inno-dsidphy"
LCDKIT_COMPANIONS += "${@d.getVar('LCDKIT_DSI_HOSTS') if d.getVar('LCDKIT_PANEL') == '1' else ''}"
RRECOMMENDS:${PN} = " \
	${@' '.join('kernel-module-' + m for m in d.getVar('LCDKIT_COMPANIONS').split())}"
