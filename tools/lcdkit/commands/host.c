// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit host */

#include <arpa/inet.h>
#include <err.h>
#include <errno.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../command.h"
#include "../display.h"

#define WATCH_SECONDS	2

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

/* How likely it is that others reach the host there; 0 for not at all. */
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
	/* 169.254/16 is what a host takes when nobody gives it an address. */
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

/* The address may take several rows. The name gets the first, if one is left. */
static void compose(const struct display *display, char *screen, size_t size)
{
	char address[INET6_ADDRSTRLEN];
	struct utsname system;
	bool room;

	uname(&system);
	best_address(address, sizeof(address));
	room = (int)strlen(address) <= (display->rows - 1) * display->columns;

	snprintf(screen, size, "\033%%G\033[Lw\033[Ls\f%s%s\033[LW%.*s",
		 room ? system.nodename : "", room ? "\n" : "",
		 display->rows * display->columns, address);
}

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		HELP_OPTION, DISPLAY_OPTION, { "watch", no_argument, NULL, 'w' }, { }
	};
	char screen[256], shown[256] = "";
	const struct display *display;
	const char *name = NULL;
	bool watch = false;
	int option, error;

	while ((option = next_option(argc, argv, options)) != -1) {
		if (option == 'd')
			name = optarg;
		else
			watch = true;
	}
	expect_arguments(argc, argv, 0, 0);
	display = find_display(name);

	for (;;) {
		compose(display, screen, sizeof(screen));
		error = 0;
		if (!streq(screen, shown))
			error = display_write(display, 0, screen, strlen(screen));
		if (error && !(watch && (error == EBUSY || error == EIO)))
			display_error(display, error);
		if (!watch)
			return EXIT_SUCCESS;

		/* A display that is away keeps the text. */
		if (error != EBUSY)
			strcpy(shown, screen);
		sleep(WATCH_SECONDS);
	}
}

const struct command host_command = {
	.name = "host",
	.arguments = "[OPTION]...",
	.summary = "Show the host's name and address",
	.help = DISPLAY_HELP
		"  -w, --watch         stay, and show them again whenever they change\n",
	.run = run,
};
