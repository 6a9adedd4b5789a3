#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# An init code from a file. The model checks the waits, and KUnit has the other bad files.
#
# board: --append fbcon=map:1

. "$TOP/tools/testing/selftests/panel/lib.sh"

NAMED='&panel { firmware-name = "code.bin"; };'

# Write code.bin from the packets on standard input, which are lines of hexadecimal bytes.
write_file()
{
	local -a bytes

	printf %s "$TMPDIR" >/sys/module/firmware_class/parameters/path
	printf 'MIPI DBI\0\0\0\0\0\0\0\1' >"$TMPDIR/code.bin"
	while read -ra bytes; do
		printf %b "$(printf '\\x%s' "${bytes[0]}" "$(printf %x $((${#bytes[@]} - 1)))" \
			"${bytes[@]:1}")"
	done >>"$TMPDIR/code.bin"
}

test_file_replaces_the_built_in_code()
{
	sed 's/^b6 91 91/b6 85 85/' "$INIT_CODE" | write_file
	plug_framebuffer wf0675 "$NAMED"
	turn_on
	expect "$(sent_packets)" "$(sed 's/^b6 91 91/b6 85 85/' "$INIT_CODE")"
	expect_violation wf0675 'command b6 is not as in the init code'
	turn_off
	forget_violations
}

# Version 0.4.0 made this file from the datasheet's code.
test_stored_file_of_format_4_works()
{
	printf %s "$TOP/tools/testing/selftests/overlays/stored/4" \
		>/sys/module/firmware_class/parameters/path
	plug_framebuffer wf0675 '&panel { firmware-name = "init-code.bin"; };'
	turn_on
	expect "$(sent_packets)" "$(<"$INIT_CODE")"
	expect_picture
}

# ends_with PACKETS LEAST MOST: the file ends so, and display on comes that many ms after
# sleep out. The file asks for one lane.
ends_with()
{
	local ms

	{ sed 's/^ba 33/ba 30/' "$INIT_CODE" && tr , '\n' <<<"$1"; } | grep . | write_file
	forget_events
	plug_framebuffer wf0675 "$NAMED $WITH_TE"
	turn_on
	pause 1
	expect_picture
	expect_status on 0
	ms=$(($(time_between 'lp 05 11 00 36' 'display on') / 1000))
	((ms >= $2 && ms <= $3)) || fail "display on came after $ms ms"
	expect_watch te
	detach
}

test_driver_sets_the_lanes_and_keeps_the_least_waits()
{
	ends_with '' 250 253
	ends_with '29' 250 253
	ends_with '11,00 0a,29' 250 254
	ends_with '11,00 c8,00 c8,29,00 32' 400 404
}

test_bad_file_is_not_sent_and_is_tried_again()
{
	write_file <"$INIT_CODE"
	truncate -s -1 "$TMPDIR/code.bin"
	expect_refusal "$NAMED" "init code 'code.bin' ends in the middle of a command"
	detach
	rm "$TMPDIR/code.bin"
	expect_refusal "$NAMED" "init code 'code.bin' is not in /lib/firmware"
	write_file <"$INIT_CODE"
	pause 5
	expect_picture
	expect_status on 1
}

test_restart_reads_the_file_anew_or_keeps_the_last()
{
	write_file <"$INIT_CODE"
	plug_framebuffer wf0675 "$NAMED"
	turn_on
	{ cat "$INIT_CODE" && echo 'bc 47'; } | tee "$TMPDIR/longer" | write_file
	restart
	rm "$TMPDIR/code.bin"
	forget_events
	restart
	expect "$(sent_packets)" "$(<"$TMPDIR/longer")"
	expect_logged 'is not in /lib/firmware; using it as last read'

	# The file system may still be asleep when the panel resumes.
	logged=
	suspend_and_resume
	expect_picture
	! has_logged 'init code' || fail "$logged"
}

add_case refuses_an_empty_name expect_refusal '&panel { firmware-name; };' \
	'firmware-name does not name'

run_cases "$@"
