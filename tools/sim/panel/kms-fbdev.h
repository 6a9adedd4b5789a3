/* SPDX-License-Identifier: GPL-2.0-only */
/* drm_client_setup(), which starts the framebuffer console, on every kernel. */

#ifndef LCDSIM_KMS_FBDEV_H
#define LCDSIM_KMS_FBDEV_H

#if __has_include(<drm/clients/drm_client_setup.h>)
#include <drm/clients/drm_client_setup.h>
#include <drm/drm_fbdev_shmem.h>
#define KMS_FBDEV_OPS			DRM_FBDEV_SHMEM_DRIVER_OPS,
#elif __has_include(<drm/drm_fbdev_shmem.h>)
#include <drm/drm_fbdev_shmem.h>
#define drm_client_setup(drm, format)	drm_fbdev_shmem_setup(drm, 32)
#elif __has_include(<drm/drm_fbdev_generic.h>)
#include <drm/drm_fbdev_generic.h>
#define drm_client_setup(drm, format)	drm_fbdev_generic_setup(drm, 32)
#else
#include <drm/drm_fb_helper.h>
#define drm_client_setup(drm, format)	drm_fbdev_generic_setup(drm, 32)
#endif

#ifndef KMS_FBDEV_OPS
#define KMS_FBDEV_OPS
#endif

#endif /* LCDSIM_KMS_FBDEV_H */
