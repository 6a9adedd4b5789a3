#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The boot text, Latin-1, and a backlight of the kernel's.
#
# With device links, a display would go when its backlight does.
# board: --append fw_devlink=off

. "$TOP/tools/testing/selftests/lcd/lib.sh"

test_boot_text_shows_until_the_first_write()
{
	rig backpack100 16x2 'boot-text = "Grün 21°C\nbooting\x1b[LB\x1b[LL";'
	pause 20
	expect_glass 'rün 21°C' ooting
	head -c 1 $DEVICE >/dev/null
	: >$DEVICE
	expect_glass 'rün 21°C' ooting
	send up
	expect_glass up
	expect_no_cursor
	send ' 1'
	expect_glass 'up 1'
}

test_wrong_texts_are_refused()
{
	local long

	printf -v long '%256s' ''
	fit gpio4 16x2
	refused "boot-text = \"$long\";" 'boot-text has 256 bytes; it must have at most 255'
	refused 'shutdown-text = "one", "two";' 'shutdown-text must be one string'
	refused 'encoding = "koi8-r";' 'encoding is koi8-r; it must be utf-8, raw or latin1'
	drive 'shutdown-text = "kept";'
	expect_error 'Invalid argument' setting shutdown_text "$long"
	expect_match "$(kernel_log)" 'shutdown_text must be at most 255 bytes'
	expect_setting shutdown_text kept
}

test_latin1()
{
	local bytes

	rig gpio4 40x4 'encoding = "latin1";'
	expect_setting encoding latin1
	shows 'Gr\xfcn 21\xb0C \x93a\x94\x81\r\n' 'Grün 21°C "a"'

	# Every letter and sign reads back as iconv has it; two of them take more cells.
	printf -v bytes '\\x%x' 128 {130..132} {134..140} 142 {145..152} {154..156} 158 159 \
		{161..172} {174..255}
	send "\\f\\e[LW$bytes"
	expect "$(tr -d ' \n' <$DEVICE)" "$(printf %b "$bytes" | iconv -f WINDOWS-1252 -t UTF-8)"
	expect "$(kernel_log)" ''
}

test_bytes_that_are_not_utf8_get_one_line_in_the_log()
{
	rig gpio4 16x2
	send 'Café'
	expect "$(kernel_log)" ''
	send '\fCaf\xe9'
	expect_match "$(kernel_log)" 'lcd: bytes from .* taken as ROM codes; .* set encoding to raw .* to latin1 '
	shows '21\xdfC' '21°C'
	expect "$(kernel_log)" ''
	setting encoding latin1
	shows 'Caf\xe9 21\xb0C' 'Caf⑦ 21°C'
}

# rig_with_dimmer [KIND]: the model's backlight is a device of the kernel's.
rig_with_dimmer()
{
	fit "${1:-gpio4}" 16x2 'backlight-wires = <&gpio0 15>;'
	overlay <<<'&{/} { dimmer {
		compatible = "gpio-backlight"; gpios = <&gpio0 15 0>; phandle = <0x7000>;
	}; };'
	drive "/delete-property/ backlight-gpios; backlight = <$(phandle dimmer)>;"
}

test_the_sequences_switch_a_kernel_backlight()
{
	rig_with_dimmer
	shows lit lit
	expect_state 'backlight 1'
	send '\e[L-'
	pause 10
	expect_state 'backlight 0'
	send '\e[L*'
	expect_state 'backlight 1'
	pause 5
	expect_state 'backlight 0'
	send '\e[L+'
	expect_state 'backlight 1'

	suspend_for 1
	expect_state 'backlight 0'
	pause 0.2
	expect_state 'backlight 1'

	# The refresh puts the line right.
	echo 15=0 >"$SIM/gpio0/script"
	pause 10
	expect_state 'backlight 1'
}

test_only_the_user_undoes_bl_power()
{
	local step levels

	rig_with_dimmer native100
	shows lit lit
	echo 4 >/sys/class/backlight/dimmer/bl_power
	for step in 'pause 10' 'bus_fault nak 0 1' 'suspend_for 1' 'send \e[L-' 'send \e[L+'; do
		$step
		send .
		levels=$(<"$SIM/gpio0/levels")
		expect "${levels:15:1}" 0 "the backlight's line after $step"
	done
	echo 0 >/sys/class/backlight/dimmer/bl_power
	levels=$(<"$SIM/gpio0/levels")
	expect "${levels:15:1}" 1
}

test_a_backlight_that_fails_leaves_the_text_alone()
{
	rig_with_dimmer
	shows lit lit
	echo dimmer >/sys/bus/platform/drivers/gpio-backlight/unbind
	shows '\e[L-dark' dark
	expect_setting errors 0
	expect_match "$(kernel_log)" 'cannot switch the backlight'
}

test_a_wrong_backlight_is_refused()
{
	fit gpio4 16x2
	refused 'backlight = <&gpio0>;' 'backlight and backlight-gpios are both set'
	refused '/delete-property/ backlight-gpios; backlight = <0x7777>;' \
		'cannot get the device that backlight names'
}

run_cases "$@"
