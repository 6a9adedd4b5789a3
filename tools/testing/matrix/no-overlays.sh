# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Follows sim/guest.sh in QEMU. Debian's kernels cannot apply overlays, so every display is in
# the tree from the start, and attaching one binds its driver. qemu-init.sh fills $LCDS, and
# keeps the DSI bus from binding by itself.

LCDS=/tmp/lcds
DSI_HOST=/sys/bus/platform/drivers/lcdsim-dsi

attach()
{
	local name

	for name; do
		if [[ $name == wf0675* ]]; then
			echo dsi-0.0 >/sys/bus/mipi-dsi/drivers_probe
		else
			basename "$(readlink "$LCDS/$name/device")" >"$LCDS/$name/driver/bind"
		fi
	done
}

detach()
{
	local lcd

	for lcd in "$LCDS"/*; do
		[[ -e $lcd/device/driver ]] || continue
		basename "$(readlink "$lcd/device")" >"$lcd/driver/unbind"
		return
	done

	# The panel's driver lets go only when its host does.
	[[ -e /sys/bus/mipi-dsi/devices/dsi-0.0/driver ]] &&
		echo dsi-0 >$DSI_HOST/unbind && echo dsi-0 >$DSI_HOST/bind
}
