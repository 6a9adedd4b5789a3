#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: shell-on-board.sh ROWS COLUMNS
# The board's half of make shell.

# shellcheck source=tools/sim/guest.sh
. "$TOP/tools/sim/guest.sh"

VIEW_ROWS=11

modprobe -a lcdkit-gpio lcdkit-pcf8574 lcdkit-amc2004 panel-forcelead-fl7703 goodix_ts
attach cfah1602a nju6423b backpack amc2004ar wf0675

stty sane iutf8 rows "$1" columns "$2"
printf '\e[2J\e[%d;%dr\e[%dH' $((VIEW_ROWS + 1)) "$1" $((VIEW_ROWS + 1))
cat <<END
Above are /dev/lcd, lcd1, lcd2 and lcd3. The models are in \$SIM, and files in
this directory stay on the host. Try these, and leave with exit:
  echo 'Hello, 23.5°C' >/dev/lcd
  echo brown-out >\$SIM/cfah1602a/fault
END

lcdsim-show watch cfah1602a nju6423b backpack amc2004ar &
SIM=$SIM PS1='board# ' bash --norc -i
kill $!
