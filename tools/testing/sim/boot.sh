#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: BUILD=<from build.sh> boot.sh [OPTION]... DIRECTORY COMMAND [ARGUMENT]...
#
# Boot the virtual board and run a command on it. The board sees the host's files
# read-only, and DIRECTORY as $OUT, where it may write and where its kernel.log
# goes. Fails if the command does, or if the kernel reports anything.
#
#   --realtime     let the clock follow the host's, in place of virtual time
#   --interactive  give the command this terminal; implies --realtime
#   --append ARG   add to the kernel's command line
#   --tree FILE    boot this compiled device tree, in place of the virtual board's
#   --timeout S    give up after this many seconds on the host (default 600)

. "$(dirname "$0")/../../scripts/common.sh"

clock=(time-travel=inf-cpu)
input=null
limit=600
tree=$BUILD/dtb/board.dtb
extra=()
while [[ $1 == --* ]]; do
	case $1 in
	--realtime) clock=() ;;
	--interactive) clock=() input=fd:0 limit=0 ;;
	--append) extra+=("$2") && shift ;;
	--tree) tree=$2 && shift ;;
	--timeout) limit=$2 && shift ;;
	*) die "boot.sh: unknown option $1" ;;
	esac
	shift
done
# User-Mode Linux 6.1 hides its modules and its own data from kmemleak.
[[ $(<"$BUILD/kernel/include/config/kernel.release") != 6.1.* ]] || extra+=(kmemleak=off)

mkdir -p "$1"
OUT=$(realpath "$1")
shift

run=$(mktemp -d "$BUILD/run.XXXXXX")
trap 'rm -rf "$run"' EXIT
command=("$@")
export BUILD OUT
declare -p TOP BUILD OUT command >"$run/settings"
for name in TERM "${!LCDKIT_@}"; do
	[[ ! -v $name ]] || declare -p "$name" >>"$run/settings"
done

# ttyS0 is the kernel's log, and ttyS1 the command's terminal. The pipes are there
# because the kernel polls its channels, which a plain file does not allow.
boot()
{
	# The kernel ends by killing its process group, so it needs its own.
	timeout --foreground -s KILL "$limit" setsid -w setpriv --pdeathsig KILL \
		"$BUILD/kernel/linux" mem=768M root=/dev/root rootfstype=hostfs rw \
		init="$BUILD/init" dtb="$tree" uml_dir="$run" \
		kunit.enable=1 kunit.autorun=1 \
		console=ttyS0 con=null ssl=null ssl0=null,fd:3 ssl1="$input,fd:4" \
		"LCDSIM_RUN=$run" "${clock[@]}" "${extra[@]}" 3>&1 2>&1
}

boot_with_log()
{
	{ boot | stdbuf -oL tr -d '\r' >"$OUT/kernel.log"; } 4>&1 | cat || true
}

if [[ $input == null ]]; then
	boot_with_log </dev/null
else
	# The keys go through a pipe too. A kernel that sees a terminal starts a host thread
	# to claim it, which fails, and in Linux 6.1 that thread's printk() races the kernel.
	terminal=$(stty -g)
	stty raw -echo
	exec {keys}< <(exec cat)
	typist=$!
	boot_with_log <&$keys
	kill $typist 2>/dev/null || true
	stty "$terminal"
fi

"$TOP/tools/testing/sim/check-log.sh" "$OUT/kernel.log"
[[ -s $run/status ]] ||
	die "the board stopped, or ran out of time, before $1 ended; see $OUT/kernel.log"
exit "$(<"$run/status")"
