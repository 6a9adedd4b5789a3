#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: check-log.sh FILE
# Fail, and show it, if a kernel log holds a warning or a checker's report.

reports='WARNING:|BUG:|INFO:|ERROR:|Oops|Kernel panic|cut here|Call [Tt]race'
reports+='|ODEBUG: (init|activate|deactivate|destroy|free|assert)|suspected memory leak'

[[ -s $1 ]] || { echo "the kernel wrote no log to $1" >&2 && exit 1; }
grep -aqE "$reports" "$1" || exit 0
echo "the kernel reported a fault; the whole log is in $1" >&2
grep -aE -m1 -B3 -A45 "$reports" "$1" >&2
exit 1
