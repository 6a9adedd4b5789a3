// SPDX-License-Identifier: GPL-2.0-only
/* The search of one bus. */

#include <err.h>
#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../i2c/bus.h"
#include "../../lib/util.h"
#include "detect.h"

/* An ETIMEDOUT that comes sooner than this means a missing acknowledge, not a stuck bus. */
#define REAL_TIMEOUT_MS	50

/**
 * struct scan - a bus that is being searched
 * @fd: its device file
 * @bus: its number
 * @yes: write without asking
 * @empty_writes: whether a write of no bytes shows that a chip is there
 * @vacant: an address at which nothing has answered, or 0
 */
struct scan {
	int fd, bus;
	bool yes;
	enum { UNTESTED, USEFUL, USELESS } empty_writes;
	int vacant;
};

bool address_is_searched(int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

static bool select_address(const struct scan *scan, unsigned long address)
{
	return !ioctl(scan->fd, I2C_SLAVE, address);
}

static bool may_write(const struct scan *scan, int address)
{
	char answer[16] = "";

	if (scan->yes)
		return true;

	if (isatty(STDIN_FILENO)) {
		fprintf(stderr,
			"To find out what is at %#x on bus %d, lcdkit must write to it. If it is an\n"
			"expander that controls relays, they will switch. Go on? [y/N] ",
			address, scan->bus);
		if (scanf("%15[^\n]%*[^\n]", answer) != EOF)
			getchar();
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
	}
	tally.unprobed++;

	return false;
}

static void identify(const struct scan *scan, int address, int first)
{
	struct finding found;
	int bus = scan->bus;

	if (!may_write(scan, address)) {
		heading(bus, address, "something answers; nothing was written to it");
		return;
	}

	found = probe_expander(scan->fd, address, first);
	if (found.chip == FAILED) {
		heading(bus, address, "a transfer failed midway; check the wires, and try again");
		tally.faults++;
	} else if (found.pinout) {
		advise_backpack(bus, address, &found);
	} else if (found.chip == MCP23017) {
		advise_plate(bus, address);
	} else if (address >= NATIVE_FIRST) {
		advise_native(bus, address, true);
	} else {
		heading(bus, address, "not a display: it is neither a PCF8574 nor an MCP23008");
	}
}

/*
 * Probe for a chip with a zero-length write, which changes nothing. Some adapters cannot make
 * one, and some report success without using the bus, as i2c-brcmstb does on a Raspberry Pi's
 * HDMI ports. On those it takes a write of one byte, and so the user's permission.
 */
static bool acknowledges(struct scan *scan, int address)
{
	if (scan->empty_writes != USELESS && send_nothing(scan->fd, address) < 0) {
		if (errno != EOPNOTSUPP && errno != EINVAL)
			return false;
		scan->empty_writes = USELESS;
	}

	if (scan->empty_writes == UNTESTED) {
		scan->empty_writes = scan->vacant && select_address(scan, scan->vacant) &&
				     send_nothing(scan->fd, scan->vacant) < 0 ? USEFUL : USELESS;
		select_address(scan, address);
	}

	/* Otherwise send 0x00, which a controller takes as a control byte with no data. */
	return scan->empty_writes == USEFUL ||
	       (may_write(scan, address) && send_byte(scan->fd, 0x00) >= 0);
}

/*
 * Read a byte. Some drivers, such as the CP2112's, report a missing acknowledge as a time-out,
 * so errno is ETIMEDOUT only if two attempts have each taken as long as a real one does.
 */
static int read_first_byte(int fd)
{
	long long start;
	int tries, byte;

	for (tries = 0; tries < 2; tries++) {
		start = now_ms();
		byte = receive_byte(fd);
		if (byte >= 0 || errno != ETIMEDOUT)
			break;
		if (now_ms() - start < REAL_TIMEOUT_MS) {
			errno = ENXIO;
			break;
		}
	}

	return byte;
}

/* Returns false if the bus itself is at fault. */
static bool scan_address(struct scan *scan, int address)
{
	int first;

	if (report_known(scan->bus, address) || !address_is_searched(address))
		return true;
	if (!select_address(scan, address)) {
		heading(scan->bus, address, "in use on the other side of a multiplexer; skipped");
		tally.taken++;
		return true;
	}

	if (address != NEVER_READ) {
		first = read_first_byte(scan->fd);
		if (first >= 0) {
			identify(scan, address, first);
			return true;
		}
		if (errno == ETIMEDOUT || errno == EAGAIN)
			return false;
	}

	if (address < NATIVE_FIRST)
		scan->vacant = address;
	else if (acknowledges(scan, address))
		advise_native(scan->bus, address, false);

	return true;
}

void scan_bus(int bus, bool yes, bool named)
{
	struct scan scan = { .fd = open_bus(bus), .bus = bus, .yes = yes };
	const char *trouble = NULL;
	unsigned long functions = 0;
	int address;

	if (scan.fd < 0) {
		trouble = bus_trouble();
	} else if (ioctl(scan.fd, I2C_FUNCS, &functions) || ~functions & I2C_FUNC_SMBUS_BYTE) {
		errno = EOPNOTSUPP;
		trouble = format("%s, so it cannot be searched; 'lcdkit attach' may still work",
				 bus_trouble());
	}
	if (!(functions & I2C_FUNC_SMBUS_QUICK))
		scan.empty_writes = USELESS;

	for (address = ADDRESS_FIRST; !trouble && address <= ADDRESS_LAST; address++)
		if (!scan_address(&scan, address))
			trouble = format("%m; SDA or SCL may be held low, or have no pull-up");

	if (trouble) {
		warnx("/dev/i2c-%d: %s", bus, trouble);
		/* An adapter that lacks byte transfers is a fault only if named: PCs have many. */
		tally.faults += named || scan.fd < 0 || !(~functions & I2C_FUNC_SMBUS_BYTE);
	}
	close(scan.fd);
}
