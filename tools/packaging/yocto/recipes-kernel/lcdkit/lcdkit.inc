# SPDX-License-Identifier: GPL-2.0-only

LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://COPYING;md5=b234ee4d69f5fce4486a80fdaf4a4263"

# The version stands in dkms.conf alone.
def lcdkit_version(d):
    import re

    path = os.path.join(d.getVar('LCDKIT_TOP'), 'dkms.conf')
    bb.parse.mark_dependency(d, path)
    with open(path) as conf:
        return re.search(r'^PACKAGE_VERSION="(.+)"', conf.read(), re.MULTILINE).group(1)

PV := "${@lcdkit_version(d)}"

FILESEXTRAPATHS:prepend := "${@os.path.realpath(d.getVar('LCDKIT_TOP'))}:"
SRC_URI = "file://COPYING;subdir=lcdkit"

# Scarthgap has no UNPACKDIR.
S = "${@d.getVar('UNPACKDIR') or d.getVar('WORKDIR')}/lcdkit"
