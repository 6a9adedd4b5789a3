# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For suites that boot a real board's tree, with our overlay, under its SoC's own drivers.
# A suite sets BOARD to a name in tools/testing/dt/boards. The cases in on-soc.sh run on that board.

. "$TOP/tools/testing/selftests/overlays/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

# shellcheck disable=SC2034 # for the suites
EVERYTHING=(both_widths blanking suspend touch id missed_start power_mode_recovery)

has_drivers()
{
	grep -qx CONFIG_DRM_VC4=m "$BUILD/kernel/.config"
}

suite_setup()
{
	! has_drivers || build_trees
}

setup()
{
	has_drivers || skip "only the default kernel, Linux 6.12, has the SoCs' drivers"
	BASE=${BOARD:?}
}

# For the rest of this case, the board's tree is that of the newest supported kernel.
use_newest_tree()
{
	local src

	src=$("$TOP/tools/testing/matrix/source.sh" newest)
	src=$(KSRC=$src "$TOP/tools/scripts/kernel-source.sh")
	BASE=$BOARD-newest
	compile_tree "$src" "$TOP/tools/testing/dt/boards/$BOARD.dts" "$OUT/$BASE.dtb" -q
}

# Print the source of $TREE, with the models fitted.
tree_with_models()
{
	dtc -q -I dtb -O dts "$TREE" | sed -n '/^\t__symbols__ {/,/^\t};/{
			s|^\t\t\(.*\) = "\(/..*\)";|soc_\1: \&{\2} { };|; T; H; d; }
		s/^\(\t*\)\(\w*: \)*/\1/; p; ${ x; p; }'
	preprocess -P "$TOP/tools/testing/sim/soc/$BOARD.dtsi"
	[[ ! -v WITH_TE ]] || echo "&{$(path "$WITH_TE/panel@0")} { te-gpios = <&gpio0 38 0>; };"
	echo "${CHANGES:-}"
}

# Print the initcalls that would make devices before their registers exist, or take the
# registers' addresses. With lockdep, this kernel knows its init code only by address.
too_early()
{
	sed -nE 's/^0*(\S+) t (um_pci|of_platform_(default_populate|sync_state))_init$/0x\1/p' \
		"$BUILD/kernel/System.map" | paste -sd,
}

# try OVERLAY FIRST CASE...: boot, and run these cases. FIRST is the driver to probe first:
# "panel", "controller" or "host". APPEND has more for the kernel's command line. CHANGES has more
# for the tree's source, in which labels begin with "soc_". WITH_TE is a DSI host whose panel has
# TE wired, to the virtual GPIO controller.
try()
{
	local modules

	modules=$("$TOP/tools/testing/sim/soc/build.sh")
	RUN=$(mktemp -d "$OUT/boot.XXXX")
	[[ ! -d $OVERLAYS/$BOARD ]] || ln -sfnT "$BOARD" "$OVERLAYS/$BOARD-newest"
	merge "$BASE" ${1:+"$1"}
	tree_with_models | dtc -q -O dtb -o "$RUN/board.dtb"
	LCDKIT_BOARD=$BOARD LCDKIT_FIRST=$2 LCDKIT_MODULES=$modules \
		"$TOP/tools/testing/sim/boot.sh" --tree "$RUN/board.dtb" --append fbcon=map:1 \
		--append "initcall_blacklist=$(too_early)" --append "${APPEND:-}" \
		"$RUN" "$TOP/tools/testing/selftests/socs/on-soc.sh" "${@:3}" \
		>"$RUN/output" 2>&1 || fail "$(<"$RUN/output")"
}

# works OVERLAY FIRST CASE...: they pass, and the lit panel is then powered off properly.
works()
{
	try "$@" lit
	expect_match "$(grep 'wf0675.*at shutdown' "$RUN/kernel.log")" \
		'(reset|unpowered), backlight off, 0 violations'
	! grep -E "panel-forcelead.*(failed|datasheet's|Skipping)" "$RUN/kernel.log" ||
		fail 'was logged'
}

gets_no_answer()
{
	LCDKIT_RECEIVER=bidir=0 works lcdkit-wf0675 controller never_answers dead_panel
}

# The row named $1 in the manual's table must be what the panel measured in the last boot.
as_in_the_manual()
{
	local row measured='lane-mbps=([0-9]+) .* htotal=([0-9]+) .* refresh-hz=([0-9]+)'

	expect_match "$(<"$RUN/timing")" "$measured"
	row="^$1  .*  ${BASH_REMATCH[1]} +${BASH_REMATCH[2]} +${BASH_REMATCH[3]}\$"
	grep -qE "$row" "$TOP/Documentation/panel/panel.rst" ||
		fail "panel.rst has no row like: $row"
}
