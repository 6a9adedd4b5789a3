// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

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

int bus_argument(const char *text)
{
	const char *known = "";
	char **dir;
	int bus;

	if (starts_with(text, "i2c-") || starts_with(text, "/dev/i2c-"))
		text = strchr(text, '-') + 1;
	bus = number_argument("the bus", text, 0, 0xfffff);
	if (exists("%s", bus_dir(bus)))
		return bus;

	for (dir = matches(I2C_DEVICES, "i2c-[0-9]*"); *dir; dir++)
		known = format("%s%s%s", known, *known ? ", " : "", strrchr(*dir, '-') + 1);
	errx(EXIT_FAILURE, "there is no I2C bus %d; this system has %s", bus,
	     *known ? known : "none");
}

static int transfer(int fd, int direction, int command, int size, int byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data request = { direction, command, size, &data };

	return ioctl(fd, I2C_SMBUS, &request) ? -1 : data.byte;
}

int send_nothing(int fd)
{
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
