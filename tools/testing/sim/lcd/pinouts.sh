# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The backpacks that can be fitted in place of rig.sh's usual ones.

# The model's interface; the pins of RS, RW, E, DB4 to DB7 and the backlight; the level
# that lights that; and whether RW is wired.
declare -A PINOUTS=(
	[common]='pcf8574      0 1 2 4 5 6 7 3 high yes'
	[robot]='pcf8574       0 1 2 4 5 6 7 3 low  yes'
	[mjkdz]='pcf8574       6 5 4 0 1 2 3 7 low  yes'
	[lcdxio]='pcf8574      4 5 6 0 1 2 3 7 low  yes'
	[adafruit]='mcp23008   1 0 2 3 4 5 6 7 high no'
	[jeelabs]='mcp23008    4 5 6 0 1 2 3 7 high no'
	[widehk]='mcp23008     4 5 7 0 1 2 3 6 high yes'
	[elecfreaks]='mcp23008 7 0 6 5 4 3 2 1 high no'
	[mlt]='mcp23008        1 2 3 4 5 6 7 0 high no'
)

# pinout NAME: set $pinout_model and $pinout_driver to the properties for fit and drive.
# shellcheck disable=SC2034 # for the caller
pinout()
{
	local words

	read -ra words <<<"${PINOUTS[$1]}"
	pinout_model="rs-pin = <${words[1]}>; rw-pin = <${words[2]}>; e-pin = <${words[3]}>;"
	pinout_model+=" data-pins = <${words[*]:4:4}>; backlight-pin = <${words[8]}>;"
	pinout_driver="pin-map = <${words[*]:1:8}>;"
	[[ ${words[10]} == yes ]] || pinout_model+=' rw-grounded;'
	if [[ ${words[9]} == low ]]; then
		pinout_model+=' backlight-low;'
		pinout_driver+=' backlight-active-low;'
	fi
}
