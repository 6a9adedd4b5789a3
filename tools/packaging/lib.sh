# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

# shellcheck source=tools/scripts/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/common.sh"

# Copy what Kbuild needs into the directory $1, without anything that it built.
copy_drivers()
{
	mkdir -p "$1"
	(cd "$TOP" && find Kbuild drivers -type f \
		\( -name 'K*' -o -name '*.mk' -o -name '*.[ch]' \) ! -name '*.mod.c' -print0 |
		xargs -0 cp --parents -t "$1")
}
