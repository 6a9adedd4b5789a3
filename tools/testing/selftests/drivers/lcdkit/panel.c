// SPDX-License-Identifier: GPL-2.0-only
/* The WF0675 panel and its touchscreen, through DRM, evdev and sysfs. */

#include <fcntl.h>
#include <glob.h>
#include <poll.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/input.h>
/* Debian's kernel headers leave DRM's to libdrm. */
#if __has_include("drm/drm.h")
#include <drm/drm.h>
#else
#include <libdrm/drm.h>
#endif

#include "selftest.h"

#define PANELS		"/sys/bus/mipi-dsi/drivers/panel-forcelead-fl7703/*.[0-3]"
#define LINES		1280
#define MIN_HZ		58
#define MAX_HZ		62
#define FRAMES		120
#define MAX_OBJECTS	64

struct panel {
	int fd;
	char name[32];
	uint32_t connector;
	struct drm_mode_modeinfo mode;	/* the one that shows, or else the preferred one */
	bool offered;			/* by the panel's driver */
	struct drm_mode_crtc found;	/* its CRTC, as it was before the tests */
};

static glob_t bound;

static bool is_panel_mode(const struct drm_mode_modeinfo *mode)
{
	return mode->vdisplay == LINES && (mode->hdisplay == 480 || mode->hdisplay == 600);
}

static int panels_on(void)
{
	int count = 0;

	for (size_t i = 0; i < bound.gl_pathc; i++)
		count += !strcmp(get(bound.gl_pathv[i], "state"), "on");

	return count;
}

/* Give the driver a second to notice a silent TE, and then ask whether it has found a fault. */
static bool none_has_failed(void)
{
	const char *reason;

	sleep(1);
	for (size_t i = 0; i < bound.gl_pathc; i++) {
		reason = get(bound.gl_pathv[i], "reason");
		if (*reason)
			return failure("%s", reason);
	}

	return true;
}

/* Show a framebuffer, or with 0 switch the CRTC off. */
static bool show(const struct panel *panel, uint32_t framebuffer, uint32_t x, uint32_t y)
{
	struct drm_mode_crtc crtc = {
		.set_connectors_ptr = (uintptr_t)&panel->connector,
		.count_connectors = !!framebuffer,
		.crtc_id = panel->found.crtc_id,
		.fb_id = framebuffer,
		.x = x,
		.y = y,
		.mode_valid = !!framebuffer,
		.mode = panel->mode,
	};

	return !ioctl(panel->fd, DRM_IOCTL_MODE_SETCRTC, &crtc) || failure("SETCRTC: %m");
}

/* Leaves the panel on, and black. */
static bool blanks_and_unblanks(const struct panel *panel)
{
	struct drm_mode_create_dumb dumb = { .width = 600, .height = LINES, .bpp = 32 };
	struct drm_mode_fb_cmd fb = { .width = 600, .height = LINES, .bpp = 32, .depth = 24 };
	int before;

	if (ioctl(panel->fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		return failure("CREATE_DUMB: %m");
	fb.pitch = dumb.pitch;
	fb.handle = dumb.handle;
	if (ioctl(panel->fd, DRM_IOCTL_MODE_ADDFB, &fb))
		return failure("ADDFB: %m");

	if (!show(panel, fb.fb_id, 0, 0))
		return false;
	before = panels_on();

	/* DRM reports success even if the panel did not start, so ask its driver. */
	return (before || failure("the panel did not start")) && show(panel, 0, 0, 0) &&
	       (panels_on() == before - 1 || failure("the panel did not go off")) &&
	       show(panel, fb.fb_id, 0, 0) &&
	       (panels_on() == before || failure("the panel did not start again"));
}

/*
 * Time FRAMES vertical blanks. Both events are queued at the start, which keeps the
 * interrupt on. While it is off, DRM only estimates the count from the mode.
 */
static bool frame_rate_is_right(const struct panel *panel)
{
	struct pollfd ready = { .fd = panel->fd, .events = POLLIN };
	struct drm_event_crtc_sequence event[2];
	double hz;

	for (int i = 0; i < 2; i++) {
		struct drm_crtc_queue_sequence queue = {
			.crtc_id = panel->found.crtc_id,
			.flags = DRM_CRTC_SEQUENCE_RELATIVE,
			.sequence = 2 + i * FRAMES,
		};

		if (ioctl(panel->fd, DRM_IOCTL_CRTC_QUEUE_SEQUENCE, &queue))
			return failure("QUEUE_SEQUENCE: %m");
	}
	for (int i = 0; i < 2; i++)
		if (poll(&ready, 1, 10000) < 1 || read(panel->fd, &event[i], sizeof(*event)) < 0)
			return failure("no vertical blank came");

	hz = (event[1].sequence - event[0].sequence) * 1e9 / (event[1].time_ns - event[0].time_ns);
	printf("# measured %.2f Hz\n", hz);

	return (hz >= MIN_HZ && hz <= MAX_HZ) ||
	       failure("the datasheet allows %d to %d Hz: check the pixel clock", MIN_HZ, MAX_HZ);
}

static void test_touch(const struct panel *panel)
{
	int width = panel->mode.hdisplay, screens = 0;
	bool fits = false;
	glob_t found = {};

	glob("/dev/input/event*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int fd = open(found.gl_pathv[i], O_RDONLY);
		struct input_absinfo x, y;
		char name[80] = "";

		ioctl(fd, EVIOCGNAME(sizeof(name) - 1), name);
		if (strstr(name, "Goodix") && !ioctl(fd, EVIOCGABS(ABS_MT_POSITION_X), &x) &&
		    !ioctl(fd, EVIOCGABS(ABS_MT_POSITION_Y), &y)) {
			printf("# %s is %dx%d\n", found.gl_pathv[i], x.maximum + 1, y.maximum + 1);
			screens++;
			/* The device tree may swap the axes. */
			fits |= (x.maximum + 1 == width && y.maximum + 1 == LINES) ||
				(y.maximum + 1 == width && x.maximum + 1 == LINES);
		}
		close(fd);
	}
	globfree(&found);

	if (screens)
		report(fits, panel->name, "touch range");
	else
		skip(panel->name, "touch range", "there is no Goodix touchscreen");
}

static void test_panel(const struct panel *panel)
{
	const struct drm_mode_modeinfo *mode = &panel->mode;
	const struct drm_mode_crtc *found = &panel->found;

	printf("# %s has %dx%d at %u kHz\n", panel->name, mode->hdisplay, mode->vdisplay,
	       mode->clock);
	report((is_panel_mode(mode) && panel->offered) || failure("that is not the panel's mode"),
	       panel->name, "connector and mode");
	test_touch(panel);

	if (!ioctl(panel->fd, DRM_IOCTL_SET_MASTER, NULL)) {
		report(blanks_and_unblanks(panel), panel->name, "blank and unblank");
		report(none_has_failed(), panel->name, "state");
		report(frame_rate_is_right(panel), panel->name, "frame rate");
		show(panel, found->fb_id, found->x, found->y);
		return;
	}

	skip(panel->name, "blank and unblank", "another program has the display");
	report(none_has_failed(), panel->name, "state");
	if (panels_on())
		report(frame_rate_is_right(panel), panel->name, "frame rate");
	else
		skip(panel->name, "frame rate", "that program keeps the panel off");
}

/* Fill in @panel if its connector is a DSI one that prefers a mode of the WF0675. */
static bool identify(struct panel *panel, const char *card, const uint32_t *crtcs)
{
	struct drm_mode_get_connector connector = { .connector_id = panel->connector };
	struct drm_mode_modeinfo modes[MAX_OBJECTS] = {};
	struct drm_mode_get_encoder encoder = {};
	uint32_t encoders[MAX_OBJECTS] = {};

	/* With no room for modes, this also probes the connector. */
	if (ioctl(panel->fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector) ||
	    connector.connector_type != DRM_MODE_CONNECTOR_DSI)
		return false;

	connector.modes_ptr = (uintptr_t)modes;
	connector.encoders_ptr = (uintptr_t)encoders;
	connector.count_modes = MAX_OBJECTS;
	connector.count_encoders = MAX_OBJECTS;
	connector.count_props = 0;
	if (ioctl(panel->fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector) || !is_panel_mode(modes))
		return false;

	/* Take the CRTC that drives it, or else the first idle one that can. */
	encoder.encoder_id = connector.encoder_id ?: encoders[0];
	ioctl(panel->fd, DRM_IOCTL_MODE_GETENCODER, &encoder);
	for (int i = 0; i < 32; i++) {
		panel->found = (struct drm_mode_crtc){ .crtc_id = encoder.crtc_id ?: crtcs[i] };
		if (!(encoder.possible_crtcs & 1U << i) ||
		    ioctl(panel->fd, DRM_IOCTL_MODE_GETCRTC, &panel->found) ||
		    (panel->found.mode_valid && !encoder.crtc_id))
			continue;

		panel->mode = panel->found.mode_valid ? panel->found.mode : modes[0];
		panel->offered = false;
		for (int m = 0; m < MAX_OBJECTS; m++)
			panel->offered |= modes[m].type & DRM_MODE_TYPE_DRIVER &&
					  !memcmp(&modes[m], &panel->mode,
						  offsetof(struct drm_mode_modeinfo, vscan));
		snprintf(panel->name, sizeof(panel->name), "%s-DSI-%u", card,
			 connector.connector_type_id);
		return true;
	}

	return failure("%s has no idle CRTC for the panel", card);
}

/* Closing a card lights its framebuffer console, even if that was blanked. */
static void blank_console(const char *card)
{
	char pattern[80];
	glob_t found;

	snprintf(pattern, sizeof(pattern), "/sys/class/drm/%s/device/graphics/fb*", card);
	if (glob(pattern, 0, NULL, &found))
		return;

	set(found.gl_pathv[0], "blank", "4");
	globfree(&found);
}

/* Returns how many panels the card has. */
static size_t test_card(const char *path)
{
	uint32_t crtcs[MAX_OBJECTS] = {}, connectors[MAX_OBJECTS] = {};
	struct drm_mode_card_res resources = {
		.crtc_id_ptr = (uintptr_t)crtcs,
		.connector_id_ptr = (uintptr_t)connectors,
		.count_crtcs = MAX_OBJECTS,
		.count_connectors = MAX_OBJECTS,
	};
	const char *card = strrchr(path, '/') + 1;
	struct panel panel = { .fd = open(path, O_RDWR) };
	int were_on = panels_on();
	size_t count = 0;

	ioctl(panel.fd, DRM_IOCTL_MODE_GETRESOURCES, &resources);
	for (int i = 0; i < MAX_OBJECTS && connectors[i]; i++) {
		panel.connector = connectors[i];
		if (identify(&panel, card, crtcs)) {
			test_panel(&panel);
			count++;
		}
	}
	close(panel.fd);
	if (panels_on() > were_on)
		blank_console(card);

	return count;
}

void test_panels(void)
{
	glob_t cards = {};
	size_t count = 0;

	if (glob(PANELS, 0, NULL, &bound))
		return skip("panel", "bound", "there is no WF0675");

	glob("/dev/dri/card*", 0, NULL, &cards);
	for (size_t i = 0; i < cards.gl_pathc; i++)
		count += test_card(cards.gl_pathv[i]);
	if (count < bound.gl_pathc)
		report(failure("DRM has no connector for the panel; 'lcdkit doctor' says why"),
		       "panel", "connector and mode");
	globfree(&cards);
	globfree(&bound);
}
