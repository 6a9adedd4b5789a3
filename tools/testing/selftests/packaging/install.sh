#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# From a clone of the last commit to text and a picture, in a clean Debian root, with
# the commands of Documentation/getting-started/installing.rst.
#
# board: none
# needs: install
# slow

. "$TOP/tools/testing/matrix/lib.sh"
. "$TOP/tools/testing/selftests/packaging/root.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

setup()
{
	((EUID == 0)) || skip "only root can make and enter a Debian root"
	make_root
	in_root <<-EOF
		apt update
		sudo apt install -y --no-install-recommends git make python3
		git clone file:///srv/lcdkit.git
	EOF
}

teardown()
{
	rm -rf --one-file-system "$ROOT"
}

expect_displays()
{
	local sources unit

	sources=$(cd "$ROOT/root/lcdkit/dts/raspberrypi" && echo lcdkit-*.dtso)
	expect "$(cd "$ROOT/boot/firmware/overlays" && echo lcdkit-*)" "${sources//.dtso/.dtbo}"
	expect "$(our_files | grep -cE 'man1/lcdkit\.1|completions/lcdkit$|(system|wants)/lcdkit-host')" \
		3 "the man page, the completion and the unit, which is not enabled"
	for unit in "$ROOT"/root/lcdkit/tools/lcdkit/*.service; do
		expect_match "$(our_files)" "lib/systemd/system/${unit##*/}"
	done
	diff -r -x conf.py -x copyright -x changelog.gz "$ROOT/root/lcdkit/Documentation" \
		"$(find "$ROOT/usr" -type d -path '*/share/doc/lcdkit*' -prune)"
	in_root <<-'EOF'
		python3 -c 'import lcdkit'
		tput -T lcdkit clear
		test -f /usr/lib/*/lcdproc/lcdkit.so
		command -v lcdkit-selftest
	EOF
	"$TOP/tools/testing/sim/boot.sh" "$OUT" \
		"$TOP/tools/testing/selftests/packaging/installed.sh" "$ROOT"
}

install_package()
{
	in_root <<-EOF
		cd $1
		make deb
		sudo apt install -y --no-install-recommends ./out/lcdkit-dkms_*.deb
	EOF
}

# expect_modules RELEASE...
expect_modules()
{
	local release

	for release; do
		expect "$(modules_in "$ROOT/lib/modules/$release/updates")" "$USUAL_MODULES" "$release"
	done
}

purge()
{
	in_root <<<'sudo apt purge -y lcdkit-dkms'
	expect "$(our_files)" "${1:-}" "what is left"
}

# As on a Raspberry Pi that was just upgraded, the kernel that boots next is not the
# running one, and does not sort last.
test_package()
{
	local own=boot/firmware/overlays/lcdkit-of-the-user.dtbo

	add_kernel 5.0-running
	add_kernel 5.0-broken /usr
	add_kernel 99.0-last $HEADERS
	pretend uname -r 5.0-running
	install_package lcdkit
	expect_modules "$RELEASE" 99.0-last
	grep -q 'build for 5.0-broken failed' "$OUT/root.log"
	expect_match "$(<"$OUT/root.log")" \
		'5.0-running, has no headers.*apt install linux-headers-5.0-running'
	expect "$(lintian --allow-root --display-info "$ROOT"/root/lcdkit/out/*.deb 2>&1)" "" \
		"what lintian said"
	expect_displays

	touch "$ROOT/$own"
	install -D /dev/null "$ROOT/etc/lcdkit/saved.conf"
	purge $own
}

test_package_without_headers()
{
	rm "$ROOT/lib/modules/$RELEASE/build"
	install_package lcdkit
	grep -q 'no kernel has headers' "$OUT/root.log"

	pretend uname -r "$RELEASE"
	pretend uname -m aarch64
	pretend dpkg --print-architecture armhf
	in_root <<<'/var/lib/dpkg/info/lcdkit-dkms.postinst configure'
	expect_match "$(<"$OUT/root.log")" "$RELEASE, has no headers.*32-bit.*arm_64bit=0"
}

# Upgrade to a package that dpkg refuses halfway, because it has a file of another package.
expect_abort_to_change_nothing()
{
	local before

	before=$(our_files | grep -v ^var/ | sort)
	in_root <<-'EOF'
		rm -rf clash
		dpkg-deb -R lcdkit/out/lcdkit-dkms_*.deb clash
		cp /usr/bin/make clash/usr/bin
		dpkg-deb -Znone -b clash
		! dpkg -i clash.deb
	EOF
	grep -q 'trying to overwrite' "$OUT/root.log"
	expect "$(our_files | grep -v ^var/ | sort)" "$before" "the files after an aborted upgrade"
}

test_package_upgrade_from_the_last_release()
{
	local commit=3536fc4 version=0.4.0

	git -C "$TOP" cat-file -e $commit 2>/dev/null || skip "this clone lacks version $version"
	in_root <<<"git -C lcdkit worktree add ../released $commit"
	install_package released

	touch "$OUT/upgraded"
	install_package lcdkit
	grep -q "Unpacking lcdkit-dkms .* over ($version)" "$OUT/root.log"
	expect_modules "$RELEASE"
	expect "$(find "$ROOT/lib/modules/$RELEASE/updates" -type f ! -newer "$OUT/upgraded")" "" \
		"the old modules"
	expect "$(find "$ROOT"/{usr/src,var/lib/dkms} -name "*$version*")" "" "the old sources"
	expect_displays
	purge
}

# with_read_only_boot COMMAND: run it in the root. It must succeed, with a warning.
with_read_only_boot()
{
	in_root <<<"mount --bind -o ro /boot/firmware /boot/firmware; $1"
	expect_match "$(<"$OUT/root.log")" 'WARNING: cannot (add|remove) the overlays.* run: (cp|rm) /'
}

test_package_with_aborted_upgrades_and_a_read_only_boot_partition()
{
	install_package lcdkit
	expect_abort_to_change_nothing
	with_read_only_boot 'dpkg -i lcdkit/out/lcdkit-dkms_*.deb'
	expect_modules "$RELEASE"
	with_read_only_boot 'dpkg --purge lcdkit-dkms'
	expect "$(our_files | grep -v ^boot/)" "" "what is left"
}

test_make_install()
{
	in_root <<-EOF
		cd lcdkit
		sudo apt install -y --no-install-recommends gcc libc6-dev device-tree-compiler \
			libdrm-dev pkgconf
		make KDIR=/lib/modules/$RELEASE/build
		sudo make install KDIR=/lib/modules/$RELEASE/build
	EOF
	expect_displays

	in_root <<<'sudo make -C lcdkit uninstall'
	expect "$(our_files)" "" "what is left"
	! grep lcdkit "$ROOT/lib/modules/$RELEASE/modules.alias" || fail "the index is stale"
}

run_cases "$@"
