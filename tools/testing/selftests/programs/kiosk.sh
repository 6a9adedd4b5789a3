#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The recipe for a kiosk, from the boot on. systemd is the first process of a PID namespace.
#
# board: none
# needs: wayland
# slow

. "$TOP/tools/testing/selftests/programs/lib.sh"

OWN_SEATD=1
LIGHT=/sys/class/backlight/wf0675-backlight/brightness
# The PWM is slow, because each of its edges costs time on the host.
DIMMER='&panel_backlight { status = "disabled"; };
	&panel { backlight = <&dimmer>; };
	&{/} { dimmer: wf0675-backlight {
		compatible = "pwm-backlight"; pwms = <&pwm0 0 100000000 0>;
		enable-gpios = <&gpio0 34 0>; brightness-levels = <0 255>;
		num-interpolated-steps = <255>; default-brightness-level = <100>;
	}; };'

# The boot is cut down to what the recipe enables. Its output goes to $LOG.
install_system()
{
	local units=$ROOT/etc/systemd/system dir

	modprobe -a pwm-gpio pwm_bl
	mount -n -t cgroup2 cgroup2 "$ROOT/sys/fs/cgroup"
	install -Dm644 -t "$ROOT/etc/udev/rules.d" "$TOP"/tools/packaging/*-lcdkit.rules
	rm -rf "$units"
	mkdir -p "$units/service.d"
	printf '[Unit]\n' | tee "$units"/{sysinit,basic,multi-user}.target >/dev/null
	for dir in "$ROOT"/usr/lib/systemd/{system/*.target.wants,system-generators}; do
		mount -n -t tmpfs tmpfs "$dir"
	done
	printf '%032x\n' 1 >"$ROOT/etc/machine-id"
	touch "$ROOT/run/log.txt"
	mount -n --bind "$LOG" "$ROOT/run/log.txt"
	cat >"$units/service.d/test.conf" <<-EOF
		[Service]
		Environment=WLR_RENDERER=pixman PATH=/home/kiosk:/usr/bin
		StandardOutput=append:/run/log.txt
	EOF
}

boot()
{
	as_root 'systemctl --quiet --root=/ enable kiosk'
	env -i OF_THE_CASE=1 container=lcdkit unshare --pid --fork --kill-child --mount-proc \
		--root="$ROOT" /usr/lib/systemd/systemd --unit=multi-user.target >>"$LOG" 2>&1 &
	SYSTEMD=$!
}

tap()
{
	fingers 0=150,400
	fingers 0=up
}

crash()
{
	as_root "pkill -KILL -x $1"
}

test_kiosk_at_90()
{
	local lines

	install_system
	your_program "$BUILD/bin/lcdsim-wayland-map"
	follow 'labwc' 90
	follow 'labwc with wlr-randr' 90
	follow 'A kiosk' 90

	# The panel's driver comes late.
	boot
	pause 20
	mount_panel 90 480 "$DIMMER"
	expect_map
	expect_touch
	expect_file "$LIGHT" 255

	pause 65
	expect_file "$LIGHT" 25
	expect_map
	expect_touch
	expect_file "$LIGHT" 255

	pause 305
	expect_state unpowered
	lines=$(wc -l <"$LOG")
	# The second tap comes while the panel is starting, and is still dark.
	tap
	pause 0.1
	tap
	expect_map
	expect_file "$LIGHT" 255
	! has_touch "$lines" || fail "the program got a tap in the dark"
	expect_touch

	crash your-program
	pause 10
	expect_touch

	pause 305
	expect_state unpowered
	crash swaylock
	tap
	expect_map
	expect_touch
	# systemd ignores the signal with which the teardown ends the programs.
	disown "$SYSTEMD"
	kill -KILL "$SYSTEMD"
}

run_programs "$@"
