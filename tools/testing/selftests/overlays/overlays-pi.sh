#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The Raspberry Pi overlays, on a CM4, a Pi 5 and a CM5, or on every board of PI_TREES.
# The panel's own parameters are in overlays-panel.sh, and the plain effect of each
# released parameter is in stored/*/config.txt.
#
# board: none
# build: none
# needs: trees
# slow

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

MANUAL=$TOP/Documentation/getting-started

test_defaults()
{
	rows "${PI_BOARDS[@]}" <<-EOF
		{cfah1602a,nju6423b,hd44780,ws0010}
			/lcd@15 data-gpios=<$(pins 6 13 19 26)> enable-gpios=<$(pins 21)>
			/lcd@15 rs-gpios=<$(pins 20)> !rw-gpios !backlight-gpios !backlight
			!/auxdisplay
		hd44780
			/lcd@15 display-width-chars=<16> display-height-chars=<2>
		hd44780,pin_d0=2
			/lcd@15 data-gpios=<$(pins 2 23 24 25 6 13 19 26)>
		pcf8574
			@i2c_arm status="okay" #address-cells=<1>
			@i2c_arm/lcd@27 reg=<0x27> pin-map=<0 1 2 4 5 6 7 3> !backlight-active-low
			@i2c_arm/lcd@27 !backlight !encoding
		adafruit-plate
			@i2c1/lcd@20 !separate-backlight
		adafruit-plate,sainsmart,addr=0x21
			@i2c1/lcd@21 separate-backlight reg=<0x21>
		aip31068
			@i2c1/lcd@3e !backlight
			@i2c1/led-controller@62 status="disabled"
	EOF
	rows cm4 <<-EOF
		pcf8574
		wf0675,i2c1
			@i2c0mux status="disabled"
	EOF
}

test_a_given_value_wins_in_any_order()
{
	rows pi5 <<-EOF
		pcf8574,mjkdz,pin_bl=3,pin_d7=7,bl_active_low=off
		pcf8574,pin_bl=3,pin_d7=7,bl_active_low=off,mjkdz
			@i2c1/lcd@27 pin-map=<6 5 4 0 1 2 7 3> !backlight-active-low
		pcf8574,mainline,encoding=latin1,display_width=20
		pcf8574,encoding=latin1,display_width=20,mainline
			@i2c1/lcd@27 encoding="latin1"
			/auxdisplay display-width-chars=<20>
		hd44780,pin_en2=16,pin_en=5
		hd44780,pin_en=5,pin_en2=16
			/lcd@5 enable-gpios=<$(pins 5 16)>
	EOF
}

# Without a parameter, the size must be the one that the driver takes by default.
test_mainline_gives_the_size()
{
	rows "${PI_BOARDS[@]}" <<-EOF
		{cfah1602a,hd44780,ws0010,pcf8574,mcp23008,adafruit-plate},mainline
		{st7032i,aip31068,us2066},mainline
			/auxdisplay display-width-chars=<16> display-height-chars=<2>
		{nju6423b,st7036i},mainline
			/auxdisplay display-width-chars=<20> display-height-chars=<2>
		nju6423b,mainline,display_height=1
			/auxdisplay display-width-chars=<20> display-height-chars=<1>
		amc2004ar,mainline
		{hd44780,pcf8574},mainline,display_width=20,display_height=4
			/auxdisplay display-width-chars=<20> display-height-chars=<4>
	EOF
}

test_texts_take_escapes()
{
	merge pi5 'lcdkit-pcf8574,boot_text=Hi\x2call\n\033[L+ C:\\x'
	says @i2c1/lcd@27 boot-text $'Hi,all\n\e[L+ C:\\x'
}

# The kernel takes the last value that its command line has for a parameter.
test_pwm_switches_the_headphone_jack_off()
{
	local on='snd_bcm2835.enable_headphones=1'

	cp "$OUT"/{cm4,audio}.dtb
	fdtput -t s "$OUT/audio.dtb" /chosen bootargs $on
	rows audio <<-EOF
		wf0675
		{hd44780,pcf8574},bl_pwm
			/chosen bootargs="$on ${on%1}0"
		wf0675,pin_bl=18
		hd44780,pin_bl=18
			/chosen bootargs="$on"
	EOF
}

# source_with LINE: the source of the tree that this line gives.
source_with()
{
	merge cm4 "$1"
	dtc -q -s -I dtb -O dts "$TREE"
}

# gives SOURCE LINE
gives()
{
	source_with "$2" | diff <(echo "$1") - || fail "with $2"
}

# A switch is a parameter that the manual shows without "=". Off, it must also leave alone
# what the other parameters have done.
test_every_switch_both_ways()
{
	local overlay name switch word on off all others
	local as_by_default='[^5],i2c1$|wf0675,i2c_csi_dsi$|plate,white$'

	for overlay in "$OUT"/raspberrypi/lcdkit-*.dtbo; do
		name=$(basename "$overlay" .dtbo)
		off=$(source_with "$name")
		all=$(config_lines "$overlay" | tail -n 1)
		! fdtget "$overlay" /__overrides__ i2c0 &>/dev/null || all+=,i2c0=5
		for switch in $(fdtget -p "$overlay" /__overrides__); do
			! grep -q "\`\`$switch=" "$MANUAL/raspberry-pi.rst" || continue
			on=$(source_with "$name,$switch")
			[[ $on != "$off" || $name,$switch =~ $as_by_default ]] ||
				fail "$name,$switch changes nothing"
			for word in 1 y yes on true; do
				gives "$on" "$name,$switch=$word"
			done
			for word in 0 n no off false; do
				gives "$off" "$name,$switch=$word"
			done
			gives "$off" "$name,$switch,$switch=off"

			others=${all/,$switch=5/}
			# It does undo what mjkdz gives.
			[[ $switch != bl_active_low ]] || others=${others/,mjkdz=5/}
			gives "$(source_with "$others")" "$others,$switch=off"
		done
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
		for pair in pcf8574:lcd@27 wf0675:touchscreen@14; do
			set -- "${pair%:*}" "${pair#*:}"
			on_bus "$@" i2c_csi_dsi @i2c_csi_dsi
			on_bus "$@" i2c_csi_dsi0 @i2c_csi_dsi0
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

test_one_overlay_twice()
{
	rows "${PI_BOARDS[@]}" <<-EOF
		hd44780,label=a + wf0675 + hd44780,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_en=16,pin_rs=5
			/lcd@15 label="a"
			/lcd@10 !label
		pcf8574,label=a + pcf8574,addr=0x3f,label=b
			@i2c1/lcd@27 label="a"
			@i2c1/lcd@3f label="b"
	EOF
	expect_error 'contested pins' together cm4 lcdkit-hd44780 lcdkit-cfah1602a,pin_en=16
}

test_wrong_values_are_refused()
{
	expect_error "'a01'" merge pi5 lcdkit-hd44780,rom=a01
	expect_error "param.*display_width" merge pi5 lcdkit-cfah1602a,display_width=20
	expect_error "'45'" merge pi5 lcdkit-wf0675,rotation=45
	expect_error "'800'" merge pi5 lcdkit-wf0675,hactive=800
}

test_each_parameter_is_tested_and_in_the_manual()
{
	for overlay in "$OUT"/raspberrypi/lcdkit-*.dtbo; do
		grep -q "\`\`$(basename "$overlay" .dtbo)[,\`]" "$MANUAL/wiring.rst"
		for name in $(fdtget -p "$overlay" /__overrides__); do
			grep -qE ",$name([,= ]|\$)" "${0%/*}"/overlays-{pi,panel}.sh \
				"${0%/*}"/stored/*/config.txt || fail "no test gives $name"
			grep -q "\`\`${name}[=\`]" "$MANUAL/raspberry-pi.rst" ||
				fail "the manual lacks $name"
		done
	done
}

run_cases "$@"
