#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: packages.sh JOB...
# Install what packages.list names for these jobs. Nothing else here needs root.

. "$(dirname "$0")/common.sh"

present()
{
	case $1 in
	pc:*) pkg-config --exists "${1#pc:}" 2>/dev/null ;;
	/*) compgen -G "$1" >/dev/null || compgen -G "/usr/share${1#/lib}" >/dev/null ;;
	*) command -v "$1" >/dev/null ;;
	esac
}

packages=()
wanted=()
while read -r job package probe; do
	if [[ " $* " == *" $job "* ]] && ! present "$probe"; then
		packages+=("$package")
		wanted+=("${probe#pc:} (Debian's $package)")
	fi
done <"$TOP/tools/scripts/packages.list"
((${#packages[@]})) || exit 0

if ! command -v apt-get >/dev/null; then
	say "this system has no apt. Please install:"
	printf '  %s\n' "${wanted[@]}" >&2
	[[ ${packages[*]} != *linux-source* ]] ||
		say "in place of linux-source, name a kernel tree with KSRC=<directory>"
	exit 1
fi

say "these packages will be installed: ${packages[*]}"
as_root=()
if ((EUID)); then
	command -v sudo >/dev/null ||
		die "that needs root, and there is no sudo. As root, run:" \
		    "apt-get install --no-install-recommends ${packages[*]}"
	as_root=(sudo)
fi
apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=600)
"${apt[@]}" update >&2 || say "apt-get update failed; trying the lists at hand"
"${apt[@]}" install -y --no-install-recommends "${packages[@]}" >&2
