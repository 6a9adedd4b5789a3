#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The udev rule and the units, under the real systemd and udev. systemd runs as the first
# process of a PID namespace, so that a case can boot it more than once.
#
# needs: command

. "$TOP/tools/testing/selftests/command/lib.sh"

PREFIX=/usr/local
INSTALLED_MODULES="-d $PREFIX -C /dev/null"

suite_setup()
{
	mount -n -t cgroup2 cgroup2 /sys/fs/cgroup
	mount -n -t tmpfs tmpfs $PREFIX/bin
	mount -n -t tmpfs tmpfs $PREFIX/lib
	install -Dt $PREFIX/bin "$BUILD/bin/lcdkit"
	install -Dm644 -t $PREFIX/lib/systemd/system "$TOP"/tools/lcdkit/*.service
	install -Dm644 -t $PREFIX/lib/udev/rules.d "$TOP"/tools/packaging/*-lcdkit.rules
	install -Dm644 -t "$PREFIX/lib/modules/$(uname -r)" \
		"$BUILD"/root/lib/modules/*/{modules.*,lcdkit*.ko}

	printf '%032x\n' 1 >/etc/machine-id
	mkdir -p /etc/systemd /etc/udev/rules.d
	printf '[Manager]\nDefaultEnvironment="MODPROBE_OPTIONS=%s"\n' "$INSTALLED_MODULES" \
		>/etc/systemd/system.conf
}

# The targets of the boot are cut down to udev, the journal and what the case enables.
setup()
{
	local unit=/etc/systemd/system

	rm -rf $unit
	mkdir -p $unit
	printf '[Unit]\nWants=systemd-%s.service\nAfter=systemd-%s.service\n' \
		journald{,} udevd{,} udev-trigger{,} >$unit/board.target
	echo DefaultDependencies=no >>$unit/board.target
	printf '[Unit]\nRequires=board.target\nAfter=board.target\n' >$unit/sysinit.target
	printf '[Unit]\nRequires=sysinit.target\nAfter=sysinit.target\n' |
		tee $unit/{basic,multi-user}.target >/dev/null
}

teardown()
{
	[[ ! -s $TMPDIR/init ]] || in_system journalctl -o short-monotonic >>"$OUT/journal" || true
	power_off
	[[ ! -S /run/udev/control ]] || udevadm control --exit
	rm -f /run/udev/control /etc/udev/rules.d/*
	detach_and_forget_all
}

# The system has a /var and a /tmp of its own, which may hide the build.
in_system()
{
	PATH=$PREFIX/bin:$PATH MODPROBE_OPTIONS=$INSTALLED_MODULES \
		nsenter --target "$(<"$TMPDIR/init")" --pid --mount "$@"
}

# Empty directories hide the host's lists of units that are wanted, and its generators.
start_systemd()
{
	local dir number

	# /proc is still the board's, so this is the number that the board knows.
	read -r number _ </proc/self/stat
	echo "$number" >"$TMPDIR/init"
	mount -n -t proc proc /proc

	for dir in /lib/systemd/system/*.target.wants /lib/systemd/system-generators /run /tmp /var; do
		mount -n -t tmpfs -o mode=755 tmpfs "$dir"
	done
	mkdir /var/tmp
	container=lcdkit exec /lib/systemd/systemd --unit=multi-user.target --log-target=journal
}

boot()
{
	unshare --pid --fork --mount bash -c "$(declare -f start_systemd); start_systemd" \
		&>>"$OUT/systemd.log" &
	pause 5
}

# What a real power-off would take: the processes, the displays, the modules and the mount.
power_off()
{
	[[ -s $TMPDIR/init ]] || return 0
	kill -KILL "$(<"$TMPDIR/init")"
	rm "$TMPDIR/init"
	pause 1
	find /sys/fs/cgroup -mindepth 1 -depth -type d -delete
	mountpoint -q ${ATTACHED%/*} || mount -n -t configfs configfs ${ATTACHED%/*}
	[[ ! -d $ATTACHED ]] || find $ATTACHED -mindepth 1 -type d -delete
	umount -n ${ATTACHED%/*}
	modprobe -r lcdkit-configfs lcdkit-pcf8574
	rm -rf /dev/lcd-by-label
}

# The unit that the manual gives as an example.
install_example()
{
	sed -n '/^\.\. code-block:: ini/,/^[^ ]/s/^   //p' "$TOP/Documentation/getting-started/command.rst" \
		>/etc/systemd/system/lcd-uptime.service
	in_system systemctl --quiet enable lcd-uptime
}

expect_example_runs()
{
	pause 3
	expect_match "$(<"$SIM/lcd0/glass")" '^Uptime +.[0-9]+ s '
	expect "$(in_system systemctl is-active lcd-uptime)" active
	expect "$(in_system systemctl --failed --no-legend)" '' 'the units that have failed'
}

test_a_saved_display_and_its_service_come_back_at_boot_and_on_replug()
{
	local wires old

	fit_on_bus backpack100 16x2
	wires=$BUS
	plug_usb "$wires" 0 00A1
	boot
	install_example
	run 0 in_system lcdkit attach pcf8574 "$BUS" --label front --save
	says 'It comes back at boot'
	expect_example_runs

	power_off
	[[ ! -e $DEVICE ]]
	fault brown-out
	boot
	expect_example_runs

	unplug_usb
	fault brown-out
	pause 3
	run 3 in_system systemctl is-active lcd-uptime
	old=$BUS
	SLOT=1 fit backpack100 16x2
	plug_usb "$wires" 1 00A1
	((BUS != old))
	expect_example_runs
	run 0 in_system lcdkit doctor
	says 'ok +saved +front is /dev/lcd' 'Warnings: 0'

	run 0 in_system lcdkit detach --forget front
	power_off
	boot
	[[ ! -e $DEVICE ]]
}

test_a_saved_plate_comes_back_with_its_keys_and_colours()
{
	/lib/systemd/systemd-udevd --daemon &>"$OUT/udev.log"
	fit_on_bus plate-100 16x2 'separate-backlight;'
	run 0 lcdkit attach plate "$BUS" --sainsmart --save
	unrig
	fit plate-100 16x2 'separate-backlight;'
	pause 2
	shows back back
	expect_state 'backlight 1'
	[[ -c /dev/input/by-path/platform-lcd-plate-keys-event ]]
	as_member tee /sys/class/leds/lcd:red/brightness <<<0 >/dev/null
	run 0 lcdkit doctor
	says 'Warnings: 0'
}

test_an_unsaved_display_on_usb_outlasts_a_suspend_but_not_a_boot()
{
	fit_on_bus backpack100 16x2
	plug_usb "$BUS" 0
	boot
	run 0 in_system lcdkit attach pcf8574 "$BUS"
	# This is what a suspend does to an adapter whose driver has no support for it.
	unplug_usb
	plug_usb "$(bus_number)" 0
	pause 2
	shows back back

	power_off
	boot
	[[ ! -e $DEVICE ]]
}

test_an_early_write_does_not_take_the_place_of_a_display()
{
	boot
	modprobe lcdkit-gpio
	mkdir -p /dev/lcd-by-label
	echo early | tee $DEVICE >/dev/lcd-by-label/front
	rig gpio4 16x2 'label = "front";'
	pause 2
	expect "$(stat -c '%F %G %a' $DEVICE)" 'character special file lcd 660'
	DEVICE=/dev/lcd-by-label/front shows late late
	detach
	pause 2
	[[ ! -e $DEVICE ]]
}

test_a_label_is_no_path()
{
	boot
	modprobe lcdkit-gpio
	rig gpio4 16x2 'label = "../front";'
	pause 2
	[[ ! -e /dev/front ]]
	expect_match "$(kernel_log)" "label '../front' is ignored"
	shows works works
}

test_systemd_backlight_leaves_an_lcd_alone()
{
	boot
	run 0 in_system lcdkit attach pcf8574 0
	overlay <<<'&{/} { monitor { compatible = "gpio-backlight"; gpios = <&gpio0 100 0>; };
		lcd-backlight { compatible = "gpio-backlight"; gpios = <&gpio0 101 0>; }; };'
	pause 3
	expect "$(in_system systemctl list-units --plain --no-legend 'systemd-backlight@*' |
		cut -d ' ' -f 1)" systemd-backlight@backlight:monitor.service
}

test_the_group_video_may_dim_the_panel()
{
	/lib/systemd/systemd-udevd --daemon &>"$OUT/udev.log"
	modprobe panel-forcelead-fl7703
	overlay <<<'&{/} { monitor { compatible = "gpio-backlight"; gpios = <&gpio0 100 0>; }; };'
	attach wf0675
	pause 2
	expect "$(stat -c '%G %a' /sys/class/backlight/{panel-backlight,monitor}/brightness)" \
		$'video 664\nroot 644'
}

test_the_host_service_waits_for_a_display_and_follows_it()
{
	echo pi >/proc/sys/kernel/hostname
	fit_on_bus backpack100 16x2
	boot
	in_system systemctl --quiet enable --now lcdkit-host
	for _ in first again; do
		run 0 in_system lcdkit attach pcf8574 "$BUS"
		pause 6
		expect_glass pi 'no address'
		run 0 in_system lcdkit detach lcd
	done
}

test_udev_alone_restores_a_display_and_gives_the_group_its_settings()
{
	local file sysfs=/sys/class/misc/lcd

	/lib/systemd/systemd-udevd --daemon &>"$OUT/udev.log"
	fit_on_bus st7032i-100 16x2
	run 0 lcdkit attach st7032i "$BUS" --supply 3.3 --save
	unrig
	fit st7032i-100 16x2
	pause 2
	run 0 lcdkit attach pcf8574 0 -s 20x4
	modprobe -d "$BUILD/root" leds-gpio
	overlay <<<'&{/} { leds { compatible = "gpio-leds";
		red { label = "lcd:red"; gpios = <&gpio0 100 0>; };
		other { label = "power"; gpios = <&gpio0 101 0>; }; }; };'
	udevadm settle

	for file in $sysfs/{contrast,encoding,flash_ms,hold_ms,scroll,shutdown_text,wrap} \
		/sys/class/backlight/lcd1/{bl_power,brightness} /sys/class/leds/lcd:red/brightness; do
		as_member tee "$file" <<<"$(<"$file")" >/dev/null
	done
	for file in $sysfs/{refresh_ms,single_open,uevent} /sys/class/leds/power/brightness; do
		expect_error 'Permission denied' as_member tee "$file" <<<1
	done
	run 0 as_member $PREFIX/bin/lcdkit list
	says '/dev/lcd .* online, saved as st7032i-3e'
	run 0 as_member $PREFIX/bin/lcdkit scroll -n 1 -i 20 1 member
	expect_glass member
}

test_a_users_own_rule_wins_and_a_backlight_starts_no_process()
{
	local light=/sys/class/backlight/lcd

	echo 'KERNEL=="lcd", GROUP="dialout", MODE="0664"' >/etc/udev/rules.d/10-local.rules
	/lib/systemd/systemd-udevd --daemon &>"$OUT/udev.log"
	run 0 lcdkit attach pcf8574 0
	udevadm settle
	expect "$(stat -c '%G %a' $DEVICE)" 'dialout 664'

	# Only the rule's shell would give this file back to the group.
	chgrp root $light/brightness
	echo 0 >$light/brightness
	udevadm settle
	expect "$(stat -c %G $light/brightness)" root
	udevadm trigger --settle $light
	expect "$(stat -c %G $light/brightness)" lcd
}

run_cases "$@"
