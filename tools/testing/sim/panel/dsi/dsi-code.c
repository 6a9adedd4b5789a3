// SPDX-License-Identifier: GPL-2.0-only
/* DSI's error codes: a Hamming code for headers, and CRC-16 for payloads. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "dsi-code.h"

#define HEADER_BITS	24
#define POLYNOMIAL	0x8408	/* x^16 + x^12 + x^5 + 1, lowest bit first */

/* What each bit of a header adds to its ECC */
static const u8 syndromes[HEADER_BITS] = {
	0x07, 0x0b, 0x0d, 0x0e, 0x13, 0x15, 0x16, 0x19, 0x1a, 0x1c, 0x23, 0x25,
	0x26, 0x29, 0x2a, 0x2c, 0x31, 0x32, 0x34, 0x38, 0x1f, 0x2f, 0x37, 0x3b,
};

/* Row n is the remainder of a byte with n zero bytes after it. */
static u16 remainders[4][256];

u8 dsi_ecc(const u8 *header)
{
	unsigned int bit;
	u8 ecc = 0;

	for (bit = 0; bit < HEADER_BITS; bit++)
		if (header[bit / 8] & BIT(bit % 8))
			ecc ^= syndromes[bit];

	return ecc;
}

int dsi_ecc_correct(u8 *header)
{
	u8 syndrome = dsi_ecc(header) ^ header[3];
	unsigned int bit;

	if (hweight8(syndrome) <= 1) {
		header[3] ^= syndrome;
		return !!syndrome;
	}

	for (bit = 0; bit < HEADER_BITS; bit++) {
		if (syndromes[bit] == syndrome) {
			header[bit / 8] ^= BIT(bit % 8);
			return 1;
		}
	}

	return 2;
}

void dsi_checksum_init(void)
{
	unsigned int byte, row, bit;
	u16 crc;

	for (byte = 0; byte < 256; byte++) {
		crc = byte;
		for (row = 0; row < ARRAY_SIZE(remainders); row++) {
			for (bit = 0; bit < 8; bit++)
				crc = crc >> 1 ^ (crc & 1 ? POLYNOMIAL : 0);
			remainders[row][byte] = crc;
		}
	}
}

u16 dsi_checksum(const u8 *data, size_t len)
{
	u16 crc = 0xffff;

	for (; len >= 4; data += 4, len -= 4)
		crc = remainders[3][data[0] ^ (crc & 0xff)] ^ remainders[2][data[1] ^ crc >> 8] ^
		      remainders[1][data[2]] ^ remainders[0][data[3]];
	for (; len; data++, len--)
		crc = crc >> 8 ^ remainders[0][*data ^ (crc & 0xff)];

	return crc;
}
