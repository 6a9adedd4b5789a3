# SPDX-License-Identifier: GPL-2.0-only
#
# Gives a kernel's recipe the options that lcdkit needs. Name it in KERNEL_CLASSES.

FILESEXTRAPATHS:prepend := "${LCDKIT_FRAGMENT_DIR}:"
SRC_URI:append = " ${@' '.join('file://' + name for name in d.getVar('LCDKIT_FRAGMENTS').split())}"
