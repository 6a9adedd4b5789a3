# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The harness for real programs on the panel. A suite starts on the host, and ends with
# run_programs "$@", which moves it to the board. There the programs run in a chroot,
# as an ordinary user, so it does not matter where the checkout and the cache are.

if [[ -n ${SUITE_ON_HOST:-} ]]; then
	. "$TOP/tools/testing/selftests/programs/system.sh"
	. "$TOP/tools/testing/selftests/lib/cases.sh"
	run_programs() { boot_suite "$@"; }
	return
fi

. "$TOP/tools/testing/selftests/panel/lib.sh"
. "$TOP/tools/testing/selftests/programs/recipes.sh"

ROOT=/run/system
USER_HOME=$ROOT/home/kiosk
# Near each corner, and off the middle, where a pointer may be.
POINTS=({25,454}','{37,1242} '150,400')
# How many pixels a touch may be off along the long side; see expect_touch.
TOUCH_SLACK=3

run_programs()
{
	run_cases "$@"
}

# The unpacked system is read-only, and none of its packages' scripts have run.
mount_system()
{
	local dir

	mkdir "$ROOT"
	mount -n --bind "$LCDKIT_SYSTEM" "$ROOT"
	for dir in proc sys dev; do
		mount -n --rbind /$dir "$ROOT/$dir"
	done
	for dir in etc home run tmp var; do
		mount -n -t tmpfs tmpfs "$ROOT/$dir"
	done
	cp -r "$LCDKIT_SYSTEM/etc" "$ROOT"
	mkdir -p "$ROOT"/var/{log,lib/xkb}
	printf '%s\n' root:x:0:0::/root:/bin/sh kiosk:x:1000:1000::/home/kiosk:/bin/sh \
		>"$ROOT/etc/passwd"
	printf '%s\n' root:x:0: video:x:44: input:x:101: render:x:102: kiosk:x:1000: \
		>"$ROOT/etc/group"
}

# as USER COMMANDS [VARIABLE]: become a shell in the system, which runs these commands.
as()
{
	exec setsid env -i PATH=/home/kiosk:/usr/bin:/usr/sbin:/bin:/sbin LC_ALL=C.UTF-8 \
		HOME=/home/kiosk XDG_RUNTIME_DIR=/home/kiosk/run SYSTEMD_IGNORE_CHROOT=1 \
		WLR_RENDERER=pixman "${ENVIRONMENT[@]}" "${@:3}" \
		/usr/sbin/chroot --userspec="$1" --groups=44,101 "$ROOT" /bin/sh -ec "cd; $2"
}

# start COMMANDS [USER]: run them until the case ends, with their output in $LOG.
start()
{
	as "${2:-1000:1000}" "$1" OF_THE_CASE=1 >>"$LOG" 2>&1 &
}

as_root()
{
	(as 0:0 "$1")
}

# libinput learns from udev what a device is, and compositors get devices from seatd.
# A suite that starts seatd itself sets OWN_SEATD.
suite_setup()
{
	modprobe -a panel-forcelead-fl7703 goodix_ts
	mount_system
	mkdir "$USER_HOME"
	as 0:0 /lib/systemd/systemd-udevd &>"$OUT/udevd.log" &
	await test -S "$ROOT/run/udev/control"
	[[ -e $ROOT/usr/sbin/seatd && ! -v OWN_SEATD ]] || return 0
	as 0:0 'seatd -g video' &>"$OUT/seatd.log" &
	await test -S "$ROOT/run/seatd.sock"
}

# HDMI has fb0, as it was plugged in at boot. It is unplugged now.
be_a_pi_5()
{
	attach pi5
	echo off >/sys/class/drm/card1-HDMI-A-1/status
	OUTPUT=DSI-2
}

# A recipe is tried twice: at 90 degrees as on a Pi 5, and at 270 as on other boards.
# shellcheck disable=SC2154 # run_cases has the case's name
setup()
{
	LOG=$OUT/$name.log
	truncate -s 0 "$LOG" "$TMPDIR/installed"
	rm -rf "$USER_HOME"
	cp -r "$OUT/files" "$USER_HOME"
	mkdir -m 700 "$USER_HOME/run"
	host defaults
	OUTPUT=DSI-1
	[[ $name != *_at_90 ]] || be_a_pi_5
	trap '(($? == 0)) || keep_evidence' EXIT
}

# A case that fails leaves a picture of the panel beside its log.
keep_evidence()
{
	cat "$PANEL/glass.ppm" >"${LOG%.log}.ppm"
	tail -n 15 "$LOG"
}

# Sends the signal $1 to all that the case has started, and succeeds if nothing is left.
# Xorg leaves its process group, so the processes are known by their environment.
all_have_ended()
{
	local processes

	processes=$(grep -slz ^OF_THE_CASE= /proc/[0-9]*/environ | cut -d/ -f3 || true)
	# shellcheck disable=SC2086 # several numbers
	[[ -z $processes ]] || { kill "-$1" $processes 2>/dev/null || true; }
	[[ -z $processes ]]
}

teardown()
{
	all_have_ended TERM || await all_have_ended 0 || await all_have_ended KILL
	xargs -r rm -f <"$TMPDIR/installed"
	while detach; do :; done
	expect_state unpowered
	# The kernel frees the card a little later, and the next case needs its number.
	pause 1
}

# Give the case's program the name that the manual uses.
your_program()
{
	cp "$1" "$USER_HOME/your-program"
}

# follow SECTION ROTATION: put a recipe's files in their places, and its commands
# in $COMMANDS. As the manual says, rc.xml gets the name of the output.
follow()
{
	local files example place

	files=$(recipe_parts "$1" file)
	COMMANDS=$(recipe_parts "$1" line | for_rotation "$2")
	[[ -n $files$COMMANDS ]] || fail "the manual has no recipe '$1'"
	[[ -n $files ]] || return 0
	while IFS='|' read -r example place; do
		place=${place#\~/}
		[[ $place == /* ]] || place=/home/kiosk/$place
		mkdir -p "$(dirname "$ROOT$place")"
		for_rotation "$2" <"$TOP/Documentation/$example" |
			sed "/mapToOutput/s/DSI-2/$OUTPUT/" >>"$ROOT$place"
		echo "$ROOT$place" >>"$TMPDIR/installed"
	done <<<"$files"
}

# mount_panel ROTATION [WIDTH] [CHANGES]: once the files are in place, as a reboot would.
mount_panel()
{
	local overlay=wf0675 changes="&panel { rotation = <$1>; }; ${3:-}"

	ROTATION=$1 WIDTH=${2:-480}
	((WIDTH == 480)) || overlay=wf0675-480 changes+=$AT_600
	chown -R 1000:1000 "$USER_HOME"
	as_root 'udevadm control --reload'
	plug $overlay "$changes"
	await touchscreen_exists
	as_root 'udevadm settle'
}

# run_recipe SECTION ROTATION
run_recipe()
{
	follow "$@"
	mount_panel "$2"
	start "$COMMANDS"
}

# Where the glass's pixel X,Y is in an upright picture, as "X Y".
upright()
{
	local x=${1%,*} y=${1#*,} right=$((WIDTH - 1)) bottom=1279

	case $ROTATION in
	0) echo "$x $y" ;;
	90) echo "$y $((right - x))" ;;
	180) echo "$((right - x)) $((bottom - y))" ;;
	270) echo "$((bottom - y)) $x" ;;
	esac
}

glass_shows()
{
	seen=$(glass "${POINTS[@]}")
	[[ $seen == "$1" ]]
}

# The program draws the map, in which each pixel has its own place as its colour. So
# these few pixels show that the picture is upright, and neither scaled nor moved.
expect_map()
{
	local point seen colours=()

	for point in "${POINTS[@]}"; do
		# shellcheck disable=SC2046,SC2183 # two numbers
		colours+=("$(printf %03x%03x $(upright "$point"))")
	done
	await glass_shows "${colours[*]}" || expect "$seen" "${colours[*]}" 'the picture'
}

# Whether the log has touches after its first $1 lines. They go to $touch, as "X Y".
has_touch()
{
	touch=$(sed -En "$(($1 + 1)),\$s/.*touch (-?[0-9]+ -?[0-9]+)\$/\\1/p" "$LOG")
	[[ -n $touch ]]
}

# The program prints "touch X Y" for a finger. libinput rounds a turned touch to the
# sensor's 480 steps across, each of which is then nearly three pixels long.
expect_touch()
{
	local point lines touch x y true_x true_y

	for point in "${POINTS[@]}"; do
		lines=$(wc -l <"$LOG")
		fingers "0=$point"
		fingers 0=up
		await has_touch "$lines"
		read -r x y <<<"${touch##*$'\n'}"
		read -r true_x true_y < <(upright "$point")
		[[ $((x - true_x)),$((y - true_y)) =~ ^-?[0-$TOUCH_SLACK],-?[01]$ ]] ||
			fail "a finger on $true_x $true_y was reported at $x $y"
	done
}

has_socket()
{
	compgen -G "$USER_HOME/run/wayland-?" >/dev/null
}

# compositor COMMANDS [USER]: start one, and a client, and check both picture and touch.
compositor()
{
	your_program "$BUILD/bin/lcdsim-wayland-map"
	start "$@"
	await has_socket
	await panel_is lit
	start "WAYLAND_DISPLAY=$(basename "$USER_HOME"/run/wayland-?) your-program" "${@:2}"
	expect_map
	expect_touch
}

# cage_recipe SECTION ROTATION: cage starts its client itself.
cage_recipe()
{
	follow 'The udev rule for touch' "$2"
	your_program "$BUILD/bin/lcdsim-wayland-map"
	run_recipe "$@"
	expect_map
	expect_touch
}
