#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The panel's model: it takes a right driver, and catches a hasty or a wrong one.
#
# board: --append fbcon=map:1

. "$TOP/tools/testing/selftests/panel/lib.sh"

# A case that plays the driver leaves the rest to this.
teardown()
{
	while detach; do :; done
	power_down_by_hand
}

wake_by_hand()
{
	power_up_by_hand
	send_init_code
	link 'send 05 11'
}

test_catches_a_hasty_reset()
{
	lines "$VCC=1 +20000 $RESET=1"
	expect_violation wf0675 'before the link was at LP-11'
	power_down_by_hand

	link 'power 1'
	lines "$VCC=1 +5000 $RESET=1"
	expect_violation wf0675 'reset low for [0-9]+ ns'
	expect_state reset
	power_down_by_hand

	power_up_by_hand 0.014
	link 'send 39 b9 f1 12 87'
	expect_violation wf0675 'a command 14[0-9]{3} us after reset, and needs 15 ms'
}

test_needs_longer_after_a_reset_while_awake()
{
	wake_by_hand
	lines "$RESET=0 +20000 $RESET=1"
	pause 0.119
	link 'send 39 b9 f1 12 87'
	expect_violation wf0675 'after reset, and needs 120 ms'
}

test_catches_sleep_out_too_soon()
{
	power_up_by_hand 0.1
	send_init_code
	link 'send 05 11'
	expect_violation wf0675 'sleep out [0-9]+ us after reset, and needs 120 ms'
	expect_state asleep
}

test_catches_display_on_too_soon()
{
	wake_by_hand
	pause 0.249
	link 'send 05 29'
	expect_violation wf0675 'display on 249[0-9]{3} us after sleep out'
	expect_state awake
}

test_catches_a_backlight_out_of_turn()
{
	wake_by_hand
	lines "$BACKLIGHT=1 $BACKLIGHT=0"
	expect_violation wf0675 'backlight on while the display is off'
	pause 0.25
	link 'send 05 29'
	lines "$BACKLIGHT=1"
	expect_violation wf0675 'after display on, and needs 50 ms'
	link 'send 05 28'
	expect_violation wf0675 'went off before the backlight'
}

test_catches_power_off_too_soon()
{
	wake_by_hand
	link 'send 05 10'
	pause 0.119
	lines "$RESET=0 $VCC=0"
	expect_violation wf0675 'supply off less than 120 ms'
}

test_stays_dark_after_a_wrong_or_missing_packet()
{
	local fault error

	plug_framebuffer
	while IFS='|' read -r fault error; do
		turn_off
		echo "$fault" >"$SIM/dsi0/fault"
		turn_on
		expect_state misconfigured
		expect_violation wf0675 "$error"
	done <<-END
		dropped 0|locked
		dropped 20|without command ef
		altered 7|command ba is not as in the init code
	END
	expect_dark
}

# Mainline's driver for the related ST7703 sends no packet in low-power mode, and
# does not ask for the link to come first.
need_mainline_driver()
{
	modprobe mainline-st7703 || skip "the kernel's source is not at hand"
}

test_mainline_st7703_is_caught_on_this_panel()
{
	need_mainline_driver
	host power-first
	plug_framebuffer wf0675 '&panel { compatible = "xingbangda,xbd599"; iovcc-supply = <&panel_vcc>; };'
	turn_on
	expect_dark
	detach
	expect_violation wf0675 'command b9 is not as in the init code'
}

# The same models, described as the module that this driver was written for.
test_mainline_st7703_lights_its_own_panel()
{
	need_mainline_driver
	! grep -q 'msleep(60)' "$BUILD/kernel/source/drivers/gpu/drm/panel/panel-sitronix-st7703.c" ||
		skip "this kernel's driver waits 60 ms of the 120 after sleep out"
	overlay <"$TOP/tools/testing/selftests/panel/xbd599.dtsi"
	await card_exists
	PANEL=$SIM/xbd599
	lcdkit-pattern --touch none >/dev/null &
	await panel_is lit
	expect "$(glass 0,0 719,1439 100,400 ff0000)" 'ffffff ffffff ffff00 450,270-539,629'
	expect_match "$(<"$PANEL/timing")" \
		'lane-mbps=414 hactive=720 .* htotal=840 vactive=1440 vfront-porch=18 vsync-len=10'
	stop_programs
	await panel_is unpowered
	no_violations
}

run_cases "$@"
