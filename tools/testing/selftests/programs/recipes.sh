# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Reads the recipes from the manual. A recipe is a section. Each literalinclude in it
# is a file, with its place as the caption, and each code-block is commands. A block
# whose caption ends in "at 90 degrees" or "at 270 degrees" is for that rotation alone.

MANUAL=$TOP/Documentation/panel/programs.rst

# One line for each file, "SECTION|ROTATION|file|EXAMPLE|PLACE", and one for each line
# of commands, "SECTION|ROTATION|line|TEXT".
read_manual()
{
	awk -v OFS='|' '
		/^(---+|~~~+)$/ { section = last }
		{ last = $0 }
		/^[^ ]/ { kind = rotation = "" }
		/^\.\. (literalinclude|code-block)::/ { kind = $2; example = $3; next }
		!kind || !NF { next }
		$1 == ":caption:" {
			if (match($0, /[Aa]t (90|270) degrees$/))
				rotation = $(NF - 1)
			sub(/,$/, "", $2)
			if (kind == "literalinclude::")
				print section, rotation, "file", example, $2
		}
		kind == "code-block::" && $1 !~ /^:/ { print section, rotation, "line", substr($0, 4) }
	' "$MANUAL"
}

# recipe_parts SECTION ROTATION file|line
recipe_parts()
{
	read_manual | sed -En "s/^$1\\|($2)?\\|$3\\|//p"
}
