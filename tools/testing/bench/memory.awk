# SPDX-License-Identifier: GPL-2.0-only
#
# From a trace of the slab allocator, the bytes that were asked for and not freed:
# those of the driver and its managed resources, and then all of them.

function field(name)
{
	return match($0, name "=[^ ]*") ? substr($0, RSTART + length(name) + 1,
						 RLENGTH - length(name) - 1) : ""
}

/bytes_req=/ {
	size[field("ptr")] = field("bytes_req")
	ours[field("ptr")] = field("call_site") ~ /lcdkit|devm_/
	next
}

{ delete size[field("ptr")] }

END {
	for (pointer in size) {
		all += size[pointer]
		own += ours[pointer] * size[pointer]
	}
	print own, all
}
