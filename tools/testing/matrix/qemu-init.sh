#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The init of the arm64 guest. Each line of /suites is a suite and perhaps some of its cases.
# Their output goes to the console among the kernel's messages.

if (($$ != 1)); then
	echo "this is a guest's init; use 'make test T=arm64'" >&2
	exit 1
fi

export PATH=/usr/sbin:/usr/bin:/sbin:/bin TMPDIR=/tmp OUT=/tmp LC_ALL=C.UTF-8

mount -n -t proc proc /proc
mount -n -t sysfs sysfs /sys
mount -n -t debugfs debugfs /sys/kernel/debug
mount -n -t devtmpfs devtmpfs /dev
ln -s /proc/self/fd /dev/fd
ln -s fd/0 /dev/stdin

. "$TOP/tools/testing/sim/guest.sh"

run_suites()
{
	local node lcd suite cases status=0

	[[ ! -d /sys/bus/mipi-dsi ]] || echo 0 >/sys/bus/mipi-dsi/drivers_autoprobe
	# The models come first.
	# shellcheck disable=SC2046 # names have no spaces
	modprobe -a $(grep -o 'lcdsim[^ ]*' /modules) $(</modules) || return
	for node in /sys/class/misc/lcd*; do
		lcd=$LCDS/$(<"$node/label")
		mkdir -p "$lcd"
		ln -s "$(realpath "$node/device")" "$lcd/device"
		ln -s "$(realpath "$node/device/driver")" "$lcd/driver"
	done
	while detach; do :; done
	forget_violations

	while read -ru 3 suite cases; do
		# shellcheck disable=SC2086 # names have no spaces
		"$TOP/tools/testing/selftests/$suite.sh" $cases || status=1
	done 3</suites
	return $status
}

echo "# $(uname -rvm) with $(nproc) CPUs"
run_suites
echo "# status $?"
exec lcdsim-poweroff
