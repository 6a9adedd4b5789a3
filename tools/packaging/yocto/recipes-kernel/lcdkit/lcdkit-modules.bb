# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "Kernel drivers for character LCDs and the WF0675 panel"

require lcdkit.inc

SRC_URI += "file://Kbuild;subdir=lcdkit file://drivers;subdir=lcdkit"

inherit module

EXTRA_OEMAKE += "-C ${STAGING_KERNEL_DIR} M=${S}"
EXTRA_OEMAKE += " \
	${@'CONFIG_DRM_PANEL_FORCELEAD_FL7703=n' if d.getVar('LCDKIT_PANEL') != '1' else ''}"
MAKE_TARGETS = "modules"

do_compile[vardepsexclude] += "LCDKIT_FRAGMENT_DIR"

# Warn of each driver that the build left out, and of the options that a display may miss later.
do_compile:append() {
	sed -n 's/^lcdkit: //p' ${T}/log.do_compile | sort -u | while read -r message; do
		bbwarn "$message"
	done

	missing=
	cd ${LCDKIT_FRAGMENT_DIR}
	for option in $(grep -ho '^CONFIG_[^=]*' ${LCDKIT_FRAGMENTS}); do
		grep -q "^$option=" ${STAGING_KERNEL_BUILDDIR}/.config || missing="$missing $option"
	done
	[ -z "$missing" ] || bbwarn "the kernel lacks$missing; add lcdkit-kernel to KERNEL_CLASSES"
}
