# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For suites that run the models and the drivers on QEMU's arm64 machine, with two CPUs.

. "$TOP/tools/testing/matrix/qemu.sh"
. "$TOP/tools/dt/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

QEMU=(qemu-system-aarch64 -M virt -cpu cortex-a72 -smp 2 -m 1G -nic none -nographic -no-reboot)

# What the guest has. A suite may add to these.
DISPLAYS=(cfah1602a nju6423b backpack amc2004ar)
PROGRAMS=(lcd-client lcd-writers lcdsim-poweroff)
STOCK_MODULES=(gpu/drm/drm ../fs/configfs/configfs)

suite_setup()
{
	assemble_headers
	build_drivers "$KDIR" ARCH=arm64 CROSS_COMPILE="${CROSS[arm64]}"
}

teardown()
{
	rm -rf "$GUEST"
}

install_drivers()
{
	logged "$OUT/install.log" make -C "$OUT/src" "$1" KDIR="$KDIR" DESTDIR="$GUEST" \
		ARCH=arm64 CROSS_COMPILE="${CROSS[arm64]}"
}

add_tests()
{
	add_system "$TOP/tools/testing/matrix/qemu-init.sh" mawk libc-bin
	ln -s mawk "$GUEST/usr/bin/awk"
	mkdir -p "$GUEST$TOP/tools/testing"
	cp -r "$TOP"/tools/testing/{selftests,sim} "$GUEST$TOP/tools/testing"
	cat "$TOP/tools/testing/matrix/no-overlays.sh" >>"$GUEST$TOP/tools/testing/sim/guest.sh"
	make -s -C "$TOP/tools" -f programs.mk O="$GUEST/bin" CC="${CROSS[arm64]}gcc" \
		LDFLAGS=-static "${PROGRAMS[@]/#/$GUEST/bin/}"
}

add_modules()
{
	add_stock_modules "${STOCK_MODULES[@]}"
	[[ ${DISPLAYS[*]} == *wf0675* ]] || : >"$OUT/src/tools/testing/sim/panel/Kbuild"
	logged "$OUT/models.log" make -C "$KDIR" -j"$JOBS" M="$OUT/src" ARCH=arm64 \
		CROSS_COMPILE="${CROSS[arm64]}" LCDKIT_EXTRA_DIRS=tools/testing/sim/
	cp "$OUT"/src/tools/testing/sim/*/lcdsim*.ko "$MODULES"
	install_drivers install
	modules_in "$MODULES" >"$GUEST/modules"
}

make_tree()
{
	local headers=$OUT/headers/usr/src/$COMMON_HEADERS/include
	local overlays=("${DISPLAYS[@]/%/.dtbo}")

	logged "$OUT/qemu.log" "${QEMU[@]}" -M dumpdtb="$OUT/virt.dtb"
	dtc -q -o "$OUT/virt.dts" "$OUT/virt.dtb"
	preprocess "$TOP/tools/testing/matrix/qemu.dts" |
		dtc -q -@ -i "$OUT" -O dtb -o "$OUT/board.dtb"
	"$TOP/tools/testing/sim/overlays.sh" "$headers" "$OUT/board.dtb"
	cat "$OUT/wf0675.dtsi" "$TOP/tools/testing/matrix/qemu-panel.dtsi" |
		dtc -q -O dtb -o "$OUT/wf0675.dtbo"
	fdtoverlay -i "$OUT/board.dtb" -o "$OUT/board.dtb" "${overlays[@]/#/$OUT/}"
}

# run_on_two_cpus VERSION SUITE...: "uname -rv" must match the regex VERSION. Each SUITE is a
# path, perhaps followed by some of its cases.
run_on_two_cpus()
{
	local log=$OUT/kernel.log results

	add_tests
	add_modules
	make_tree
	printf '%s\n' "${@:2}" >"$GUEST/suites"
	make_initrd
	timeout 1200 "${QEMU[@]}" -kernel "$PACKAGES/boot/vmlinuz-$KERNEL_RELEASE" \
		-dtb "$OUT/board.dtb" -initrd "$OUT/initrd" \
		-append "console=ttyAMA0 panic=-1 slub_debug=FZP fbcon=map:1 TOP=\"$TOP\"" |
		stdbuf -oL tr -d '\r' >"$log"
	"$TOP/tools/testing/sim/check-log.sh" "$log"
	results=$(grep -aE '^(# |ok |not ok )' "$log")
	expect_match "$results" " $1 .*aarch64 with 2 CPUs.*ok 1 .*# status 0"
	echo "${results//# /}"
}
