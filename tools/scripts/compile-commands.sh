#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Write compile_commands.json, for clangd, from the virtual board's build: the
# drivers, the models, the KUnit suites and the programs.

. "$(dirname "$0")/common.sh"

build=$("$TOP/tools/testing/sim/build.sh")

# Both print "directory TAB command". Kbuild saw the sources through links.
module_commands()
{
	find "$build/src" -name '.*.o.cmd' ! -name '*.mod.o.cmd' -exec head -qn 1 {} + |
		sed -n "s|^[^ ]* := *\(gcc .* -c .*\)|$build/kernel\t\1|p" |
		sed "s|$build/src|$TOP|g; s/ *;.*//"
}

program_commands()
{
	make -snB -C "$TOP/tools" -f programs.mk O="$build/bin" CC=gcc |
		sed -n "s|^gcc |$TOP/tools\t&|p"
}

# An entry for each source of a command. clang refuses some of gcc's -f and -m options.
{ module_commands && program_commands; } | awk -F '\t' '
	{
		gsub(/[\\"]/, "\\\\&", $2)
		count = split($2, words, " ")
		flags = ""
		for (i = 1; i <= count; i++) {
			if (words[i] == "-o" || words[i] == "--param")
				i++
			else if (words[i] !~ /\.c$|^-([fml]|Wp,|-param)/)
				flags = flags words[i] " "
		}
		for (i = 1; i <= count; i++)
			if (words[i] ~ /\.c$/)
				printf "%s\n{\"directory\": \"%s\", \"file\": \"%s\", \"command\": \"%s\"}",
				       entries++ ? "," : "[", $1, words[i],
				       flags "-Wno-unknown-warning-option " words[i]
	}
	END { print "\n]" }' >"$TOP/compile_commands.json"
echo "$TOP/compile_commands.json"
