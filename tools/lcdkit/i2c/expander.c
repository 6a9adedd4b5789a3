// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells the expanders apart, and finds how a backpack is wired. Until a chip is
 * known it gets messages of one byte, which to most chips only select a register.
 */

#include "bus.h"
#include "expander.h"
#include "../../lib/util.h"

/* The pins that are E in one PCF8574 pinout or another. */
#define ANY_E			0x54

#define MCP_LAST_ADDRESS	0x27
#define US2066_LAST_ADDRESS	0x3d

enum mcp23008_register { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO };

/* An MCP23017 interleaves these registers for its ports A and B. */
#define MCP23017_IODIRB		0x01
#define MCP23017_DEFVALB	0x07
/* In IOCON: it has port A's registers where an MCP23008 has its own. An MCP23008 lacks this. */
#define MCP23017_BANK		0x80

struct probe {
	int fd;
	bool failed;
};

static int checked(struct probe *probe, int result)
{
	probe->failed |= result < 0;

	return result;
}

/* On a PCF8574 this sets the pins and reads their levels; elsewhere it reads a register. */
static int exchange(struct probe *probe, int byte)
{
	return checked(probe, send_and_receive(probe->fd, byte));
}

static int pin(const struct pinout *pinout, enum pin signal)
{
	return 1 << pinout->pins[signal];
}

/* Test whether the pins follow what is written. It uses P0, which nothing else drives. */
static bool is_pcf8574(int fd, int address, int first)
{
	/* Rule out a US2066 first, with a control byte after which it reads as "not busy". */
	if ((address | 1) == US2066_LAST_ADDRESS && send_and_receive(fd, 0x80) != 0x80)
		return false;

	/* Lower E before the data lines, because a PCF8574 powers up with E high. */
	if (first & ANY_E)
		send_byte(fd, first & ~ANY_E);

	return send_and_receive(fd, 0x00) == 0x00 && send_and_receive(fd, 0x01) == 0x01 &&
	       (send_and_receive(fd, 0x03) | 0x02) == 0x03;
}

/*
 * Read the LCD's status through @pinout. If that is right, the busy flag pulls DB7
 * low in one of two pulses. RW stays high in every pinout, so nothing is written.
 * Where RW is grounded, the pulses write 0xff, which only sets the address.
 */
static bool lcd_answers(struct probe *probe, const struct pinout *pinout)
{
	int idle = 0xff & ~pin(pinout, PIN_RS) & ~pin(pinout, PIN_E);
	int before, during = 0xff, i;

	before = exchange(probe, idle);
	for (i = 0; i < 2; i++) {
		during &= exchange(probe, idle | pin(pinout, PIN_E));
		before &= exchange(probe, idle);
	}

	return before & ~during & pin(pinout, PIN_D7);
}

static void probe_pcf8574(struct probe *probe, int first, struct finding *found)
{
	const struct pinout *pinout;
	int levels, port = first;

	/* Find the pins that stay low, as the base of a backlight's NPN transistor does. */
	levels = exchange(probe, 0xff & ~ANY_E);

	for (pinout = pinouts; pinout->name && !found->pinout_known; pinout++) {
		if (streq(pinout->expander, "PCF8574") && lcd_answers(probe, pinout)) {
			found->pinout = pinout;
			found->pinout_known = true;
		}
	}
	if (!found->pinout_known)
		found->pinout = find_pinout("PCF8574", levels & 0x80 ? "common" : "mjkdz");

	pinout = found->pinout;
	found->polarity_known = !(levels & pin(pinout, PIN_BACKLIGHT));
	found->active_low = !found->polarity_known;

	/* Leave an LCD idle with its backlight on. Otherwise restore the levels first read. */
	if (found->pinout_known)
		port = found->active_low ? 0 : pin(pinout, PIN_BACKLIGHT);
	exchange(probe, 0xff & ~ANY_E);
	exchange(probe, port);
}

/* Whether a register that reads 0 keeps a value. It is 0 again afterwards. */
static bool is_writable(struct probe *probe, int reg)
{
	bool kept;

	checked(probe, write_register(probe->fd, reg, 0x5a));
	kept = exchange(probe, reg) == 0x5a;
	checked(probe, write_register(probe->fd, reg, 0));

	return kept;
}

/* Tell an MCP23008 from an MCP23017, by registers that a display's driver leaves at 0. */
static int which_mcp(struct probe *probe)
{
	static const int unused[] = { GPINTEN, DEFVAL, INTCON, INTF };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(unused); i++)
		if (send_and_receive(probe->fd, unused[i]))
			return OTHER;

	if (!is_writable(probe, DEFVAL))
		return OTHER;

	if (exchange(probe, IOCON) & MCP23017_BANK)
		return MCP23017;

	/* Test for an MCP23017. On an MCP23008 these are IPOL (0) and INTF (read-only). */
	if (exchange(probe, MCP23017_IODIRB) || is_writable(probe, MCP23017_DEFVALB))
		return MCP23017;

	return MCP23008;
}

/* Read an MCP23008's port while these pins are inputs with pull-ups. Then put them back. */
static int pulled_up_levels(struct probe *probe, int pins)
{
	int directions = exchange(probe, IODIR), pull_ups = exchange(probe, GPPU), levels;

	if (probe->failed)
		return -1;

	checked(probe, write_register(probe->fd, GPPU, pull_ups | pins));
	checked(probe, write_register(probe->fd, IODIR, directions | pins));
	levels = exchange(probe, GPIO);
	checked(probe, write_register(probe->fd, IODIR, directions));
	checked(probe, write_register(probe->fd, GPPU, pull_ups));

	return levels;
}

/*
 * Guess the pinout from the backlight's pin, which its transistor holds low against a pull-up.
 * Most of these boards ground RW, so the LCD cannot be asked.
 */
static void probe_mcp23008(struct probe *probe, struct finding *found)
{
	int levels = pulled_up_levels(probe, 0xff);
	const struct pinout *pinout;

	found->pinout = find_pinout("MCP23008", NULL);

	/* Detect WIDE.HK's board. It wires RW, so the LCD now drives some of GP0 to GP3 low. */
	if (__builtin_popcount(~levels & 0x0f) > 1) {
		found->pinout = find_pinout("MCP23008", "widehk");
		return;
	}

	for (pinout = pinouts; pinout->name && !found->polarity_known; pinout++) {
		if (streq(pinout->expander, "MCP23008") && !(levels & pin(pinout, PIN_BACKLIGHT))) {
			found->pinout = pinout;
			found->polarity_known = true;
		}
	}
}

/* Try the expected pinout, and the others only if the LCD does not answer through that. */
static struct wiring check_pcf8574(struct probe *probe, int first, const struct pinout *expected)
{
	int enable = pin(expected, PIN_E), idle = 0xff & ~enable & ~pin(expected, PIN_RS), levels;
	struct wiring wiring = { .why = "no LCD answered, so its RW may be grounded" };
	const struct pinout *pinout;

	checked(probe, send_byte(probe->fd, first & ~enable));
	levels = exchange(probe, idle);
	if (!levels || levels & ~idle)
		return (struct wiring) { .verdict = WRONG_CHIP };

	if (lcd_answers(probe, expected))
		wiring.verdict = WIRING_RIGHT;
	for (pinout = pinouts; pinout->name && wiring.verdict == WIRING_UNKNOWN; pinout++) {
		if (!streq(pinout->expander, "PCF8574"))
			continue;

		exchange(probe, 0xff & ~ANY_E);
		if (lcd_answers(probe, pinout))
			wiring = (struct wiring) { .verdict = WRONG_PINOUT, .pinout = pinout };
		exchange(probe, 0xff & ~ANY_E);
	}
	if (!wiring.pinout && expected->active_low && !(levels & pin(expected, PIN_BACKLIGHT)))
		wiring.verdict = WRONG_POLARITY;

	/* Set the backlight's pin, which may have read low only because of its transistor. */
	exchange(probe, (first & ~enable) | pin(expected, PIN_BACKLIGHT));

	return wiring;
}

/* Any chip that is neither a PCF8574 nor an MCP23017 passes for an MCP23008. */
static struct wiring check_mcp23008(struct probe *probe, int first, const struct pinout *expected)
{
	int light = pin(expected, PIN_BACKLIGHT);

	if (is_pcf8574(probe->fd, 0, first) || which_mcp(probe) == MCP23017)
		return (struct wiring) { .verdict = WRONG_CHIP };
	if (expected->active_low && !(pulled_up_levels(probe, light) & light))
		return (struct wiring) { .verdict = WRONG_POLARITY };

	return (struct wiring) { .why = "the LCD behind an MCP23008 cannot be read" };
}

struct wiring check_backpack(int fd, const struct pinout *expected)
{
	struct probe probe = { .fd = fd };
	int first = checked(&probe, receive_byte(fd));
	struct wiring wiring = { };

	if (!probe.failed && streq(expected->expander, "PCF8574"))
		wiring = check_pcf8574(&probe, first, expected);
	else if (!probe.failed)
		wiring = check_mcp23008(&probe, first, expected);

	return probe.failed ? (struct wiring) { .why = "a transfer failed" } : wiring;
}

bool is_not_a_plate(int fd)
{
	struct probe probe = { .fd = fd };
	int first = receive_byte(fd);

	return first >= 0 && (is_pcf8574(fd, 0, first) || which_mcp(&probe) == MCP23008);
}

struct finding probe_expander(int fd, int address, int first)
{
	struct finding found = { .chip = OTHER };
	struct probe probe = { .fd = fd };

	if (is_pcf8574(fd, address, first))
		found.chip = PCF8574;
	else if (address <= MCP_LAST_ADDRESS)
		found.chip = which_mcp(&probe);

	if (found.chip == PCF8574)
		probe_pcf8574(&probe, first, &found);
	else if (found.chip == MCP23008)
		probe_mcp23008(&probe, &found);

	if (probe.failed)
		found.chip = FAILED;

	return found;
}
