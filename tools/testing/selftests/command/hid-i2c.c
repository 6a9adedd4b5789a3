// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcdsim-hid-i2c BUS cp2112|mcp2221
 *
 * The firmware of a USB I2C adapter of the HID class, for the kernel's driver of it. While
 * it runs, the adapter is plugged in through uhid, and its wires are those of I2C bus BUS.
 */

#include <err.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/uhid.h>

#define REPORT_SIZE	64

enum { CP_VERSION = 0x05, CP_CONFIG, CP_READ = 0x10, CP_FETCH = 0x12, CP_DATA, CP_WRITE,
	CP_ASK_STATUS, CP_STATUS };
enum { CP_COMPLETE = 2, CP_ERROR };

enum { MCP_STATUS = 0x10, MCP_FETCH = 0x40, MCP_WRITE = 0x90, MCP_READ };
enum { MCP_CANCEL = 0x10, MCP_NO_ACKNOWLEDGE = 0x25, MCP_READ_COMPLETE = 0x55 };
#define MCP_CHUNK	60

/* Vendor-defined reports of bytes. The CP2112's have numbers, and the MCP2221's have none. */
#define REPORTS(size, ...) \
	{ 0x06, 0x00, 0xff, USAGE, 1, 0xa1, 1, 0x75, 8, 0x95, size, __VA_ARGS__, 0xc0 }
enum { USAGE = 0x09, INPUT = 0x81, NUMBER = 0x85 };

static const struct uhid_create2_req cp2112 = {
	.bus = BUS_USB, .vendor = 0x10c4, .product = 0xea90, .rd_size = 24,
	.rd_data = REPORTS(REPORT_SIZE - 1, NUMBER, CP_DATA, USAGE, 1, INPUT, 2,
			   NUMBER, CP_STATUS, USAGE, 1, INPUT, 2),
}, mcp2221 = {
	.bus = BUS_USB, .vendor = 0x04d8, .product = 0x00dd, .rd_size = 16,
	.rd_data = REPORTS(REPORT_SIZE, USAGE, 1, INPUT, 2),
};

static int wires;
static bool acknowledged = true;
static __u8 data[UHID_DATA_MAX], length;

/* Write or read @data. Both adapters take the address shifted left by one. */
static void transfer(__u8 address, int flags, __u8 count)
{
	struct i2c_msg message = { address >> 1, flags, count, data };
	struct i2c_rdwr_ioctl_data messages = { &message, 1 };

	acknowledged = ioctl(wires, I2C_RDWR, &messages) >= 0;
	length = count;
}

/* These two return whether there is a reply. */
static bool serve_cp2112(const __u8 *request, __u8 *reply)
{
	switch (request[0]) {
	case CP_WRITE:
		memcpy(data, request + 3, request[2]);
		transfer(request[1], 0, request[2]);
		return false;
	case CP_READ:
		transfer(request[1], I2C_M_RD, request[3]);
		return false;
	case CP_ASK_STATUS:
		/* The next byte, 0, gives the error: timed out with no acknowledge. */
		reply[0] = CP_STATUS;
		reply[1] = acknowledged ? CP_COMPLETE : CP_ERROR;
		return true;
	case CP_FETCH:
		reply[0] = CP_DATA;
		reply[2] = length;
		memcpy(reply + 3, data, length);
		return true;
	default:
		errx(EXIT_FAILURE, "report %#x is not modelled", request[0]);
	}
}

static bool serve_mcp2221(const __u8 *request, __u8 *reply)
{
	static int received;

	reply[0] = request[0];
	switch (request[0]) {
	case MCP_WRITE:
		/* A long message comes in chunks, each of which gives the whole length. */
		memcpy(data + received, request + 4, MCP_CHUNK);
		received += MCP_CHUNK;
		if (received >= request[1]) {
			transfer(request[3], 0, request[1]);
			received = 0;
		}
		break;
	case MCP_READ:
		transfer(request[3], I2C_M_RD, request[1]);
		break;
	case MCP_FETCH:
		reply[2] = acknowledged ? MCP_READ_COMPLETE : MCP_NO_ACKNOWLEDGE;
		reply[3] = MIN(length, MCP_CHUNK);
		memcpy(reply + 4, data, reply[3]);
		break;
	case MCP_STATUS:
		/* It may also cancel a transfer, or set the speed, which the reply confirms. */
		acknowledged |= request[2] == MCP_CANCEL;
		reply[3] = request[3];
		reply[8] = acknowledged ? 0 : MCP_NO_ACKNOWLEDGE;
		break;
	}

	return true;
}

/* Fill in the reply to an event, if it needs one. Only the CP2112 has feature reports. */
static bool serve(const struct uhid_event *event, struct uhid_event *reply, bool is_cp2112)
{
	int number = event->u.get_report.rnum;

	switch (event->type) {
	case UHID_GET_REPORT:
		reply->type = UHID_GET_REPORT_REPLY;
		reply->u.get_report_reply.id = event->u.get_report.id;
		reply->u.get_report_reply.size = number == CP_VERSION ? 3 :
						 number == CP_CONFIG ? 14 : 5;
		reply->u.get_report_reply.data[0] = number;
		return true;
	case UHID_SET_REPORT:
		reply->type = UHID_SET_REPORT_REPLY;
		reply->u.set_report_reply.id = event->u.set_report.id;
		return true;
	case UHID_OUTPUT:
		reply->type = UHID_INPUT2;
		reply->u.input2.size = REPORT_SIZE;
		return (is_cp2112 ? serve_cp2112 : serve_mcp2221)(event->u.output.data,
								  reply->u.input2.data);
	default:
		return false;
	}
}

int main(int argc, char **argv)
{
	struct uhid_event event, reply = { .type = UHID_CREATE2 };
	bool is_cp2112;
	char path[32];
	int uhid;

	if (argc != 3)
		errx(EXIT_FAILURE, "usage: lcdsim-hid-i2c BUS cp2112|mcp2221");
	is_cp2112 = !strcmp(argv[2], "cp2112");
	reply.u.create2 = is_cp2112 ? cp2112 : mcp2221;

	snprintf(path, sizeof(path), "/dev/i2c-%s", argv[1]);
	wires = open(path, O_RDWR);
	if (wires < 0)
		err(EXIT_FAILURE, "%s", path);

	uhid = open("/dev/uhid", O_RDWR);
	while (write(uhid, &reply, sizeof(reply)) > 0) {
		do
			memset(&reply, 0, sizeof(reply));
		while (read(uhid, &event, sizeof(event)) > 0 && !serve(&event, &reply, is_cp2112));
	}
	err(EXIT_FAILURE, "/dev/uhid");
}
