#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The lcdkit command's help and its answers to bad arguments, and the files that come
# with it. Nothing here gets as far as a device.
#
# board: none
# needs: command

. "$TOP/tools/testing/selftests/lib/harness.sh"

PATH=$BUILD/bin:$PATH
HERE=$TOP/tools/lcdkit
COMMANDS=(detect attach detach restore list card doctor scroll host init-code)

# refuses REGEX ARGUMENT...
refuses()
{
	local output status=0

	output=$(lcdkit "${@:2}" 2>&1 >/dev/null) || status=$?
	expect $status 2 "the status of lcdkit ${*:2}"
	expect_match "$output" "^lcdkit: $1.*Try 'lcdkit ([a-z]+ )?--help'"
}

test_tells_its_version()
{
	expect "$(lcdkit --version)" \
		"lcdkit $(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")"
	expect_error 'cannot write the output' bash -c 'lcdkit --help >/dev/full'
}

test_names_the_cause_of_a_bad_argument()
{
	refuses 'name a command'
	refuses "there is no command 'find'" find
	refuses "there is no option '--yes'" --yes
	refuses 'detect has no option --force' detect --force
	refuses 'doctor has no option -x' doctor -x
	refuses '--display needs a value' card --display
	refuses '--display needs a value' scroll hi -d
	refuses '--contrast needs a value' attach st7032i 1 --contrast
	refuses "'now' is one argument too many" doctor now
	refuses 'too few arguments: scroll takes .*ROW .TEXT.' scroll
	refuses 'too few arguments: detach takes .*DISPLAY' detach
	refuses "the bus is 'one'" detect one
	refuses "the kind is 'lcd'; it must be one of pcf8574, " attach lcd none
	refuses "the size is '20'; it must be COLUMNSxROWS" attach pcf8574 none --size 20
	refuses "the height is '5'; it must be 1 to 4" attach pcf8574 none --size 20x5
	refuses "the address is '0x80'" attach pcf8574 none 0x80
	refuses "the pinout is 'mlt'; it must be common, mjkdz, lcdxio, or" \
		attach pcf8574 none -p mlt
	refuses "the pinout is '0,1,2,3,4,5,6,6'" attach pcf8574 none -p 0,1,2,3,4,5,6,6
	refuses '--pinout is for a backpack' attach us2066 none -p common
	refuses "--backlight is 'on'" attach pcf8574 none -b on
	refuses "--rom is 'a01'; it must be a00, a02, .* or us2066-a" attach pcf8574 none --rom a01
	refuses "--encoding is 'utf16'" attach pcf8574 none --encoding utf16
	refuses 'the label must be one line' attach pcf8574 none --label $'a\nb'
	refuses 'the label must be one line' attach pcf8574 none --label $'a\e[2J'
	refuses "the label '../../null' cannot be a file" attach pcf8574 none --label ../../null
	refuses "the label '..' cannot be a file" attach pcf8574 none --label ..
	refuses "--supply is 'VOLTS'; it must be 3.3 or 5" attach st7032i none --supply VOLTS
	refuses '--supply is 3.3, but five-volt' attach st7032i none --supply 3.3 --five-volt
	refuses '--sainsmart is for the plate' attach pcf8574 none --sainsmart
	refuses '--supply makes no difference' attach pcf8574 none --supply 5
	refuses '--label has 5000 bytes' attach pcf8574 none --label "$(printf %05000d 0)"
	refuses "'now' is one argument too many" --version now
	refuses "the row is 'top'" scroll top text
	refuses "there is no command 'find'" help find
	refuses "--contrast is '-1'" attach st7032i none --contrast -1
}

# musl's getopt_long() leaves optind and argv otherwise than glibc's.
test_names_the_same_causes_with_musl()
{
	make -s -C "$TOP/tools" -f programs.mk O="$OUT/musl" "$OUT/musl/lcdkit" CC=musl-gcc \
		CFLAGS="-idirafter /usr/include -idirafter /usr/include/$(gcc -print-multiarch)"
	PATH=$OUT/musl:$PATH
	test_names_the_cause_of_a_bad_argument
}

test_the_man_page_has_each_command_and_option()
{
	local page command option

	page=$(groff -man -ww -Tascii -P-cbu -rLL=200n "$HERE/lcdkit.1" 2>"$OUT/warnings")
	expect_file "$OUT/warnings" ''
	for command in "${COMMANDS[@]}"; do
		expect_match "$(lcdkit help)" $'\n  '"$command "
		expect "$(lcdkit help "$command")" "$(lcdkit "$command" --help)"
		expect_match "$page" $'\n   '"$command"$'\n'
		expect_match "$(lcdkit "$command" --help)" "^Usage: lcdkit $command"
		for option in $(lcdkit "$command" --help | grep -o -- '--[a-z-]*' || true); do
			expect_match "$page" "${option}[^a-z-]"
		done
	done
}

# completes EXPECTED WORD...: the last word is the one under the cursor.
completes()
{
	COMP_WORDS=(lcdkit "${@:2}") COMP_CWORD=$(($# - 1))
	_lcdkit lcdkit "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
	expect "${COMPREPLY[*]}" "$1" "the completion of '${*:2}'"
}

# What the command itself lists when it refuses these arguments.
listed()
{
	{ lcdkit "$@" 2>&1 || true; } |
		sed -n '1 { s/.*must be \(one of \)\?//; s/, or .*//; s/,//gp }'
}

test_bash_completes()
{
	# shellcheck source=tools/lcdkit/completion.bash
	. "$HERE/completion.bash"
	trap - ERR
	set +e

	completes "${COMMANDS[*]} help --help --version" ''
	completes 'detect detach' det
	completes restore help r
	completes '--save --size --split-row --shutdown-text --sainsmart --supply' attach --s
	completes 'a00 a02' attach --rom a0
	completes 'a00 a02' attach --rom = a0
	completes '' attach --label ''
	completes '3.3 5' attach --supply ''
	completes 'high low' attach -b ''
	completes "$(listed attach no none)" attach --size 20x4 --five-volt --save ''
	completes "$(listed attach pcf8574 none -p no) $(listed attach mcp23008 none -p no)" \
		attach -p ''
}

test_doctor_knows_each_compatible_in_the_overlays()
{
	local all compatible

	all=$(grep -rhoP '^\t+compatible = "\K[^"]+' "$TOP"/dts/{common,raspberrypi})
	for compatible in $all; do
		# These two have no driver: the overlays' own, and that of the node with the size.
		[[ $compatible == @(brcm,bcm2835|lcdkit,display-size) ]] ||
			grep -rqF --include='*.[ch]' "\"$compatible\"" "$HERE" "$TOP/tools/lib" ||
			fail "doctor does not know $compatible"
	done
}

test_systemd_accepts_the_units()
{
	local unit

	for unit in "$HERE"/*.service; do
		sed "s|^ExecStart=|&$BUILD/bin/|" "$unit" >"$OUT/${unit##*/}"
		expect "$(systemd-analyze verify --man=no "$OUT/${unit##*/}" 2>&1)" ''
	done
}

run_cases "$@"
