# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For scripts that run on the virtual board: overlays, drivers and models.

# What follows loads modules, which must never happen on the host.
if ! grep -qs lcdsim,board /sys/firmware/devicetree/base/compatible; then
	echo "$0 runs on the virtual board only" >&2
	exit 1
fi

SIM=/sys/kernel/debug/lcdsim

# Apply the overlays that overlays.sh made, by name.
attach()
{
	local name

	for name; do
		echo "$BUILD/dtb/$name.dtbo" >$SIM/overlay-push
	done
}

# Apply the overlay whose source, less its header, is on standard input.
overlay()
{
	dtc -q -O dtb -o "$TMPDIR/overlay.dtbo" <<<"/dts-v1/; /plugin/; $(</dev/stdin)"
	echo "$TMPDIR/overlay.dtbo" >$SIM/overlay-push
}

# attach_with NAME CHANGES: apply one of those, with more source after its own.
attach_with()
{
	local source

	source=$(<"$BUILD/dtb/$1.dtsi")
	overlay <<<"${source#*/plugin/;} $2"
}

# Remove the overlay that was applied last. Fails if there is none.
detach()
{
	echo >$SIM/overlay-pop
} 2>/dev/null

# Wait for $1 seconds. Starting sleep(1) would cost more than the wait.
pause()
{
	read -rt "$1" -u "$never" || true
}
exec {never}<> <(:)

# Print each model's violations of its datasheet, and fail if there are any.
no_violations()
{
	local file count status=0

	for file in "$SIM"/*/violations; do
		[[ -e $file ]] || continue
		read -r count <"$file"
		((count)) || continue
		echo "${file#"$SIM"/}: $(<"$file")"
		status=1
	done
	return $status
}

forget_violations()
{
	local file

	for file in "$SIM"/*/violations; do
		[[ ! -e $file ]] || echo >"$file"
	done
}
