# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For the suites about the lcdkit command and character LCDs.

. "$TOP/tools/testing/selftests/lcd/lib.sh"
. "$TOP/tools/testing/sim/lcd/pinouts.sh"
. "$TOP/tools/testing/selftests/command/output.sh"

ATTACHED=/sys/kernel/config/lcdkit

# The board gets an /etc that it can write, with the group lcd, and none of the host's set-up.
LCD_GROUP=4242
mkdir -p /run/etc/alternatives
cp -L /etc/{passwd,ld.so.cache,os-release} /run/etc
{ grep -v '^lcd:' /etc/group && echo "lcd:x:$LCD_GROUP:"; } >/run/etc/group
[[ ! -d /etc/alternatives ]] || mount -n --bind /etc/alternatives /run/etc/alternatives
mount -n --rbind /run/etc /etc

detach_and_forget_all()
{
	local dir

	for dir in "$ATTACHED"/*-*; do
		[[ ! -d $dir ]] || rmdir "$dir"
	done
	rm -rf /etc/lcdkit /run/lcdkit
}

teardown()
{
	detach_and_forget_all
}

expect_nothing_attached()
{
	expect "$(echo /dev/lcd* "$ATTACHED"/*-*)" "/dev/lcd* $ATTACHED/*-*"
}

# fit_on_bus KIND SIZE [MODEL'S PROPERTIES] [ADAPTER'S]: as fit, and set $BUS to its number.
BUS=
fit_on_bus()
{
	fit "$@"
	BUS=$(bus_number)
}

# add_bystander ADDRESS CONTENTS [PROPERTIES]: a chip called "other", on the board's bus 0.
add_bystander()
{
	overlay <<<"&{/} { other: bystander { compatible = \"lcdsim,bystander\"; label = \"other\";
		i2c-bus = <&i2c0>; address = <$1>; contents = [$2]; }; };
		&other { ${3:-} };"
}

# plug_usb WIRES PORT [SERIAL]: plug an adapter into port 0 or 1, and set $BUS to its number.
# Its wires are those of bus WIRES. To make requests fail, write to $usb_fates; see usb-i2c.c.
plug_usb()
{
	modprobe dummy_hcd num=2
	modprobe -a raw_gadget i2c-tiny-usb
	exec {usb_fates}<> <(:)
	lcdsim-usb-i2c "$@" <&"$usb_fates" &
	await_adapter "/sys/devices/platform/dummy_hcd.$2/usb*/*-1/*:1.0"
}

# plug_hid WIRES cp2112|mcp2221: the same for an adapter of the HID class.
plug_hid()
{
	[[ $2 != mcp2221 ]] ||
		grep -q hid_device_io_start "$BUILD"/kernel/source/drivers/hid/hid-mcp2221.c ||
		skip "this kernel's MCP2221 driver drops the answer that its probe waits for"
	modprobe -a uhid "hid-$2"
	lcdsim-hid-i2c "$@" &
	await_adapter '/sys/devices/virtual/misc/uhid/0003:*'
}

# await_adapter PATTERN: set $BUS to the bus that the last background job makes in that device.
await_adapter()
{
	usb_adapters+=($!)
	trap unplug_usb EXIT
	pause 1
	BUS=$(compgen -G "$1/i2c-*") || fail 'no USB adapter has appeared:' "$(dmesg)"
	BUS=${BUS##*-}
}

unplug_usb()
{
	((${#usb_adapters[@]})) || return 0
	kill "${usb_adapters[@]}"
	usb_adapters=()
	pause 1
}

# The node that the command has printed, as an overlay. dtc must have no warning for it.
apply_printed_node()
{
	expect_match "$output" '(&\{.*    \};)'
	expect "$(dtc -o /dev/null 2>&1 <<<"/dts-v1/; /plugin/; ${BASH_REMATCH[1]}")" '' dtc
	overlay <<<"${BASH_REMATCH[1]}"
}

as_nobody()
{
	install -D "$BUILD/bin/lcdkit" /run/bin/lcdkit
	setpriv --reuid 65534 --regid 65534 --clear-groups /run/bin/lcdkit "$@"
}

# as_member COMMAND...: as a user whose one privilege is the group lcd.
as_member()
{
	setpriv --reuid 65534 --regid $LCD_GROUP --clear-groups "$@"
}

# on_terminal INPUT COMMAND: type this at a command whose input and output are a terminal.
on_terminal()
{
	TERM=xterm SHELL=/bin/sh script -qec "$2" /dev/null <<<"$1"
}
