// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcdsim-fb-fill RRGGBB
 *
 * Fills /dev/fb0 through a mapping, as programs for the framebuffer do.
 */

#include <err.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>

#include <linux/fb.h>

int main(int argc, char **argv)
{
	int fd = open("/dev/fb0", O_RDWR);
	struct fb_fix_screeninfo info;
	uint32_t *pixels, colour;

	if (argc != 2)
		errx(EXIT_FAILURE, "usage: lcdsim-fb-fill RRGGBB");
	if (fd < 0 || ioctl(fd, FBIOGET_FSCREENINFO, &info))
		err(EXIT_FAILURE, "/dev/fb0");

	pixels = mmap(NULL, info.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (pixels == MAP_FAILED)
		err(EXIT_FAILURE, "cannot map /dev/fb0");

	colour = strtoul(argv[1], NULL, 16);
	for (size_t i = 0; i < info.smem_len / sizeof(*pixels); i++)
		pixels[i] = colour;

	return EXIT_SUCCESS;
}
