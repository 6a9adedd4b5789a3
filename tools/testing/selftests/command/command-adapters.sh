#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Displays on a USB adapter and behind a multiplexer, under the kernel's own drivers for those.

. "$TOP/tools/testing/selftests/command/lib.sh"

MODEL=backpack

teardown()
{
	detach_and_forget_all
	modprobe -r dummy_hcd
}

# Port 1 moves from USB bus 2 to bus 3, and another I2C adapter takes the first free number.
renumber()
{
	unplug_usb
	modprobe -r dummy_hcd
	modprobe dummy_hcd num=2 is_super_speed=1
	[[ -e /sys/devices/platform/dummy_hcd.1/usb3 ]]
	fit backpack100 16x2
}

# Add a PCA9546 to the USB adapter, and set $BUS to its channel $1. It lets everything through.
add_multiplexer()
{
	local channel

	modprobe i2c-mux-pca954x
	[[ -e $SIM/other ]] || add_bystander 0x70 00
	echo pca9546 0x70 >"/sys/bus/i2c/devices/i2c-$BUS/new_device"
	channel=$(readlink "/sys/bus/i2c/devices/$BUS-0070/channel-$1")
	BUS=${channel##*-}
}

test_the_quick_start_works_on_each_usb_adapter()
{
	local plug

	for plug in 'plug_usb 0 0' 'plug_hid 0 cp2112' 'plug_hid 0 mcp2221'; do
		$plug
		run 0 lcdkit detect --yes "$BUS"
		says "lcdkit attach pcf8574 $BUS 0x27 --size 16x2 --pinout common"
		run 0 lcdkit attach pcf8574 "$BUS" 0x27 --size 20x4
		run 0 lcdkit card
		expect_every_cell 20x4
		run 0 lcdkit doctor
		says 'ok +pinout'
		expect_setting errors 0
		run 0 lcdkit detach lcd
		unplug_usb
	done
}

# The MCP2221's driver sends a byte for SMBus's quick write, and the CP2112 has no empty write.
test_detect_writes_nothing_without_leave_on_a_hid_adapter()
{
	add_bystander 0x3e a5 'i2c-bus = <&i2c1>;'
	plug_hid 1 mcp2221
	run 0 lcdkit detect "$BUS"
	says 'address 0x3c: perhaps' 'address 0x3e: perhaps'
	expect_file "$SIM/other/bytes" 0
	unplug_usb

	plug_hid 1 cp2112
	run 1 lcdkit detect "$BUS"
	says 'add --yes'
	expect_file "$SIM/other/bytes" 0
	run 0 lcdkit detect --yes "$BUS"
	says 'address 0x3c: perhaps'
}

# This adapter's driver also sends a request when it is asked what the adapter can do.
test_no_failed_usb_request_loses_text()
{
	local kind fine digits

	for kind in pcf8574:backpack100 mcp23008:mcp23008-100 aip31068:aip31068-100; do
		fit_on_bus "${kind#*:}" 16x2
		plug_usb "$BUS" 0
		run 0 lcdkit attach "${kind%:*}" "$BUS"
		setting refresh_ms 0
		for fine in '' . .. ... .... .....; do
			printf %s "${fine}x" >&"$usb_fates"
			for digits in 1111 2222 3333 4444; do
				MODEL=lcd0 shows "$digits after ${#fine}" "$digits after ${#fine}"
			done
		done
		expect_setting errors 6
		unplug_usb
		forget_violations
		unrig
	done
}

test_usb_adapter_is_unplugged_during_an_update()
{
	local delay

	for delay in 0.001 0.005 0.02; do
		plug_usb 0 0
		run 0 lcdkit attach pcf8574 "$BUS" -s 20x4
		exec 3>$DEVICE
		printf '\ec%s' "$delay" >&3
		pause $delay
		unplug_usb
		[[ ! -e $DEVICE ]]
		expect_error 'No such device' eval 'echo more >&3'
		exec 3>&-
		forget_violations
	done
	[[ $(kernel_log) != *'cannot be read back'* ]] || fail 'an unplug was taken for a limit'
}

# knows_adapter DESCRIPTION SAVED-ON ANOTHER THE-SAME: the last three are a port and a serial number.
# shellcheck disable=SC2086 # one or two words
knows_adapter()
{
	plug_usb 0 $2
	run 0 lcdkit attach pcf8574 "$BUS" -s 20x4 --save
	says "USB adapter 0403:c631 $1"
	renumber
	plug_usb 0 $3
	run 1 lcdkit restore
	plug_usb 0 $4
	run 0 lcdkit restore
	shows back back
}

add_case knows_any_other_usb_adapter_by_its_port knows_adapter 'in port 1 of dummy_hcd.1' 1 0 1

test_knows_a_usb_adapter_by_its_serial_number()
{
	knows_adapter 'with serial number 00A1' '0 00A1' '0 00B2' '1 00A1'

	# Cheap adapters may all have one serial number.
	unplug_usb
	plug_usb 0 0 00A1
	plug_usb 0 1 00A1
	run 1 lcdkit restore
	says 'more than one bus fits'
}

test_remembers_a_display_on_usb_until_it_is_detached()
{
	plug_usb 0 0 00A1
	run 0 lcdkit attach pcf8574 "$BUS" -s 16x2 --save
	run 0 lcdkit detach lcd
	run 0 lcdkit attach pcf8574 "$BUS" -s 20x4 --label front
	unplug_usb
	run 0 lcdkit list
	says 'bus not found, remembered as front'

	# The settings that were in use win over the saved ones.
	plug_usb 0 1 00A1
	run 0 lcdkit restore
	expect_every_cell 20x4
	run 0 lcdkit detach front
	says 'still saved'
	run 0 lcdkit restore
	expect_setting columns 16
	run 0 lcdkit detach lcd

	run 0 lcdkit attach pcf8574 "$BUS"
	unplug_usb
	run 0 lcdkit detach --forget pcf8574-27
	[[ ! -e /run/lcdkit && ! -e /etc/lcdkit ]]

	plug_usb 0 0
	run 0 lcdkit attach pcf8574 "$BUS" --label front
	unplug_usb
	run 0 lcdkit restore
	run 0 lcdkit detach front
	[[ ! -e /run/lcdkit ]]
}

test_knows_a_channel_of_a_multiplexer()
{
	local old

	plug_usb 0 0 00A1
	add_multiplexer 2
	run 0 lcdkit attach pcf8574 "$BUS" -s 20x4 --save
	says 'serial number 00A1.*multiplexer 0070 \(chan_id 2\)'
	old=$BUS

	renumber
	plug_usb 0 1 00A1
	run 1 lcdkit restore
	add_multiplexer 2
	((BUS != old))
	run 0 lcdkit restore
	shows back back
	expect_file "$SIM/other/contents" 04
}

run_cases "$@"
