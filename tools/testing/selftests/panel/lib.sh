# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The harness for the suites of the panel, its link and its touch controller.

. "$TOP/tools/testing/selftests/lib/harness.sh"
. "$TOP/tools/testing/sim/panel/guest.sh"

# shellcheck disable=SC2034 # for the suites
DRIVER=/sys/bus/mipi-dsi/drivers/panel-forcelead-fl7703 DEVICE=dsi-0.0
# shellcheck disable=SC2034
WITH_TE='&panel { te-gpios = <&gpio0 38 0>; };'
# Turns wf0675-480 into the datasheet's mode.
# shellcheck disable=SC2034
AT_600='&panel { panel-timing { hactive = <600>; hfront-porch = <100>; }; };
	&touch { touchscreen-size-x = <600>; };'
SYSFS=/sys/bus/mipi-dsi/devices/$DEVICE
PARAMETERS=/sys/module/panel_forcelead_fl7703/parameters

# The panel's lines on gpio0
VCC=32 RESET=33 BACKLIGHT=34
# The packets from reset to the read after display on, and from there to power off
PACKETS_ON=24 PACKETS_OFF=2
PPM_HEADER=$'P6\n480 1280\n255\n'
INIT_CODE=$TMPDIR/init-code

suite_setup()
{
	modprobe -a panel-forcelead-fl7703 goodix_ts
	init_code >"$INIT_CODE"
}

setup()
{
	trap stop_programs EXIT
	echo defaults >"$SIM/dsi0/settings"
	echo defaults >"$SIM/dphy0/settings"
	echo none >"$SIM/dsi0/fault"
	echo none >"$SIM/i2c2/fault"
	strike none
	[[ ! -d $PARAMETERS ]] || tee $PARAMETERS/{check_ms,read_id} <<<0 >/dev/null
	echo 0=up 1=up 2=up 3=up 4=up >"$SIM/gt911/fingers"
	forget_events
}

# Whatever a case did, letting go of the panel must leave it off, by the datasheet.
teardown()
{
	while detach; do :; done
	expect_state unpowered
	link 'power 0'
}

stop_programs()
{
	local -a programs

	jobs -p >"$TMPDIR/jobs"
	mapfile -t programs <"$TMPDIR/jobs"
	((!${#programs[@]})) || { kill "${programs[@]}" && wait; } 2>/dev/null || true
}

host()
{
	echo "$*" >"$SIM/dsi0/settings"
}

receiver()
{
	echo "$*" >"$SIM/dphy0/settings"
}

# Each argument is a command for the DSI host's script.
link()
{
	local command

	for command; do
		echo "$command" >"$SIM/dsi0/script"
	done
}

lines()
{
	echo "$*" >"$SIM/gpio0/script"
}

expect_state()
{
	local state

	read -r state <"$PANEL/state"
	expect "$state" "$1" "the panel's state"
}

glass()
{
	lcdsim-glass "$@" <"$PANEL/glass.ppm"
}

forget_events()
{
	echo >"$PANEL/log-clear"
}

# expect_events REGEX: the panel's whole log, without its times, as "event, event, ...".
# A run of packets with parameters shows as "init".
expect_events()
{
	local event events=

	while read -r _ event; do
		[[ $event != 'lp '[13][59]* ]] || event=init
		[[ $event == init && $events == *init ]] || events+=${events:+, }$event
	done <"$PANEL/log"
	expect_match "$events" "^($1)\$"
}

# Collects the kernel's log in $logged, and looks for a pattern in it.
has_logged()
{
	logged+=$(kernel_log)$'\n'
	[[ $logged =~ $1 ]]
}

expect_logged()
{
	await has_logged "$1" || fail "the log has only:" "$logged"
}

# With the changes in $1, the driver must bind, send nothing, and give the reason $2.
expect_refusal()
{
	forget_events
	plug_framebuffer "${3:-wf0675-480}" "$1"
	turn_on
	pause 5
	expect_status failed 0
	expect_match "$(<"$SYSFS/reason")" "$2"
	expect_logged "$DEVICE: .*$2"
	expect_events ''
}

# expect_status STATE RECOVERIES: what the driver says in sysfs.
expect_status()
{
	local state recoveries

	read -r state <"$SYSFS/state"
	read -r recoveries <"$SYSFS/recoveries"
	expect "$state $recoveries" "$1 $2" "the driver's state and recoveries"
}

# expect_watch SIGNAL
expect_watch()
{
	expect_file "$SYSFS/watch" "$1"
}

# expect_starts COUNT: how often the panel was started, since its events were last forgotten.
expect_starts()
{
	expect "$(grep -c 'reset high' "$PANEL/log" || true)" "$1" 'the number of starts'
}

strike()
{
	echo "$1" >"$PANEL/fault"
}

restart()
{
	echo 1 >"$SYSFS/restart"
}

# recovers_within SECONDS FAULT...: after each, the picture is back, with the same timing.
recovers_within()
{
	local fault timing count

	timing=$(<"$PANEL/timing")
	read -r count <"$SYSFS/recoveries"
	for fault in "${@:2}"; do
		forget_events
		strike "$fault"
		pause "$1"
		echo "$fault: back after $(time_between "fault $fault" 'backlight on') us"
		expect_picture
		pause 0.3
		expect_status on $((++count))
		expect "$(<"$PANEL/timing")" "$timing" 'the timing'
	done
}

# The panel misses a start, and the host reports nothing.
mends_a_missed_start()
{
	local count

	read -r count <"$SYSFS/recoveries"
	turn_off
	strike miss
	forget_events
	turn_on
	expect_picture
	expect_status on $((count + 1))
	echo "a missed start: lit after $(time_between 'reset high' 'backlight on') us"
	(($(time_between 'reset high' 'backlight on') < 5000000))
}

suspend_and_resume()
{
	local alarm=(/sys/class/rtc/rtc*/wakealarm)

	echo 0 >"${alarm[0]}"
	echo +10 >"${alarm[0]}"
	echo freeze >/sys/power/state
}

# The framebuffer device needs no process to keep the panel on. A suite that uses
# it keeps the console away, with "--append fbcon=map:1".
# shellcheck disable=SC2120 # its arguments are optional
plug_framebuffer()
{
	host console
	plug "${1:-wf0675}" "${2:-}"
	await test -e /sys/class/graphics/fb0/blank
}

turn_on()
{
	echo 0 >/sys/class/graphics/fb0/blank
}

turn_off()
{
	echo 4 >/sys/class/graphics/fb0/blank
}

# Draw a pixel that has not been drawn before, and see it on the glass.
expect_picture()
{
	local colour seen

	expect_state lit
	printf -v colour %03x $((++drawn % 4096))
	printf '%s ' "${colour:2:1}${colour:1:1}${colour:0:1}" >/dev/fb0
	pause 0.06
	read -rN $((${#PPM_HEADER} + 3)) seen <"$PANEL/glass.ppm"
	expect "$seen" "$PPM_HEADER$colour" 'the first pixel'
}

# The first byte after the header is 0 only if the pixel is not as it was drawn.
expect_dark()
{
	local seen

	printf 'lit ' >/dev/fb0
	pause 0.06
	IFS= read -rd '' seen <"$PANEL/glass.ppm"
	expect "$seen" "$PPM_HEADER" 'the glass'
}

# The model's init code, as a line of hexadecimal bytes for each packet.
init_code()
{
	local -a bytes
	local at=0 length

	read -rd '' -a bytes < <(od -An -v -tx1 \
		/sys/firmware/devicetree/base/wf0675-model/init-code) || true
	while ((at < ${#bytes[@]})); do
		length=$((16#${bytes[at]}))
		echo "${bytes[*]:at+1:length}"
		at=$((at + 1 + length))
	done
}

# The packets with parameters that the panel has got, in the same form.
sent_packets()
{
	local -a event

	while read -ra event; do
		case ${event[*]:1:2} in
		'lp 15') echo "${event[*]:3:2}" ;;
		'lp 39') echo "${event[*]:6:${#event[@]}-8}" ;;
		esac
	done <"$PANEL/log"
}

# From here on, the test itself is the driver.
# shellcheck disable=SC2120 # the wait after reset is optional
power_up_by_hand()
{
	link 'power 1'
	lines "$VCC=1 $RESET=0 +20000 $RESET=1"
	pause "${1:-0.12}"
}

send_init_code()
{
	local packet

	while read -r packet; do
		link "send 39 $packet"
	done <"$INIT_CODE"
}

power_down_by_hand()
{
	lines "$BACKLIGHT=0 $RESET=0"
	pause 0.12
	lines "$VCC=0"
	link 'power 0'
}

# Cycle the power $1 times. One cycle in two has a bad packet, at a random place. In one in
# four the controller then resets or hangs, and half of those are blanked during the recovery.
soak()
{
	local -a faults=(lost lost-ack) strikes=(reset hang)
	local seed=${LCDKIT_SEED:-1} cycle

	RANDOM=$seed
	plug_framebuffer wf0675 "$WITH_TE"
	turn_on
	pause 1
	for ((cycle = 0; cycle < $1; cycle++)); do
		turn_off
		expect_state unpowered
		echo "${faults[RANDOM % 2]} $((RANDOM % (2 * (PACKETS_ON + PACKETS_OFF))))" \
			>"$SIM/dsi0/fault"
		turn_on
		expect_picture
		case $((RANDOM % 8)) in
		0) strike "${strikes[RANDOM % 2]}" && pause 3 && expect_picture ;;
		1) strike "${strikes[RANDOM % 2]}" && pause $((RANDOM % 2)).$((RANDOM % 10))1 ;;
		esac
	done
	echo "seed $seed: $cycle cycles, $(<"$SYSFS/recoveries") recoveries"
	(($(<"$SYSFS/recoveries")))
}
