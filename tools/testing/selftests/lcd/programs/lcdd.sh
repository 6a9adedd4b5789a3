# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# LCDd on the virtual board's loopback, for the tests and the benchmark.
# LCDKIT_LCDPROC is a directory with the files of Debian's lcdproc packages.

# configure_lcdd DRIVER [LINE]...: the lines follow the heading of that driver's section.
configure_lcdd()
{
	mkdir -p /run/lcdproc
	ln -sf "$LCDKIT_LCDPROC"/usr/lib/*/lcdproc/*.so "$BUILD/bin/lcdkit.so" /run/lcdproc
	printf '%s\n' '[server]' Bind=127.0.0.1 DriverPath=/run/lcdproc/ "Driver=$1" "[$1]" \
		"${@:2}" >/run/LCDd.conf
	busybox ip link set lo up
}

# run_lcdd [OPTION]...
run_lcdd()
{
	exec "$LCDKIT_LCDPROC/usr/sbin/LCDd" "$@" -s 0 -i 0 -c /run/LCDd.conf
}

# Make file 3 a client, which has an empty screen "s".
connect()
{
	exec 3<>/dev/tcp/127.0.0.1/13666
	tell hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off'
}

# start_lcdd DRIVER [LINE]...: in the foreground, as systemd does, and connect.
start_lcdd()
{
	configure_lcdd "$@"
	run_lcdd -f >/run/LCDd.log 2>&1 &
	lcdd=$!
	pause 1
	connect
}

stop_lcdd()
{
	kill "$lcdd"
	wait "$lcdd"
	exec 3>&-
}

# tell COMMAND...: send these as the client, and wait for a few frames.
tell()
{
	printf '%s\n' "$@" >&3
	pause 0.5
}
