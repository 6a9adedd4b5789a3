/* SPDX-License-Identifier: GPL-2.0-only */
/* How a DRM driver gets a framebuffer console, which changes with most kernels. */

#ifndef LCDSIM_KMS_FBDEV_H
#define LCDSIM_KMS_FBDEV_H

#if defined(HAVE_DRM_CLIENTS)
#include <drm/clients/drm_client_setup.h>
#include <drm/drm_fbdev_shmem.h>
#define kms_fbdev_setup(drm)	drm_client_setup(drm, NULL)
#define KMS_FBDEV_OPS		DRM_FBDEV_SHMEM_DRIVER_OPS,
#elif defined(HAVE_FBDEV_SHMEM)
#include <drm/drm_fbdev_shmem.h>
#define kms_fbdev_setup(drm)	drm_fbdev_shmem_setup(drm, 32)
#elif defined(HAVE_FBDEV_GENERIC_H)
#include <drm/drm_fbdev_generic.h>
#define kms_fbdev_setup(drm)	drm_fbdev_generic_setup(drm, 32)
#else
#include <drm/drm_fb_helper.h>
#define kms_fbdev_setup(drm)	drm_fbdev_generic_setup(drm, 32)
#endif

#ifndef KMS_FBDEV_OPS
#define KMS_FBDEV_OPS
#endif

#endif /* LCDSIM_KMS_FBDEV_H */
