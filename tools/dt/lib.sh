# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For scripts that compile device trees.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../scripts/common.sh"

# The board families under dts/.
boards()
{
	local file

	for file in "$TOP"/dts/*/lcdkit-wf0675.dtso; do
		basename "$(dirname "$file")"
	done
}

preprocess()
{
	# HOSTCC may be several words, as in "ccache gcc".
	${HOSTCC:-cc} -E -nostdinc -undef -D__DTS__ -x assembler-with-cpp "$@"
}

# compile_tree KERNEL SOURCE OUTPUT [DTC'S OPTION]...: a whole device tree, with the headers
# of that kernel's source.
compile_tree()
{
	preprocess -I "$1/scripts/dtc/include-prefixes" "$2" | dtc -@ -O dtb -o "$3" "${@:4}"
}
