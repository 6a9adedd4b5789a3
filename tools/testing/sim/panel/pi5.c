// SPDX-License-Identifier: GPL-2.0-only
/*
 * What surrounds the panel on a Raspberry Pi 5: two cards that come before the panel's,
 * and the names that its kernel gives to the connector, the driver and the touchscreen.
 */

#include <linux/input.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_edid.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "kms.h"

#define TOUCH_NAME	"Goodix Capacitive TouchScreen"

struct pi5_card {
	struct drm_device drm;
	struct kms_pipe pipe;
};

bool pi5_names;

/* Rename the touchscreen as it is registered, and never connect to it. */
static int rename_touchscreen(struct input_handler *handler, struct input_dev *input,
			      const struct input_device_id *id)
{
	if (!strcmp(input->name, TOUCH_NAME))
		input->name = "11-0014 " TOUCH_NAME;

	return -ENODEV;
}

static struct input_handler renamer = {
	.name = "lcdsim-pi5",
	.connect = rename_touchscreen,
	.id_table = (const struct input_device_id[]){
		{ .flags = INPUT_DEVICE_ID_MATCH_BUS, .bustype = BUS_I2C },
		{ }
	},
};

static void show_nothing(struct drm_plane *plane, struct drm_atomic_state *state)
{
}

static int get_modes(struct drm_connector *connector)
{
	return drm_add_modes_noedid(connector, 640, 480);
}

static const struct drm_plane_helper_funcs plane_funcs = {
	.atomic_check = kms_plane_check,
	.atomic_update = show_nothing,
};

static const struct drm_crtc_helper_funcs crtc_funcs;
static const struct drm_connector_helper_funcs connector_funcs = { .get_modes = get_modes };

DEFINE_DRM_GEM_FOPS(kms_fops);

static const struct drm_driver card_driver = { KMS_DRIVER("lcdsim-pi5") };

static void pi5_unplug(void *drm)
{
	drm_dev_unplug(drm);
	if (drm_core_check_feature(drm, DRIVER_MODESET))
		drm_atomic_helper_shutdown(drm);
}

static void stop_renaming(void *handler)
{
	input_unregister_handler(handler);
	pi5_names = false;
}

/* The GPU's card sets no modes. Its hidden connector takes the name DSI-1. */
static int pi5_probe(struct platform_device *pdev)
{
	bool gpu = device_property_present(&pdev->dev, "gpu");
	struct pi5_card *card;
	int ret;

	card = devm_drm_dev_alloc(&pdev->dev, &card_driver, struct pi5_card, drm);
	if (IS_ERR(card))
		return PTR_ERR(card);

	ret = kms_pipe_init(&card->drm, &card->pipe,
			    gpu ? DRM_MODE_CONNECTOR_DSI : DRM_MODE_CONNECTOR_HDMIA);
	if (ret)
		return ret;

	drm_plane_helper_add(&card->pipe.plane, &plane_funcs);
	drm_crtc_helper_add(&card->pipe.crtc, &crtc_funcs);
	drm_connector_helper_add(&card->pipe.connector, &connector_funcs);
	drm_mode_config_reset(&card->drm);
	if (gpu)
		card->drm.driver_features = DRIVER_GEM;

	ret = drm_dev_register(&card->drm, 0) ?:
	      devm_add_action_or_reset(&pdev->dev, pi5_unplug, &card->drm);
	if (ret)
		return ret;

	if (!gpu) {
		kms_fbdev_setup(&card->drm);
		return 0;
	}
	pi5_names = true;

	return input_register_handler(&renamer) ?:
	       devm_add_action_or_reset(&pdev->dev, stop_renaming, &renamer);
}

struct platform_driver pi5_driver = {
	.probe = pi5_probe,
	.driver = {
		.name = "lcdsim-pi5",
		.of_match_table = (const struct of_device_id[]){
			{ .compatible = "lcdsim,pi5-card" },
			{ }
		},
	},
};
