#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: overlays.sh SOURCES HEADERS DIRECTORY
#
# Compile the virtual board's overlays from the folder SOURCES, with the kernel's headers in
# HEADERS. Beside each NAME.dtbo goes its source as NAME.dtsi, for a test to add changes to.

. "$(dirname "$0")/../../dt/lib.sh"

for source in "$1"/*.dtso; do
	name=$3/$(basename "$source" .dtso)
	preprocess -P -I "$2" "$source" >"$name.dtsi"
	dtc -q -O dtb -o "$name.dtbo" "$name.dtsi"
done
