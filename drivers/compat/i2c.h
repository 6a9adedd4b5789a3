/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of compat.h for I2C. */

#include <linux/i2c.h>
#include <linux/property.h>

#ifndef HAVE_I2C_MATCH_DATA
/* The data of the client's compatible, or else of its name. */
static inline const void *i2c_get_match_data(struct i2c_client *client)
{
	const struct i2c_device_id *ids = to_i2c_driver(client->dev.driver)->id_table;
	const struct i2c_device_id *id = i2c_match_id(ids, client);

	return device_get_match_data(&client->dev) ?: id ? (const void *)id->driver_data : NULL;
}
#endif

/*
 * Before Linux 5.13, a new client takes a list of properties, and not a software node.
 * Carry the node in platform_data, which no client of ours has, and unpack it here.
 */
#ifndef HAVE_I2C_SWNODE
static inline struct i2c_client *compat_new_client(struct i2c_adapter *adapter,
						   const struct i2c_board_info *info)
{
	const struct software_node *node = info->platform_data;
	struct i2c_board_info old = *info;

	old.properties = node ? node->properties : NULL;
	old.platform_data = NULL;

	return i2c_new_client_device(adapter, &old);
}

#define i2c_new_client_device	compat_new_client
#define swnode			platform_data
#endif

/*
 * Before Linux 6.3, probe() has another type. So a driver fills in a structure of
 * ours, which is copied into the kernel's when it registers.
 */
#ifdef HAVE_I2C_PROBE_WITH_ID
struct compat_i2c_driver {
	int (*probe)(struct i2c_client *client);
	void (*shutdown)(struct i2c_client *client);
	struct device_driver driver;
	const struct i2c_device_id *id_table;
	struct i2c_driver old;
};

static inline struct i2c_driver *compat_old_i2c_driver(struct compat_i2c_driver *drv)
{
	drv->old.probe_new = drv->probe;
	drv->old.shutdown = drv->shutdown;
	drv->old.driver = drv->driver;
	drv->old.id_table = drv->id_table;

	return &drv->old;
}

#undef i2c_add_driver
#define i2c_add_driver(drv)	i2c_register_driver(THIS_MODULE, compat_old_i2c_driver(drv))
#define i2c_del_driver(drv)	i2c_del_driver(&(drv)->old)
#define i2c_driver		compat_i2c_driver
#endif
