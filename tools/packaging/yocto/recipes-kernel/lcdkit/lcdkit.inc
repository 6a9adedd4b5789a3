# SPDX-License-Identifier: GPL-2.0-only

LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://COPYING;md5=b234ee4d69f5fce4486a80fdaf4a4263"

FILESEXTRAPATHS:prepend := "${@os.path.realpath(d.getVar('LCDKIT_TOP'))}:"
SRC_URI = "file://COPYING;subdir=lcdkit"

# Scarthgap has no UNPACKDIR.
S = "${@d.getVar('UNPACKDIR') or d.getVar('WORKDIR')}/lcdkit"
