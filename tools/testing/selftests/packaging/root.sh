# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A clean Debian root in $ROOT, of this machine's release, with the virtual board's
# kernel and its headers installed as a distribution would have them.

. "$TOP/tools/scripts/debian.sh"

ROOT=$OUT/root
KERNEL=$(realpath "$BUILD/kernel")
RELEASE=$(<"$KERNEL/include/config/kernel.release")
HEADERS=/usr/src/board-headers

# Print a tarball of a system with apt, sudo, udev and nothing of ours.
clean_system()
(
	local suite tarball

	suite=$(host_suite) || exit
	tarball=$CACHE/roots/$suite.tar
	lock "$tarball.lock"
	if [[ ! -f $tarball ]]; then
		apt-config dump | grep -E '^Acquire::(Check-|https?::Proxy)' >"$tarball.apt" || true
		logged "$tarball.log" mmdebstrap --variant=apt --include=sudo,udev,kmod \
			--aptopt="$tarball.apt" --dpkgopt=force-unsafe-io --format=tar \
			"$suite" "$tarball.part" "deb $(mirror) $suite main"
		mv "$tarball.part" "$tarball"
	fi
	echo "$tarball"
)

# add_kernel RELEASE [HEADERS]: a stand-in for one more installed kernel.
add_kernel()
{
	mkdir -p "$ROOT/lib/modules/$1"
	cp "$KERNEL"/modules.{order,builtin*} "$ROOT/lib/modules/$1"
	cp "$KERNEL/.config" "$ROOT/boot/config-$1"
	[[ -z ${2:-} ]] || ln -s "$2" "$ROOT/lib/modules/$1/build"
}

# pretend COMMAND OPTION ANSWER: in the root, it gives this answer to that option alone.
pretend()
{
	local real

	real=$(mktemp "$ROOT/usr/bin/$1.XXX")
	mv "$ROOT/usr/bin/$1" "$real"
	cat >"$ROOT/usr/bin/$1" <<-EOF
		#!/bin/sh
		[ "\$*" = $2 ] && echo $3 || exec ${real#"$ROOT"} "\$@"
	EOF
	chmod +x "$ROOT/usr/bin/$1"
}

# The headers' Makefile adds ARCH=um, which nothing on a real board has to say.
install_kernel()
{
	local modules=$ROOT/lib/modules/$RELEASE

	mkdir -p "$ROOT$HEADERS" "$ROOT$KERNEL" "$ROOT$(realpath "$KERNEL/source")"
	make -s -C "$KERNEL" ARCH=um INSTALL_MOD_PATH="$ROOT" modules_install
	ln -s "$KERNEL"/{.config,include} "$ROOT$HEADERS"
	printf 'modules modules_install clean:\n\t%s\n' "\$(MAKE) -C $KERNEL ARCH=um \$@" \
		>"$ROOT$HEADERS/Makefile"
	ln -sfn $HEADERS "$modules/build"
	cp "$KERNEL/.config" "$ROOT/boot/config-$RELEASE"
}

# It has a Raspberry Pi's boot partition, and the project's last commit in /srv.
make_root()
{
	local tarball

	tarball=$(clean_system)
	mkdir "$ROOT"
	tar -xf "$tarball" -C "$ROOT"
	cp /etc/{hosts,resolv.conf} "$ROOT/etc"
	install_kernel
	mkdir -p "$ROOT/boot/firmware/overlays"
	touch "$ROOT/boot/firmware/config.txt"
	git clone -q --bare --no-local "$TOP" "$ROOT/srv/lcdkit.git"
}

# Run the shell commands on standard input in the root. No mount outlives them.
in_root()
{
	# shellcheck disable=SC2016 # for the inner shell
	logged "$OUT/root.log" unshare --mount --pid --fork sh -ec '
		mount -t proc proc "$1/proc"
		mount --bind -o ro "$2" "$1$2"
		mount --bind -o ro "$3" "$1$3"
		exec env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/root LC_ALL=C.UTF-8 \
			DEBIAN_FRONTEND=noninteractive chroot "$1" bash -exc "cd; $4" </dev/null
	' - "$ROOT" "$KERNEL" "$(realpath "$KERNEL/source")" "$(</dev/stdin)"
}

# Every file in the root with our name on it, but for the clone and apt's records.
our_files()
{
	(cd "$ROOT" && find boot etc usr var/lib -name '*lcdkit*' -o -name '*fl7703*')
}
