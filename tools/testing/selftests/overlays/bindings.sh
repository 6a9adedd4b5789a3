#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# dt-schema over our bindings, their examples, and our nodes in the boards' trees.
#
# board: none
# build: none
# needs: trees bindings
# slow

. "$TOP/tools/scripts/debian.sh"
. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

OURS=$TOP/Documentation/devicetree/bindings
SRC=$("$TOP/tools/scripts/kernel-source.sh") || exit
# Debian 12 has too old a dt-schema, and Debian 13 has none.
DT_SCHEMA=$(unpack_whole trixie-backports amd64 dt-schema) || exit
mapfile -t BINDINGS < <(cd "$OURS" && find . -name '*.yaml' -printf '%P\n')

# The kernel's bindings that ours refer to, and those of our overlays' other nodes.
THEIRS=(display/panel/panel-{common,timing}.yaml display/panel/display-timings.yaml
	media/video-interfaces.yaml input/touchscreen/{goodix,touchscreen}.yaml
	leds/backlight/{common,gpio-backlight,pwm-backlight}.yaml)

# dt TOOL [ARGUMENT]...: run dt-TOOL, on the Python and the C library that it was built for.
dt()
{
	local libs=$DT_SCHEMA/usr/lib/x86_64-linux-gnu

	"$libs/ld-linux-x86-64.so.2" --library-path "$libs" "$DT_SCHEMA/usr/bin/python3" -I \
		"$DT_SCHEMA/usr/bin/dt-$1" "${@:2}"
}

suite_setup()
{
	build_trees
	cp -r "$OURS" "$OUT/bindings"
	(cd "$SRC/Documentation/devicetree/bindings" && cp --parents "${THEIRS[@]}" "$OUT/bindings")
	dt mk-schema -j "$OUT/bindings" >"$OUT/schema.json"
}

# The tools exit with 0 whatever they find.
silent()
{
	expect "$("$@" 2>&1)" "" "the output of $1 $2"
}

validate()
{
	local names=("${BINDINGS[@]}" goodix.yaml backlight.yaml)

	dt validate -s "$OUT/schema.json" -l "$(IFS=: && echo "${names[*]}")" "$@"
}

# keep FILE: a copy of $TREE. dt-validate crashes on the aliases of Raspberry Pi's trees.
keep()
{
	cp "$TREE" "$1"
	fdtput -r "$1" /aliases
}

test_bindings_are_valid()
{
	silent yamllint -c "$SRC/Documentation/devicetree/bindings/.yamllint" "$OURS"
	silent dt doc-validate -u "$OUT/bindings" "${BINDINGS[@]/#/$OUT/bindings/}"
}

test_examples_are_valid()
{
	mkdir "$OUT/examples"
	for binding in "${BINDINGS[@]}"; do
		dt extract-example "$OURS/$binding" |
			preprocess -I "$SRC/scripts/dtc/include-prefixes" - |
			dtc -q -O dtb -o "$OUT/examples/${binding##*/}.dtb"
	done
	silent dt validate -s "$OUT/schema.json" "$OUT/examples"
}

test_each_compatible_has_a_binding()
{
	local compatibles

	compatibles=$(grep -rhoP --include='*.c' '\.compatible = "\K[^"]+' "$TOP/drivers")
	# The kernel has the bindings for these two.
	expect "$(xargs <<<"$compatibles" | { read -ra all; dt check-compatible -v \
		-s "$OUT/schema.json" "${all[@]}"; } | sort | xargs)" \
		'hit,hd44780 led-backlight' "compatibles without one"
}

test_merged_trees_are_valid()
{
	local number=0 board overlays
	local others='lcdkit-wf0675 lcdkit-pcf8574 lcdkit-amc2004ar'

	mkdir "$OUT/trees"
	while read -r board overlays; do
		# shellcheck disable=SC2086 # one word for each overlay
		merge "$board" $overlays
		keep "$OUT/trees/$((++number))-$board.dtb"
	done <<-EOF
		$(printf "%s $others\n" {cm4,pi5,rk356x,imx8mm}\ lcdkit-{cfah1602a,nju6423b,hd44780})
		pi5 lcdkit-wf0675,dsi0,hactive=480,rotation=90,pin_bl=18,invx
		cm4 lcdkit-pcf8574,pin_rs=7,pin_rw=6,pin_en=5,pin_d4=3,pin_d5=2,pin_d6=1,pin_d7=0,pin_bl=4
		pi5 lcdkit-hd44780,pin_d0=2,pin_en2=5,pin_bl=18,display_width=40,display_height=4
		cm4 lcdkit-pcf8574,mjkdz,display_height=1,split_row,rom=a02,label=a,clear_us=3000
		cm4 lcdkit-wf0675,hfp=52,clock_noncontinuous
		$(printf '%s lcdkit-st7032i lcdkit-us2066 lcdkit-mcp23008 lcdkit-ws0010\n' pi5 rk356x)
		rk356x lcdkit-st7036i lcdkit-aip31068-rgb lcdkit-adafruit-plate lcdkit-ws0010-pcf8574
		pi5 lcdkit-st7036i,contrast=40,follower=6,five_volt lcdkit-aip31068,rgb,white
		pi5 lcdkit-pcf8574,display_width=40,display_height=4,bl_pwm,boot_text=Hi
		pi5 lcdkit-hd44780,mainline,refresh_ms=0 lcdkit-pcf8574,refresh_ms=100
		cm4 lcdkit-amc2004ar,mainline,refresh_ms=86400000
		cm4 lcdkit-adafruit-plate,white,encoding=latin1 lcdkit-pcf8574,ws0010,rom=cyrillic
	EOF
	silent validate "$OUT/trees"
}

# Those that need another parameter with them are in the case above. The kernel's binding
# for goodix lacks touchscreen-min-x and -y, although its driver takes them.
test_each_parameters_tree_is_valid()
{
	local overlay line

	mkdir "$OUT/parameters"
	for overlay in "$OUT"/raspberrypi/*.dtbo; do
		for line in $(config_lines "$overlay" | head -n -1 |
			      grep -vE ',(split_row|pin_en2|min[xy])=|(pcf8574|mcp23008),pin_'); do
			merge pi5 "$line"
			keep "$OUT/parameters/$line.dtb"
		done
	done
	silent validate "$OUT/parameters"
}

# These nodes are overlays for the virtual board, so give them some board to go into.
test_stored_trees_are_valid()
{
	local version bus='#address-cells = <1>; #size-cells = <0>;'

	mkdir "$OUT/stored"
	for version in 1 2 3 4; do
		cat - "${0%/*}"/stored/[1-$version]/board.dtsi <<-EOF |
			/dts-v1/;
			/ {
				gpio0: gpio { gpio-controller; #gpio-cells = <2>; #interrupt-cells = <2>; };
				i2c0: bus-0 { $bus }; i2c1: bus-1 { $bus };
				i2c2: bus-2 { $bus }; dsi0: dsi { $bus };
			};
		EOF
			dtc -q -O dtb -o "$OUT/stored/$version.dtb"
	done
	silent validate "$OUT/stored"
}

test_wrong_trees_are_rejected()
{
	local number=0 overlay change complaint args report

	mkdir "$OUT/wrong"
	while IFS='|' read -r overlay change complaint; do
		merge pi5 "lcdkit-$overlay"
		read -ra args <<<"$change"
		[[ -z $change ]] || fdtput "${args[0]}" "$TREE" "$(path "${args[1]}")" "${args[@]:2}"
		keep "$OUT/wrong/$((++number)).dtb"
		echo "$complaint" >"$OUT/wrong/$number.expected"
	done <<-EOF
		hd44780,display_width=0||display-width-chars: 0 is less than
		hd44780,display_width=41||display-width-chars: 41 is greater than
		hd44780,display_height=5||display-height-chars: 5 is greater than
		hd44780,display_height=4,display_width=40||40 is greater than the maximum of 20
		amc2004ar,display_height=4,display_width=40||40 is greater than the maximum of 20
		hd44780,pin_en2=5||4 was expected
		hd44780,split_row||False schema does not allow
		hd44780,display_height=1,display_width=15,split_row||not a multiple of 2
		hd44780|-d /lcd@15 enable-gpios|'enable-gpios' is a required
		hd44780|-d /lcd@15 display-width-chars|'display-width-chars' is a required
		hd44780|-ts /lcd@15 character-rom a01|'a01' is not one of
		hd44780|-tu /lcd@15 contrast 1|'contrast' was unexpected
		hd44780,refresh_ms=99||refresh-ms: .*conditional failed
		hd44780,refresh_ms=86400001||refresh-ms: .*conditional failed
		hd44780,mainline|-d /auxdisplay display-width-chars|'display-width-chars' is a required
		cfah1602a|-tu /lcd@15 display-width-chars 20|16 was expected
		nju6423b,display_height=4||4 is greater than
		pcf8574,pin_bl=8||8 is greater than
		pcf8574,pin_bl=0||non-unique
		amc2004ar,addr=0x27||is not one of
		wf0675|-d @dsi1/panel@0 vcc-supply|'vcc-supply' is a required
		wf0675|-tu @dsi1/panel@0 rotation 45|45 is not one of
		wf0675|-d @dsi1/panel@0/display-timings/timing-1 hactive|'hactive' is a required
	EOF
	report=$(validate "$OUT/wrong" 2>&1)
	for ((; number; number--)); do
		expect_match "$(grep "/$number.dtb: " <<<"$report")" "$(<"$OUT/wrong/$number.expected")"
	done
}

run_cases "$@"
