# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# dt-schema, which Debian 12 has in too old a version and Debian 13 not at all. The
# backport runs from the cache, on the Python and the C library it was built for.

# shellcheck source=tools/scripts/debian.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/debian.sh"

# Print the directory for DT_SCHEMA.
fetch_dt_schema()
{
	local packages

	packages=$(with_dependencies trixie-backports amd64 dt-schema) || return
	# shellcheck disable=SC2086 # names have no spaces
	unpack trixie-backports amd64 $packages
}

# dt TOOL [ARGUMENT]...: run dt-TOOL.
dt()
{
	local libs=$DT_SCHEMA/usr/lib/x86_64-linux-gnu

	"$libs/ld-linux-x86-64.so.2" --library-path "$libs" "$DT_SCHEMA/usr/bin/python3" -I \
		"$DT_SCHEMA/usr/bin/dt-$1" "${@:2}"
}
