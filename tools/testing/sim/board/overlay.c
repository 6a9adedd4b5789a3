// SPDX-License-Identifier: GPL-2.0-only
/*
 * Overlays from the guest's shell, for which the kernel has no interface. They
 * form a stack: write a blob's path to overlay-push, and anything to overlay-pop.
 */

#include <linux/cleanup.h>
#include <linux/kernel_read_file.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

#include "board.h"

static DEFINE_MUTEX(overlay_lock);	/* guards the stack */
static int overlay_ids[64];
static unsigned int overlay_depth;

static int overlay_push(struct lcdsim_control *control, char *path)
{
	void *blob = NULL;
	int id = 0, ret;
	ssize_t size;

	guard(mutex)(&overlay_lock);
	if (overlay_depth == ARRAY_SIZE(overlay_ids))
		return -ENOSPC;

	size = kernel_read_file_from_path(path, 0, &blob, SZ_1M, NULL, READING_UNKNOWN);
	if (size < 0)
		return size;

	ret = of_overlay_fdt_apply(blob, size, &id, NULL);
	vfree(blob);
	if (ret)
		of_overlay_remove(&id);
	else
		overlay_ids[overlay_depth++] = id;

	return ret;
}

static int overlay_pop(struct lcdsim_control *control, char *unused)
{
	int ret;

	guard(mutex)(&overlay_lock);
	if (!overlay_depth)
		return -ENOENT;

	ret = of_overlay_remove(&overlay_ids[overlay_depth - 1]);
	if (!ret)
		overlay_depth--;

	return ret;
}

static struct lcdsim_control push_control = { .run = overlay_push };
static struct lcdsim_control pop_control = { .run = overlay_pop };

void lcdsim_overlay_init(struct dentry *root)
{
	if (!IS_ENABLED(CONFIG_OF_OVERLAY))
		return;

	lcdsim_control_create(&push_control, "overlay-push", root);
	lcdsim_control_create(&pop_control, "overlay-pop", root);
}
