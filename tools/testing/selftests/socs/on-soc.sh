#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The half of the suites socs-* that runs on a SoC. lib.sh gives the LCDKIT_ variables.
#
# part

. "$TOP/tools/testing/selftests/panel/lib.sh"
. "$TOP/tools/testing/selftests/panel/check-user.sh"

# The SoC's drivers, in three steps. A name with .ko is from tools/testing/sim/soc/mainline.
case $LCDKIT_BOARD in
cm4)
	BASICS=(pinctrl-bcm2835 pwm-bcm2835 i2c-mux-pinctrl)
	HOST=()
	CONTROLLER=(vc4/vc4.ko)
	;;
imx8mm)
	BASICS=(clk-imx8mm pinctrl-imx.ko pinctrl-imx8mm.ko imx8m-blk-ctrl.ko gpio-mxc pwm-imx27)
	HOST=(samsung-dsim)
	CONTROLLER=(mxsfb)
	;;
rk356x)
	BASICS=(clk-rockchip.ko pinctrl-rockchip gpio-rockchip pwm-rockchip display-connector)
	HOST=(phy-rockchip-inno-dsidphy)
	CONTROLLER=(rockchipdrm)
	;;
esac

load()
{
	local name

	for name; do
		if [[ $name == *.ko ]]; then
			[[ $name != vc4/* ]] || modinfo -F depends "$LCDKIT_MODULES/$name" |
				tr , ' ' | xargs -r modprobe -a
			insmod "$LCDKIT_MODULES/$name"
		else
			modprobe "$name"
		fi
		pause 0.2
	done
}

suite_setup()
{
	load socsim "${BASICS[@]}" pwm_bl goodix_ts "${HOST[@]}"
	[[ ! -v LCDKIT_RECEIVER ]] || receiver "$LCDKIT_RECEIVER"
	case $LCDKIT_FIRST in
	panel) load panel-forcelead-fl7703 "${CONTROLLER[@]}" ;;
	controller)
		load "${CONTROLLER[@]}"
		! card_exists || fail 'there is a DRM device without the panel'
		load panel-forcelead-fl7703
		;;
	host)
		# One module has the RK356x's host and its VOP, and either may probe last.
		load "${CONTROLLER[@]}"
		echo fe040000.vop >/sys/bus/platform/drivers/rockchip-vop2/unbind
		echo fe040000.vop >/sys/bus/platform/drivers/rockchip-vop2/bind
		load panel-forcelead-fl7703
		;;
	esac
	await test -e /sys/class/graphics/fb0/blank || fail "$(</sys/kernel/debug/devices_deferred)"
}

setup()
{
	trap stop_programs EXIT
	SYSFS=$(echo /sys/bus/mipi-dsi/devices/*)
	forget_events
}

teardown()
{
	:
}

expect_off()
{
	expect_match "$(<"$PANEL/state")" '^(reset|unpowered)$'
}

test_lit()
{
	turn_on
	expect_picture
	cat "$PANEL/timing" >"$OUT/timing"
}

# The corners show that the lines and the frame are whole, and the bars the colours' order.
test_both_widths()
{
	local width bar

	for width in 600 480; do
		bar=$((width / 8))
		turn_off
		lcdkit-pattern --touch none --mode ${width}x1280 >/dev/null &
		await panel_is lit
		pause 0.1
		expect_match "$(<"$PANEL/timing")" "hactive=$width "
		expect "$(glass 0,0 0,1279 479,1279 $((bar * 3 / 2)),400 $((bar * 5 / 2)),400)" \
			'ffffff ffffff ffffff ffff00 00ffff' "the pattern at $width columns"
		stop_programs
	done
}

test_blanking()
{
	local first round

	turn_on
	first=$(<"$PANEL/timing")
	for round in 1 2 3 4; do
		turn_off
		expect_off
		forget_events
		turn_on
		expect_events 'reset high, init, .*display on, read 0a, picture on, backlight on'
		expect_picture
		expect "$(<"$PANEL/timing")" "$first" "the timing after unblank $round"
	done
}

test_suspend()
{
	turn_on
	forget_events
	suspend_and_resume
	if [[ $LCDKIT_BOARD == cm4 ]]; then
		# vc4 does nothing at suspend.
		expect_events 'backlight off, backlight on'
	else
		expect_events 'backlight off, .*reset low, .*reset high, .*picture on, backlight on'
	fi
	expect_picture
}

test_touch()
{
	await touchscreen_exists
	evtest /dev/input/event0 >"$TMPDIR/events" &
	pause 0.2
	fingers 0=123,456
	fingers 0=up
	stop_programs
	expect_match "$(<"$TMPDIR/events")" \
		'POSITION_X\), value 123.*POSITION_Y\), value 456.*BTN_TOUCH\), value 0'
}

test_id()
{
	turn_off
	echo 1 >$PARAMETERS/read_id
	turn_on
	expect_logged 'ID: 38 21 1f'
	expect_picture
	echo 0 >$PARAMETERS/read_id
}

add_case missed_start mends_a_missed_start

# A failed read is slow, and must not leave the host unable to start the panel.
test_unreadable()
{
	turn_off
	forget_events
	receiver bidir=0
	turn_on
	pause 20
	receiver bidir=1
	expect_starts 3
	expect_picture
	expect_file "$SYSFS/state" on
	echo "unreadable: lit for good after $(awk '/reset high/ && !first { first = $1 }
		/backlight on/ { last = $1 } END { print last - first }' "$PANEL/log") us"
}

# The receiver has answered no read since the boot.
test_never_answers()
{
	turn_on
	pause 10
	forget_events
	turn_off
	turn_on
	pause 20
	expect_starts 1
	expect_picture
	expect_status on 0
	receiver bidir=1
}

test_dead_panel()
{
	turn_on
	echo 1000 >$PARAMETERS/check_ms
	pause 1
	strike brown-out
	pause 120
	expect_file "$SYSFS/state" failed
	kernel_log >"$TMPDIR/log"
	echo "a dead panel: $(wc -l <"$TMPDIR/log") lines in two minutes"
	(($(wc -l <"$TMPDIR/log") < 60))
	strike none
	pause 70
	expect_picture
	expect_file "$SYSFS/state" on
}

test_no_backlight()
{
	turn_on
	expect_state unlit
}

test_failed()
{
	turn_on
	expect_status failed 0
	expect_events ''
}

test_te_recovery()
{
	turn_on
	pause 1
	recovers_within 3 reset hang
	restart
	pause 0.3
	recovers_within 5 reset
	for _ in 1 2 3 4 5; do
		pause 4.7
		recovers_within 3 reset
	done

	forget_events
	strike te-cut
	pause 100
	expect_starts 2
	expect_watch none
	strike none
	restart
	expect_picture
}

test_power_mode_recovery()
{
	turn_on
	echo 1000 >$PARAMETERS/check_ms
	pause 1
	recovers_within 3 reset
	# vc4 waits a second for each of the three answers.
	recovers_within "$([[ $LCDKIT_BOARD == cm4 ]] && echo 6 || echo 3)" hang
	echo 0 >$PARAMETERS/check_ms
}

# The guided check must see that this host has started the panel, in both modes.
test_guided_check()
{
	await touchscreen_exists
	guided 0 90
	expect_match "$output" 'hactive=480,rotation=90'
}

test_doctor()
{
	turn_on
	lcdkit doctor
}

test_unloading_is_refused()
{
	turn_on
	expect_error 'in use' rmmod panel-forcelead-fl7703
	expect_picture
}

run_cases "$@"
