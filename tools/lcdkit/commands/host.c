// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit host */

#include <arpa/inet.h>
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../command.h"
#include "../display.h"

#define WATCH_SECONDS	2
#define SCREEN_MAX	256

static bool has_default_route(const char *interface)
{
	FILE *routes = fopen("/proc/net/route", "re");
	char line[256], name[IF_NAMESIZE];
	bool found = false;
	unsigned int mask;

	if (!routes)
		return false;

	while (!found && fgets(line, sizeof(line), routes))
		found = sscanf(line, "%15s %*s %*s %*s %*s %*s %*s %x", name, &mask) == 2 &&
			!mask && streq(name, interface);
	fclose(routes);

	return found;
}

/* Rank an address by how likely others are to reach the host there; 0 is not at all. */
static int rank(const struct ifaddrs *entry, const void **address)
{
	const struct sockaddr_in6 *v6 = (void *)entry->ifa_addr;
	const struct sockaddr_in *v4 = (void *)entry->ifa_addr;

	if (!entry->ifa_addr || !(entry->ifa_flags & IFF_RUNNING))
		return 0;

	if (entry->ifa_addr->sa_family == AF_INET6) {
		*address = &v6->sin6_addr;
		return IN6_IS_ADDR_LOOPBACK(&v6->sin6_addr) ||
		       IN6_IS_ADDR_LINKLOCAL(&v6->sin6_addr) ? 0 : 2;
	}
	if (entry->ifa_addr->sa_family != AF_INET ||
	    ntohl(v4->sin_addr.s_addr) >> 24 == IN_LOOPBACKNET)
		return 0;

	*address = &v4->sin_addr;
	/* Rank a link-local address (169.254/16) last, as it means that DHCP has failed. */
	if (ntohl(v4->sin_addr.s_addr) >> 16 == 0xa9fe)
		return 1;

	return has_default_route(entry->ifa_name) ? 4 : 3;
}

static void best_address(char *text, size_t size)
{
	struct ifaddrs *all, *entry;
	const void *address = NULL;
	int best = 0, this;

	if (getifaddrs(&all))
		err(EXIT_FAILURE, "cannot list the network's addresses");

	snprintf(text, size, "no address");
	for (entry = all; entry; entry = entry->ifa_next) {
		this = rank(entry, &address);
		if (this > best) {
			best = this;
			inet_ntop(entry->ifa_addr->sa_family, address, text, size);
		}
	}
	freeifaddrs(all);
}

/* Lay out the screen: the host name on row 1 if there is room, then the address, wrapped. */
static void compose(const struct display *display, char *screen)
{
	char address[INET6_ADDRSTRLEN];
	struct utsname system;
	bool room;

	/* Replace the name's control characters, which the display would obey. */
	uname(&system);
	for (char *c = system.nodename; *c; c++)
		if (iscntrl((unsigned char)*c))
			*c = '?';

	best_address(address, sizeof(address));
	room = (int)strlen(address) <= (display->rows - 1) * display->columns;

	/* The cursor ends at the top left, where the next program's text should start. */
	snprintf(screen, SCREEN_MAX, "%s\033%%G\033[Lw\033[Ls\f%s%s\033[LW%.*s\033[H",
		 display_reveal(display), room ? system.nodename : "", room ? "\n" : "",
		 display->rows * display->columns, address);
}

/* The inode of the display's directory in sysfs, or 0. It changes if it is attached again. */
static ino_t identity(const struct display *display)
{
	struct stat dir;

	return stat(display->sysfs, &dir) ? 0 : dir.st_ino;
}

/* Keep the screen up to date until the display is removed. After an error, try again. */
static void follow(const struct display *display, bool first)
{
	char screen[SCREEN_MAX], shown[SCREEN_MAX] = "";
	ino_t self = identity(display);
	int error, last_error = 0;
	size_t mark = pool_mark();

	for (; self && identity(display) == self; first = false) {
		compose(display, screen);
		error = streq(screen, shown) ? 0 : display_write(display, 0, screen);
		if (error && first && error != EBUSY && error != EIO)
			errx(EXIT_FAILURE, "%s", display_trouble(display, error));
		if (error && error != last_error)
			warnx("%s", display_trouble(display, error));
		last_error = error;

		/* A display that does not answer keeps the text, and shows it when it is back. */
		if (!error || error == EIO)
			strcpy(shown, screen);
		pool_release(mark);
		sleep(WATCH_SECONDS);
	}
}

/* Follow the display with this name, each time that it appears. */
static _Noreturn void watch_for(const char *name)
{
	const struct display *display;
	size_t mark = pool_mark();

	for (;;) {
		display = lookup_display(name);
		if (display)
			follow(display, false);
		else
			sleep(WATCH_SECONDS);
		pool_release(mark);
	}
}

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		HELP_OPTION, DISPLAY_OPTION, { "watch", no_argument, NULL, 'w' }, { }
	};
	const struct display *display;
	const char *name = NULL;
	char screen[SCREEN_MAX];
	bool watch = false;
	int option;

	while ((option = next_option(argc, argv, options)) != -1) {
		if (option == 'd')
			name = optarg;
		else
			watch = true;
	}
	expect_arguments(argc, argv, 0, 0);
	display = find_display(name);

	if (!watch) {
		compose(display, screen);
		display_show(display, screen);
		return EXIT_SUCCESS;
	}

	follow(display, true);
	/* Wait for it by name, so that the second display does not take the place of the first. */
	watch_for(name ?: display->file);
}

const struct command host_command = {
	.name = "host",
	.arguments = "[OPTION]...",
	.summary = "Show this computer's name and network address",
	.help = DISPLAY_HELP
		"  -w, --watch         keep running; show them again when they change, and when\n"
		"                      the display is attached again\n",
	.run = run,
};
