# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For suites that run the models and the drivers on QEMU's arm64 machine, with two CPUs.

. "$TOP/tools/testing/matrix/qemu.sh"
. "$TOP/tools/dt/lib.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

QEMU=(qemu-system-aarch64 -M virt -cpu cortex-a72 -smp 2 -m 1G -nic none -nographic -no-reboot)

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
	make -s -C "$TOP/tools" -f programs.mk O="$GUEST/bin" CC="${CROSS[arm64]}gcc" \
		LDFLAGS=-static "$GUEST"/bin/{lcd-client,lcd-writers,lcdsim-poweroff}
}

add_modules()
{
	add_stock_modules gpu/drm/drm ../fs/configfs/configfs
	: >"$OUT/src/tools/testing/sim/panel/Kbuild"
	logged "$OUT/models.log" make -C "$KDIR" -j"$JOBS" M="$OUT/src" \
		LCDKIT_EXTRA_DIRS=tools/testing/sim/
	cp "$OUT"/src/tools/testing/sim/*/*.ko "$MODULES"
	install_drivers install
}

# This kernel cannot apply overlays, so the LCDs are in its tree from the start.
make_tree()
{
	local headers=$OUT/headers/usr/src/$COMMON_HEADERS/include

	logged "$OUT/qemu.log" "${QEMU[@]}" -M dumpdtb="$OUT/virt.dtb"
	dtc -q -o "$OUT/virt.dts" "$OUT/virt.dtb"
	preprocess "$TOP/tools/testing/matrix/qemu.dts" |
		dtc -q -@ -i "$OUT" -O dtb -o "$OUT/board.dtb"
	"$TOP/tools/testing/sim/overlays.sh" "$TOP/dts/sim" "$headers" "$OUT"
	fdtoverlay -i "$OUT/board.dtb" -o "$OUT/board.dtb" \
		"$OUT"/{cfah1602a,nju6423b,backpack,amc2004ar}.dtbo
}

# run_on_two_cpus SUITE PREEMPTION: the second is what "uname -v" must say of the kernel.
run_on_two_cpus()
{
	local log=$OUT/kernel.log results

	add_tests
	add_modules
	make_tree
	make_initrd
	timeout 600 "${QEMU[@]}" -kernel "$PACKAGES/boot/vmlinuz-$KERNEL_RELEASE" \
		-dtb "$OUT/board.dtb" -initrd "$OUT/initrd" \
		-append "console=ttyAMA0 panic=-1 slub_debug=FZP TOP=\"$TOP\" SUITE=$1" |
		tr -d '\r' >"$log"
	"$TOP/tools/testing/sim/check-log.sh" "$log"
	results=$(grep -aE '^(# |ok |not ok )' "$log")
	expect_match "$results" " $2 .*aarch64 with 2 CPUs.*ok 1 .*# status 0"
	echo "${results//# /}"
}
