// SPDX-License-Identifier: GPL-2.0-only
/* The host's files in debugfs, with which a test spoils a packet or plays a driver. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/kernel.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include <video/mipi_display.h>

#include "dsi-host.h"

/* Without a mode: 400 Mbit/s on each of four lanes */
#define SCRIPT_PIXEL_HZ		66666667
#define SCRIPT_LANES		4
#define SCRIPT_MAX_BYTES	128

/* "send <type> <bytes>": the host adds the ECC and the checksum. */
static int script_send(struct dsi_host *host, const u8 *bytes, size_t count)
{
	struct mipi_dsi_msg msg = {
		.type = bytes[0],
		.flags = MIPI_DSI_MSG_USE_LPM,
		.tx_buf = bytes + 1,
		.tx_len = count - 1,
	};

	return dsi_tx_message(host, &msg, false);
}

/* "lp <bytes>" and "hs <bytes>": a transmission of just these. */
static int script_lp(struct dsi_host *host, const u8 *bytes, size_t count)
{
	dsi_tx_bytes(host, bytes, count, false);

	return 0;
}

static int script_hs(struct dsi_host *host, const u8 *bytes, size_t count)
{
	dsi_tx_bytes(host, bytes, count, true);

	return 0;
}

/* "lines 10 00 11": LP-10, LP-00 and LP-11 on lane 0. */
static int script_lines(struct dsi_host *host, const u8 *bytes, size_t count)
{
	static const u8 names[] = { 0x00, 0x01, 0x10, 0x11 };
	const u8 *name;

	while (count--) {
		name = memchr(names, *bytes++, sizeof(names));
		if (!name)
			return -EINVAL;
		dphy_tx_level(&host->phy, DPHY_LP00 + (name - names));
	}

	return 0;
}

/* "escape <entry command>": lane 0 stays in escape mode until "lines 10 11". */
static int script_escape(struct dsi_host *host, const u8 *bytes, size_t count)
{
	dphy_tx_escape(&host->phy, bytes[0]);

	return 0;
}

/* "ulps 1" and "ulps 0" */
static int script_ulps(struct dsi_host *host, const u8 *bytes, size_t count)
{
	dphy_tx_ulps(&host->phy, bytes[0]);

	return 0;
}

/* "turnaround": the answer is then in the file "reply". */
static int script_turnaround(struct dsi_host *host, const u8 *bytes, size_t count)
{
	if (host->config.no_read)
		return -EOPNOTSUPP;

	return dphy_tx_turnaround(&host->phy, &host->reply, !host->config.keep_lane_turned);
}

/* "power 1" and "power 0" */
static int script_power(struct dsi_host *host, const u8 *bytes, size_t count)
{
	if (host->frame)
		return -EBUSY;

	dsi_tx_power_off(host);

	return bytes[0] ? dsi_tx_power_on(host, SCRIPT_PIXEL_HZ, SCRIPT_LANES) : 0;
}

static const struct script_verb {
	const char *name;
	int (*run)(struct dsi_host *host, const u8 *bytes, size_t count);
	size_t least;
} script_verbs[] = {
	{ "power", script_power, 1 },
	{ "send", script_send, 1 },
	{ "lp", script_lp, 1 },
	{ "hs", script_hs, 1 },
	{ "lines", script_lines, 1 },
	{ "escape", script_escape, 1 },
	{ "ulps", script_ulps, 1 },
	{ "turnaround", script_turnaround, 0 },
	{ }
};

/* A verb, then bytes in hexadecimal. */
static int script_run(struct lcdsim_control *control, char *command)
{
	struct dsi_host *host = container_of(control, struct dsi_host, script);
	const char *word = strsep(&command, " ");
	const struct script_verb *verb;
	u8 bytes[SCRIPT_MAX_BYTES];
	size_t count = 0;
	int ret;

	for (verb = script_verbs; verb->name && strcmp(word, verb->name); verb++)
		;
	while ((word = strsep(&command, " ")))
		if (count == sizeof(bytes) || kstrtou8(word, 16, &bytes[count++]))
			return -EINVAL;
	if (!verb->name || count < verb->least)
		return -EINVAL;

	guard(mutex)(&host->lock);
	if (!host->powered && verb->run != script_power)
		return -ENOLINK;

	ret = verb->run(host, bytes, count);
	dphy_tx_wait(&host->phy);

	return min(ret, 0);
}

/* "<fault> <packets to let pass> [<packets to fail>]", or "none". */
static int fault_run(struct lcdsim_control *control, char *command)
{
	static const char *const names[] = {
		[DSI_FAULT_NONE] = "none",
		[DSI_FAULT_LOST] = "lost",
		[DSI_FAULT_LOST_ACK] = "lost-ack",
		[DSI_FAULT_DROPPED] = "dropped",
		[DSI_FAULT_ALTERED] = "altered",
	};
	struct dsi_host *host = container_of(control, struct dsi_host, fault_control);
	int fault = match_string(names, ARRAY_SIZE(names), strsep(&command, " "));
	u32 skip = 0, count = 1;

	if (fault < 0 || (command && sscanf(command, "%u %u", &skip, &count) < 1))
		return -EINVAL;

	guard(mutex)(&host->lock);
	host->fault = fault;
	host->fault_skip = skip;
	host->fault_count = count;

	return 0;
}

/* The entry command of the last reply, then its bytes. */
static int reply_show(struct seq_file *s, void *unused)
{
	struct dsi_host *host = s->private;

	guard(mutex)(&host->lock);
	seq_printf(s, "%02x%s%*ph\n", host->reply.command, host->reply.len ? " " : "",
		   host->reply.len, host->reply.data);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(reply);

void dsi_script_create(struct dsi_host *host)
{
	struct dentry *dir = host->chip.dir;

	host->script.run = script_run;
	lcdsim_control_create(&host->script, "script", dir);
	host->fault_control.run = fault_run;
	lcdsim_control_create(&host->fault_control, "fault", dir);
	debugfs_create_u32("reads", 0600, dir, &host->reads);
	debugfs_create_file("reply", 0400, dir, host, &reply_fops);
}
