# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For suites that merge our overlays into real boards' device trees, on the host.
#
#   PI_TREES=DIRECTORY   Raspberry Pi's own compiled trees, in place of tools/testing/dt/boards'
#   DTMERGE=PROGRAM      Raspberry Pi's dtmerge, in place of tools/testing/dt/pi. It needs
#                        PI_TREES too: with our trees it takes bus 0 for i2c_arm.

. "$TOP/tools/dt/lib.sh"

TREE=$OUT/merged.dtb
OVERLAYS=$OUT

declare -A PI_TREE=([pi3]=bcm2710-rpi-3-b [zero2]=bcm2710-rpi-zero-2-w [pi4]=bcm2711-rpi-4-b
		    [cm4]=bcm2711-rpi-cm4 [pi5]=bcm2712-rpi-5-b
		    [cm5-cm4io]=bcm2712-rpi-cm5-cm4io [cm5-cm5io]=bcm2712-rpi-cm5-cm5io)

# The boards that the Raspberry Pi overlays are tried on.
PI_BOARDS=(cm4 pi5 cm5-cm4io)
[[ -z ${PI_TREES:-} ]] || PI_BOARDS=(pi3 zero2 pi4 cm4 pi5 cm5-cm4io cm5-cm5io)

copy_pi_trees()
{
	local board

	for board in "${PI_BOARDS[@]}"; do
		[[ -f $PI_TREES/${PI_TREE[$board]}.dtb ]] ||
			fail "PI_TREES=$PI_TREES has no ${PI_TREE[$board]}.dtb"
		cat "$PI_TREES/${PI_TREE[$board]}.dtb" >"$OUT/$board.dtb"
	done
}

# Compile the boards in tools/testing/dt/boards, every overlay, and pi-merge.
build_trees()
{
	local src board

	[[ -z ${DTMERGE:-} ]] || command -v "$DTMERGE" >/dev/null ||
		fail "DTMERGE=$DTMERGE is not a program"
	src=$("$TOP/tools/scripts/kernel-source.sh")
	for board in "$TOP"/tools/testing/dt/boards/*.dts; do
		compile_tree "$src" "$board" "$OUT/$(basename "$board" .dts).dtb" -q
	done
	[[ -z ${PI_TREES:-} ]] || copy_pi_trees
	for board in $(boards); do
		KDIR=$src "$TOP/tools/dt/build.sh" "$board" "$OUT/$board" 2>&1 | { ! grep .; } ||
			fail "dtc has complaints about dts/$board"
	done
	cc -Wall -Wextra -Werror -o "$OUT/pi-merge" "$TOP"/tools/testing/dt/pi/*.c -lfdt
}

suite_setup()
{
	build_trees
}

# rewired BOARD FILE: for the rest of this case, that board's overlays have this wiring file.
rewired()
{
	local copy

	copy=$(mktemp -d "$OUT/copy.XXXX")
	(cd "$TOP" && cp -r --parents dts tools/dt tools/scripts "$copy")
	cat "$2" >"$copy/dts/$1/wiring.dtsi"
	KDIR=$("$TOP/tools/scripts/kernel-source.sh") "$copy/tools/dt/build.sh" "$1" "$copy/$1"
	OVERLAYS=$copy
}

# merge BOARD OVERLAY...: make $TREE. For a Pi, an overlay is as config.txt has it.
merge()
{
	local line words

	cp "$OUT/$1.dtb" "$TREE"
	for line in "${@:2}"; do
		IFS=, read -ra words <<<"$line"
		if [[ -d $OVERLAYS/$1 ]]; then
			fdtoverlay -i "$TREE" -o "$TREE" "$OVERLAYS/$1/$line.dtbo" || return
		elif [[ -n ${DTMERGE:-} ]]; then
			"$DTMERGE" "$TREE" "$TREE" "$OVERLAYS/raspberrypi/${words[0]}.dtbo" \
				"${words[@]:1}" || return
		else
			"$OUT/pi-merge" "$TREE" "$OVERLAYS/raspberrypi/${words[0]}.dtbo" \
				"${words[@]:1}" || return
		fi
	done
}

# config_lines DTBO: lines of config.txt for that Pi overlay. The first has no parameter,
# the next have one each, with a valid value, and the last has all that choose no bus.
config_lines()
{
	local -A values=([rom]=ascii [encoding]=latin1 [i2c-path]=i2c10 [refresh_ms]=500
		[display_width]=16 [display_height]=1 [instruction_us]=90 [clear_us]=3000
		[rotation]=90 [hactive]=480 [bl_name]=lamp [init_code]=code.bin [label]=a
		[boot_text]=Hi [shutdown_text]=Bye)
	local name parameter all=

	name=$(basename "$1" .dtbo)
	case $name in
	*wf0675) values[addr]=0x5d ;;
	*pcf8574 | *mcp23008 | *plate) values[addr]=0x21 ;;
	*us2066) values[addr]=0x3d values[rom]=us2066-a ;;
	*) values[addr]=0x3e ;;
	esac
	echo "$name"
	for parameter in $(fdtget -p "$1" /__overrides__); do
		echo "$name,$parameter=${values[$parameter]:-5}"
		[[ $parameter == i2c* ]] || all+=,$parameter=${values[$parameter]:-5}
	done
	echo "$name$all"
}

# The path of a node given as /path, @label or @label/path.
path()
{
	local label=${1%%/*}

	if [[ $label == @* ]]; then
		echo "$(fdtget "$TREE" /__symbols__ "${label#@}")${1#"$label"}"
	else
		echo "$1"
	fi
}

# has NODE PROPERTY [CELL]...: a cell is a number, or a node for its phandle.
has()
{
	local cell cells=() actual

	for cell in "${@:3}"; do
		if [[ $cell == [@/]* ]]; then
			cell=$(fdtget -t u "$TREE" "$(path "$cell")" phandle)
		fi
		cells+=($((cell)))
	done
	actual=$(fdtget -t i "$TREE" "$(path "$1")" "$2")
	expect "$actual" "${cells[*]}" "$1 $2"
}

# says NODE PROPERTY STRING
says()
{
	expect "$(fdtget -t s "$TREE" "$(path "$1")" "$2")" "$3" "$1 $2"
}

# lacks NODE PROPERTY
lacks()
{
	local properties

	properties=$(fdtget -p "$TREE" "$(path "$1")")
	! grep -qxF "$2" <<<"$properties" || fail "$1 has $2"
}

# pins NUMBER...: print the cells for active-high lines of a Pi's header.
pins()
{
	printf ' @gpio %s 0' "$@"
}

enabled()
{
	local node

	for node; do
		says "$node" status okay
	done
}

# linked ENDPOINT ENDPOINT
linked()
{
	has "$1" remote-endpoint "$2"
	has "$2" remote-endpoint "$1"
}

# Print each GPIO or i.MX pad that two enabled nodes of $TREE claim.
contested_pins()
{
	dtc -q -I dtb -O dts "$TREE" | awk '
		function claim(pin) { claims[depth] = claims[depth] " " pin }
		/{$/ { name[++depth] = $1; claims[depth] = ""; off[depth] = off[depth - 1] }
		/status = "disabled"/ { off[depth] = 1 }
		/^\t*([a-z,-]*-)?gpios? = </ || /fsl,pins = </ {
			pads = /fsl,pins/
			count = split(substr($0, index($0, "<") + 1), cell, "[ >]") - 1
			for (i = 1; i < count; i += pads ? 6 : 3)
				claim(pads ? "pad:" cell[i] : "gpio:" cell[i] ":" cell[i + 1])
		}
		/};$/ {
			count = off[depth] ? 0 : split(claims[depth], pins)
			for (i = 1; i <= count; i++) {
				if (pins[i] in owner)
					print pins[i], owner[pins[i]], name[depth]
				owner[pins[i]] = name[depth]
			}
			depth--
		}'
}

# Print each property of an enabled node of $TREE that names a phandle which no node has.
dangling_phandles()
{
	dtc -q -I dtb -O dts "$TREE" | awk '
		/{$/ { name[++depth] = $1; off[depth] = off[depth - 1] }
		/status = "disabled"/ { off[depth] = 1 }
		$1 == "phandle" { known[$3] }
		$1 ~ /^(backlight|pinctrl-[0-9]|.*-supply|remote-endpoint|native-mode)$/ {
			if (NF == 3 && !off[depth])
				used[name[depth] " " $1 " " $3] = $3
		}
		/};$/ { depth-- }
		END { for (use in used) if (used[use] ~ /^</ && !(used[use] in known)) print use }'
}

# Print the rate of the I2C bus that a node is on. A mux runs at its parent's.
bus_rate()
{
	local bus

	bus=$(dirname "$(path "$1")")
	! fdtget "$TREE" "${bus%/*}" i2c-parent &>/dev/null || bus=$(path @i2c0if)
	fdtget -t u -d 100000 "$TREE" "$bus" clock-frequency
}

# within_rating NODE HZ
within_rating()
{
	local rate

	rate=$(bus_rate "$1")
	((rate <= $2)) || fail "$1 is rated for $2 Hz, and its bus runs at $rate"
}

# together BOARD OVERLAY...: they all apply, take no pin that is taken, and leave no
# reference without its node.
together()
{
	local before=$OUT/$1.contested

	[[ -e $before ]] || TREE=$OUT/$1.dtb contested_pins | sort >"$before"
	merge "$@"
	expect "$(contested_pins | sort)" "$(<"$before")" "contested pins"
	expect "$(dangling_phandles)" "" "dangling phandles"
}

# expect_node "NODE PROPERTY...": see rows.
expect_node()
{
	local node rest cells property='^ *(!?)([^ =]+)(="([^"]*)"|=<([^>]*)>)?(.*)'

	read -r node rest <<<"$1"
	if [[ $node == !* ]]; then
		expect_error NOTFOUND fdtget -p "$TREE" "$(path "${node#!}")"
		return
	fi
	[[ -n $rest ]] || fail "nothing is expected of $node"
	while [[ $rest =~ $property ]]; do
		set -- "${BASH_REMATCH[@]:1}"
		rest=$6
		read -ra cells <<<"$5"
		case $1$3 in
		'!') lacks "$node" "$2" ;;
		'="'*) says "$node" "$2" "$4" ;;
		*) has "$node" "$2" "${cells[@]}" ;;
		esac
	done
}

# row BOARD OVERLAYS EXPECTATION...
row()
{
	local overlays expectation

	IFS='|' read -ra overlays <<<"lcdkit-${2// + /|lcdkit-}"
	together "$1" "${overlays[@]}"
	for expectation in "${@:3}"; do
		expect_node "$expectation"
	done
}

# rows BOARD...: try each row of the standard input on each board. A row is one or more
# lines that name overlays, and then lines that say what each of them must give:
#
#	pcf8574,addr=0x3f + wf0675	two overlays, less their "lcdkit-"
#	{hd44780,ws0010},label=a	braces make several lines, as in the shell
#		/lcd text="a b" cells=<1 @gpio> flag !absent-property
#		!@i2c1/absent-node
rows()
{
	local table board line lines expectations

	mapfile -t table
	while ((${#table[@]})); do
		lines=() expectations=()
		while [[ ${table[0]:-/} != [/@!]* ]]; do
			eval "lines+=($(printf %q "${table[0]}" | sed 's/\\\([{,}]\)/\1/g'))"
			table=("${table[@]:1}")
		done
		while [[ ${table[0]:-} == [/@!]* ]]; do
			expectations+=("${table[0]}")
			table=("${table[@]:1}")
		done
		((${#lines[@]} && ${#expectations[@]})) || fail "a row is incomplete: ${lines[*]}"
		for board; do
			for line in "${lines[@]}"; do
				(trap '(($? == 0)) || echo "with $line on $board"' EXIT
				 row "$board" "$line" "${expectations[@]}")
			done
		done
	done
}
