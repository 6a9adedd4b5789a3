// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C displays without a device tree. new_device can give only a name and an
 * address; a directory here gives the properties too, as a software node.
 * See Documentation/ABI/testing/configfs-lcdkit.
 */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/cleanup.h>
#include <linux/configfs.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/kmod.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#define NUMBERS_MAX	8
#define UNPLUG_POLL_MS	20

enum {
#define LCDKIT_FILE(id, ...)	FILE_##id,
#include "files.h"
#undef LCDKIT_FILE
	FILES_MAX
};

enum lcdkit_kind { KIND_TEXT, KIND_NUMBERS, KIND_SWITCH };

/**
 * struct lcdkit_value - what was written to a file
 * @text: as it came, or NULL if it is not set
 * @numbers: for %KIND_NUMBERS
 * @entry: the property; its name is NULL if it is to be omitted
 */
struct lcdkit_value {
	char *text;
	u32 numbers[NUMBERS_MAX];
	struct property_entry entry;
};

/**
 * struct lcdkit_item - a directory
 * @item: for configfs
 * @bus: the adapter's number, from the directory's name
 * @address: likewise
 * @lock: guards the members below
 * @values: of its files
 * @entries: those that are set, for @node
 * @node: the client's properties
 * @client: we hold a reference, but removing the adapter can still unregister it
 */
struct lcdkit_item {
	struct config_item item;
	int bus;
	u16 address;
	struct mutex lock;	/* see above */
	struct lcdkit_value values[FILES_MAX];
	struct property_entry entries[FILES_MAX];
	struct software_node node;
	struct i2c_client *client;
};

static struct lcdkit_item *to_lcdkit_item(struct config_item *item)
{
	return container_of(item, struct lcdkit_item, item);
}

static bool lcdkit_is_live(struct lcdkit_item *own)
{
	return own->client && device_is_registered(&own->client->dev);
}

/* Parse @text into @numbers. Returns their count, or 0 if the list is invalid. */
static unsigned int parse_numbers(const char *text, u32 *numbers)
{
	unsigned int count = 0;
	char word[12];
	int length;

	while (sscanf(text, "%11s%n", word, &length) == 1) {
		if (count == NUMBERS_MAX || kstrtou32(word, 0, &numbers[count++]))
			return 0;
		text += length;
	}

	return count;
}

static int set_value(struct lcdkit_value *value, const char *name, enum lcdkit_kind kind,
		     const char *text)
{
	struct property_entry entry = { };
	u32 numbers[NUMBERS_MAX] = { };
	unsigned int count;
	bool on;

	if (text && kind == KIND_TEXT) {
		entry = PROPERTY_ENTRY_STRING(name, text);
	} else if (text && kind == KIND_NUMBERS) {
		count = parse_numbers(text, numbers);
		if (!count) {
			pr_notice("%s must be one to %d numbers\n", name, NUMBERS_MAX);
			return -EINVAL;
		}
		entry = PROPERTY_ENTRY_U32_ARRAY_LEN(name, value->numbers, count);
	} else if (text) {
		if (kstrtobool(text, &on)) {
			pr_notice("%s must be 0 or 1\n", name);
			return -EINVAL;
		}
		if (on)
			entry = PROPERTY_ENTRY_BOOL(name);
	}

	memcpy(value->numbers, numbers, sizeof(numbers));
	value->entry = entry;

	return 0;
}

static ssize_t value_store(struct config_item *item, unsigned int index, const char *name,
			   enum lcdkit_kind kind, const char *page, size_t count)
{
	size_t length = count - (count && page[count - 1] == '\n');
	struct lcdkit_item *own = to_lcdkit_item(item);
	int ret;

	char *text __free(kfree) = length ? kmemdup_nul(page, length, GFP_KERNEL) : NULL;
	if (length && !text)
		return -ENOMEM;

	guard(mutex)(&own->lock);
	if (lcdkit_is_live(own))
		return -EBUSY;

	ret = set_value(&own->values[index], name, kind, text);
	if (ret)
		return ret;

	swap(own->values[index].text, text);

	return count;
}

static ssize_t value_show(struct config_item *item, unsigned int index, char *page)
{
	struct lcdkit_item *own = to_lcdkit_item(item);

	guard(mutex)(&own->lock);

	return scnprintf(page, PAGE_SIZE, "%s\n", own->values[index].text ?: "");
}

/*
 * Unregister the client, unless delete_device or the adapter's removal has done so.
 *
 * This uses the I2C core's private list of clients from new_device, and its lock. Removing
 * an adapter unregisters all of its clients, and no public lock excludes that: a reference
 * to the adapter does not, nor does the controller's device lock for a multiplexer's
 * channel. Only this list ensures that exactly one party unregisters the client.
 */
static void lcdkit_remove_client(struct lcdkit_item *own)
{
	struct i2c_adapter *adapter = i2c_get_adapter(own->bus);
	struct i2c_client *client;

	if (!adapter)
		return;

	mutex_lock_nested(&adapter->userspace_clients_lock, i2c_adapter_depth(adapter));
	list_for_each_entry(client, &adapter->userspace_clients, detected) {
		if (client == own->client) {
			list_del(&client->detected);
			i2c_unregister_device(client);
			break;
		}
	}
	mutex_unlock(&adapter->userspace_clients_lock);
	i2c_put_adapter(adapter);
}

static void lcdkit_detach(struct lcdkit_item *own)
{
	if (!own->client)
		return;

	if (lcdkit_is_live(own))
		lcdkit_remove_client(own);

	/*
	 * Wait if the adapter is being removed and has not reached our client yet,
	 * because the client uses our properties until it is unregistered.
	 */
	while (lcdkit_is_live(own))
		msleep(UNPLUG_POLL_MS);

	put_device(&own->client->dev);
	own->client = NULL;
}

static bool adapter_is_listed(struct i2c_adapter *adapter)
{
	struct i2c_adapter *found = i2c_get_adapter(adapter->nr);

	i2c_put_adapter(found);

	return found == adapter;
}

static int lcdkit_add_client(struct lcdkit_item *own, const struct i2c_board_info *info)
{
	struct i2c_adapter *adapter = i2c_get_adapter(own->bus);
	struct i2c_client *client = ERR_PTR(-ENODEV);

	if (!adapter)
		return -ENODEV;

	/* Check the adapter again, as its removal may have begun while we waited. */
	mutex_lock_nested(&adapter->userspace_clients_lock, i2c_adapter_depth(adapter));
	if (adapter_is_listed(adapter))
		client = i2c_new_client_device(adapter, info);
	if (!IS_ERR(client)) {
		list_add_tail(&client->detected, &adapter->userspace_clients);
		get_device(&client->dev);
		own->client = client;
	}
	mutex_unlock(&adapter->userspace_clients_lock);
	i2c_put_adapter(adapter);

	return PTR_ERR_OR_ZERO(client);
}

/* The device whose driver provides the bus, behind any multiplexers, or NULL. */
static struct device *get_controller(int bus)
{
	struct i2c_adapter *adapter = i2c_get_adapter(bus), *root = adapter;
	struct device *controller;

	if (!adapter)
		return NULL;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);
	controller = get_device(root->dev.parent);
	i2c_put_adapter(adapter);

	return controller;
}

/*
 * Add the client with the controller's device lock held, to keep its driver bound. On
 * older kernels, an adapter's removal would wait for ever for a client that came too late.
 * Hold no reference to the adapter while waiting for the lock: the removal waits for those.
 */
static int lcdkit_add_client_while_bound(struct lcdkit_item *own,
					 const struct i2c_board_info *info)
{
	struct device *controller = get_controller(own->bus);
	int ret;

	if (!controller)
		return lcdkit_add_client(own, info);

	device_lock(controller);
	ret = lcdkit_add_client(own, info);
	device_unlock(controller);
	put_device(controller);

	return ret;
}

static int lcdkit_attach(struct lcdkit_item *own)
{
	struct i2c_board_info info = { .addr = own->address, .swnode = &own->node };
	const char *type = own->values[FILE_TYPE].text;
	unsigned int i, count = 0;
	int ret;

	if (!type || strscpy(info.type, type, sizeof(info.type)) < 0) {
		pr_notice("%s: type must name a kind of display\n", config_item_name(&own->item));
		return -EINVAL;
	}

	memset(own->entries, 0, sizeof(own->entries));
	for (i = FILE_TYPE + 1; i < FILES_MAX; i++)
		if (own->values[i].entry.name)
			own->entries[count++] = own->values[i].entry;
	own->node.properties = own->entries;

	/* Load the driver now. udev would be too late for the check below, or absent. */
	request_module(I2C_MODULE_PREFIX "%s", type);

	ret = lcdkit_add_client_while_bound(own, &info);
	if (ret)
		return ret;

	/* Wait in case the driver probes asynchronously. */
	wait_for_device_probe();
	if (READ_ONCE(own->client->dev.driver))
		return 0;

	pr_notice("%s: no driver took a %s\n", config_item_name(&own->item), type);
	lcdkit_detach(own);

	return -EINVAL;
}

static ssize_t lcdkit_live_show(struct config_item *item, char *page)
{
	struct lcdkit_item *own = to_lcdkit_item(item);

	guard(mutex)(&own->lock);

	return scnprintf(page, PAGE_SIZE, "%d\n", lcdkit_is_live(own));
}

static ssize_t lcdkit_live_store(struct config_item *item, const char *page, size_t count)
{
	struct lcdkit_item *own = to_lcdkit_item(item);
	bool live;

	if (kstrtobool(page, &live))
		return -EINVAL;

	guard(mutex)(&own->lock);
	if (live && lcdkit_is_live(own))
		return count;

	lcdkit_detach(own);

	return (live ? lcdkit_attach(own) : 0) ?: count;
}

CONFIGFS_ATTR(lcdkit_, live);

/* Define methods for each file, because configfs does not tell them which file it means. */
#define LCDKIT_FILE(id, name, takes)							\
static ssize_t show_##id(struct config_item *item, char *page)				\
{											\
	return value_show(item, FILE_##id, page);					\
}											\
static ssize_t store_##id(struct config_item *item, const char *page, size_t count)	\
{											\
	return value_store(item, FILE_##id, name, takes, page, count);			\
}

#include "files.h"
#undef LCDKIT_FILE

static struct configfs_attribute *lcdkit_files[] = {
#define LCDKIT_FILE(id, name, ...)				\
	[FILE_##id] = &(struct configfs_attribute) {		\
		.ca_name = name,				\
		.ca_mode = 0644,				\
		.ca_owner = THIS_MODULE,			\
		.show = show_##id,				\
		.store = store_##id,				\
	},
#include "files.h"
#undef LCDKIT_FILE
	&lcdkit_attr_live,
	NULL
};

static void lcdkit_item_release(struct config_item *item)
{
	struct lcdkit_item *own = to_lcdkit_item(item);
	unsigned int i;

	lcdkit_detach(own);
	for (i = 0; i < FILES_MAX; i++)
		kfree(own->values[i].text);
	kfree(own);
}

static struct configfs_item_operations lcdkit_item_ops = {
	.release = lcdkit_item_release,
};

static const struct config_item_type lcdkit_item_type = {
	.ct_item_ops = &lcdkit_item_ops,
	.ct_attrs = lcdkit_files,
	.ct_owner = THIS_MODULE,
};

static struct config_item *lcdkit_make_item(struct config_group *group, const char *name)
{
	char canonical[I2C_NAME_SIZE] = "";
	unsigned int bus, address;
	struct lcdkit_item *own;

	if (sscanf(name, "%9u-%4x", &bus, &address) == 2 && address <= 0x7f)
		snprintf(canonical, sizeof(canonical), "%u-%04x", bus, address);
	if (strcmp(name, canonical)) {
		pr_notice("%s is not a bus and an address, such as 1-0027\n", name);
		return ERR_PTR(-EINVAL);
	}

	own = kzalloc(sizeof(*own), GFP_KERNEL);
	if (!own)
		return ERR_PTR(-ENOMEM);

	own->bus = bus;
	own->address = address;
	mutex_init(&own->lock);
	config_item_init_type_name(&own->item, name, &lcdkit_item_type);

	return &own->item;
}

static struct configfs_group_operations lcdkit_group_ops = {
	.make_item = lcdkit_make_item,
};

static const struct config_item_type lcdkit_group_type = {
	.ct_group_ops = &lcdkit_group_ops,
	.ct_owner = THIS_MODULE,
};

static struct configfs_subsystem lcdkit_subsystem = {
	.su_group.cg_item.ci_namebuf = "lcdkit",
	.su_group.cg_item.ci_type = &lcdkit_group_type,
	.su_mutex = __MUTEX_INITIALIZER(lcdkit_subsystem.su_mutex),
};

static int __init lcdkit_configfs_init(void)
{
	config_group_init(&lcdkit_subsystem.su_group);

	return configfs_register_subsystem(&lcdkit_subsystem);
}
module_init(lcdkit_configfs_init);

static void __exit lcdkit_configfs_exit(void)
{
	configfs_unregister_subsystem(&lcdkit_subsystem);
}
module_exit(lcdkit_configfs_exit);

MODULE_DESCRIPTION("Attaches I2C character LCDs through configfs");
MODULE_LICENSE("GPL");
