# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Fit any kind of LCD to the virtual board's spare lines, and bind a driver to it.
# Several can be there at once, each with its own SLOT: up to 7 on GPIO, and any on
# I2C. The model is then $SIM/lcd$SLOT, and its I2C bus $SIM/bus$SLOT.
#
# A kind is a family from the table and a number: the data lines on GPIO, and the
# kHz on I2C. So gpio4, backpack100, st7032i-400 and ws0010-gpio8 are kinds. "slow"
# is on a sleeping GPIO chip, and "mcp23017-" is a plate on the kernel's expander driver.

SLOT=0
# Set these to put an LCD on another slot's bus, or at another address, in hexadecimal.
ON_BUS=
AT=
# The folder with the nodes that the boards' overlays include
# shellcheck disable=SC2034 # for the suites
NODES=$TOP/dts/common

# The model's interface, controller and address; the usual size; whether the driver
# can switch the backlight; the numbers that rig_kinds prints; the driver's compatible.
RIG_FAMILIES=(
	'gpio            gpio       hd44780  -  20x4 yes 4,8     hit,hd44780u'
	'slow            gpio       hd44780  -  20x4 yes -       hit,hd44780u'
	'backpack        pcf8574    hd44780  27 20x4 yes 100,400 hd44780-pcf8574'
	'native          native-i2c rw1063   3c 20x4 no  100,400 orientdisplay,amc2004ar-i2c'
	'st7032i-        native-i2c st7032   3e 16x2 no  100,400 sitronix,st7032i'
	'st7036i-        native-i2c st7036   3c 20x2 no  100,400 sitronix,st7036i'
	'aip31068-       native-i2c aip31068 3e 16x2 no  100,400 i-core,aip31068'
	'us2066-         native-i2c us2066   3c 20x4 no  100,400 wisechip,us2066'
	'mcp23008-       mcp23008   hd44780  20 20x4 yes 100,400 hd44780-mcp23008'
	'ws0010-gpio     gpio       ws0010   -  16x2 no  4,8     winstar,ws0010'
	'ws0010-backpack pcf8574    ws0010   27 16x2 no  100,400 ws0010-pcf8574'
	'plate-          plate      hd44780  20 16x2 yes 100,400 adafruit,rgb-lcd-plate'
	'mcp23017-       plate      hd44780  20 16x2 yes -       hit,hd44780u'
)

# kind_field KIND COLUMN: set $kind_field to an entry of the table.
kind_field()
{
	local row words

	for row in "${RIG_FAMILIES[@]}"; do
		[[ $1 =~ ^${row%% *}[0-9]+$ ]] || continue
		# shellcheck disable=SC2206 # split on purpose
		words=($row)
		kind_field=${words[$2]}
		return
	done
	echo "no kind of LCD is called $1" >&2
	return 1
}

# Each kind that one of our bus drivers serves, at each of its usual widths or rates.
rig_kinds()
{
	local row family numbers

	for row in "${RIG_FAMILIES[@]}"; do
		read -r family _ _ _ _ _ numbers _ <<<"$row"
		[[ $numbers == - ]] || printf '%s\n' "$family${numbers//,/$'\n'$family}"
	done
}

kind_size()
{
	kind_field "$1" 4 && echo "$kind_field"
}

# It has an E line, for a stray pulse to strike.
kind_is_parallel()
{
	kind_field "$1" 1 && [[ $kind_field != native-i2c ]]
}

kind_is_on_i2c()
{
	kind_field "$1" 1 && [[ $kind_field != gpio ]]
}

kind_has_backlight()
{
	kind_field "$1" 5 && [[ $kind_field == yes ]]
}

# The refresh does not set it up again, so an unseen fault lasts until a program asks.
kind_needs_restart()
{
	kind_field "$1" 2 && [[ $kind_field == ws0010 ]]
}

# rig_lines FIRST COUNT [FLAGS]: a list of this slot's lines, for a property.
rig_lines()
{
	local chip=gpio0 i comma=

	[[ $rig_bus != slow* ]] || chip=gpio1
	for ((i = $1; i < $1 + $2; i++)); do
		printf '%s<&%s %d %s>' "$comma" $chip $((64 + 16 * SLOT + i)) "${3:-}"
		comma=', '
	done
}

# rig_pins wires | rig_pins gpios 0. Data from line 0, RS 8, E 9 and 10, backlight 11.
rig_pins()
{
	local enables=1

	[[ $rig_size != 40x4 ]] || enables=2
	printf 'data-%s = ' "$1" && rig_lines 0 "${rig_bus: -1}" "${2:-}"
	printf '; rs-%s = ' "$1" && rig_lines 8 1 "${2:-}"
	printf '; enable-%s = ' "$1" && rig_lines 9 $enables "${2:-}"
	if kind_has_backlight "$rig_bus"; then
		printf '; backlight-%s = ' "$1" && rig_lines 11 1 "${2:-}"
	fi
	printf ';'
}

# Where the rows of the usual modules are on the controller's lines: see lcd.h.
rig_strips()
{
	case $rig_bus:$rig_size in
	*x1) echo 0x00 ;;
	*x2) echo 0x00 0x40 ;;
	st7036i*x3 | us2066*x3) echo 0x00 0x40 0x80 ;;
	us2066*x4) echo 0x00 0x40 0x80 0xc0 ;;
	*:16x4) echo 0x00 0x40 0x10 0x50 ;;
	*:20x4) echo 0x00 0x40 0x14 0x54 ;;
	*x4) echo 0x00 0x40 0x100 0x140 ;;
	esac
}

# The phandle of a node in the root of the live tree. Labels do not outlast their overlay.
phandle()
{
	od -An -tu4 --endian=big "/proc/device-tree/$1/phandle"
}

rig_model()
{
	local bus='&bus'

	[[ -z $ON_BUS ]] || bus=$(phandle "bus-$ON_BUS")
	echo "label = \"lcd$SLOT\"; size = <${rig_size/x/ }>;"
	printf 'strip-starts = <' && rig_strips && echo '>;'
	kind_field "$rig_bus" 2 && echo "controller = \"$kind_field\";"
	kind_field "$rig_bus" 3
	[[ $kind_field == - ]] || echo "i2c-bus = <$bus>; address = <0x${AT:-$kind_field}>;"
	kind_field "$rig_bus" 1 && echo "compatible = \"lcdsim,lcd-$kind_field\";"
	case $kind_field in
	gpio)
		rig_pins wires
		;;
	pcf8574)
		echo 'rs-pin = <0>; rw-pin = <1>; e-pin = <2>; backlight-pin = <3>; d4-pin = <4>;'
		[[ $rig_size != 40x4 ]] || echo 'e2-pin = <1>;'
		;;
	mcp23008)
		echo 'rs-pin = <1>; e-pin = <2>; d4-pin = <3>; backlight-pin = <7>;'
		[[ $rig_size != 40x4 ]] || echo 'e2-pin = <0>;'
		;;
	plate)
		echo 'rs-pin = <15>; rw-pin = <14>; e-pin = <13>; data-pins = <12 11 10 9>;'
		;;
	esac
}

# fit KIND SIZE [MODEL'S PROPERTIES] [ADAPTER'S PROPERTIES]
# Properties are device tree source, and replace the usual ones of the same name.
fit()
{
	rig_bus=$1 rig_size=$2
	kind_field "$1" 0 || return
	{
		echo '&{/} {'
		if [[ -z $ON_BUS ]] && kind_is_on_i2c "$1"; then
			echo "bus: bus-$SLOT { compatible = \"lcdsim,i2c\"; label = \"bus$SLOT\";"
			echo "clock-frequency = <${1##*[!0-9]}000>;"
			echo '#address-cells = <1>; #size-cells = <0>; };'
		fi
		echo "model: model-$SLOT {" && rig_model && echo '}; };'
		echo "&model { ${3:-} };"
		[[ -z ${4:-} ]] || echo "&bus { $4 };"
	} >"$TMPDIR/rig.dts"
	overlay <"$TMPDIR/rig.dts"
}

# The number that the kernel has given to this slot's I2C bus.
bus_number()
{
	local paths=("/sys/devices/platform/bus-$SLOT"/i2c-*)

	echo "${paths[0]##*-}"
}

rig_size()
{
	echo "display-width-chars = <${rig_size%x*}>; display-height-chars = <${rig_size#*x}>;"
}

# The plate's expander, as &mcp, and the start of the display's node. Its backlight is red.
rig_mcp23017()
{
	modprobe pinctrl-mcp23s08_i2c
	echo "&{/bus-${ON_BUS:-$SLOT}} { mcp: gpio@${AT:-20} { reg = <0x${AT:-20}>;"
	echo 'compatible = "microchip,mcp23017"; gpio-controller; #gpio-cells = <2>; }; };'
	echo "&{/} { display: display-$SLOT {"
	echo 'rs-gpios = <&mcp 15 0>; rw-gpios = <&mcp 14 0>; enable-gpios = <&mcp 13 0>;'
	echo 'data-gpios = <&mcp 12 0>, <&mcp 11 0>, <&mcp 10 0>, <&mcp 9 0>;'
	echo 'backlight-gpios = <&mcp 6 1>;'
}

# drive [PROPERTIES] [OTHER NODES]: describe the LCD that was fitted last to our driver.
drive()
{
	{
		kind_field "$rig_bus" 3
		if [[ $rig_bus == mcp23017* ]]; then
			rig_mcp23017
		elif [[ $kind_field == - ]]; then
			echo "&{/} { display: display-$SLOT {" && rig_pins gpios 0
		else
			echo "&{/bus-${ON_BUS:-$SLOT}} { display: display@${AT:-$kind_field} {"
			echo "reg = <0x${AT:-$kind_field}>;"
		fi
		kind_field "$rig_bus" 7 && echo "compatible = \"$kind_field\";"
		rig_size
		echo "}; }; &display { ${1:-} }; ${2:-}"
	} >"$TMPDIR/rig.dts"
	overlay <"$TMPDIR/rig.dts"
}

# drive_through_gpiolib EXPANDER DISPLAY: describe a backpack as two nodes, with these
# compatibles.
drive_through_gpiolib()
{
	overlay <<-END
		&{/bus-$SLOT} { pcf: gpio@27 {
			compatible = "$1"; reg = <0x27>; gpio-controller; #gpio-cells = <2>;
		}; };
		&{/} { display-$SLOT {
			compatible = "$2"; $(rig_size)
			data-gpios = <&pcf 4 0>, <&pcf 5 0>, <&pcf 6 0>, <&pcf 7 0>;
			rs-gpios = <&pcf 0 0>; rw-gpios = <&pcf 1 0>; enable-gpios = <&pcf 2 0>;
			backlight-gpios = <&pcf 3 0>;
		}; };
	END
}

# Like drive, for mainline's driver, whose module must be loaded before lcdkit-gpio.
drive_with_mainline()
{
	if [[ $rig_bus == backpack* ]]; then
		drive_through_gpiolib nxp,pcf8574 hit,hd44780
	else
		rig_bus=${rig_bus/plate/mcp23017} drive 'compatible = "hit,hd44780";'
	fi
}

# rig_eight KIND: eight 16x2 displays of this kind on $SIM/bus0, from address 0x20 on.
rig_eight()
{
	local SLOT AT ON_BUS=

	for SLOT in {0..7}; do
		AT=2$SLOT
		fit "$1" 16x2
		drive
		ON_BUS=0
	done
}

load_lcdkit()
{
	modprobe -a lcdkit-gpio lcdkit-pcf8574 lcdkit-mcp23008 lcdkit-plate lcdkit-amc2004
}
