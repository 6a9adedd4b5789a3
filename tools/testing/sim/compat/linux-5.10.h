/* SPDX-License-Identifier: GPL-2.0-only */
/* What the models need of Linux 5.10, on which they run only in QEMU. */

#include <linux/gpio/driver.h>
#include <linux/irq.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_plane_helper.h>
#include <drm/drm_vblank.h>

#define PSEC_PER_SEC			1000000000000LL
#define DEFINE_SIMPLE_DEV_PM_OPS	SIMPLE_DEV_PM_OPS
#define MIPI_DSI_MODE_NO_EOT_PACKET	MIPI_DSI_MODE_EOT_PACKET

/* A third kind of guard(), beside those of the drivers' cleanup.h. */
struct compat_irqsave {
	spinlock_t *lock;	/* the one that is held */
	unsigned long flags;
};

static inline void *compat_irqsave(struct compat_irqsave *held)
{
	spin_lock_irqsave(held->lock, held->flags);

	return held;
}

static inline void compat_spinlock_irqsave(void **variable)
{
	struct compat_irqsave *held = *variable;

	spin_unlock_irqrestore(held->lock, held->flags);
}

#define compat_spinlock_irqsave_take(lock)	compat_irqsave(&(struct compat_irqsave){ lock })

/* The models are never unbound in QEMU, and report nothing at its power-off. */
struct sys_off_data {
	void *cb_data;
};

#define devm_i2c_add_adapter(dev, adapter)	i2c_add_adapter(adapter)
#define register_platform_power_off(handler)	((void)(handler))
#define unregister_platform_power_off(handler)	((void)(handler))
#define devm_register_sys_off_handler(dev, mode, priority, handler, data) ((void)(handler), 0)

/* gpiolib writes to an irq_chip, so give it a copy. */
#define IRQCHIP_IMMUTABLE		0
#define GPIOCHIP_IRQ_RESOURCE_HELPERS	.irq_request_resources = NULL
#define gpio_irq_chip_set_chip(irq, from) \
	((irq)->chip = kmemdup(from, sizeof(struct irq_chip), GFP_KERNEL))

static inline void generic_handle_domain_irq_safe(struct irq_domain *domain, unsigned int line)
{
	unsigned long flags;

	local_irq_save(flags);
	generic_handle_irq(irq_find_mapping(domain, line));
	local_irq_restore(flags);
}

/* A plane's buffer stays mapped for as long as it is shown. */
#define DRM_FORMAT_MAX_PLANES	4
#define DRM_PLANE_NO_SCALING	DRM_PLANE_HELPER_NO_SCALING

struct iosys_map {
	void *vaddr;
};

struct compat_shadow_plane {
	struct iosys_map data[DRM_FORMAT_MAX_PLANES];
};

static inline int compat_map_plane(struct drm_plane *plane, struct drm_plane_state *state)
{
	return state->fb ? PTR_ERR_OR_ZERO(drm_gem_shmem_vmap(state->fb->obj[0])) : 0;
}

static inline void compat_unmap_plane(struct drm_plane *plane, struct drm_plane_state *state)
{
	if (state->fb)
		drm_gem_shmem_vunmap(state->fb->obj[0], NULL);
}

#define compat_pixels(fb)		(to_drm_gem_shmem_obj((fb)->obj[0])->vaddr)
#define drm_gem_fb_vmap(fb, map, data)	(!((data)->vaddr = compat_pixels(fb)))
#define drm_gem_fb_vunmap(fb, map)	((void)(map))
#define to_drm_shadow_plane_state(state) \
	(&(struct compat_shadow_plane){ .data[0].vaddr = compat_pixels((state)->fb) })

#define DRM_GEM_SHADOW_PLANE_HELPER_FUNCS \
	.prepare_fb = compat_map_plane, .cleanup_fb = compat_unmap_plane
#define DRM_GEM_SHADOW_PLANE_FUNCS						\
	.reset = drm_atomic_helper_plane_reset,					\
	.atomic_duplicate_state = drm_atomic_helper_plane_duplicate_state,	\
	.atomic_destroy_state = drm_atomic_helper_plane_destroy_state

#define drm_connector_set_orientation_from_panel(connector, panel)	0
#define drm_vblank_init(drm, count)	((drm)->irq_enabled = true, drm_vblank_init(drm, count))

/*
 * In place of the whole commit, a plane's or a CRTC's callback is given that object's own
 * state. The state begins with a pointer to the object, and has another to the commit.
 */
#pragma GCC diagnostic ignored "-Wincompatible-pointer-types"
#pragma GCC diagnostic ignored "-Wdiscarded-qualifiers"

static inline struct drm_atomic_state *compat_commit(void *state, void *plane, void *crtc)
{
	if (*(void **)state == plane)
		return ((struct drm_plane_state *)state)->state;
	if (*(void **)state == crtc)
		return ((struct drm_crtc_state *)state)->state;

	return state;
}

#define drm_atomic_get_new_plane_state(state, plane) \
	drm_atomic_get_new_plane_state(compat_commit(state, plane, NULL), plane)
#define drm_atomic_get_new_crtc_state(state, crtc) \
	drm_atomic_get_new_crtc_state(compat_commit(state, (crtc)->primary, crtc), crtc)
