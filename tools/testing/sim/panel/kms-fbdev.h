/* SPDX-License-Identifier: GPL-2.0-only */
/* How a DRM driver gets a framebuffer console, which changes with most kernels. */

#ifndef LCDSIM_KMS_FBDEV_H
#define LCDSIM_KMS_FBDEV_H

#if defined(HAVE_DRM_CLIENTS)
#include <drm/clients/drm_client_setup.h>
#include <drm/drm_fbdev_shmem.h>
#define kms_fbdev_start(drm)	drm_client_setup(drm, NULL)
#define KMS_FBDEV_OPS		DRM_FBDEV_SHMEM_DRIVER_OPS,
#elif defined(HAVE_FBDEV_SHMEM)
#include <drm/drm_fbdev_shmem.h>
#define kms_fbdev_start(drm)	drm_fbdev_shmem_setup(drm, 32)
#elif defined(HAVE_FBDEV_GENERIC_H)
#include <drm/drm_fbdev_generic.h>
#define kms_fbdev_start(drm)	drm_fbdev_generic_setup(drm, 32)
#else
#include <drm/drm_fb_helper.h>
#define kms_fbdev_start(drm)	drm_fbdev_generic_setup(drm, 32)
#endif

#ifndef KMS_FBDEV_OPS
#define KMS_FBDEV_OPS
#endif

/*
 * The shmem flavour tracks writes to a mapping with deferred I/O. In Linux 6.12 that
 * clears page->mapping of the buffer's pages, and shmem then loops for ever when it
 * frees them. We find such writes ourselves, so programs map the buffer directly.
 */
#if defined(HAVE_FBDEV_SHMEM) && !defined(HAVE_DRM_CLIENTS)
#include <linux/fb.h>

#include <drm/drm_fb_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_prime.h>

static inline int kms_fbdev_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	struct drm_fb_helper *helper = info->par;

	/* A buffer's fault handler counts pages from the start of the mapping. */
	if (vma->vm_pgoff)
		return -EINVAL;

	return drm_gem_prime_mmap(drm_gem_fb_get_obj(helper->fb, 0), vma);
}

static inline void kms_fbdev_copy_ops(struct fb_ops *ops, const struct fb_ops *shmem_ops)
{
	*ops = *shmem_ops;
	ops->fb_mmap = kms_fbdev_mmap;
}

static inline void kms_fbdev_setup(struct drm_device *drm)
{
	struct fb_info *info;
	void *ops;

	ops = drmm_kmalloc(drm, sizeof(*info->fbops), GFP_KERNEL);
	if (!ops)
		return;

	kms_fbdev_start(drm);
	if (!drm->fb_helper || !drm->fb_helper->fb)
		return;

	info = drm->fb_helper->info;
	kms_fbdev_copy_ops(ops, info->fbops);
	info->fbops = ops;
}
#else
#define kms_fbdev_setup(drm)	kms_fbdev_start(drm)
#endif

#endif /* LCDSIM_KMS_FBDEV_H */
