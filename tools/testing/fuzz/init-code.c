// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: a file that the panel's driver accepts must be safe to walk through. */

#include <assert.h>

#include "../../../drivers/gpu/drm/panel/fl7703-init-code.c"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const u8 *entry = data + FL7703_FILE_HEADER;
	unsigned int delays_ms = 0;

	if (fl7703_check_file(data, size))
		return 0;

	for (; entry < data + size; entry = fl7703_next_entry(entry))
		delays_ms += fl7703_is_delay(entry) ? entry[2] : 0;
	assert(entry == data + size && size <= 4096 && delays_ms <= 5000);

	return 0;
}
