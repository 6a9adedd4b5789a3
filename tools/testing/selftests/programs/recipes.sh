# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Reads the recipes from the manual. A recipe is a section. Each literalinclude in it
# is a file, with its place as the caption, and each code-block is commands.

MANUAL=$TOP/Documentation/panel/programs.rst

# One line for each file, "SECTION|file|EXAMPLE|PLACE", and one for each line of
# commands, "SECTION|line|TEXT".
read_manual()
{
	awk -v OFS='|' '
		/^(---+|~~~+)$/ { section = last }
		{ last = $0 }
		/^[^ ]/ { kind = "" }
		/^\.\. (literalinclude|code-block)::/ { kind = $2; example = $3; next }
		kind == "literalinclude::" && $1 == ":caption:" { print section, "file", example, $2 }
		kind == "code-block::" && NF { print section, "line", substr($0, 4) }
	' "$MANUAL"
}

# recipe_parts SECTION file|line
recipe_parts()
{
	read_manual | sed -n "s/^$1|$2|//p"
}

# Copy a recipe. At the rotation 270, make the changes that its comments ask for.
for_rotation()
{
	local text changes=

	text=$(cat)
	(($1 != 270)) ||
		changes=$(sed -n 's|^# At 270 degrees, change "\(.*\)" to "\(.*\)".$|s/\1/\2/|p' <<<"$text")
	sed "$changes" <<<"$text"
}
