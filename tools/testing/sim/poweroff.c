// SPDX-License-Identifier: GPL-2.0-only
/* The last thing that the virtual board's init runs. */

#include <stdio.h>
#include <sys/reboot.h>
#include <termios.h>
#include <unistd.h>

int main(void)
{
	/* Anywhere else this would switch off somebody's computer. */
	if (getpid() != 1) {
		fputs("lcdsim-poweroff: only the virtual board's init may run this\n", stderr);
		return 1;
	}

	tcdrain(STDOUT_FILENO);
	reboot(RB_POWER_OFF);
	perror("lcdsim-poweroff");

	return 1;
}
