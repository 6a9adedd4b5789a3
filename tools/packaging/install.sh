#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: install.sh install|uninstall [modules|rules|overlays|command|pattern|manual]...
#
# Without a list this does every part, and passes over one whose tools are missing.
# It takes DESTDIR, PREFIX (default /usr/local), KDIR, ARCH and CROSS_COMPILE from
# the environment. Only without DESTDIR does it touch the running system.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../scripts/common.sh"

here=$TOP/tools/packaging
export DESTDIR=${DESTDIR:+$(realpath -m "$DESTDIR")}
prefix=$DESTDIR${PREFIX:-/usr/local}
rules=$prefix/lib/udev/rules.d/60-lcdkit.rules
sysusers=$prefix/lib/sysusers.d/lcdkit.conf
completion=$prefix/share/bash-completion/completions/lcdkit
units=$prefix/lib/systemd/system
manual=$prefix/share/doc/lcdkit
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A staging directory has no kernel, and so no module index to bring up to date.
update_index()
{
	[[ ! -f $1/modules.order ]] || depmod -b "${DESTDIR:-/}" "${1##*/}"
}

# A module that an older version had would still answer to its aliases, so all go.
install_modules()
{
	local staged dir

	logged "$scratch/log" make -C "$KDIR" M="$TOP" INSTALL_MOD_PATH="$scratch" \
		INSTALL_MOD_DIR=updates/lcdkit DEPMOD=true modules_install
	staged=$(echo "$scratch"/lib/modules/*/updates/lcdkit)
	[[ -d $staged ]] || die "the kernel in $KDIR installed no module"
	dir=$DESTDIR${staged#"$scratch"}
	rm -rf "$dir"
	mkdir -p "${dir%/*}"
	cp -r "$staged" "$dir"
	update_index "${dir%/updates/lcdkit}"
}

# The headers of a kernel that the modules were installed for may be gone.
uninstall_modules()
{
	local dir

	for dir in "$DESTDIR"/lib/modules/*/updates/lcdkit; do
		rm -rf "$dir"
		update_index "${dir%/updates/lcdkit}"
	done
}

install_rules()
{
	install -Dm644 "$here/60-lcdkit.rules" "$rules"
	install -Dm644 "$here/lcdkit.sysusers" "$sysusers"
	[[ -z $DESTDIR ]] || return 0
	getent group lcd >/dev/null || groupadd --system lcd
	[[ ! -S /run/udev/control ]] || udevadm control --reload
}

# The group stays, as files may still belong to it.
uninstall_rules()
{
	rm -f "$rules" "$sysusers"
}

install_overlays()
{
	command -v dtc >/dev/null || { missing overlays "dtc (device-tree-compiler)" && return; }
	"$TOP/tools/dt/build.sh" raspberrypi "$scratch/overlays"
	install -Dm644 -t "$prefix/share/lcdkit/overlays" "$scratch"/overlays/*
	"$here/boot-overlays.sh" add "$scratch/overlays"
}

uninstall_overlays()
{
	"$here/boot-overlays.sh" remove "$prefix/share/lcdkit/overlays"
	rm -rf "$prefix/share/lcdkit"
}

# install_program NAME MAN-PAGE [VARIABLE=VALUE]...
install_program()
{
	make -s -C "$TOP/tools" -f programs.mk O="$scratch" CC="${CC:-${CROSS_COMPILE:-}gcc}" \
		"${@:3}" "$scratch/$1"
	install -Dm755 -t "$prefix/bin" "$scratch/$1"
	install -Dm644 -t "$prefix/share/man/man1" "$2"
}

# A compiler that is only meant for kernels comes with no C library.
install_command()
{
	local cc=${CC:-${CROSS_COMPILE:-}gcc}

	$cc -E -include stdio.h -x c /dev/null &>/dev/null ||
		{ missing lcdkit "$cc or its C library (libc6-dev)" && return; }
	install_program lcdkit "$TOP/tools/lcdkit/lcdkit.1"
	install -Dm644 "$TOP/tools/lcdkit/completion.bash" "$completion"
	install -Dm644 -t "$units" "$TOP"/tools/lcdkit/*.service
}

uninstall_command()
{
	local unit

	[[ -n $DESTDIR || ! -d /run/systemd/system || ! -f $units/lcdkit-host.service ]] ||
		systemctl disable --now lcdkit-host.service
	for unit in "$TOP"/tools/lcdkit/*.service; do
		rm -f "$units/${unit##*/}"
	done
	rm -f "$prefix/bin/lcdkit" "$prefix/share/man/man1/lcdkit.1" "$completion"
}

install_pattern()
{
	local pkg_config=${PKG_CONFIG:-${CROSS_COMPILE:-}pkg-config}

	"$pkg_config" --exists libdrm 2>/dev/null ||
		{ missing lcdkit-pattern "$pkg_config or its libdrm (libdrm-dev)" && return; }
	install_program lcdkit-pattern "$here/lcdkit-pattern.1" PKG_CONFIG="$pkg_config"
}

uninstall_pattern()
{
	rm -f "$prefix/bin/lcdkit-pattern" "$prefix/share/man/man1/lcdkit-pattern.1"
}

# The pages refer to the ABI pages, the bindings and the examples, so those come too.
install_manual()
{
	uninstall_manual
	install -d "$manual"
	cp -r "$TOP"/Documentation/* "$manual"
	rm "$manual/conf.py"
	chmod -R u=rwX,go=rX "$manual"
}

uninstall_manual()
{
	rm -rf "$manual"
}

missing()
{
	[[ -z $named ]] || die "cannot build $1: $2 is missing"
	say "not installing $1: $2 is missing"
}

verb=$1
shift
named=$*
[[ -n $DESTDIR || $EUID == 0 ]] || die "only root may $verb here: use sudo, or name a DESTDIR="
(($#)) || set -- modules rules overlays command pattern manual
for part; do
	"${verb}_$part"
done
