# SPDX-License-Identifier: GPL-2.0-only
#
# Tables from lcd.sh's lines of "kind driver measure value..." and "kind size columns rows".

function ms(ns)
{
	return ns == "" ? "-" : sprintf(ns < 1e6 ? "%.3f" : "%.2f", ns / 1e6)
}

function ratio(theirs, ours)
{
	return theirs == "" || !ours ? "-" : sprintf("%.2f", theirs / ours)
}

# The ns that the chip takes for one write, at its slowest oscillator.
function busy(kind)
{
	if (kind ~ /native/)
		return 48000 * 210 / 190
	if (kind ~ /st703/)
		return 26300 * 380 / 350
	if (kind ~ /us2066/)
		return 37000 * 505 / 454
	return (kind ~ /ws0010/ ? 35000 : 43000) * 270 / 190
}

function byte_ns(kind)
{
	match(kind, /[14]00/)
	return 9e6 / substr(kind, RSTART, RLENGTH)
}

# The least ns from one write to the next, in whole bytes on the bus.
function least(kind,    byte, bytes)
{
	if (kind ~ /gpio/)
		return busy(kind)

	byte = byte_ns(kind)
	bytes = int((busy(kind) + byte - 1) / byte)
	# Two pulses of two bytes, of which only the first pulse counts towards the wait.
	if (kind ~ /backpack|mcp|plate/)
		return byte * ((bytes > 2 ? bytes : 2) + 2)
	# Three bytes apart means a message each, and so a start condition.
	return byte * bytes + (bytes > 2 ? byte / 9 : 0)
}

# Every cell, and an address for each run of them that the chip's RAM has.
function limit_of_all(kind,    runs, ns)
{
	runs = kind ~ /us2066/ ? rows[kind] : cells[kind] % 80 ? 2 : cells[kind] / 80
	ns = (cells[kind] + runs - 1) * least(kind) + busy(kind)
	# A burst of data lasts to the stop, so an address takes a new message and two control bytes.
	if (kind !~ /gpio/ && least(kind) == byte_ns(kind))
		ns += byte_ns(kind) * (1 + (runs - 1) * (3 + 2 / 9))
	return ns
}

# From write() to the end of one instruction, or of an address and a character.
function limit_of_few(kind, writes,    bytes)
{
	if (kind ~ /gpio/)
		return writes * busy(kind)

	# The chip's address, any register, and a byte for RS to settle; or else control bytes.
	bytes = kind ~ /backpack|mcp|plate/ ? 1 + (kind !~ /backpack/) + 5 * writes - 1 : 1 + 2 * writes
	return (bytes + 1 / 9) * byte_ns(kind) + busy(kind)
}

function limit(kind, measure)
{
	return measure == "all" ? limit_of_all(kind) : limit_of_few(kind, 1 + (measure == "cell"))
}

function table(title, measure, field, with_limit,    i, kind, theirs, ours)
{
	printf "\n%s\n  %-20s %9s %9s %8s%s\n", title, "kind", "mainline", "lcdkit", "ratio",
	       with_limit ? "     limit  beyond" : ""
	for (i = 1; i <= count; i++) {
		kind = kinds[i]
		theirs = value[kind, "mainline", measure, field]
		ours = value[kind, "lcdkit", measure, field]
		if (field >= 4 && kind ~ /gpio/)
			continue
		printf "  %-20s %9s %9s %8s", kind, field < 4 ? ms(theirs) : theirs == "" ? "-" : theirs,
		       field < 4 ? ms(ours) : ours, ratio(theirs, ours)
		print with_limit ? sprintf(" %9s %6.1f%%", ms(limit(kind, measure)),
					   100 * (ours / limit(kind, measure) - 1)) : ""
	}
}

$2 == "size" {
	kinds[++count] = $1
	cells[$1] = $3 * $4
	rows[$1] = $4
}

{
	for (i = 4; i <= NF; i++)
		value[$1, $2, $3, i - 3] = $i
}

END {
	print "Character LCDs at their slowest oscillators, at HZ=" hz ". Times are virtual, in ms."
	table("All cells: from the first instruction to the end of the last", "all", 1, 1)
	table("All cells: from write() to the glass, without a sync", "all", 2)
	table("All cells: CPU time spent spinning", "all", 3)
	table("All cells: bytes written on the bus", "all", 4)
	table("Form feed, whole screen, one cell changed: first to last", "one", 1)
	table("The same: from write() to the glass, without a sync", "one", 2)
	table("The same: bytes written on the bus", "one", 4)
	table("The same: bytes of reading back", "one", 5)
	table("One cell: from write() to the glass, without a sync", "cell", 2, 1)
	table("Blanking a full screen: from write() to the glass, with a sync", "blank", 2)
	table("Shifting a full screen: from write() to the glass, without a sync", "shift", 2, 1)

	printf "\nlcdkit\n  %-20s %12s %12s %12s %8s %12s\n", "kind", "others wait", "idle share",
	       "text back", "memory", "with sysfs"
	for (i = 1; i <= count; i++) {
		kind = kinds[i]
		share = value[kind, "lcdkit", "bus", 1]
		printf "  %-20s %12s %12s %12s %8d %12d\n", kind, ms(value[kind, "lcdkit", "bus", 2]),
		       share ? sprintf("%.2f%%", share / 1e9) : "-",
		       ms(value[kind, "lcdkit", "back", 1]),
		       value[kind, "lcdkit", "memory", 1], value[kind, "lcdkit", "memory", 2]
		if (share = value[kind, "lcdkit", "keys", 1])
			printf "  %-33s %11.2f%%\n", "  with its keys open", share / 1e9
	}
}
