/* SPDX-License-Identifier: GPL-2.0-only */
/* A DSI packet on the wire: a header with its ECC, then any payload with its checksum. */
#ifndef _LCDSIM_DSI_CODE_H
#define _LCDSIM_DSI_CODE_H

#include <linux/types.h>

#define DSI_HEADER_SIZE		4
#define DSI_CHECKSUM_SIZE	2
#define DSI_MAX_PAYLOAD		4096
#define DSI_MAX_PACKET		(DSI_HEADER_SIZE + DSI_MAX_PAYLOAD + DSI_CHECKSUM_SIZE)

/* In RGB888 */
#define DSI_PIXEL_SIZE		3
#define DSI_PIXEL_BITS		24

u8 dsi_ecc(const u8 *header);
/* Returns how many bits were wrong: 0, 1 (which is mended), or 2 for more. */
int dsi_ecc_correct(u8 *header);

void dsi_checksum_init(void);
u16 dsi_checksum(const u8 *data, size_t len);

#endif
