#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: in-tree.sh KERNEL
# Copy the drivers into a kernel's source as drivers/lcdkit, or bring them up to
# date there, so that Kconfig offers them and they can be built in. The KUnit
# tests and the kselftest go with them.

. "$(dirname "$0")/lib.sh"

[[ -f ${1:-}/drivers/Kconfig && -f $1/drivers/Makefile ]] ||
	die "usage: $0 <the top of a kernel's source>"
drivers=$(realpath "$1/drivers")
selftests=$(realpath -m "$1/tools/testing/selftests/drivers")

add_line()
{
	grep -qxF "$2" "$1" || echo "$2" >>"$1"
}

rm -rf "$drivers/lcdkit" "$selftests/lcdkit"
copy_drivers "$drivers/lcdkit" kunit
mkdir -p "$selftests"
cp -r "$TOP/tools/testing/selftests/drivers/lcdkit" "$selftests"
add_line "$drivers/Makefile" 'obj-y += lcdkit/'
add_line "$drivers/Kconfig" 'source "drivers/lcdkit/drivers/Kconfig"'
add_line "$drivers/Kconfig" 'source "drivers/lcdkit/kunit/Kconfig"'
