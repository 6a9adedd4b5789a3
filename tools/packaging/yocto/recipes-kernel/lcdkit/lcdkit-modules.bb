# SPDX-License-Identifier: GPL-2.0-only

SUMMARY = "Kernel drivers for character LCDs and the WF0675 panel"

require lcdkit.inc

SRC_URI += "file://Kbuild;subdir=lcdkit file://drivers;subdir=lcdkit"

inherit module

EXTRA_OEMAKE += "-C ${STAGING_KERNEL_DIR} M=${S}"
MAKE_TARGETS = "modules"
