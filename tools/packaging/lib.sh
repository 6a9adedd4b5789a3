# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

# shellcheck source=tools/scripts/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/common.sh"

version()
{
	sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf"
}

# copy_drivers DIRECTORY [FOLDER]...: copy what Kbuild needs for the drivers and for these
# other folders, without anything that it built.
copy_drivers()
{
	mkdir -p "$1"
	(cd "$TOP" && find Kbuild drivers "${@:2}" -type f ! -name '*.mod.c' \
		\( -name 'K*' -o -name '*.mk' -o -name '*.[ch]' -o -name .kunitconfig \) -print0 |
		xargs -0 cp --parents -t "$1")
}
