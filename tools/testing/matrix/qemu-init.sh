#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The init of the arm64 guest. The kernel's command line gives TOP and SUITE, whose
# output goes to the console among the kernel's messages.

if (($$ != 1)); then
	echo "this is a guest's init; use 'make test T=arm64'" >&2
	exit 1
fi

export PATH=/usr/sbin:/usr/bin:/sbin:/bin TMPDIR=/tmp LC_ALL=C.UTF-8
export LCDKIT_ATTACHED=1

mount -n -t proc proc /proc
mount -n -t sysfs sysfs /sys
mount -n -t debugfs debugfs /sys/kernel/debug
mount -n -t devtmpfs devtmpfs /dev
ln -s /proc/self/fd /dev/fd
ln -s fd/0 /dev/stdin

echo "# $(uname -rvm) with $(nproc) CPUs"
modprobe -a lcdsim-lcd panel-forcelead-fl7703 && "$TOP/tools/testing/selftests/$SUITE.sh"
echo "# status $?"
exec lcdsim-poweroff
