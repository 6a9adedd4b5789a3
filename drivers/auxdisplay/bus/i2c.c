// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C messages for character LCDs. The busy flag is never read; the time that bytes
 * take on the bus serves as the wait. Each message is a separate transfer, so the
 * adapter needs no repeated start, and other devices get a turn.
 */

#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../lcdkit.h"
#include "i2c.h"

#define CLOCKS_PER_BYTE		9

/* The longest that a payload may take, so that a message holds the bus for under 10 ms. */
#define MESSAGE_MAX_NS		(9 * NSEC_PER_MSEC)

/*
 * The message size on a bus of unknown rate, which is usually a USB adapter. It fits in
 * one packet of a CP2112, an FT260 or an MCP2221. A CP2112 has that limit undeclared.
 */
#define BRIDGE_MESSAGE_MAX	60

/* Return the controller's clock-frequency, looking past any multiplexers, or 0. */
static u32 lcdkit_i2c_bus_rate(struct i2c_client *client)
{
	struct i2c_adapter *root = client->adapter;
	u32 rate = 0;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	if (device_property_read_u32(&root->dev, "clock-frequency", &rate) && root->dev.parent)
		device_property_read_u32(root->dev.parent, "clock-frequency", &rate);

	return rate;
}

static unsigned int byte_time_ns(u32 rate)
{
	return CLOCKS_PER_BYTE * (NSEC_PER_SEC / clamp(rate, 1000U, 5000000U));
}

static unsigned int adapter_room(struct i2c_adapter *adapter, u32 functions)
{
	unsigned int room = 0;

	if (functions & I2C_FUNC_I2C)
		room = LCDKIT_I2C_MESSAGE_MAX;
	else if (functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		room = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		room = 2;
	else if (functions & I2C_FUNC_SMBUS_WRITE_BYTE)
		room = 1;

	if (adapter->quirks && adapter->quirks->max_write_len)
		room = min_t(unsigned int, room, adapter->quirks->max_write_len);

	return room;
}

/**
 * lcdkit_i2c_init() - find out what the adapter can do
 * @i2c: the result
 * @client: the display
 * @least: the shortest message that the display takes
 *
 * Return: 0, or an error number, whose cause has been logged.
 */
int lcdkit_i2c_init(struct lcdkit_i2c *i2c, struct i2c_client *client, unsigned int least)
{
	u32 functions = i2c_get_functionality(client->adapter);
	unsigned int room = adapter_room(client->adapter, functions);
	u32 rate = lcdkit_i2c_bus_rate(client);

	if (room < least)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot write messages of %u bytes\n", least);

	/* If the rate is unknown, assume a fast bus for the waits, and keep messages short. */
	i2c->byte_ns = byte_time_ns(rate ?: I2C_MAX_FAST_MODE_FREQ);
	i2c->room = rate ? MESSAGE_MAX_NS / i2c->byte_ns : BRIDGE_MESSAGE_MAX;
	i2c->room = clamp(i2c->room, least, room);
	i2c->least = least;
	i2c->rate = rate;
	i2c->functions = functions;
	i2c->client = client;
	i2c->arbiter = devm_lcdkit_arbiter_get(&client->dev, &client->dev);

	return i2c->arbiter ? 0 : -ENOMEM;
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_init);

/* Return how many bytes must be sent to keep the bus busy for at least @us. */
unsigned int lcdkit_i2c_bytes_in(const struct lcdkit_i2c *i2c, unsigned int us)
{
	return DIV_ROUND_UP(us * NSEC_PER_USEC, i2c->byte_ns);
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_bytes_in);

unsigned int lcdkit_i2c_time_us(const struct lcdkit_i2c *i2c, unsigned int bytes)
{
	return bytes * i2c->byte_ns / NSEC_PER_USEC;
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_time_us);

/* Send the message. On an SMBus adapter, its first byte goes as the command. */
static int lcdkit_i2c_transmit(struct lcdkit_i2c *i2c)
{
	struct i2c_client *client = i2c->client;
	const u8 *bytes = i2c->bytes;
	int length = i2c->length;
	int ret;

	if (i2c->functions & I2C_FUNC_I2C) {
		ret = i2c_master_send(client, bytes, length);
		return ret == length ? 0 : ret < 0 ? ret : -EIO;
	}

	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (i2c->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);

	return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
}

/* If the adapter refused the message, halve the size: it may have an undeclared limit. */
static int lcdkit_i2c_learn(struct lcdkit_i2c *i2c, int error)
{
	if (error != -EINVAL && error != -EOPNOTSUPP && error != -EMSGSIZE)
		return error;
	if (i2c->length <= i2c->least)
		return -EOPNOTSUPP;

	i2c->room = max(i2c->length / 2, i2c->least);

	return -EMSGSIZE;
}

/* End the message. */
void lcdkit_i2c_send(struct lcdkit_i2c *i2c)
{
	int ret;

	if (i2c->length && !i2c->error) {
		ret = lcdkit_begin_transfer(i2c->arbiter) ?:
		      lcdkit_end_transfer(i2c->arbiter, lcdkit_i2c_transmit(i2c));
		i2c->error = lcdkit_i2c_learn(i2c, ret);
	}
	i2c->length = 0;
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_send);

/* Add a byte, in a new message if this one is full. */
void lcdkit_i2c_put(struct lcdkit_i2c *i2c, u8 byte)
{
	if (i2c->length == i2c->room)
		lcdkit_i2c_send(i2c);
	i2c->bytes[i2c->length++] = byte;
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_put);

/* End the message, and leave the bus free for @us. */
void lcdkit_i2c_pause(struct lcdkit_i2c *i2c, unsigned int us)
{
	lcdkit_i2c_send(i2c);
	if (!i2c->error)
		lcdkit_wait(us);
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_pause);

/* End the message, and return the first error since the last call. */
int lcdkit_i2c_finish(struct lcdkit_i2c *i2c)
{
	int ret;

	lcdkit_i2c_send(i2c);
	ret = i2c->error;
	i2c->error = 0;

	return ret;
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_finish);

static int lcdkit_i2c_receive(struct lcdkit_i2c *i2c)
{
	struct i2c_client *client = i2c->client;
	int ret;

	if (i2c->functions & I2C_FUNC_I2C) {
		ret = i2c_master_recv(client, i2c->bytes, 1);
		return ret == 1 ? i2c->bytes[0] : ret < 0 ? ret : -EIO;
	}

	if (i2c->functions & I2C_FUNC_SMBUS_READ_BYTE)
		return i2c_smbus_read_byte(client);

	return -EOPNOTSUPP;
}

/* Returns a byte, or an error, which is -EOPNOTSUPP if the adapter cannot read. */
int lcdkit_i2c_read(struct lcdkit_i2c *i2c)
{
	return lcdkit_begin_transfer(i2c->arbiter) ?:
	       lcdkit_end_transfer(i2c->arbiter, lcdkit_i2c_receive(i2c));
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_read);

/* Send a message of its own. An error is kept for lcdkit_i2c_finish(). */
void lcdkit_i2c_write_register(struct lcdkit_i2c *i2c, u8 reg, u8 value)
{
	lcdkit_i2c_put(i2c, reg);
	lcdkit_i2c_put(i2c, value);
	lcdkit_i2c_send(i2c);
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_write_register);

/* Read a register in two transfers, as some adapters lack a repeated start. */
int lcdkit_i2c_read_register(struct lcdkit_i2c *i2c, u8 reg)
{
	lcdkit_i2c_put(i2c, reg);

	return lcdkit_i2c_finish(i2c) ?: lcdkit_i2c_read(i2c);
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_read_register);

void lcdkit_i2c_shutdown(struct i2c_client *client)
{
	lcdkit_shutdown(&client->dev);
}
EXPORT_SYMBOL_GPL(lcdkit_i2c_shutdown);

MODULE_DESCRIPTION("I2C helpers for HD44780-class character LCDs");
MODULE_LICENSE("GPL");
