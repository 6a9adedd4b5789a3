// SPDX-License-Identifier: GPL-2.0-only
/*
 * A full-screen Wayland client in which each pixel's colour is its own place:
 * 0xXXXYYY. It prints the place of each touch, as "touch X Y".
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include <wayland-client.h>

#include "xdg-shell.h"

static struct wl_compositor *compositor;
static struct xdg_wm_base *shell;
static struct wl_surface *surface;
static struct wl_seat *seat;
static struct wl_shm *shm;

/* Used until the compositor names a size, which it need not do at first. */
static int width = 64, height = 64;

static void paint(void)
{
	int fd = memfd_create("map", 0), size = width * height * 4;
	struct wl_shm_pool *pool;
	struct wl_buffer *buffer;
	uint32_t *pixels;

	if (fd < 0 || ftruncate(fd, size))
		err(EXIT_FAILURE, "memfd");
	pixels = mmap(NULL, size, PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		err(EXIT_FAILURE, "mmap");

	for (int y = 0; y < height; y++)
		for (int x = 0; x < width; x++)
			pixels[y * width + x] = x << 12 | y;
	munmap(pixels, size);

	pool = wl_shm_create_pool(shm, fd, size);
	buffer = wl_shm_pool_create_buffer(pool, 0, width, height, width * 4,
					   WL_SHM_FORMAT_XRGB8888);
	wl_shm_pool_destroy(pool);
	close(fd);

	wl_surface_attach(surface, buffer, 0, 0);
	wl_surface_damage(surface, 0, 0, width, height);
	printf("size %dx%d\n", width, height);
}

static void on_down(void *data, struct wl_touch *touch, uint32_t serial, uint32_t time,
		    struct wl_surface *target, int32_t id, wl_fixed_t x, wl_fixed_t y)
{
	printf("touch %d %d\n", wl_fixed_to_int(x), wl_fixed_to_int(y));
}

static void on_up(void *data, struct wl_touch *touch, uint32_t serial, uint32_t time, int32_t id)
{
}

static void on_motion(void *data, struct wl_touch *touch, uint32_t time, int32_t id,
		      wl_fixed_t x, wl_fixed_t y)
{
}

static void on_frame(void *data, struct wl_touch *touch)
{
}

static const struct wl_touch_listener touch_listener = {
	.down = on_down,
	.up = on_up,
	.motion = on_motion,
	.frame = on_frame,
	.cancel = on_frame,
};

static void on_size(void *data, struct xdg_toplevel *window, int32_t new_width,
		    int32_t new_height, struct wl_array *states)
{
	width = new_width ?: width;
	height = new_height ?: height;
}

static void on_close(void *data, struct xdg_toplevel *window)
{
	exit(EXIT_SUCCESS);
}

static const struct xdg_toplevel_listener window_listener = {
	.configure = on_size,
	.close = on_close,
};

static void on_configure(void *data, struct xdg_surface *role, uint32_t serial)
{
	xdg_surface_ack_configure(role, serial);
	paint();
	wl_surface_commit(surface);
}

static const struct xdg_surface_listener role_listener = {
	.configure = on_configure,
};

static void on_global(void *data, struct wl_registry *registry, uint32_t name,
		      const char *interface, uint32_t version)
{
	if (!strcmp(interface, wl_compositor_interface.name))
		compositor = wl_registry_bind(registry, name, &wl_compositor_interface, 1);
	else if (!strcmp(interface, xdg_wm_base_interface.name))
		shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
	else if (!strcmp(interface, wl_seat_interface.name))
		seat = wl_registry_bind(registry, name, &wl_seat_interface, 1);
	else if (!strcmp(interface, wl_shm_interface.name))
		shm = wl_registry_bind(registry, name, &wl_shm_interface, 1);
}

static void on_global_gone(void *data, struct wl_registry *registry, uint32_t name)
{
}

static const struct wl_registry_listener registry_listener = {
	.global = on_global,
	.global_remove = on_global_gone,
};

int main(void)
{
	struct wl_display *display = wl_display_connect(NULL);
	struct xdg_toplevel *window;
	struct xdg_surface *role;

	if (!display)
		err(EXIT_FAILURE, "cannot reach the compositor");

	setvbuf(stdout, NULL, _IOLBF, 0);
	wl_registry_add_listener(wl_display_get_registry(display), &registry_listener, NULL);
	wl_display_roundtrip(display);
	if (!compositor || !shell || !seat || !shm)
		errx(EXIT_FAILURE, "the compositor lacks a seat, xdg-shell or shared memory");

	wl_touch_add_listener(wl_seat_get_touch(seat), &touch_listener, NULL);
	surface = wl_compositor_create_surface(compositor);
	role = xdg_wm_base_get_xdg_surface(shell, surface);
	xdg_surface_add_listener(role, &role_listener, NULL);
	window = xdg_surface_get_toplevel(role);
	xdg_toplevel_add_listener(window, &window_listener, NULL);
	xdg_toplevel_set_fullscreen(window, NULL);
	wl_surface_commit(surface);

	while (wl_display_dispatch(display) >= 0)
		;

	return EXIT_SUCCESS;
}
