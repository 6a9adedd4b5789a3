// SPDX-License-Identifier: GPL-2.0-only
/* One dumb buffer on one connector, through KMS. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <xf86drm.h>

#include "../lib/tree.h"
#include "../lib/util.h"
#include "../lib/wf0675.h"
#include "screen.h"

#define MAX_CARDS	16
#define PANEL_DRIVER	"/sys/bus/mipi-dsi/drivers/panel-forcelead-fl7703"

static drmModeConnector *find_connector(int fd, bool dsi_only)
{
	drmModeRes *resources = drmModeGetResources(fd);
	drmModeConnector *found = NULL;

	for (int i = 0; resources && !found && i < resources->count_connectors; i++) {
		drmModeConnector *connector = drmModeGetConnector(fd, resources->connectors[i]);

		if (connector && connector->connection == DRM_MODE_CONNECTED &&
		    connector->count_modes &&
		    (!dsi_only || connector->connector_type == DRM_MODE_CONNECTOR_DSI))
			found = connector;
		else
			drmModeFreeConnector(connector);
	}
	drmModeFreeResources(resources);

	return found;
}

static bool try_card(struct screen *screen, const char *path, bool dsi_only, bool named)
{
	screen->fd = open(path, O_RDWR | O_CLOEXEC);
	if (screen->fd < 0) {
		if (named || errno == EACCES)
			err(EXIT_FAILURE, "%s", path);
		return false;
	}

	screen->connector = find_connector(screen->fd, dsi_only);
	if (!screen->connector) {
		close(screen->fd);
		return false;
	}
	snprintf(screen->path, sizeof(screen->path), "%s", path);

	return true;
}

static bool try_cards(struct screen *screen, const char *path, bool dsi_only)
{
	char card[32];

	if (path)
		return try_card(screen, path, dsi_only, true);

	for (int i = 0; i < MAX_CARDS; i++) {
		snprintf(card, sizeof(card), DRM_DIR_NAME "/card%d", i);
		if (try_card(screen, card, dsi_only, false))
			return true;
	}

	return false;
}

/* Find the mode of this name. Without a name, take the first, which is the preferred one. */
static drmModeModeInfo *find_mode(const struct screen *screen, const char *name)
{
	drmModeConnector *connector = screen->connector;
	static drmModeModeInfo derived;

	for (int i = 0; i < connector->count_modes; i++)
		if (!name || !strcmp(name, connector->modes[i].name))
			return &connector->modes[i];

	/* A WF0675 can try its other width, even if its device tree has only one. */
	if (screen->panel && (streq(name, "480x1280") || streq(name, "600x1280")) &&
	    mode_of_width(connector, atoi(name), &derived))
		return &derived;

	warnx("the display has no mode %s, only:", name);
	for (int i = 0; i < connector->count_modes; i++)
		fprintf(stderr, "  %s\n", connector->modes[i].name);
	exit(EXIT_FAILURE);
}

static enum edge find_orientation(int fd, const drmModeConnector *connector)
{
	static const char *const names[] = {
		[EDGE_RIGHT] = "Right Side Up",
		[EDGE_BOTTOM] = "Upside Down",
		[EDGE_LEFT] = "Left Side Up",
	};
	enum edge up = EDGE_TOP;

	for (int i = 0; i < connector->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(fd, connector->props[i]);
		bool wanted = property && !strcmp(property->name, "panel orientation");

		for (int j = 0; wanted && j < property->count_enums; j++)
			for (enum edge edge = EDGE_RIGHT; edge <= EDGE_LEFT; edge++)
				if (property->enums[j].value == connector->prop_values[i] &&
				    !strcmp(property->enums[j].name, names[edge]))
					up = edge;
		drmModeFreeProperty(property);
	}

	return up;
}

const char *sysfs_dir(int fd)
{
	struct stat status;

	if (fstat(fd, &status))
		err(EXIT_FAILURE, "fstat");

	return format("/sys/dev/char/%u:%u", major(status.st_rdev), minor(status.st_rdev));
}

static const char *find_panel(const struct screen *screen)
{
	const char *card = resolve("%s", sysfs_dir(screen->fd)), *connector;

	if (screen->connector->connector_type != DRM_MODE_CONNECTOR_DSI)
		return NULL;

	for (char **device = matches(PANEL_DRIVER, "*.[0-3]"); *device; device++) {
		connector = panel_connector(*device);
		if (connector && streq(resolve("%s/..", connector), card))
			return *device;
	}

	return NULL;
}

void screen_set_mode(struct screen *screen, const drmModeModeInfo *mode)
{
	struct drm_mode_create_dumb dumb = {
		.width = mode->hdisplay,
		.height = mode->vdisplay,
		.bpp = 32,
	};
	struct drm_mode_map_dumb map = { 0 };
	void *pixels;

	if (drmIoctl(screen->fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb) ||
	    drmModeAddFB(screen->fd, dumb.width, dumb.height, 24, dumb.bpp, dumb.pitch,
			 dumb.handle, &screen->framebuffer))
		err(EXIT_FAILURE, "%s: cannot create a framebuffer", screen->path);

	map.handle = dumb.handle;
	if (drmIoctl(screen->fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		err(EXIT_FAILURE, "%s: cannot find the framebuffer", screen->path);

	pixels = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, screen->fd, map.offset);
	if (pixels == MAP_FAILED)
		err(EXIT_FAILURE, "%s: cannot map the framebuffer", screen->path);

	screen->mode = mode;
	screen->canvas = (struct canvas){ pixels, dumb.width, dumb.height, dumb.pitch / 4 };
}

void screen_open(struct screen *screen, const char *path, const char *mode)
{
	if (!try_cards(screen, path, true)) {
		/* Do not fall back to HDMI if the tree has a panel: that would hide the fault. */
		if (!path && next_enabled_node(PANEL_COMPATIBLE, NULL))
			errx(EXIT_FAILURE, "DRM does not have the panel; 'lcdkit doctor' says why");
		if (!try_cards(screen, path, false))
			errx(EXIT_FAILURE, "no display is connected to %s; dmesg may say why",
			     path ?: "any card in " DRM_DIR_NAME);
	}
	if (!drmIsMaster(screen->fd))
		errx(EXIT_FAILURE, "%s is in use; stop the desktop, or switch to a text console",
		     screen->path);

	screen->panel = find_panel(screen);
	screen->mode = find_mode(screen, mode);
	screen->up = find_orientation(screen->fd, screen->connector);
}

/* The CRTC that drives the connector now, or else one that can, and is idle if possible. */
static uint32_t find_crtc(int fd, const drmModeConnector *connector)
{
	drmModeRes *resources = drmModeGetResources(fd);
	uint32_t current = 0, idle = 0, busy = 0;

	for (int i = 0; resources && i < connector->count_encoders; i++) {
		drmModeEncoder *encoder = drmModeGetEncoder(fd, connector->encoders[i]);

		if (encoder && encoder->encoder_id == connector->encoder_id)
			current = encoder->crtc_id;

		for (int j = 0; encoder && j < resources->count_crtcs; j++) {
			drmModeCrtc *crtc = drmModeGetCrtc(fd, resources->crtcs[j]);

			if (crtc && encoder->possible_crtcs & 1U << j)
				*(crtc->mode_valid ? &busy : &idle) = crtc->crtc_id;
			drmModeFreeCrtc(crtc);
		}
		drmModeFreeEncoder(encoder);
	}
	drmModeFreeResources(resources);

	return current ?: idle ?: busy;
}

/* Exit if the screen is dark. DRM reports success even if the panel did not start. */
static void verify_panel(const char *panel)
{
	const char *backlight = backlight_of(panel);

	if (streq(attribute(panel, "state"), "failed"))
		errx(EXIT_FAILURE, "the panel did not start; try 'lcdkit doctor'");
	if (backlight && streq(attribute(backlight, "brightness"), "0"))
		errx(EXIT_FAILURE, "the screen is dark, because %s/brightness is 0", backlight);
}

void screen_show(struct screen *screen)
{
	drmModeModeInfo mode = *screen->mode;

	if (drmModeSetCrtc(screen->fd, find_crtc(screen->fd, screen->connector),
			   screen->framebuffer, 0, 0, &screen->connector->connector_id, 1, &mode))
		err(EXIT_FAILURE, "%s: cannot set mode %s", screen->path, mode.name);
	if (screen->panel)
		verify_panel(screen->panel);
}

/* Mark the framebuffer dirty. Drivers that scan out of it directly ignore this. */
void screen_flush(struct screen *screen)
{
	drmModeDirtyFB(screen->fd, screen->framebuffer, NULL, 0);
}
