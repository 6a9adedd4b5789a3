#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Debian 11's Linux 5.10 for arm64 in QEMU. User-Mode Linux had no device tree then.
# The cases are those of the other suites that need no overlay of their own.
#
# board: none
# build: none
# needs: board cross qemu
# slow

KERNEL_SUITE=bullseye
. "$TOP/tools/testing/matrix/two-cpus.sh"

# The cases wait for set times, so count time in instructions, whatever this machine's load.
QEMU+=(-icount 'shift=2,sleep=off')
DISPLAYS+=(wf0675)
PROGRAMS+=(lcdkit-selftest lcdsim-contacts)
STOCK_MODULES+=(gpu/drm/drm_kms_helper media/cec/core/cec regulator/fixed leds/leds-gpio
		input/evdev input/touchscreen/goodix)

PANEL=(probe_leaves_the_panel_alone sends_the_init_code_in_low_power_mode comes_back_from_blanking
       is_off_in_suspend_and_lit_after)
RECOVERY=(restart_returns_when_it_is_done missed_start_is_mended_by_default
	  power_mode_shows_a_reset_and_a_hang)

test_lcds_and_panel()
{
	install -D /dev/stdin "$GUEST/etc/modprobe.d/goodix.conf" <<<'alias goodix_ts goodix'
	run_on_two_cpus '5\.10\..* SMP' lcd/device/lcd-concurrency lcd/text/lcd-text \
		kernels/on-oldest "panel/panel ${PANEL[*]}" "panel/panel-recovery ${RECOVERY[*]}" \
		'panel/touch five_fingers_one_at_a_time'
}

run_cases "$@"
