// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bus.h"
#include "../command.h"

const char *bus_dir(int bus)
{
	return format(I2C_DEVICES "/i2c-%d", bus);
}

const char *client_name(int bus, int address)
{
	return format("%d-%04x", bus, address);
}

const char *without_bus_prefix(const char *text)
{
	if (!strncasecmp(text, "i2c-", strlen("i2c-")) || starts_with(text, "/dev/i2c-"))
		return strchr(text, '-') + 1;

	return text;
}

int bus_argument(const char *text)
{
	int bus = number_argument("the bus", without_bus_prefix(text), 0, BUS_LAST);
	const char *known = NULL;
	char **dir;

	if (exists("%s", bus_dir(bus)))
		return bus;

	for (dir = all_buses(); *dir; dir++)
		known = join(known, ", ", format("%d", bus_number(*dir)));
	usage_error("there is no I2C bus %d; this system has %s", bus, known ?: "none");
}

int parse_address(const char *text)
{
	char *rest;
	long address = strtol(text, &rest, 16);

	return *rest || address < ADDRESS_FIRST || address > ADDRESS_LAST ? 0 : address;
}

int bus_number(const char *dir)
{
	return atoi(strrchr(dir, '-') + 1);
}

/* An ACPI client has a name such as i2c-10EC5640:00, but only a bus has the file new_device. */
char **buses_in(const char *dir)
{
	char **buses = matches(dir, "i2c-*"), **from, **to = buses;

	for (from = buses; *from; from++)
		if (exists("%s/new_device", *from))
			*to++ = *from;
	*to = NULL;

	return buses;
}

char **all_buses(void)
{
	return buses_in(I2C_DEVICES);
}

/* Try /sbin too, which PATH may lack after su. */
void load_module(const char *module)
{
	char name[] = "modprobe", *argv[] = { name, (char *)module, NULL };
	pid_t child;

	if (!posix_spawnp(&child, argv[0], NULL, NULL, argv, environ) ||
	    !posix_spawn(&child, "/sbin/modprobe", NULL, NULL, argv, environ))
		waitpid(child, NULL, 0);
}

int open_bus(int bus)
{
	const char *file = format("/dev/i2c-%d", bus);
	static bool tried;

	if (!tried && !geteuid() && !exists("%s", file)) {
		load_module("i2c-dev");
		tried = true;
	}

	return open(file, O_RDWR | O_CLOEXEC);
}

int open_client(const char *name)
{
	unsigned long address, functions;
	int bus, fd;

	errno = EINVAL;
	fd = sscanf(name, "%d-%lx", &bus, &address) == 2 ? open_bus(bus) : -1;
	if (fd < 0)
		return -1;

	if (!ioctl(fd, I2C_FUNCS, &functions) && !(~functions & I2C_FUNC_SMBUS_BYTE) &&
	    !ioctl(fd, I2C_SLAVE_FORCE, address))
		return fd;

	close(fd);
	errno = EOPNOTSUPP;

	return -1;
}

const char *bus_trouble(void)
{
	if (errno == ENOENT)
		return geteuid() ? "the bus has no device file; run this as root" :
		       "the bus has no device file; the kernel needs CONFIG_I2C_CHARDEV (i2c-dev)";
	if (errno == EOPNOTSUPP)
		return "the adapter cannot read and write single bytes";

	return format("%m%s", root_hint());
}

static int transfer(int fd, int direction, int command, int size, int byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data request = { direction, command, size, &data };

	return ioctl(fd, I2C_SMBUS, &request) ? -1 : data.byte;
}

/*
 * Send a plain I2C message of no bytes if the adapter takes those. The drivers of the MCP2221
 * and the FT260 turn SMBus's quick write into a write of one byte, which would switch relays.
 */
int send_nothing(int fd, int address)
{
	struct i2c_msg message = { .addr = address };
	struct i2c_rdwr_ioctl_data messages = { &message, 1 };
	unsigned long functions;

	if (ioctl(fd, I2C_FUNCS, &functions))
		return -1;
	if (functions & I2C_FUNC_I2C)
		return ioctl(fd, I2C_RDWR, &messages);

	return transfer(fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, 0);
}

int send_byte(int fd, int byte)
{
	return transfer(fd, I2C_SMBUS_WRITE, byte, I2C_SMBUS_BYTE, 0);
}

int receive_byte(int fd)
{
	return transfer(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, 0);
}

int write_register(int fd, int reg, int byte)
{
	return transfer(fd, I2C_SMBUS_WRITE, reg, I2C_SMBUS_BYTE_DATA, byte);
}

int send_and_receive(int fd, int byte)
{
	return send_byte(fd, byte) < 0 ? -1 : receive_byte(fd);
}
