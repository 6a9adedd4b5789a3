#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: boot-overlays add|remove DIRECTORY
#
# Copy its overlays to a Raspberry Pi's boot partition, or take them off it. That
# is a FAT file system, where dpkg cannot own files. Elsewhere this does nothing.
# A partition that is read-only or full gives a warning, and is no failure.

set -eu

# Copy under another name first, so that a full partition keeps the old overlay whole.
add()
{
	cp "$1" "$2.new" && mv "$2.new" "$2" && return
	rm -f "$2.new"
	return 1
}

for boot in "${DESTDIR:-}/boot/firmware" "${DESTDIR:-}/boot" ''; do
	[ -n "$boot" ] || exit 0
	[ -f "$boot/config.txt" ] && [ -d "$boot/overlays" ] && break
done

for overlay in "$2"/lcdkit-*.dtbo; do
	[ -e "$overlay" ] || exit 0
	case $1 in
	add)
		add "$overlay" "$boot/overlays/${overlay##*/}" && continue
		cure="cp $2/*.dtbo $boot/overlays"
		;;
	remove)
		rm -f "$boot/overlays/${overlay##*/}" && continue
		cure="rm $boot/overlays/lcdkit-*.dtbo"
		;;
	esac
	echo "lcdkit: WARNING: cannot $1 the overlays in $boot/overlays." >&2
	echo "lcdkit: Once you can write there, run: $cure" >&2
	exit 0
done
[ "$1" != add ] || echo "lcdkit: the overlays are in $boot/overlays; choose one in $boot/config.txt"
