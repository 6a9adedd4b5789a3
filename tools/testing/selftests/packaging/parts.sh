#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The installed parts that other people's tools read, with those tools.
#
# board: none
# build: none
# needs: examples python

. "$TOP/tools/scripts/debian.sh"
. "$TOP/tools/testing/selftests/lib/harness.sh"

ROOT=$OUT/root

teardown()
{
	rm -rf "$ROOT"
}

install_part()
{
	DESTDIR=$ROOT PREFIX=/usr "$TOP/tools/packaging/install.sh" install "$1"
}

test_pip_installs_the_wheel_without_a_network()
{
	install_part wheel
	/usr/bin/python3 -m venv "$ROOT/venv"
	"$ROOT/venv/bin/pip" install -q --no-index "$ROOT"/usr/share/python-wheels/lcdkit-*.whl
	expect_match "$("$ROOT/venv/bin/python3" -m lcdkit --help)" 'Usage: python3 -m lcdkit'
}

# Run the command of lcdproc's postinst, and print the lines of LCDd.conf that are ours.
upgrade_lcdproc()
{
	local cme

	cme=$(unpack_whole "$(host_suite)" amd64 cme libconfig-model-lcdproc-perl)
	mkdir -p "$ROOT/etc"
	printf '%s\n' '[server]' Driver=lcdkit Driver=linux_input '[lcdkit]' CharMap=none \
		Device=front >"$ROOT/etc/LCDd.conf"
	logged "$OUT/cme.log" perl -I"$ROOT/usr/share/perl5" -I"$cme/usr/share/perl5" \
		-I"$(echo "$cme"/usr/lib/*/perl5/5*)" "$cme/usr/bin/cme" fix lcdproc -create \
		-backup dpkg-old -try-app-as-model -force -root-dir "$ROOT"
	tr -d ' ' <"$ROOT/etc/LCDd.conf" | grep -E '^(Driver=|\[lcdkit|CharMap|Device=f)' | xargs
}

test_an_upgrade_of_lcdproc_keeps_our_driver()
{
	[[ -e /usr/share/perl5/Config/Model/models/LCDd.d/lcdkit.pl ]] ||
		expect "$(upgrade_lcdproc)" Driver=linux_input "what cme keeps by itself"
	install_part cme
	expect "$(upgrade_lcdproc)" \
		'Driver=lcdkit Driver=linux_input [lcdkit] CharMap=none Device=front'
}

run_cases "$@"
