#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The virtual board's init: set up the system, run boot.sh's command, power off.

if (($$ != 1)); then
	echo "this is the virtual board's init; use boot.sh" >&2
	exit 1
fi

command=()
# shellcheck source=/dev/null
. "$LCDSIM_RUN/settings"

export PATH=$BUILD/bin:/usr/sbin:/usr/bin:/sbin:/bin
export HOME=/run TMPDIR=/run/tmp LC_ALL=C.UTF-8
export MODPROBE_OPTIONS="-d $BUILD/root -C /dev/null"

mount -n -t proc proc /proc
mount -n -t sysfs sysfs /sys
mount -n -t debugfs debugfs /sys/kernel/debug
mount -n -t devtmpfs devtmpfs /dev
mount -n -t tmpfs tmpfs /run
mkdir -m 1777 /run/tmp /dev/pts /dev/shm
mount -n -t devpts devpts /dev/pts
ln -s /proc/self/fd /dev/fd
ln -s fd/0 /dev/stdin
ln -s fd/1 /dev/stdout
ln -s fd/2 /dev/stderr

# Nothing else on the host can be written from here on.
mount -n --bind "$OUT" "$OUT"
mount -n --bind "$LCDSIM_RUN" "$LCDSIM_RUN"
mount -n -o remount,bind,ro / || exit

models=("$BUILD"/root/lib/modules/*/lcdsim-*.ko)
models=("${models[@]##*/}")
modprobe -a "${models[@]%.ko}" || exit

cd "$OUT" || exit
exec <>/dev/ttyS1 >&0 2>&0
stty -opost
setsid -wc "${command[@]}"
echo $? >"$LCDSIM_RUN/status"
sync
exec lcdsim-poweroff
