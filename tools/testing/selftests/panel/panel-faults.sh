#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The panel's driver when packets fail.
#
# board: --append fbcon=map:1

# shellcheck source=tools/testing/selftests/panel/lib.sh
. "$TOP/tools/testing/selftests/panel/lib.sh"

supply_users()
{
	local dir name

	for dir in /sys/class/regulator/*; do
		read -r name <"$dir/name"
		[[ $name != panel-vcc ]] || cat "$dir/num_users"
	done
}

# The model lights only after the whole sequence, so each second attempt proves it.
fails_at_each_packet()
{
	local place result

	host twice
	plug_framebuffer
	turn_off
	for ((place = 0; place < PACKETS_ON; place++)); do
		echo "$1 $place" >"$SIM/dsi0/fault"
		turn_on
		read -r result <"$SIM/dsi0/prepare-result"
		expect "$result" -110 "prepare() with packet $place $1"
		expect_state unpowered
		turn_off
		turn_on
		expect_state lit
		turn_off
	done
	expect_logged 'sending dcs data b9 f1 12 87 failed: -110'
	expect "$(supply_users)" 0
}

test_each_lost_packet_leaves_it_unpowered()
{
	fails_at_each_packet lost
}

test_each_unacknowledged_packet_leaves_it_unpowered()
{
	fails_at_each_packet lost-ack
}

test_backlight_stays_off_after_a_failure()
{
	plug_framebuffer
	echo 'lost 5' >"$SIM/dsi0/fault"
	turn_on
	expect_events 'supply on, reset high, init, reset low, supply off'
	expect_dark
}

test_powers_off_safely_without_its_packets()
{
	local fault place

	plug_framebuffer
	for fault in lost lost-ack dropped; do
		for ((place = 0; place < PACKETS_OFF; place++)); do
			turn_on
			expect_picture
			echo "$fault $place" >"$SIM/dsi0/fault"
			turn_off
			expect_state unpowered
		done
	done
	expect "$(supply_users)" 0
}

# Power the panel on once with the module parameter read_id set.
turn_on_and_read_id()
{
	local parameter=/sys/module/panel_forcelead_fl7703/parameters/read_id

	expect_file $parameter N
	echo 1 >$parameter
	turn_on
	echo 0 >$parameter
}

test_id_is_read_on_request()
{
	plug_framebuffer
	turn_on_and_read_id
	expect_logged "$DEVICE: ID:( [0-9a-f]{2}){3}"
	expect_events 'supply on, .*display on, read da, read db, read dc, picture on, backlight on'
	expect_picture
}

test_id_without_an_answer_is_not_fatal()
{
	plug_framebuffer
	echo "lost $((PACKETS_ON + 1))" >"$SIM/dsi0/fault"
	turn_on_and_read_id
	expect_logged "$DEVICE: ID: no answer \(-110\)"
	expect_picture

	turn_off
	host no-read
	turn_on_and_read_id
	expect_logged "$DEVICE: ID: no answer \(-95\)"
	expect_picture
}

test_short_soak()
{
	soak 50
}

run_cases "$@"
