// SPDX-License-Identifier: GPL-2.0-only
/* The D-PHY receiver's lanes: their states, their timers and their errors. */

#include <linux/bitops.h>
#include <linux/bitrev.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/time64.h>
#include <linux/units.h>

#include "dphy-rx.h"

#define RATE_MIN_MBPS		80
#define RATE_MAX_MBPS		1500
/* The guide does not say how far the byte clock may be from its parameter. */
#define RATE_SLACK_PERCENT	25

const char *const dphy_error_names[DPHY_NUM_ERRORS] = {
	[DPHY_ERR_SOT_SYNC] = "RxErrSotSyncHS",
	[DPHY_ERR_EOT] = "RxErrEot",
	[DPHY_ERR_ESC] = "RxErrEsc",
	[DPHY_ERR_CONTROL] = "RxErrControl",
	[DPHY_ERR_TURNAROUND] = "Turnaround_timeout",
};

static const char *const level_names[DPHY_NUM_LEVELS] = {
	"off", "LP-00", "LP-01", "LP-10", "LP-11", "HS-0", "HS",
};

static const u8 transitions[LANE_NUM_STATES][DPHY_NUM_LEVELS] = {
	[LANE_STOP]	    = { [DPHY_LP01] = LANE_HS_REQUEST, [DPHY_LP10] = LANE_LP_REQUEST },
	[LANE_HS_REQUEST]   = { [DPHY_LP00] = LANE_HS_PREPARE },
	[LANE_HS_PREPARE]   = { [DPHY_HS0] = LANE_HS_ZERO },
	[LANE_HS_ZERO]	    = { [DPHY_HS] = LANE_HS_ACTIVE },
	[LANE_HS_ACTIVE]    = { [DPHY_HS0] = LANE_HS_TRAIL },
	[LANE_HS_TRAIL]	    = { [DPHY_LP11] = LANE_STOP },
	[LANE_LP_REQUEST]   = { [DPHY_LP00] = LANE_LP_YIELD },
	[LANE_LP_YIELD]	    = { [DPHY_LP01] = LANE_ESC_REQUEST, [DPHY_LP10] = LANE_TURN_REQUEST },
	[LANE_TURN_REQUEST] = { [DPHY_LP00] = LANE_TURNED },
	[LANE_TURNED]	    = { [DPHY_LP11] = LANE_STOP },
	[LANE_ESC_REQUEST]  = { [DPHY_LP00] = LANE_ESC_SPACE },
	[LANE_ESC_SPACE]    = { [DPHY_LP01] = LANE_ESC_MARK, [DPHY_LP10] = LANE_ESC_MARK },
	[LANE_ESC_MARK]	    = { [DPHY_LP00] = LANE_ESC_SPACE, [DPHY_LP11] = LANE_STOP },
	[LANE_ULPS]	    = { [DPHY_LP10] = LANE_ULPS_EXIT },
	[LANE_ULPS_EXIT]    = { [DPHY_LP11] = LANE_STOP },
};

static bool is_clock(const struct dphy_rx *rx, const struct dphy_lane *lane)
{
	return lane == &rx->lanes[DPHY_CLOCK_LANE];
}

static u64 ui_ps(const struct dphy_rx *rx, unsigned int count)
{
	return rx->rate ? count * div64_u64(PSEC_PER_SEC, rx->rate) : 0;
}

static unsigned int to_ns(u64 ps)
{
	return div_u64(ps, 1000);
}

/* The lane is deaf from here to its next stop state. */
static __printf(4, 5) void lane_error(struct dphy_rx *rx, struct dphy_lane *lane,
				      enum dphy_error error, const char *fmt, ...)
{
	unsigned int index = lane - rx->lanes;
	struct va_format vaf = { .fmt = fmt };
	va_list args;

	va_start(args, fmt);
	vaf.va = &args;
	if (is_clock(rx, lane))
		lcdsim_violation(&rx->chip, "%s, clock: %pV", dphy_error_names[error], &vaf);
	else
		lcdsim_violation(&rx->chip, "%s, lane %u: %pV", dphy_error_names[error],
				 index, &vaf);
	va_end(args);

	__set_bit(index, &rx->errors[error]);
	lane->state = lane->level == DPHY_LP11 ? LANE_STOP : LANE_WAIT_STOP;
	lane->command = 0;
	rx->burst = false;
	rx->protocol->error(rx->protocol, error);
}

static void lane_begin(struct dphy_rx *rx, struct dphy_lane *lane)
{
	unsigned int error;

	for (error = 0; error < DPHY_NUM_ERRORS; error++)
		__clear_bit(lane - rx->lanes, &rx->errors[error]);
	lane->command = 0;
	lane->bits = 0;
}

static void lane_escape_command(struct dphy_rx *rx, struct dphy_lane *lane)
{
	lane->command = lane->shift;

	switch (lane->command) {
	case DPHY_ESC_ULPS:
		lane->state = LANE_ULPS;
		break;
	case DPHY_ESC_LPDT:
		break;
	case DPHY_ESC_RESET:
	case DPHY_ESC_HS_TEST:
	case DPHY_ESC_UNKNOWN_4:
	case DPHY_ESC_UNKNOWN_5:
		if (lane == rx->lanes && rx->config.bidir)
			rx->protocol->trigger(rx->protocol, lane->command);
		break;
	default:
		lane_error(rx, lane, DPHY_ERR_ESC, "unknown entry command 0x%02x", lane->shift);
	}
}

static void lane_escape_bit(struct dphy_rx *rx, struct dphy_lane *lane, bool bit)
{
	u8 byte;

	lane->shift = lane->shift << 1 | bit;
	if (++lane->bits < BITS_PER_BYTE)
		return;

	lane->bits = 0;
	if (!lane->command) {
		lane_escape_command(rx, lane);
	} else if (lane->command == DPHY_ESC_LPDT && lane == rx->lanes) {
		byte = bitrev8(lane->shift);
		rx->protocol->data(rx->protocol, &byte, 1, false);
	}
}

static void lane_stop(struct dphy_rx *rx, struct dphy_lane *lane, enum dphy_state from, u64 ps)
{
	if (from == LANE_HS_TRAIL && ps < DPHY_NS(rx->config.hs_exit))
		lane_error(rx, lane, DPHY_ERR_CONTROL, "LP-11 for %u ns, under tHS_EXIT",
			   to_ns(ps));
	else if (from == LANE_ESC_MARK && (lane->bits || !lane->command))
		lane_error(rx, lane, DPHY_ERR_ESC, "escape mode ended within a byte");
	else if (lane == rx->lanes && lane->command == DPHY_ESC_LPDT)
		rx->protocol->end(rx->protocol);

	lane->command = 0;
}

static void lane_prepare(struct dphy_rx *rx, struct dphy_lane *lane, u64 ps)
{
	bool clock = is_clock(rx, lane);

	lane->prepare_ps = ps;
	if (ps < DPHY_NS(clock ? rx->config.clk_term_en : rx->config.d_term_en))
		lane_error(rx, lane, DPHY_ERR_SOT_SYNC, "HS-0 after %u ns, before t%s_TERM_EN",
			   to_ns(ps), clock ? "CLK" : "D");
}

/* The search for the leader must start while the lane is steady at HS-0. */
static void lane_zero(struct dphy_rx *rx, struct dphy_lane *lane, u64 ps)
{
	u32 mhz = rx->config.core_clock_mhz;
	u32 cycles = DIV_ROUND_UP(rx->config.hs_settle * mhz, NSEC_PER_USEC);
	u64 settle = div_u64(DPHY_NS(cycles * NSEC_PER_USEC), mhz);
	u64 leader = lane->prepare_ps + ps;

	if (is_clock(rx, lane))
		return;

	if (leader < DPHY_NS(rx->config.hs_prepare_zero))
		lane_error(rx, lane, DPHY_ERR_SOT_SYNC,
			   "leader after %u ns, under tHS_PREPARE_ZERO", to_ns(leader));
	else if (settle < lane->prepare_ps || settle > leader)
		lane_error(rx, lane, DPHY_ERR_SOT_SYNC,
			   "tHS_SETTLE ends at %u ns, but HS-0 is from %u to %u ns",
			   to_ns(settle), to_ns(lane->prepare_ps), to_ns(leader));
}

static void clock_trail(struct dphy_rx *rx, struct dphy_lane *lane)
{
	if (rx->burst || (rx->after_burst && rx->clock_alone_ps < DPHY_NS(60) + ui_ps(rx, 52)))
		lane_error(rx, lane, DPHY_ERR_EOT, "stopped before tCLK-POST had passed");

	if (rx->config.continuous) {
		rx->clock_lost = true;
		rx->protocol->repeat(rx->protocol, false);
	}
}

static void lane_trail(struct dphy_rx *rx, struct dphy_lane *lane, u64 ps)
{
	if (is_clock(rx, lane)) {
		clock_trail(rx, lane);
	} else if (ps < max(ui_ps(rx, 8), DPHY_NS(60) + ui_ps(rx, 4))) {
		lane_error(rx, lane, DPHY_ERR_EOT, "a trail of %u ns is too short", to_ns(ps));
	} else if (rx->burst && lane == &rx->lanes[dphy_rx_lanes(rx) - 1]) {
		rx->burst = false;
		rx->after_burst = true;
		rx->clock_alone_ps = 0;
		rx->protocol->end(rx->protocol);
	}
}

static void lane_enter(struct dphy_rx *rx, struct dphy_lane *lane, enum dphy_state from,
		       enum dphy_level was, u64 ps)
{
	switch (lane->state) {
	case LANE_STOP:
		lane_stop(rx, lane, from, ps);
		break;
	case LANE_HS_REQUEST:
	case LANE_LP_REQUEST:
		lane_begin(rx, lane);
		break;
	case LANE_HS_PREPARE:
		lane_prepare(rx, lane, ps);
		break;
	case LANE_HS_ZERO:
		lane_zero(rx, lane, ps);
		break;
	case LANE_HS_TRAIL:
		lane_trail(rx, lane, ps);
		break;
	case LANE_LP_YIELD:
		/* The clock lane has no escape mode, and goes straight to ULPS. */
		if (is_clock(rx, lane))
			lane->state = LANE_ULPS;
		break;
	case LANE_ESC_SPACE:
		if (from == LANE_ESC_MARK)
			lane_escape_bit(rx, lane, was == DPHY_LP10);
		break;
	case LANE_ULPS_EXIT:
		if (ps < DPHY_NS(rx->config.wakeup))
			lane_error(rx, lane, DPHY_ERR_CONTROL, "woken for %u ns, under tWAKEUP",
				   to_ns(ps));
		else if (is_clock(rx, lane))
			rx->clock_lost = false;
		break;
	default:
		break;
	}
}

static void lane_drive(struct dphy_rx *rx, struct dphy_lane *lane, enum dphy_level was, u64 ps)
{
	enum dphy_level level = lane->level;
	enum dphy_state from = lane->state;

	if (level == DPHY_OFF) {
		lane->state = LANE_WAIT_STOP;
		rx->burst = false;
		rx->protocol->repeat(rx->protocol, false);
		return;
	}
	if (from == LANE_WAIT_STOP) {
		if (level == DPHY_LP11)
			lane->state = LANE_STOP;
		return;
	}

	lane->state = transitions[from][level];
	if (lane->state == LANE_INVALID || (from == LANE_ESC_MARK && level == DPHY_LP11 &&
					    was != DPHY_LP10))
		lane_error(rx, lane, DPHY_ERR_CONTROL, "%s cannot follow this %s",
			   level_names[level], level_names[was]);
	else if (level < DPHY_HS0 && lane->state != LANE_HS_PREPARE &&
		 ps < DPHY_NS(rx->config.lpx))
		lane_error(rx, lane, DPHY_ERR_CONTROL, "%s for %u ns, under tLPX",
			   level_names[level], to_ns(ps));
	else
		lane_enter(rx, lane, from, was, ps);
}

static bool burst_has_clock(struct dphy_rx *rx)
{
	const struct dphy_lane *clock = &rx->lanes[DPHY_CLOCK_LANE];
	unsigned int expected = rx->config.byte_clock_mhz * BITS_PER_BYTE;
	unsigned int mbps = DIV_ROUND_CLOSEST_ULL(rx->rate, MEGA);
	struct dphy_lane *lane = rx->lanes;

	if (clock->state != LANE_HS_ACTIVE)
		lane_error(rx, lane, DPHY_ERR_SOT_SYNC, "the clock was not seen to start");
	else if (rx->clock_lost)
		lane_error(rx, lane, DPHY_ERR_SOT_SYNC, "the continuous clock has stopped");
	else if (!rx->after_burst && rx->clock_alone_ps < ui_ps(rx, 8))
		lane_error(rx, lane, DPHY_ERR_SOT_SYNC, "data before tCLK-PRE had passed");
	else if (mbps < RATE_MIN_MBPS || mbps > RATE_MAX_MBPS)
		lane_error(rx, lane, DPHY_ERR_SOT_SYNC, "%u Mbit/s is outside %u to %u",
			   mbps, RATE_MIN_MBPS, RATE_MAX_MBPS);
	else if (abs((int)(mbps - expected)) * 100 > expected * RATE_SLACK_PERCENT)
		lane_error(rx, lane, DPHY_ERR_SOT_SYNC, "%u Mbit/s, with a byte clock set for %u",
			   mbps, expected);
	else
		return true;

	return false;
}

/* A word needs a byte from every lane, so one lane without a leader spoils all. */
static void burst_begin(struct dphy_rx *rx, unsigned long driven)
{
	struct dphy_lane *lane;
	bool synced = true;

	for (lane = rx->lanes; lane < rx->lanes + dphy_rx_lanes(rx); lane++) {
		if (lane->state == LANE_HS_ACTIVE)
			continue;
		if (!test_bit(lane - rx->lanes, &driven))
			lane_error(rx, lane, DPHY_ERR_SOT_SYNC, "no leader on this lane");
		synced = false;
	}

	rx->burst = synced && burst_has_clock(rx);
	rx->burst_lanes = hweight_long(driven);
	rx->burst_bytes = 0;
}

void dphy_rx_drive(struct dphy_rx *rx, unsigned long lanes, enum dphy_level level, u64 ps)
{
	struct dphy_lane *lane;
	enum dphy_level was;
	unsigned int i;

	lockdep_assert_held(&lcdsim_lock);

	for_each_set_bit(i, &lanes, ARRAY_SIZE(rx->lanes)) {
		lane = &rx->lanes[i];
		was = lane->level;
		lane->level = level;
		if (is_clock(rx, lane) && level == DPHY_HS) {
			if (was != level) {
				rx->clock_alone_ps = 0;
				rx->after_burst = false;
			}
			rx->clock_alone_ps += ps;
		}
		if (rx->protocol && was != level && (i < dphy_rx_lanes(rx) || is_clock(rx, lane)))
			lane_drive(rx, lane, was, ps);
	}

	if (rx->protocol && level == DPHY_HS && !(lanes & DPHY_CLOCK))
		burst_begin(rx, lanes);
}

void dphy_rx_burst(struct dphy_rx *rx, const u8 *data, size_t len)
{
	if (!rx->burst)
		return;

	if (rx->burst_lanes == dphy_rx_lanes(rx)) {
		rx->protocol->data(rx->protocol, data, len, true);
		return;
	}

	/* The core cannot know of lanes that it lacks. Their bytes are just missing. */
	for (; len; data++, len--)
		if (rx->burst_bytes++ % rx->burst_lanes < dphy_rx_lanes(rx))
			rx->protocol->data(rx->protocol, data, 1, true);
}

void dphy_rx_set_rate(struct dphy_rx *rx, u64 bits_per_second)
{
	rx->rate = bits_per_second;
}

bool dphy_rx_reply(struct dphy_rx *rx, struct dphy_reply *reply)
{
	if (!rx->protocol || !rx->config.bidir || rx->lanes[0].state != LANE_TURNED)
		return false;

	rx->protocol->turned(rx->protocol, reply);

	return true;
}

void dphy_rx_hand_back(struct dphy_rx *rx, bool acknowledged)
{
	if (!acknowledged)
		lane_error(rx, rx->lanes, DPHY_ERR_TURNAROUND, "the host did not take it back");
}

void dphy_rx_repeat(struct dphy_rx *rx, bool on)
{
	if (rx->protocol)
		rx->protocol->repeat(rx->protocol, on && !rx->clock_lost);
}

unsigned int dphy_rx_lanes(const struct dphy_rx *rx)
{
	return min_not_zero(rx->config.lanes, rx->lanes_wanted);
}

bool dphy_rx_lanes_stopped(const struct dphy_rx *rx)
{
	/* Lane 0 speaks for all: a host with too few lanes is found at the first burst. */
	return rx->lanes[0].level == DPHY_LP11;
}

void dphy_rx_enable(struct dphy_rx *rx, struct dphy_protocol *protocol)
{
	struct dphy_lane *lane;

	lockdep_assert_held(&lcdsim_lock);

	rx->protocol = protocol;
	rx->lanes_wanted = 0;
	rx->burst = false;
	rx->clock_lost = false;
	for (lane = rx->lanes; lane < rx->lanes + ARRAY_SIZE(rx->lanes); lane++) {
		lane_begin(rx, lane);
		lane->state = protocol && lane->level == DPHY_LP11 ? LANE_STOP : LANE_WAIT_STOP;
	}

	/* Only in continuous mode does the core join a clock that is already running. */
	lane = &rx->lanes[DPHY_CLOCK_LANE];
	if (protocol && rx->config.continuous && lane->level == DPHY_HS)
		lane->state = LANE_HS_ACTIVE;
}
