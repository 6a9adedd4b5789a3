#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Sizes, wirings, the states that probe may find, and wrong device trees.

. "$TOP/tools/testing/selftests/lcd/lib.sh"
. "$TOP/tools/testing/sim/lcd/pinouts.sh"

test_sizes_wirings_and_clones()
{
	local kind size driver model

	while IFS='|' read -r kind size driver model; do
		rig "$kind" "$size" "$driver" "$model"
		expect_every_cell "$size"
		pause 9
		unrig
	done <<-END
		$(printf 'gpio4|%s\n' 8x1 16x1 80x1 8x2 24x2 40x2 16x4 20x4)
		slow4|20x4
		gpio4|16x4|internal-buffer-width = <20>;|strip-starts = <0x00 0x40 0x14 0x54>;
		$(printf '%s|20x4|instruction-time-us = <240>; clear-time-us = <9000>;|oscillator-khz = <50>;\n' \
			 gpio8 backpack400 native400)
	END
}

test_16x1_wired_as_8x2()
{
	rig backpack400 16x1 'split-row;' 'strip-starts = <0x00 0x40>;'
	expect_every_cell 16x1
	send '\e[Lx9;\e[LC'
	expect_state 'cursor 9 0 underline'
}

test_a_split_row_behaves_as_any_other_16x1()
{
	local script whole

	SLOT=1 rig gpio4 16x1
	rig gpio4 16x1 'split-row;' 'strip-starts = <0x00 0x40>;'
	DEVICE=/dev/lcd1 shows '0123456789ABCDEF\e[LL' 123456789ABCDEF
	for script in '\e[LR' '\e[Ln' '\e[LN\e[LL\e[LL' '\e[LC\e[Lx9;\e[LL' '\e[Lx16;\e[LL'; do
		send "\ec0123456789ABCDEF$script"
		DEVICE=/dev/lcd1 send "\ec0123456789ABCDEF$script"
		MODEL=lcd1 look state
		whole=$reading
		look state
		expect "$reading" "$whole" "the state after $script"
	done
}

test_40x4_has_two_controllers()
{
	rig gpio4 40x4
	expect_every_cell 40x4
	shows '\e[LG01f00000000000000;\0\n\n\n\0\e[LC' ⓪ '' '' ⓪
	expect_state 'slot 0 1f00000000000000'
	expect_state 'slot 8 1f00000000000000'
	expect_state 'cursor 1 3 underline'
	send '\e[H'
	look state
	expect "cursor${reading#*cursor}" 'cursor 0 0 underline'
}

# The PCF8574's model also stands in for a PCA9571, which has outputs only.
test_a_backpack_described_as_two_nodes()
{
	local expander

	modprobe -a gpio-pcf857x gpio-pca9570
	for expander in nxp,pcf8574 nxp,pca9571; do
		fit backpack100 16x2
		pause 0.1
		drive_through_gpiolib $expander hit,hd44780u
		pause 20
		expect_every_cell 16x2
		expect "$(kernel_log | sed '/pcf857x .*probed/d')" ''
		unrig
	done
}

test_a_latch_on_a_sleeping_gpio_chip()
{
	modprobe -q gpio-latch || skip "this kernel has no gpio-latch"
	overlay <<-END
		&{/} { latch: latch {
			compatible = "gpio-latch"; gpio-controller; #gpio-cells = <2>;
			clk-gpios = <&gpio1 8 0>; latched-gpios = $(rig_bus=slow rig_lines 0 6 0);
		};
		display {
			compatible = "hit,hd44780u"; $(rig_size=16x2 rig_size)
			data-gpios = <&latch 0 0>, <&latch 1 0>, <&latch 2 0>, <&latch 3 0>;
			rs-gpios = <&latch 4 0>; enable-gpios = <&latch 5 0>;
		}; };
	END
	pause 20
	expect_client 'ok ok ok' open write=text close
	expect "$(kernel_log)" ''
}

test_nju6423b_on_either_bus_with_either_height()
{
	local bus height

	for bus in gpio4 gpio8; do
		for height in 1 2; do
			rig $bus 20x$height 'compatible = "njr,nju6423b";' 'controller = "nju6423b";'
			expect_every_cell 20x$height
			# Only in one-line mode does a shift of 40 not come full circle.
			send '\fx%s' "$(printf '\e[LL%.0s' {1..40})"
			expect_glass "$([[ $height == 1 ]] || echo x)"
			unrig
		done
	done
}

test_clones_that_clear_in_their_own_way()
{
	rig gpio4 16x2 '' 'clear-code = <0>; clear-keeps-counter;'
	shows hello hello
}

test_clones_with_a_slow_clear_or_home_need_no_setting()
{
	local bus

	for bus in gpio4 gpio8 backpack100 backpack400 native400; do
		rig $bus 16x2 '' 'clear-us = <5000>; home-us = <5000>; first-clear-us = <10000>;'
		shows 'Hello, world 123' 'Hello, world 123'
		zero_counts
		pause 20
		expect_count changes 0
		shows '\e[Ln\e[LNother' other
		unrig
	done
}

# An MCP23008 must repeat its register's address in each of the adapter's short messages.
test_backpack_pinouts()
{
	local name kind

	for name in "${!PINOUTS[@]}"; do
		pinout "$name"
		[[ ${PINOUTS[$name]} == pcf* ]] && kind=backpack100 || kind=mcp23008-400
		rig $kind 16x2 "$pinout_driver" "$pinout_model" 'longest-message = <7>;'
		expect_every_cell 16x2
		expect_state 'backlight 1'
		send '\e[L-'
		expect_state 'backlight 0'
		unrig
	done
}

# Each state: 8-bit mode, 4-bit mode, or half a byte in, and with every mode wrong.
test_probe_from_any_state()
{
	local chip bus state compatible
	local wrong=22405180f41

	for chip in hd44780 nju6423b; do
		compatible=hit,hd44780u
		[[ $chip == hd44780 ]] || compatible=njr,nju6423b
		for bus in gpio4 gpio8; do
			fit $bus 20x2 "controller = \"$chip\";"
			for state in 38 $wrong $wrong{0,2,4}; do
				fault brown-out
				pause 0.1
				clock_nibbles 0 "$state"
				drive "compatible = \"$compatible\";"
				expect_every_cell 20x2
				expect_no_cursor
				detach
			done
			unrig
		done
	done
}

test_probe_of_an_nju6423b_with_e_left_high()
{
	fit gpio8 20x2 'controller = "nju6423b";'
	pause 0.1
	echo '64=0 65=0 66=0 67=0 68=0 69=0 70=0 71=0 72=0 +1000 73=1' >"$SIM/gpio0/script"
	drive 'compatible = "njr,nju6423b";'
	expect_every_cell 20x2
}

test_probe_of_a_backpack_half_way_through_a_byte()
{
	use backpack
	send x
	detach
	i2ctransfer -y 0 w3@0x27 0x08 0x0c 0x08
	use backpack
	expect_every_cell 20x4
}

test_wrong_gpio_lines()
{
	fit gpio4 16x2
	refused "data-gpios = $(rig_lines 0 5 0);" 'data-gpios has 5 lines; it must have 4 or 8'
	refused '/delete-property/ enable-gpios;' \
		'enable-gpios has 0 lines; it must have 1, or 2 for two controllers'
	refused '/delete-property/ rs-gpios;' 'rs-gpios has 0 lines; it must have 1'
	refused "rw-gpios = $(rig_lines 12 2 0);" 'rw-gpios has 2 lines; it must have 1, or be left out'
	refused "enable-gpios = $(rig_lines 9 2 0);" \
		'display-height-chars is 2; with two enable-gpios it must be 4'
	refused "enable-gpios = $(rig_lines 0 1 0);" 'cannot get entry 0 of enable-gpios'
}

test_wrong_sizes()
{
	local width=display-width-chars height=display-height-chars

	fit gpio4 16x2
	refused "$width = <0>;" "$width is 0; it must be 1 to 80"
	refused "$width = <41>;" "$width is 41; with 2 rows on one controller it must be 1 to 40"
	refused "$width = <40>; $height = <4>;" \
		"$width is 40; with 4 rows on one controller it must be 1 to 20"
	refused "$width = <16 2>;" "$width is not one number; it must be 1 to 80"
	refused "$height = <5>;" "$height is 5; it must be 1 to 4"
	refused "/delete-property/ $height;" "$height is missing; it must be 1 to 4"
	refused "compatible = \"crystalfontz,cfah1602a\"; $width = <20>;" "$width is 20; it must be 16"
	refused "$height = <4>; internal-buffer-width = <40>;" \
		'internal-buffer-width is 40; it must be 16 to 24'
	refused 'split-row;' 'split-row is set on a 16x2; it needs one row of an even width'
}

test_wrong_chip_properties()
{
	fit backpack100 16x2
	refused 'character-rom = "b00";' \
		'character-rom is b00; it must be a00, a02, ascii, cyrillic, european, st7032 or us2066-a'
	refused 'instruction-time-us = <0>;' 'instruction-time-us is 0; it must be 1 to 10000'
	refused 'clear-time-us = <50001>;' 'clear-time-us is 50001; it must be 1 to 50000'
	refused 'pin-map = <0 1 2>;' 'pin-map must have 8 numbers, for RS, RW, E, D4-D7 and the backlight'
	refused 'pin-map = <0 1 2 4 5 6 7 7>;' 'entry 7 of pin-map is 7; it must have each of 0 to 7 once'
	refused 'compatible = "orientdisplay,amc2004ar-i2c";' 'reg is 0x27; it must be 0x3c to 0x3f'
}

run_cases "$@"
