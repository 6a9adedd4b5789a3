// SPDX-License-Identifier: GPL-2.0-only
/* Whether this kernel has the drivers, and will load them. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "../log.h"
#include "../../lib/tree.h"
#include "checks.h"

#define DKMS		"/var/lib/dkms"
#define DKMS_KEY	DKMS "/mok.pub"
#define UBUNTU_KEY	"/var/lib/shim-signed/mok/MOK.der"
#define ENROLLED_KEYS	"/sys/firmware/efi/mok-variables/MokListRT"
/* Four bytes of attributes, and then the value. */
#define SECURE_BOOT	"/sys/firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c"

static const char *release;

static bool listed_in(const char *index, const char *module)
{
	const char *list = read_file(format("/lib/modules/%s/%s", release, index), NULL);

	return list && strstr(list, format("/%s.ko", module));
}

bool module_installed(const char *module)
{
	return listed_in("modules.dep", module) || listed_in("modules.builtin", module);
}

static bool any_driver_loaded(void)
{
	return exists("/sys/module/lcdkit") || exists("/sys/bus/platform/drivers/lcdkit-gpio") ||
	       *matches("/sys/bus/i2c/drivers", "lcdkit-*") ||
	       exists("/sys/bus/mipi-dsi/drivers/panel-forcelead-fl7703");
}

static bool check_drivers(bool loaded)
{
	if (loaded || module_installed("lcdkit")) {
		pass("drivers", "%s", loaded ? "loaded" : "installed for this kernel");
		return true;
	}

	failure("drivers", "not installed for this kernel");
	cure("%s", exists(DKMS "/lcdkit") ? "see the lines about headers and DKMS below" :
	     "install the package lcdkit-dkms, or run 'make' and 'sudo make install'");

	return false;
}

/* Raspberry Pi OS has a package for each kind of kernel, which also follows its upgrades. */
static const char *headers_package(void)
{
	const char *kind = strstr(release, "-rpi-");

	return format("linux-headers-%s", kind ? kind + 1 : release);
}

static void check_dkms(bool installed)
{
	bool headers = exists("/lib/modules/%s/build/Makefile", release);
	bool used = exists(DKMS "/lcdkit");

	if (headers) {
		pass("headers", "installed");
	} else if (installed && !used) {
		pass("headers", "not installed, and not needed");
	} else {
		(installed ? caution : failure)("headers", "missing, so no driver can be built");
		cure("install the package %s", headers_package());
	}

	if (!used) {
		pass("DKMS", "not in use");
	} else if (*matches(DKMS "/lcdkit", format("kernel-%s-*", release))) {
		pass("DKMS", "has built lcdkit for this kernel");
	} else {
		(installed ? caution : failure)("DKMS", "has not built lcdkit for this kernel");
		cure("sudo dkms autoinstall; if that fails, read " DKMS "/lcdkit/*/build/make.log");
	}
}

static bool signatures_enforced(void)
{
	const char *lockdown = attribute("/sys/kernel/security", "lockdown");
	size_t size = 0;
	const char *variable = read_file(SECURE_BOOT, &size);

	return (size == 5 && variable[4]) || (*lockdown && !strstr(lockdown, "[none]")) ||
	       streq(attribute("/sys/module/module/parameters", "sig_enforce"), "Y");
}

static void check_secure_boot(bool loaded)
{
	/* DKMS makes a key of its own, except on Ubuntu and its derivatives. */
	const char *path = exists(DKMS_KEY) ? DKMS_KEY : UBUNTU_KEY, *key, *list;
	size_t key_size = 0, list_size = 0;

	if (!signatures_enforced()) {
		pass("Secure Boot", "off");
		return;
	}
	if (loaded) {
		pass("Secure Boot", "on, and the kernel has accepted the drivers");
		return;
	}

	key = read_file(path, &key_size);
	list = read_file(ENROLLED_KEYS, &list_size);
	if (!list && errno == EACCES) {
		unchecked("Secure Boot", "on; only root can see whether DKMS's key is enrolled");
	} else if (key_size && list && memmem(list, list_size, key, key_size)) {
		pass("Secure Boot", "on, and DKMS's key is enrolled");
	} else if (key_size) {
		failure("Secure Boot", "on, and DKMS's key is not enrolled");
		cure("sudo mokutil --import %s, and reboot", path);
	} else {
		caution("Secure Boot", "on, and no driver is loaded");
		cure("sign the modules with a key that the kernel trusts");
	}
}

void check_system(void)
{
	const char *model = attribute(TREE, "model");
	bool loaded = any_driver_loaded();
	struct utsname kernel;

	uname(&kernel);
	release = attribute("/proc/sys/kernel", "osrelease");
	if (!*release)
		release = format("%s", kernel.release);
	printf("lcdkit " VERSION ", Linux %s, %s%s%s\n", release, kernel.machine,
	       *model ? ", " : "", model);

	if (!log_read())
		unchecked("kernel log", "%m%s", root_hint());

	check_dkms(check_drivers(loaded));
	check_secure_boot(loaded);
}
