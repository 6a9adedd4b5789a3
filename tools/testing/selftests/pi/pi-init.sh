#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The init of the emulated Raspberry Pi. It names no module: the LOADER on the kernel's
# command line, udev, busybox or lcdkit, must find them.

if (($$ != 1)); then
	echo "this is a guest's init; use 'make test-pi'" >&2
	exit 1
fi

export PATH=/usr/sbin:/usr/bin:/sbin:/bin

mount -n -t proc proc /proc
mount -n -t sysfs sysfs /sys
mount -n -t devtmpfs devtmpfs /dev
exec &>/dev/kmsg

load_with_udev()
{
	/lib/systemd/systemd-udevd --daemon
	udevadm trigger --action=add --subsystem-match={platform,i2c}
	udevadm settle
	as_user=(setpriv --reuid 1000 --regid lcd --clear-groups)
}

load_with_busybox()
{
	mkdir /busybox
	/bin/busybox --install -s /busybox
	PATH=/busybox /busybox/sh /etc/init.d/S*lcdkit start
}

# Put a display at 0x3f in the place of the tree's, which does not answer.
load_with_lcdkit()
{
	local client

	load_with_udev
	client=$(basename "$(readlink /sys/class/misc/lcd/device)")
	: >/dev/lcd
	lcdkit doctor
	echo "$client" >/sys/class/misc/lcd/device/driver/unbind
	lcdkit attach pcf8574 "${client%-*}" 0x3f
	udevadm settle
}

# As programs for mainline's driver do: read the size from the tree, and send ROM codes.
text='23.5°C  4.7 kΩ'
size=/sys/devices/platform/auxdisplay/of_node
if [[ -d $size ]]; then
	read -r width height <<<"$(od -An -tu4 --endian=big $size/display-{width,height}-chars)"
	echo "pi-init: size ${width}x$height"
	text='23.5\337C  4.7 k\364'
fi

as_user=()
"load_with_$LOADER"
for _ in {1..30}; do
	[[ -c /dev/lcd ]] || sleep 1
done
[[ -c /dev/lcd ]] && "${as_user[@]}" sh -c "printf '\f$text\nall is well' >/dev/lcd"
echo "pi-init: status $? with $(sed 's/ .*//' /proc/modules | sort | tr '\n' ' ')"
echo "pi-init: encoding $(</sys/class/misc/lcd/encoding)"
echo "pi-init: end"
exec sleep infinity
