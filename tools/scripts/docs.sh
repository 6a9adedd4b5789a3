#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Build the manual in out/html. A warning fails it, as does a fault in its Python.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/common.sh"

"$TOP/tools/scripts/packages.sh" docs
cd "$TOP"
flake8 Documentation
mypy --strict --no-error-summary --cache-dir="$CACHE/mypy" Documentation/conf.py \
	Documentation/examples/*/*.py
sphinx-build -q -E -n -W --keep-going -b html -d out/doctrees Documentation out/html
echo "$TOP/out/html/index.html"
