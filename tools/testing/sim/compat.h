/* SPDX-License-Identifier: GPL-2.0-only */
/* Follows drivers/compat.h, with the interfaces that only the models use. */

#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#ifndef HAVE_SHADOW_PLANES
#include "compat/linux-5.10.h"
#endif

#ifndef HAVE_OVERLAY_TARGET_BASE
#include <linux/of.h>

#define of_overlay_fdt_apply(fdt, size, id, ...) of_overlay_fdt_apply(fdt, size, id)
#endif

#ifndef HAVE_SHOW_STORE
#define DEFINE_SHOW_STORE_ATTRIBUTE(name)				\
static int name##_open(struct inode *inode, struct file *file)		\
{									\
	return single_open(file, name##_show, inode->i_private);	\
}									\
									\
static const struct file_operations name##_fops = {			\
	.owner = THIS_MODULE,						\
	.open = name##_open,						\
	.read = seq_read,						\
	.write = name##_write,						\
	.llseek = seq_lseek,						\
	.release = single_release,					\
}
#endif

/* The new name is also a function's, so this one goes from old to new. */
#ifdef HAVE_DRM_ATOMIC_COMMIT
#define drm_atomic_state drm_atomic_commit
#endif

#endif /* LCDSIM_COMPAT_H */
