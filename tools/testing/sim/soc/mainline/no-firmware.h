/* SPDX-License-Identifier: GPL-2.0-only */
/* vc4 waits for a Raspberry Pi's firmware. This one is always there, and does nothing. */

#include <linux/of.h>
#include <soc/bcm2835/raspberrypi-firmware.h>

#define rpi_firmware_find_node()	of_node_get(of_root)
#define rpi_firmware_get(node)		((struct rpi_firmware *)(node))
#define rpi_firmware_property(...)	0
