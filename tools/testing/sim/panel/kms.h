/* SPDX-License-Identifier: GPL-2.0-only */
/* What the panel's DRM card shares with the other cards of a Pi 5. */
#ifndef LCDSIM_KMS_H
#define LCDSIM_KMS_H

#include <drm/drm_atomic.h>
#include <drm/drm_drv.h>
#include <drm/drm_encoder.h>
#include <drm/drm_gem_shmem_helper.h>

#include "kms-fbdev.h"

#ifdef HAVE_DRM_DRIVER_DATE
#define KMS_DATE	.date = "0",
#else
#define KMS_DATE
#endif

/* The members of a struct drm_driver, for a file that defines kms_fops. */
#define KMS_DRIVER(_name)							\
	DRM_GEM_SHMEM_DRIVER_OPS, KMS_FBDEV_OPS KMS_DATE			\
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,		\
	.fops = &kms_fops, .name = _name, .desc = "A virtual card", .major = 1

struct kms_pipe {
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
};

/* kms.c. The caller adds the helper functions of the plane, the CRTC and the connector. */
int kms_pipe_init(struct drm_device *drm, struct kms_pipe *pipe, int connector_type);
int kms_plane_check(struct drm_plane *plane, struct drm_atomic_state *state);

/* pi5.c */
extern bool pi5_names;
extern struct platform_driver pi5_driver;

#endif
