/* SPDX-License-Identifier: GPL-2.0-only */
/* Helpers for the I2C bus drivers, which split bytes into messages that suit the adapter. */
#ifndef _LCDKIT_I2C_H
#define _LCDKIT_I2C_H

#include <linux/types.h>

struct i2c_client;
struct lcdkit_arbiter;

#define LCDKIT_I2C_MESSAGE_MAX	256

/**
 * struct lcdkit_i2c - the message being built
 * @client: the display
 * @arbiter: shared with the other displays on the bus
 * @functions: the adapter's I2C_FUNC_* bits. They are asked for only once,
 *	because on a USB adapter the question itself takes time, and can fail.
 * @rate: of the bus in Hz, or 0 if it is unknown
 * @byte_ns: the least time that a byte can take on this bus
 * @least: the shortest message that the display takes
 * @room: the most bytes that a message may have
 * @length: how many it has so far
 * @error: the first error since lcdkit_i2c_finish(); nothing is sent while it is set
 * @bytes: the message
 */
struct lcdkit_i2c {
	struct i2c_client *client;
	struct lcdkit_arbiter *arbiter;
	u32 functions;
	u32 rate;
	unsigned int byte_ns;
	unsigned int least;
	unsigned int room;
	unsigned int length;
	int error;
	u8 bytes[LCDKIT_I2C_MESSAGE_MAX];
};

int lcdkit_i2c_init(struct lcdkit_i2c *i2c, struct i2c_client *client, unsigned int least);
unsigned int lcdkit_i2c_bytes_in(const struct lcdkit_i2c *i2c, unsigned int us);
unsigned int lcdkit_i2c_time_us(const struct lcdkit_i2c *i2c, unsigned int bytes);
void lcdkit_i2c_put(struct lcdkit_i2c *i2c, u8 byte);
void lcdkit_i2c_send(struct lcdkit_i2c *i2c);
void lcdkit_i2c_pause(struct lcdkit_i2c *i2c, unsigned int us);
int lcdkit_i2c_finish(struct lcdkit_i2c *i2c);
int lcdkit_i2c_read(struct lcdkit_i2c *i2c);
void lcdkit_i2c_write_register(struct lcdkit_i2c *i2c, u8 reg, u8 value);
int lcdkit_i2c_read_register(struct lcdkit_i2c *i2c, u8 reg);
void lcdkit_i2c_shutdown(struct i2c_client *client);

/* Return 1 if a register does not hold @value, 0 if it does, or an error. */
static inline int lcdkit_i2c_differs(struct lcdkit_i2c *i2c, u8 reg, u8 value)
{
	int ret = lcdkit_i2c_read_register(i2c, reg);

	return ret < 0 ? ret : ret != value;
}

#endif
