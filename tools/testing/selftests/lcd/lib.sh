# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For the suites about character LCDs. DEVICE and MODEL name the one under test.

. "$TOP/tools/testing/selftests/lib/harness.sh"
. "$TOP/tools/testing/sim/lcd/rig.sh"

DEVICE=/dev/lcd
MODEL=lcd0

suite_setup()
{
	load_lcdkit
}

# use NAME: bind one of the board's own LCDs, which sim/overlays.sh has fitted.
use()
{
	attach "$1"
	MODEL=$1
}

# rig BUS SIZE [DRIVER'S PROPERTIES] [MODEL'S] [ADAPTER'S]
rig()
{
	fit "$1" "$2" "${4:-}" "${5:-}"
	drive "${3:-}"
}

# rig_with_supply BUS [SIZE]: powered through a regulator, on the slot's line 12.
rig_with_supply()
{
	fit "$1" "${2:-20x2}" "supply-wires = $(rig_lines 12 1);"
	overlay <<-END
		&{/} { supply {
			compatible = "regulator-fixed"; regulator-name = "vdd"; phandle = <0x7000>;
			gpio = $(rig_lines 12 1 0); enable-active-high;
		}; };
	END
	drive "vdd-supply = <$(phandle supply)>;"
}

# End a case's rig before the case ends, to make room for the next.
unrig()
{
	no_violations
	while detach; do :; done
}

# send FORMAT [ARGUMENT]...: printf to the device. Closing it waits for the glass.
send()
{
	# shellcheck disable=SC2059 # the format is the point
	printf "$@" >"$DEVICE"
}

# Set $reading to one of the model's files, less its last newline.
reading=
look()
{
	IFS= read -rd '' reading <"$SIM/$MODEL/$1" || true
	reading=${reading%$'\n'}
}

# expect_glass ROW...: what shows, but for spaces at a row's end and empty rows at the end.
expect_glass()
{
	local row rows=() wanted=("$@")

	while IFS= read -r row; do
		rows+=("${row%"${row##*[! ]}"}")
	done <"$SIM/$MODEL/glass"
	while ((${#wanted[@]} < ${#rows[@]})); do
		wanted+=('')
	done
	expect "${rows[*]@Q}" "${wanted[*]@Q}" "the glass of $MODEL"
}

# shows FORMAT ROW...: after a clear, this gives these rows.
shows()
{
	send "\\f$1"
	expect_glass "${@:2}"
}

# Fill every cell of the rig's display with a letter that tells its place.
expect_every_cell()
{
	local letters=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 rows=() y

	letters+=$letters
	for ((y = 0; y < ${1#*x}; y++)); do
		rows+=("${letters:y * 7:${1%x*}}")
	done
	send '\f'
	send '%s\n' "${rows[@]}"
	expect_glass "${rows[@]}"
}

# expect_state LINE: the model's state has this line, such as "backlight 1".
expect_state()
{
	look state
	[[ $'\n'$reading$'\n' == *$'\n'$1$'\n'* ]] ||
		fail "at line ${BASH_LINENO[*]}, no '$1' in:" "$reading"
}

expect_no_cursor()
{
	look state
	[[ $reading != *cursor* ]] || fail "at line ${BASH_LINENO[*]}, a cursor shows:" "$reading"
}

# expect_dots X Y ROWS: the cell is a custom character, with these rows in hexadecimal.
expect_dots()
{
	local words y=0

	while read -ra words; do
		[[ ${words[0]} == row ]] && ((y++ == $2)) && break
	done <"$SIM/$MODEL/state"
	expect_state "slot $((16#${words[$1 + 1]})) $3"
}

# expect_count FILE NUMBER: one of the model's counters, since zero_counts.
expect_count()
{
	look "$1"
	expect "$reading" "$2" "$1"
}

# expect_colour RED GREEN BLUE: of the backlight, once its driver has had time to act.
expect_colour()
{
	pause 0.1
	expect_count leds "$*"
}

zero_counts()
{
	local file

	for file in power-ups instructions clears changes; do
		echo 0 >"$SIM/$MODEL/$file"
	done
}

fault()
{
	echo "$*" >"$SIM/$MODEL/fault"
}

# clock_nibbles RS DIGITS: play a driver, on the upper four data lines of slot 0's GPIO rig.
clock_nibbles()
{
	local first=$((60 + ${rig_bus: -1})) script="72=$1" i bit

	for ((i = 0; i < ${#2}; i++)); do
		for bit in {0..3}; do
			script+=" $((first + bit))=$((16#${2:i:1} >> bit & 1))"
		done
		script+=' +1000 73=1 +1000 73=0 +3000000'
	done
	echo "$script" >"$SIM/gpio0/script"
}

# expect_state_after SECONDS STATE: the model's whole state is this again by then.
expect_state_after()
{
	pause "$1"
	look state
	# The cursor is away during a refresh, so try again a little later.
	[[ $reading == "$2" ]] || { pause 0.1 && look state; }
	expect "$reading" "$2" "the state of $rig_bus"
}

# bus_fault KIND BYTES-TO-PASS BYTES-TO-FAIL, or bus_fault none.
bus_fault()
{
	echo "$*" >"$SIM/bus$SLOT/fault"
}

# within SECONDS COMMAND...: it succeeds in this much virtual time, not counting system sleep.
within()
{
	local start taken

	start=$(<"$SIM/now")
	"${@:2}"
	taken=$((($(<"$SIM/now") - start) / 1000000))
	((taken < $1 * 1000)) || fail "at line ${BASH_LINENO[*]}, '${*:2}' took $taken ms"
}

# suspend_for SECONDS
suspend_for()
{
	echo "+$(($1 + 1))" >/sys/class/rtc/rtc0/wakealarm
	echo mem >/sys/power/state
}

# setting NAME VALUE, and expect_setting NAME VALUE: the device's files in sysfs.
setting()
{
	echo "$2" >"/sys/class/misc/${DEVICE##*/}/$1"
}

expect_setting()
{
	expect_file "/sys/class/misc/${DEVICE##*/}/$1" "$2"
}

# refused PROPERTIES MESSAGE: the driver's one line, and no device.
refused()
{
	drive "$1"
	expect "$(kernel_log | sed '/probe .*failed with error/d; s/^[^:]*: error [^:]*: //')" "$2"
	[[ ! -e $DEVICE ]] || fail "$DEVICE exists in spite of: $1"
	detach
}

# expect_client RESULTS STEP...: see lcd/client.c.
expect_client()
{
	expect "$(lcd-client "$DEVICE" "${@:2}")" "$1" "lcd-client ${*:2}"
}
