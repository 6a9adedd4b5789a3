# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash

rig_with_keys()
{
	rig plate-100 16x2
}

# press KEY...: on the plate in slot 0.
press()
{
	local key

	for key; do
		echo "$key" >"$SIM/lcd0/keys"
		pause 0.2
		echo >"$SIM/lcd0/keys"
		pause 0.3
	done
}
