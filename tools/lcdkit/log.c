// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "log.h"
#include "../lib/util.h"

#define LANES_CURE	"use a port with four lanes, or see 'Two lanes' in the manual's page on the panel"

enum {
	PROBE_FAILED, ERROR_PREFIX, ODD_TIMING, TOUCH_IS_SILENT, DSI_HOST_REFUSES,
	DSI_HOST_LACKS_LANES
};

/**
 * struct phrase - words that the programs look for in the log
 * @words: as they stand in a message
 * @source: the file or folder that has them: ours, or under linux/ the kernel's
 * @cure: for a probe that has failed with these words, or NULL
 *
 * The kernel tells why a probe has failed nowhere but in the log. No exit status depends
 * on this table, and "make lint" checks each row against its source.
 */
static const struct phrase {
	const char *words;
	const char *source;
	const char *cure;
} phrases[] = {
	[PROBE_FAILED] = { "probe with driver", "linux/drivers/base/dd.c", NULL },
	[ERROR_PREFIX] = { "error ", "linux/drivers/base/core.c", NULL },
	[ODD_TIMING] = { "outside the datasheet's", "drivers/gpu", NULL },
	[TOUCH_IS_SILENT] = { "I2C communication failure", "linux/drivers/input/touchscreen",
	  "check its wires and its bus, and give irq-gpios and reset-gpios, active high" },
	[DSI_HOST_REFUSES] = { "failed to attach", "drivers/gpu",
	  "see what dmesg says of the DSI host, and link its port to the panel's" },
	[DSI_HOST_LACKS_LANES] = { " lanes", "linux/drivers/gpu/drm/bridge/synopsys", NULL },
	{ "the adapter cannot", "drivers/auxdisplay", "use another I2C adapter" },
	{ "cannot get entry", "drivers/auxdisplay", "give it a GPIO that exists and is free" },
};

struct message {
	struct message *earlier;
	int level;
	char text[];
};

static struct message *latest;

/* A record is "priority,sequence,time,flags;text", and then lines that we do not need. */
static void remember(char *record)
{
	char *text = strchr(record, ';');
	struct message *message;

	if (!text++)
		return;
	text[strcspn(text, "\n")] = 0;

	message = allocate(sizeof(*message) + strlen(text) + 1);
	message->earlier = latest;
	message->level = atoi(record) & LOG_PRIMASK;
	strcpy(message->text, text);
	latest = message;
}

bool log_read(void)
{
	static int fd = -1;
	char record[8192];
	ssize_t size;

	if (fd < 0) {
		fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
		if (fd < 0)
			return false;
		lseek(fd, 0, SEEK_DATA);
	}

	latest = NULL;
	/* EPIPE says that some records were overwritten. */
	while ((size = read(fd, record, sizeof(record) - 1)) > 0 || (size && errno == EPIPE)) {
		record[size > 0 ? size : 0] = 0;
		remember(record);
	}

	return true;
}

/* The text of a message of the form "driver device: text", or NULL if it is about another. */
static const char *about(const struct message *message, const char *device)
{
	const char *text = strchr(message->text, ' ');

	if (!text++ || !starts_with(text, device))
		return NULL;
	text += strlen(device);

	return starts_with(text, ": ") ? text + 2 : NULL;
}

/* The latest message about @device that has @text, or NULL. */
static const char *log_find(const char *device, const char *text)
{
	const struct message *message;
	const char *found;

	for (message = latest; message; message = message->earlier) {
		found = about(message, device);
		if (found && strstr(found, text))
			return found;
	}

	return NULL;
}

const char *log_odd_timing(const char *device)
{
	return log_find(device, phrases[ODD_TIMING].words);
}

const char *log_cause(const char *device)
{
	const struct message *message;
	const char *found;

	for (message = latest; message; message = message->earlier) {
		found = about(message, device);
		if (!found || message->level > LOG_ERR ||
		    starts_with(found, phrases[PROBE_FAILED].words))
			continue;

		/* dev_err_probe() puts "error -EINVAL: " first. */
		return starts_with(found, phrases[ERROR_PREFIX].words) && strstr(found, ": ") ?
		       strstr(found, ": ") + 2 : found;
	}

	return NULL;
}

const char *log_diagnose(const char *device, const char *parent, const char **cure)
{
	const char *cause = log_cause(device), *reason = log_cause(parent);
	size_t i;

	if (!cause)
		return NULL;

	/* Prefer goodix's I2C error to the less useful message that follows it. */
	cause = log_find(device, phrases[TOUCH_IS_SILENT].words) ?: cause;

	*cure = "correct that in the device tree, or in the overlay's parameters";
	for (i = 0; i < ARRAY_SIZE(phrases); i++)
		if (phrases[i].cure && strstr(cause, phrases[i].words))
			*cure = phrases[i].cure;

	/* If the DSI host refused the panel, add its message, which has the reason. */
	if (!reason || !strstr(cause, phrases[DSI_HOST_REFUSES].words))
		return cause;
	if (strstr(reason, phrases[DSI_HOST_LACKS_LANES].words))
		*cure = LANES_CURE;

	return format("%s; the host says: %s", cause, reason);
}
