#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Build the manual in out/html. A warning fails it, as does a fault in any of our Python.

. "$(dirname "$0")/common.sh"

"$TOP/tools/scripts/packages.sh" docs
cd "$TOP"
mapfile -t python < <(find Documentation tools -name '*.py')
flake8 "${python[@]}"
mypy --strict --no-error-summary --cache-dir="$CACHE/mypy" "${python[@]}"
sphinx-build -q -E -n -W --keep-going -b html -d out/doctrees Documentation out/html
echo "$TOP/out/html/index.html"
