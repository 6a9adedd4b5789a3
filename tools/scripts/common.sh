# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Paths and messages for the scripts that run on the host.

set -euo pipefail

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
CACHE=$(realpath -m "${LCDKIT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdkit}")
# BitBake offers its tasks no nproc.
JOBS=${JOBS:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)}

# Debian keeps insmod and modinfo out of a user's PATH.
export TOP CACHE JOBS PATH=$PATH:/usr/sbin:/sbin

# Variables given to our make must not reach the kernel's as overrides.
unset MAKEFLAGS MFLAGS MAKELEVEL

say()
{
	echo "lcdkit: $*" >&2
}

die()
{
	say "$@"
	exit 1
}

# A short name for whatever is on standard input.
digest()
{
	sha256sum | cut -c1-12
}

# Hold the lock file $1 until the calling shell exits.
lock()
{
	local fd

	mkdir -p "$(dirname "$1")"
	exec {fd}>"$1"
	if ! flock -n "$fd"; then
		say "waiting for another build to release $1"
		flock "$fd"
	fi
}

# Run a command with its output in the file $1, which is shown on failure.
logged()
{
	local log=$1

	shift
	"$@" >"$log" 2>&1 && return
	tail -n 40 "$log" >&2
	die "$1 failed; the whole output is in $log"
}
