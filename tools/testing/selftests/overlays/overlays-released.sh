#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What was written against each release's overlays works with today's drivers and
# overlays. The suite "bindings" checks the releases' overlays for real boards.
#
# board: none
# needs: trees panel
# slow

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

# with_trees_of RELEASE SUITE CASE...: run these on a board that has that release's
# overlays of dts/sim, and its nodes of dts/common, in place of today's.
with_trees_of()
{
	local old=$OUT/$1 build=$OUT/$1/build-$2 suite output

	unpack_release "$1"
	mkdir -p "$build/dtb"
	ln -s "$BUILD"/{kernel,root,bin,init} "$build"
	ln -s "$BUILD/dtb/board.dtb" "$build/dtb"
	"$TOP/tools/testing/sim/overlays.sh" "$old/dts/sim" "$BUILD/kernel/source/include" \
		"$build/dtb"

	suite=$(find "$TOP/tools/testing/selftests" -name "$2.sh" -perm -u+x)
	output=$(BUILD=$build LCDKIT_NODES=$old/dts/common "$TOP/tools/testing/sim/boot.sh" \
		--append fbcon=map:1 "$old/$2" "$suite" "${@:3}") || fail "with $1:" "$output"
	expect "$(grep -c '^ok [^#]*$' <<<"$output")" $(($# - 2)) "the cases that passed with $1"
}

# with_released_trees SUITE CASE...
with_released_trees()
{
	local release

	for release in "${RELEASES[@]}"; do
		with_trees_of "$release" "$@"
	done
}

add_case lcds_show_text with_released_trees lcd-text every_module_of_the_board
add_case panel_shows_a_picture with_released_trees panel \
	sends_the_typical_timing comes_back_from_blanking
add_case panel_timing_shows_a_picture with_released_trees panel-tree panel_timing_replaces_the_modes
add_case touch_is_reported with_released_trees touch evtest_sees_a_tap

# The first release had no such modules.
test_keys_and_white_backlights_work()
{
	local release

	for release in "${RELEASES[@]:1}"; do
		with_trees_of "$release" lcd-rgb plate_keys{,_with_our_driver} \
			{plate,grove}_as_a_white_backlight{,_with_our_driver}
	done
}

parameters()
{
	fdtget -p "$1" /__overrides__ | sort
}

test_no_overlay_or_parameter_is_gone()
{
	local release old new

	for release in "${RELEASES[@]}"; do
		use_released_overlays "$release"
		for old in "$OVERLAYS"/*/*.dtbo; do
			new=$OUT/${old#"$OVERLAYS"/}
			[[ -f $new ]] || fail "$new is gone"
			[[ $old == */raspberrypi/* ]] || continue
			expect "$(comm -23 <(parameters "$old") <(parameters "$new"))" "" \
				"gone from $new"
		done
	done
}

# describe LINE: the tree that this line of config.txt gives. Phandles depend on how many
# labels an overlay has, so references to its own nodes are left without their numbers.
describe()
{
	merge pi5 "$1"
	dtc -q -s -I dtb -O dts "$TREE" |
		sed -E '/\tphandle = /d; s/\t(backlight|leds|pinctrl-0|native-mode|remote-endpoint) = .*/\t\1/'
}

# The first release forgot to enable the mux in front of a bus that i2c-path names.
differences()
{
	diff "$OUT"/{old,new}.dts | grep -P '^(<|>(?!\s+status = "okay"))' || true
}

# Before the third release, the panel's timings were wrong. They have suites of their own.
test_lines_give_the_same_trees()
{
	local release old line

	for release in "${RELEASES[@]}"; do
		use_released_overlays "$release"
		for old in "$OVERLAYS"/raspberrypi/*.dtbo; do
			[[ $old != *wf0675* || " ${RELEASES[*]:2} " == *" $release "* ]] || continue
			for line in $(config_lines "$old"); do
				describe "$line" >"$OUT/old.dts"
				OVERLAYS=$OUT describe "$line" >"$OUT/new.dts"
				expect "$(differences)" "" "what $line changed since $release"
			done
		done
	done
}

run_cases "$@"
