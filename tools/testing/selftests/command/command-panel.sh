#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit doctor, on faults of the panel and its touch that are caused for real.
#
# board: --append fbcon=map:9

. "$TOP/tools/testing/selftests/panel/lib.sh"
. "$TOP/tools/testing/selftests/command/output.sh"

READ_ID=$PARAMETERS/read_id

# light_up [OVERLAY [CHANGES]]
light_up()
{
	plug_framebuffer "${1:-wf0675-480}" "${2:-}"
	await touchscreen_exists
	turn_on
}

# host_passes_for COMPATIBLE: to doctor, that is.
host_passes_for()
{
	printf '%s\0' "$1" >"$TMPDIR/compatible"
	# shellcheck disable=SC2016 # for the inner shell
	DOCTOR=(unshare -m sh -c 'mount -n --bind "$0" "$1" && lcdkit doctor' "$TMPDIR/compatible"
		/sys/firmware/devicetree/base/dsi-0/compatible)
}

test_all_is_well()
{
	echo 1 >$READ_ID
	light_up wf0675 "$WITH_TE"
	forget_events
	diagnose 0
	says 'ok +connector +card0-DSI-1, enabled, rotation 0' 'ok +mode +480x1280 is in use' \
		'ok +state +on' 'ok +watch +te' \
		'ok +ID +38211f at the last start' 'ok +backlight +1 of 1' \
		'ok +driver +Goodix-TS' 'ok +answer' 'ok +touch range' 'All is well'
	expect_events ''

	echo 4 >/sys/class/backlight/panel-backlight/bl_power
	diagnose 1 'FAIL backlight +it is off' bl_power
	turn_off
	diagnose 0 'warn connector .*switched off' wake
	echo 0 >/sys/class/backlight/panel-backlight/brightness
	diagnose 1 'FAIL backlight +its brightness is 0' write
}

test_tells_what_600_columns_and_no_te_lose()
{
	light_up wf0675-480 "$AT_600"
	diagnose 0 'warn columns +the mode has 600, so 120 of them are off' 'check.*hactive=480' \
		'warn watch +nothing is watched' 'wire TE'
}

test_tells_a_failed_panel_without_the_log()
{
	echo 1 >$READ_ID
	light_up wf0675-480 "$WITH_TE"
	pause 1
	strike brown-out
	pause 20
	dmesg --clear
	diagnose 1 'FAIL state +the panel has failed: .*no sign of life' supply
	says_not 38211f

	strike none
	restart
	pause 1
	diagnose 0 'warn state +on; recoveries since boot: 1' grows
}

test_judges_the_mode_in_use()
{
	plug wf0675
	await touchscreen_exists
	lcdkit-pattern --touch none --mode 600x1280 >/dev/null &
	await panel_is lit
	diagnose 1 'FAIL touch range 480 wide, and the mode 600' 600
	stop_programs

	# The guided check begins with 600 columns, which this tree does not offer.
	detach
	plug wf0675-480
	await touchscreen_exists
	lcdkit-pattern --check >/dev/null &
	await panel_is lit
	diagnose 1 "FAIL mode +600x1280 .* not one of the panel's" program
}

test_tells_that_hdmi_has_the_console()
{
	attach pi5
	host console
	plug wf0675-480
	await test -e /sys/class/graphics/fb1
	await touchscreen_exists
	diagnose 0 'warn console +another screen.* the panel is fb1' 'fbcon=map:1 '
	host_passes_for raspberrypi,rp1dsi
	diagnose 0 'warn console' 'dtparam=drm_fb0_rp1_dsi1 '

	eval "$(grep -m1 'graphics/fb.*blank' "$TOP/Documentation/panel/panel.rst" |
		sed 's/echo 4/echo 0/; s/sudo //')" >/dev/null
	diagnose 0
	says 'ok +connector +card2-DSI-2' 'ok +mode +480x1280 is in use'
}

# The RP1 reports every write as sent, although reset is on the wrong line.
test_tells_a_panel_that_does_not_answer()
{
	host rp1
	light_up wf0675-480 '&panel { reset-gpios = <&gpio0 39 1>; };'
	pause 2
	expect_state reset
	diagnose 0
	says "skip ID .*echo 1 >$READ_ID"
	says_not 'All is well|rmmod|modprobe -r|unbind'

	echo 1 >$READ_ID
	restart
	diagnose 1 'FAIL ID +the panel did not answer' cable
	detach
	forget_violations
}

test_tells_a_dark_panel_that_answers()
{
	echo 1 >$READ_ID
	host mbps=450
	light_up
	expect_dark
	diagnose 0
	says 'ok +ID .*look at the timing'
	expect_violation wf0675 lane-mbps
}

test_does_not_blame_the_panel_for_a_host_that_cannot_read()
{
	echo 1 >$READ_ID
	host no-read
	light_up
	diagnose 0
	says 'skip ID +this DSI host cannot read'
}

test_finds_touch_that_has_stopped_answering()
{
	light_up
	echo 'nak 0 100' >"$SIM/i2c2/fault"
	diagnose 1 'FAIL answer +the touch controller does not answer now: Remote I/O error' \
		'pull-up on /INT'
	echo none >"$SIM/i2c2/fault"

	expect_match "$output" $'([0-9]+-0014) to unbind, and then to bind, in ([^\n]*)'
	echo "${BASH_REMATCH[1]}" >"${BASH_REMATCH[2]}/unbind"
	echo "${BASH_REMATCH[1]}" >"${BASH_REMATCH[2]}/bind"
	diagnose 0
	says 'ok +answer'
}

# timing HZ FRONT-PORCH SYNC BACK-PORCH
timing()
{
	echo "clock-frequency = <$1>; hactive = <480>; hfront-porch = <$2>; hsync-len = <$3>;
		hback-porch = <$4>; vactive = <1280>; vfront-porch = <4>; vsync-len = <2>;
		vback-porch = <4>;"
}

# on_vc4 PANEL-CHANGES: to doctor, the virtual host passes for the one that $VC4 names.
VC4=brcm,bcm2711-dsi1
on_vc4()
{
	detach || true
	attach_with wf0675 "&panel { $1 };"
	host_passes_for "$VC4"
	await touchscreen_exists
}

test_finds_a_clock_that_vc4_cannot_give()
{
	on_vc4 ''
	diagnose 1 'FAIL clock +vc4 cannot give 66226 kHz; it sends 71428' '=62499000 and hfp=172 '
	on_vc4 "panel-timing { $(timing 62499000 172 50 90) };"
	diagnose 0
	says 'ok +clock'
	on_vc4 "display-timings { a { $(timing 62500000 172 50 90) };
		b { $(timing '60000000 62501000 70000000' 172 50 90) }; };"
	diagnose 1 'FAIL clock +vc4 cannot give 62501 kHz' 62499000

	# The PLL of a Compute Module 3 runs at 2 GHz.
	VC4=brcm,bcm2835-dsi1 on_vc4 "panel-timing { $(timing 62499000 172 50 90) };"
	diagnose 1 'FAIL clock .*it sends 66666' clock-frequency
}

test_finds_such_a_clock_on_two_lanes()
{
	local two='port { endpoint { data-lanes = <1 2>; }; };'

	on_vc4 "$two panel-timing { $(timing 43000000 50 8 32) };"
	diagnose 1 'FAIL clock .*it sends 50000' '=41666000 and hfp=32 '
	on_vc4 "$two panel-timing { $(timing 41666000 32 8 32) };"
	diagnose 0 'warn lanes +two' four
	says 'ok +clock'
}

test_too_few_lanes()
{
	attach_with wf0675 '&dsi0 { port { out: endpoint { data-lanes = <1 2 3>; }; }; };
		&panel { port { endpoint { remote-endpoint = <&out>; }; }; };'
	pause 1
	diagnose 1 'FAIL state .*data-lanes lists 3' 'four lanes' 'FAIL lanes +the port has 3' port
	detach

	host max-lanes=2
	attach wf0675
	pause 1
	diagnose 1 'FAIL driver .*failed to attach' 'four lanes'
}

test_a_backlight_with_no_driver_and_no_touch()
{
	attach_with wf0675 '&panel_backlight { compatible = "acme,leds"; };
		&touch { status = "disabled"; };'
	pause 1
	diagnose 1 'FAIL driver +dsi-0.0 is deferred' backlight \
		'warn touch +.*no GT911' disable_touch
}

test_tells_that_the_kernel_lacks_goodix()
{
	rmmod goodix_ts
	trap 'modprobe goodix_ts' EXIT
	plug wf0675
	diagnose 1 'FAIL driver +touch needs the module goodix_ts' CONFIG_TOUCHSCREEN_GOODIX
}

test_mistakes_in_the_tree()
{
	plug_framebuffer wf0675-480 '&panel { /delete-property/ backlight;
			panel-timing { hsync-len = <61>; }; };
		&touch { touchscreen-size-x = <600>; touchscreen-inverted-x; };'
	await touchscreen_exists
	diagnose 1 'warn timing .*hsync-len is 61' panel-timing 'warn backlight .*names none' LEDs \
		'FAIL touch range 600 wide, and the mode 480' 'touchscreen-size-x to 480' \
		'warn touch axes' rotation
}

test_resets_of_the_wrong_polarity()
{
	plug wf0675 '&panel { reset-gpios = <&gpio0 33 0>; };
		&touch { reset-gpios = <&gpio0 36 1>; };'
	pause 1
	diagnose 1 'warn reset +reset-gpios is active high' ACTIVE_LOW \
		'FAIL driver +Goodix-TS refused .*I2C communication failure' 'active high' \
		'warn touch pins' 'active high'
	detach
	forget_violations
}

run_cases "$@"
