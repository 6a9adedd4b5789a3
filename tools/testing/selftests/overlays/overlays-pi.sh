#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The Raspberry Pi overlays and each of their parameters, on a CM4, a Pi 5 and a CM5,
# or on every board of PI_TREES. The panel's own parameters are in overlays-panel.sh.
#
# board: none
# build: none
# needs: trees
# slow

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

MANUAL=$TOP/Documentation/getting-started

test_gpio_defaults()
{
	for board in "${PI_BOARDS[@]}"; do
		for compatible in crystalfontz,cfah1602a njr,nju6423b hit,hd44780u; do
			name=${compatible#*,}
			merge "$board" "lcdkit-${name%u}"
			says /lcd@15 compatible "$compatible"
			pins /lcd@15 data-gpios 6 13 19 26
			pins /lcd@15 enable-gpios 21
			pins /lcd@15 rs-gpios 20
			lacks /lcd@15 rw-gpios
			lacks /lcd@15 backlight-gpios
		done
		has /lcd@15 display-width-chars 16
		has /lcd@15 display-height-chars 2
	done
}

test_gpio_pins()
{
	local four=pin_d4=4,pin_d5=5,pin_d6=7,pin_d7=8,pin_en=10,pin_rs=11,pin_rw=16,pin_bl=18

	for board in "${PI_BOARDS[@]}"; do
		for name in cfah1602a nju6423b hd44780; do
			merge "$board" "lcdkit-$name,$four"
			pins /lcd@a data-gpios 4 5 7 8
			pins /lcd@a enable-gpios 10
			pins /lcd@a rs-gpios 11
			pins /lcd@a rw-gpios 16
			pins /lcd@a backlight-gpios 18
			merge "$board" "lcdkit-$name,pin_d0=2,pin_d1=3,$four,pin_d2=14,pin_d3=15"
			pins /lcd@a data-gpios 2 3 14 15 4 5 7 8
		done
		merge "$board" lcdkit-hd44780,pin_d0=2
		pins /lcd@15 data-gpios 2 23 24 25 6 13 19 26
		merge "$board" lcdkit-hd44780,pin_en2=16,pin_en=5
		pins /lcd@5 enable-gpios 5 16
	done
}

test_lcd_options()
{
	local lcd options=label=front,rom=a02,instruction_us=90,clear_us=3000,display_height=1

	options+=,refresh_ms=0
	for board in "${PI_BOARDS[@]}"; do
		for pair in hd44780:/lcd@15 pcf8574:@i2c1/lcd@27 amc2004ar:@i2c1/lcd@3c; do
			lcd=${pair#*:}
			merge "$board" "lcdkit-${pair%:*},$options,display_width=24,split_row"
			has "$lcd" refresh-ms 0
			says "$lcd" label front
			says "$lcd" character-rom a02
			has "$lcd" instruction-time-us 90
			has "$lcd" clear-time-us 3000
			has "$lcd" display-width-chars 24
			has "$lcd" display-height-chars 1
			has "$lcd" split-row
		done
		merge "$board" lcdkit-nju6423b,display_height=1
		has /lcd@15 display-height-chars 1
	done
}

# Without a parameter, the size must be the one that the driver takes by default.
test_mainline_gives_the_size_and_raw_encoding()
{
	local name lcd width height

	for board in "${PI_BOARDS[@]}"; do
		while read -r name lcd width height; do
			merge "$board" "lcdkit-$name"
			expect_error NOTFOUND fdtget -p "$TREE" /auxdisplay
			merge "$board" "lcdkit-${name%%,*},mainline${name#"${name%%,*}"}"
			says "$lcd" encoding raw
			has /auxdisplay display-width-chars "$width"
			has /auxdisplay display-height-chars "$height"
		done <<-EOF
			cfah1602a /lcd@15 16 2
			nju6423b /lcd@15 20 2
			nju6423b,display_height=1 /lcd@15 20 1
			hd44780 /lcd@15 16 2
			hd44780,pin_en=5,display_width=20,display_height=4 /lcd@5 20 4
			ws0010 /lcd@15 16 2
			pcf8574 @i2c1/lcd@27 16 2
			pcf8574,addr=0x3f,display_width=40,display_height=4 @i2c1/lcd@3f 40 4
			mcp23008 @i2c1/lcd@20 16 2
			adafruit-plate /lcd-plate 16 2
			amc2004ar @i2c1/lcd@3c 20 4
			st7032i @i2c1/lcd@3e 16 2
			st7036i @i2c1/lcd@3c 20 2
			aip31068 @i2c1/lcd@3e 16 2
			us2066 @i2c1/lcd@3c 16 2
		EOF
	done
	merge pi5 lcdkit-pcf8574,display_width=20,mainline
	has /auxdisplay display-width-chars 20
}

test_i2c_buses()
{
	for board in "${PI_BOARDS[@]}"; do
		merge "$board" lcdkit-pcf8574 lcdkit-amc2004ar
		enabled @i2c_arm
		has @i2c_arm '#address-cells' 1
		says @i2c_arm/lcd@27 compatible hd44780-pcf8574
		has @i2c_arm/lcd@27 reg 0x27
		says @i2c_arm/lcd@3c compatible orientdisplay,amc2004ar-i2c
		has @i2c_arm/lcd@3c reg 0x3c
		[[ $board != cm4 ]] || says @i2c0mux status disabled

		merge "$board" lcdkit-amc2004ar,i2c0,addr=0x3e
		enabled @i2c0 @i2c0if @i2c0mux
		has @i2c0/lcd@3e reg 0x3e

		merge "$board" "lcdkit-pcf8574,i2c-path=$(path @i2c_csi_dsi0)"
		has @i2c_csi_dsi0/lcd@27 reg 0x27
	done
}

# on_bus OVERLAY NODE PARAMETERS BUS: the node is there, and all above it is enabled.
on_bus()
{
	merge "$board" "lcdkit-$1,$3"
	fdtget "$TREE" "$(path "$4/$2")" reg >/dev/null
	enabled "$4"
	[[ $(path "$4") != *mux* ]] || enabled @i2c0if @i2c0mux
}

test_every_overlay_reaches_the_connectors_buses()
{
	for board in "${PI_BOARDS[@]}"; do
		for pair in pcf8574:lcd@27 adafruit-plate:gpio@20 wf0675:touchscreen@14; do
			set -- "${pair%:*}" "${pair#*:}"
			on_bus "$@" i2c_csi_dsi @i2c_csi_dsi
			on_bus "$@" i2c-path=i2c1,i2c_csi_dsi0 @i2c_csi_dsi0
			for alias in i2c0 i2c10; do
				bus=$(fdtget "$TREE" /aliases $alias)
				on_bus "$@" i2c-path=$alias "$bus"
				# Mainline has the mux at another path.
				[[ -z ${PI_TREES:-} ]] || on_bus "$@" "i2c-path=$bus" "$bus"
			done
			on_bus "$@" i2c-path=i2c1 @i2c1
			[[ $board == *5* ]] || says @i2c0mux status disabled
		done
	done
}

# Raspberry Pi's overlay i2c-gpio adds a bus with the alias i2c_gpio, and has no more
# that ours depend on.
add_i2c_gpio_overlay()
{
	if [[ -f ${PI_TREES:-}/overlays/i2c-gpio.dtbo ]]; then
		cat "$PI_TREES/overlays/i2c-gpio.dtbo"
	else
		dtc -q -@ -O dtb <<-'EOF'
			/dts-v1/; /plugin/;
			&{/} { i2c@0 {
				compatible = "i2c-gpio"; gpios = <&gpio 23 6>, <&gpio 24 6>;
			}; };
			&{/aliases} { i2c_gpio = "/i2c@0"; };
		EOF
	fi >"$OUT/raspberrypi/i2c-gpio.dtbo"
}

test_the_manuals_bus_on_gpio_lines()
{
	local lines

	add_i2c_gpio_overlay
	mapfile -t lines < <(grep -A1 -m1 ' dtoverlay=i2c-gpio' "$MANUAL/wiring.rst")
	for board in "${PI_BOARDS[@]}"; do
		together "$board" "${lines[@]#*dtoverlay=}"
		says /i2c@0 compatible i2c-gpio
		says /i2c@0/lcd@3e compatible sitronix,st7032i
		says @i2c1 status disabled
	done
}

test_buses_are_within_each_chips_rating()
{
	for board in "${PI_BOARDS[@]}"; do
		merge "$board" lcdkit-{pcf8574,amc2004ar,wf0675} lcdkit-pcf8574,i2c_csi_dsi0
		within_rating @i2c1/lcd@27 100000
		within_rating @i2c_csi_dsi0/lcd@27 100000
		within_rating @i2c1/lcd@3c 400000
		within_rating @i2c_csi_dsi/touchscreen@14 400000
	done
}

test_backpack_pinout()
{
	local lcd=@i2c1/lcd@27 data=pin_d4=3,pin_d5=2,pin_d6=1,pin_d7=0

	merge cm4 lcdkit-pcf8574
	has $lcd pin-map 0 1 2 4 5 6 7 3
	lacks $lcd backlight-active-low
	merge cm4 lcdkit-pcf8574,pin_rs=7,pin_rw=6,pin_en=5,$data,pin_bl=4,bl_active_low
	has $lcd pin-map 7 6 5 3 2 1 0 4
	has $lcd backlight-active-low
	merge cm4 lcdkit-pcf8574,mjkdz
	has $lcd pin-map 6 5 4 0 1 2 3 7
	has $lcd backlight-active-low
}

test_other_modules()
{
	local name node compatible

	for board in "${PI_BOARDS[@]}"; do
		while read -r name node compatible; do
			merge "$board" "lcdkit-$name,display_height=1"
			says "$node" compatible "$compatible"
			has "$node" display-height-chars 1
			[[ $node != @* ]] || has "$node" reg "0x${node##*@}"
		done <<-EOF
			st7032i @i2c1/lcd@3e sitronix,st7032i
			st7036i @i2c1/lcd@3c sitronix,st7036i
			aip31068 @i2c1/lcd@3e i-core,aip31068
			us2066 @i2c1/lcd@3c wisechip,us2066
			mcp23008 @i2c1/lcd@20 hd44780-mcp23008
			pcf8574,ws0010 @i2c1/lcd@27 ws0010-pcf8574
			ws0010 /lcd@15 winstar,ws0010
			adafruit-plate /lcd-plate hit,hd44780u
		EOF
	done

	merge pi5 lcdkit-st7032i,contrast=0,follower=7,five_volt lcdkit-mcp23008,pin_rs=0,pin_rw=1
	has @i2c1/lcd@3e contrast 0
	has @i2c1/lcd@3e follower-ratio 7
	has @i2c1/lcd@3e five-volt
	has @i2c1/lcd@20 pin-map 0 1 2 3 4 5 6 7
}

test_rgb_backlights()
{
	local leds=@i2c0/led-controller@60

	merge pi5 lcdkit-aip31068
	says @i2c1/led-controller@62 status disabled
	lacks @i2c1/lcd@3e backlight
	merge pi5 lcdkit-aip31068,rgb,rgb_addr=0x60,i2c0,white
	enabled $leds
	has $leds reg 0x60
	has @i2c0/lcd@3e backlight /lcd-white-backlight
	has /lcd-white-backlight leds $leds/led@{2,1,0}

	together cm4 lcdkit-adafruit-plate,white lcdkit-hd44780
	has /lcd-plate enable-gpios @i2c1/gpio@20 13 0
	has /lcd-plate backlight /lcd-white-backlight
}

test_texts_and_dimming()
{
	local texts='boot_text=Starting up,shutdown_text=Bye,encoding=latin1,rom=cyrillic'

	for board in "${PI_BOARDS[@]}"; do
		for pair in hd44780:/lcd@15 pcf8574:@i2c1/lcd@27; do
			merge "$board" "lcdkit-${pair%:*}"
			lacks "${pair#*:}" backlight
			merge "$board" "lcdkit-${pair%:*},$texts,bl_pwm,bl_period_ns=50000"
			says "${pair#*:}" boot-text 'Starting up'
			says "${pair#*:}" shutdown-text Bye
			says "${pair#*:}" encoding latin1
			says "${pair#*:}" character-rom cyrillic
			has "${pair#*:}" backlight /lcd-backlight
			has /lcd-backlight pwms @pwm 0 50000 0
			has @pwm pinctrl-0 @gpio/lcd-pwm-pins
			enabled @pwm
		done
	done
}

test_one_overlay_twice()
{
	local other=lcdkit-hd44780,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_en=16,pin_rs=5

	for board in "${PI_BOARDS[@]}"; do
		together "$board" lcdkit-hd44780,label=a $other,label=b lcdkit-wf0675 \
			lcdkit-pcf8574,label=c lcdkit-pcf8574,addr=0x3f,label=d
		says /lcd@15 label a
		says /lcd@10 label b
		says @i2c1/lcd@27 label c
		says @i2c1/lcd@3f label d
	done
	expect_error 'contested pins' together cm4 lcdkit-hd44780 lcdkit-cfah1602a,pin_en=16
}

test_wrong_values_are_refused()
{
	expect_error "'a01'" merge pi5 lcdkit-hd44780,rom=a01
	expect_error "param.*display_width" merge pi5 lcdkit-cfah1602a,display_width=20
}

test_each_parameter_is_tested_and_in_the_manual()
{
	for overlay in "$OUT"/raspberrypi/lcdkit-*.dtbo; do
		grep -q "\`\`$(basename "$overlay" .dtbo)[,\`]" "$MANUAL/wiring.rst"
		for name in $(fdtget -p "$overlay" /__overrides__); do
			grep -qE "[,=' ]${name}([,=: \"]|\$)" "$0" "${0%/*}/overlays-panel.sh" ||
				fail "no test gives $name"
			grep -q "\`\`${name}[=\`]" "$MANUAL/raspberry-pi.rst" ||
				fail "the manual lacks $name"
		done
	done
}

# Each parameter alone and all at once, and an overlay on top of another.
test_stand_in_gives_the_trees_of_dtmerge()
{
	local lines=('lcdkit-wf0675 lcdkit-hd44780 lcdkit-pcf8574 lcdkit-pcf8574,addr=0x3f'
		     'lcdkit-wf0675,i2c-path=i2c1 lcdkit-wf0675,dsi0,pin_bl=18')

	[[ -n ${DTMERGE:-} ]] || skip "DTMERGE= names no dtmerge"
	for overlay in "$OUT"/raspberrypi/lcdkit-*.dtbo; do
		mapfile -t -O ${#lines[@]} lines < <(config_lines "$overlay")
	done
	for board in "${PI_BOARDS[@]}"; do
		for line in "${lines[@]}"; do
			read -ra overlays <<<"$line"
			merge "$board" "${overlays[@]}"
			dtc -q -s -I dtb -O dts -o "$OUT/theirs.dts" "$TREE"
			DTMERGE='' merge "$board" "${overlays[@]}"
			dtc -q -s -I dtb -O dts "$TREE" | diff "$OUT/theirs.dts" - ||
				fail "the trees differ on $board with $line"
		done
	done
}

run_cases "$@"
