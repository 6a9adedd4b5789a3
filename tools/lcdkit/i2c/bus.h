/* SPDX-License-Identifier: GPL-2.0-only */
/* I2C buses: their place in sysfs, and single bytes through i2c-dev. */
#ifndef BUS_H
#define BUS_H

#define I2C_DEVICES	"/sys/bus/i2c/devices"

#define BUS_LAST	0xfffff
#define ADDRESS_FIRST	0x08
#define ADDRESS_LAST	0x77

/* Where lcdkit-configfs has a directory for each display that was attached. */
#define CONFIGFS	"/sys/kernel/config"
#define ATTACHED	CONFIGFS "/lcdkit"

/* Turns "i2c-1" and "/dev/i2c-1" into "1". */
const char *without_bus_prefix(const char *text);
/* Takes any of those three. Exits if there is no such bus. */
int bus_argument(const char *text);
/* Hexadecimal, with or without 0x, as i2cdetect shows 0x27 as 27. Returns 0 if not valid. */
int parse_address(const char *text);
const char *bus_dir(int bus);
int bus_number(const char *dir);
/* The directories of the buses, and then NULL. */
char **buses_in(const char *dir);
char **all_buses(void);
/* Such as "1-0027". */
const char *client_name(int bus, int address);

/* Run modprobe, which reports its own errors. */
void load_module(const char *module);

/* These load i2c-dev if need be. They return a descriptor, or -1; bus_trouble() tells why. */
int open_bus(int bus);
/* Addresses the chip with this name, even if a driver has it. */
int open_client(const char *name);
const char *bus_trouble(void);

/* These are SMBus transfers, which most adapters have. They return -1 on an error. */
int send_nothing(int fd, int address);
int send_byte(int fd, int byte);
int receive_byte(int fd);
int write_register(int fd, int reg, int byte);
/* A write and then a separate read, which suits a port expander and a chip with registers. */
int send_and_receive(int fd, int byte);

#endif
