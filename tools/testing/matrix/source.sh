#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: source.sh oldest|newest
# Fetch the source of that supported kernel, and print its tarball, for KSRC=.

. "$(dirname "$0")/../../scripts/debian.sh"

case ${1:-} in
oldest) suite=bookworm package=linux-source-6.1 ;;
newest) suite=trixie-backports package=$(newest $suite amd64 'linux-source-[0-9.]+') ;;
*) die "usage: $0 oldest|newest" ;;
esac
root=$(unpack $suite amd64 "$package")
echo "$root/usr/src/$package.tar.xz"
