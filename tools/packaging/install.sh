#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: install.sh install|uninstall [PART]...
#
# The parts are "modules" and those in USERSPACE below, which together are "userspace".
# Without a list this does every part, and passes over one whose tools are missing.
# It takes DESTDIR, PREFIX (default /usr/local), KDIR, ARCH, CROSS_COMPILE, LCDPROC_DIR
# and PYTHON_DIR from the environment. Only without DESTDIR does it touch the running system.

. "$(dirname "$0")/lib.sh"

USERSPACE=(rules overlays command pattern selftest lcdproc cme python wheel terminfo manual)

cc=${CC:-${CROSS_COMPILE:-}gcc}
here=$TOP/tools/packaging
export DESTDIR=${DESTDIR:+$(realpath -m "$DESTDIR")}
prefix=$DESTDIR${PREFIX:-/usr/local}
rules=$prefix/lib/udev/rules.d
sysusers=$prefix/lib/sysusers.d/lcdkit.conf
completion=$prefix/share/bash-completion/completions/lcdkit
units=$prefix/lib/systemd/system
manual=$prefix/share/doc/lcdkit
# ncurses does not look in /usr/local.
terminfo=$DESTDIR/usr/share/terminfo
cme_models=$DESTDIR/usr/share/perl5/Config/Model/models
wheels=$prefix/share/python-wheels
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Run depmod, unless this is a staging directory, which has no kernel.
update_index()
{
	[[ ! -f $1/modules.order ]] || depmod -b "${DESTDIR:-/}" "${1##*/}"
}

# Replace the whole folder, since a module of an older version would still be loaded.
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

# Remove the modules of every kernel. This does without KDIR, as the headers may be gone.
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
	install -Dm644 -t "$rules" "$here"/*-lcdkit.rules
	install -Dm644 "$here/lcdkit.sysusers" "$sysusers"
	[[ -z $DESTDIR ]] || return 0
	getent group lcd >/dev/null || groupadd --system lcd
	[[ ! -S /run/udev/control ]] || udevadm control --reload
}

# The group stays, as files may still belong to it.
uninstall_rules()
{
	rm -f "$rules"/[06]0-lcdkit.rules "$sysusers"
}

install_overlays()
{
	command -v dtc >/dev/null || { missing overlays "dtc (device-tree-compiler)" && return; }
	"$TOP/tools/dt/build.sh" raspberrypi "$scratch/overlays"
	install -Dm644 -t "$prefix/share/lcdkit/overlays" "$scratch"/overlays/*
	"$here/boot-overlays.sh" add "$prefix/share/lcdkit/overlays"
}

uninstall_overlays()
{
	"$here/boot-overlays.sh" remove "$prefix/share/lcdkit/overlays"
	rm -rf "$prefix/share/lcdkit"
}

has_header()
{
	$cc -E -include "$1" -x c /dev/null &>/dev/null
}

# can_build NAME: check for a C library, which a compiler meant for kernels lacks.
can_build()
{
	has_header stdio.h || ! missing "$1" "$cc or its C library (libc6-dev)"
}

# install_program NAME MODE DIRECTORY [VARIABLE=VALUE]...
install_program()
{
	make -s -C "$TOP/tools" -f programs.mk O="$scratch" CC="$cc" "${@:4}" "$scratch/$1"
	install -Dm"$2" -t "$3" "$scratch/$1"
}

install_command()
{
	can_build lcdkit || return 0
	install_program lcdkit 755 "$prefix/bin"
	install -Dm644 -t "$prefix/share/man/man1" "$TOP/tools/lcdkit/lcdkit.1"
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
	install_program lcdkit-pattern 755 "$prefix/bin" PKG_CONFIG="$pkg_config"
	install -Dm644 -t "$prefix/share/man/man1" "$TOP/tools/pattern/lcdkit-pattern.1"
}

uninstall_pattern()
{
	rm -f "$prefix/bin/lcdkit-pattern" "$prefix/share/man/man1/lcdkit-pattern.1"
}

install_selftest()
{
	can_build lcdkit-selftest || return 0
	has_header drm/drm.h || has_header libdrm/drm.h ||
		{ missing lcdkit-selftest "drm.h (libdrm-dev)" && return; }
	install_program lcdkit-selftest 755 "$prefix/bin"
	install -Dm644 -t "$prefix/share/man/man1" \
		"$TOP/tools/testing/selftests/drivers/lcdkit/lcdkit-selftest.1"
}

uninstall_selftest()
{
	rm -f "$prefix/bin/lcdkit-selftest" "$prefix/share/man/man1/lcdkit-selftest.1"
}

# Print where LCDd looks for its drivers: its DriverPath, or else the distribution's folder.
lcdproc_dir()
{
	local dir

	dir=$(sed -n 's|^\s*DriverPath\s*=\s*"\?\(/[^"[:space:]]*\).*|\1|Ip' \
		"$DESTDIR"{/usr/local,}/etc/LCDd.conf 2>/dev/null | sed -n 1p) || true
	echo "$DESTDIR${LCDPROC_DIR:-${dir:-/usr/lib/$($cc -print-multiarch 2>/dev/null)/lcdproc}}"
}

install_lcdproc()
{
	can_build lcdkit.so || return 0
	install_program lcdkit.so 644 "$(lcdproc_dir)"
}

# Look in the usual folders too, since DriverPath may have changed.
uninstall_lcdproc()
{
	rm -f "$(lcdproc_dir)/lcdkit.so" "$DESTDIR"/usr/{,local/}lib*/{,*/}lcdproc/lcdkit.so
}

# Tell Debian's cme of the plug-in, or the next upgrade of lcdproc drops it from LCDd.conf.
install_cme()
{
	local dir

	for dir in LCDd LCDd.d; do
		install -Dm644 -t "$cme_models/$dir" "$TOP/tools/lcdproc/cme/$dir/lcdkit.pl"
	done
}

uninstall_cme()
{
	rm -f "$cme_models"/LCDd{,.d}/lcdkit.pl
}

# List the folders that the target's Python imports from, with the best one first.
python_dirs()
{
	[[ -z ${PYTHON_DIR:-} ]] || echo "$DESTDIR$PYTHON_DIR"
	ls -dvr "$prefix"/lib/python3*/{dist,site}-packages 2>/dev/null || true
	ls -dvr "$DESTDIR"/usr/lib/python3*/{dist,site}-packages 2>/dev/null || true
}

install_python()
{
	local dir

	dir=$(python_dirs | sed -n 1p)
	[[ -n $dir ]] || { missing "the Python package" "Python 3 (python3)" && return; }
	rm -rf "$dir"/lcdkit{,.py}
	install -Dm644 -t "$dir/lcdkit" "$TOP"/tools/python/lcdkit/*.py
}

uninstall_python()
{
	local dir

	python_dirs | while read -r dir; do
		rm -rf "${dir:?}/lcdkit"
	done
}

# The Python package once more, for pip to install into a virtual environment.
install_wheel()
{
	command -v python3 >/dev/null || { missing "the wheel" "Python 3 (python3)" && return; }
	python3 "$TOP/tools/python/make-wheel.py" "$(version)" "$scratch"
	uninstall_wheel
	install -Dm644 -t "$wheels" "$scratch"/*.whl
}

uninstall_wheel()
{
	rm -f "$wheels"/lcdkit-*.whl
}

install_terminfo()
{
	command -v tic >/dev/null || { missing lcdkit.ti "tic (ncurses-bin)" && return; }
	tic -o "$scratch" "$TOP/tools/terminfo/lcdkit.ti"
	install -Dm644 -t "$terminfo/l" "$scratch/l/lcdkit"
}

uninstall_terminfo()
{
	rm -f "$terminfo/l/lcdkit"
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
	[[ -z $named ]] || die "cannot install $1: $2 is missing"
	say "not installing $1: $2 is missing"
}

verb=${1:-}
[[ $verb == ?(un)install ]] || die "usage: $0 install|uninstall [PART]..."
shift
named=
case $* in
'') set -- modules "${USERSPACE[@]}" ;;
userspace) set -- "${USERSPACE[@]}" ;;
*) named=1 ;;
esac
for part; do
	[[ " modules ${USERSPACE[*]} " == *" $part "* ]] ||
		die "'$part' is not one of the parts: modules ${USERSPACE[*]}"
done
[[ -n $DESTDIR || $EUID == 0 ]] || die "only root may $verb here: use sudo, or name a DESTDIR="
for part; do
	"${verb}_$part"
done
