# SPDX-License-Identifier: GPL-2.0-only
#
# Tables from lcd.sh's lines of "bus driver measure value...".

function ms(ns)
{
	return ns == "" ? "-" : sprintf(ns < 1e6 ? "%.3f" : "%.2f", ns / 1e6)
}

function ratio(theirs, ours)
{
	return theirs == "" ? "-" : sprintf("%.2f", theirs / ours)
}

# The ns that the chip takes for one write, at 190 kHz.
function busy(bus)
{
	return bus ~ /native/ ? 48000 * 210 / 190 : 43000 * 270 / 190
}

# The least ns from one write to the next, in whole bytes on the bus.
function least(bus,    khz, byte, chip, bytes)
{
	chip = busy(bus)
	if (bus ~ /gpio/)
		return chip

	khz = bus
	sub(/[a-z]*/, "", khz)
	byte = 9e6 / khz
	bytes = int((chip + byte - 1) / byte)
	# Two pulses of two bytes, of which only the first pulse counts towards the wait.
	if (bus ~ /backpack/)
		return byte * ((bytes > 2 ? bytes : 2) + 2)
	# Three bytes apart means a message each, and so a start condition.
	return byte * bytes + (bytes > 2 ? byte / 9 : 0)
}

function table(title, measure, field, with_limit,    i, bus, theirs, ours)
{
	printf "\n%s\n  %-12s %9s %9s %7s%s\n", title, "bus", "mainline", "lcdkit", "ratio",
	       with_limit ? "     limit" : ""
	for (i = 1; i <= count; i++) {
		bus = buses[i]
		theirs = value[bus, "mainline", measure, field]
		ours = value[bus, "lcdkit", measure, field]
		if (field == 4 && bus ~ /gpio/)
			continue
		printf "  %-12s %9s %9s %7s", bus, field == 4 ? (theirs ? theirs : "-") : ms(theirs),
		       field == 4 ? ours : ms(ours), ratio(theirs, ours)
		print with_limit ? sprintf(" %9s", ms(80 * least(bus) + busy(bus))) : ""
	}
}

{
	if (!($1 in seen))
		buses[++count] = $1
	seen[$1]
	for (i = 4; i <= NF; i++)
		value[$1, $2, $3, i - 3] = $i
}

END {
	print "Character LCDs: a 20x4 at its slowest oscillator. Times are virtual, in ms."
	table("All 80 cells: from the first instruction to the end of the last", "all", 1, 1)
	table("All 80 cells: from write() to the glass, without a sync", "all", 2)
	table("All 80 cells: CPU time spent spinning", "all", 3)
	table("All 80 cells: bytes on the bus", "all", 4)
	table("Form feed, whole screen, one cell changed: first to last", "one", 1)
	table("The same: from write() to the glass, without a sync", "one", 2)
	table("The same: bytes on the bus", "one", 4)

	printf "\nlcdkit\n  %-12s %16s %16s %14s %18s\n", "bus", "others wait, ms",
	       "refresh's share", "memory, bytes", "with sysfs & co."
	for (i = 1; i <= count; i++) {
		bus = buses[i]
		share = value[bus, "lcdkit", "bus", 1]
		printf "  %-12s %16s %16s %14d %18d\n", bus, ms(value[bus, "lcdkit", "bus", 2]),
		       share ? sprintf("%.2f%%", share / 1e9) : "-",
		       value[bus, "lcdkit", "memory", 1], value[bus, "lcdkit", "memory", 2]
	}
}
