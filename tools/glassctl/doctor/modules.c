// SPDX-License-Identifier: GPL-2.0
/* Why a driver's module is not loaded, or is not the one that was installed */

#include <string.h>
#include <sys/utsname.h>

#include "doctor.h"
#include "files.h"

#define WHY_UNBUILT	ROOT "/usr/src/lcdglass-" VERSION "/tools/packaging/why-unbuilt"
#define REBUILD		"\"sudo make install\" in lcdglass, or for the package " \
			"\"sudo dpkg-reconfigure lcdglass-dkms\""

static bool is_installed(const char *module, const char *release)
{
	const char *index = read_file(format(ROOT "/lib/modules/%s/modules.dep", release), NULL);
	struct names files = names_split(index ?: "", "\n :");
	const char *wanted = format("%s.ko", module);

	for (int i = 0; i < files.count; i++)
		if (after_prefix(base_name(files.name[i]), wanted))
			return true;
	return false;
}

/* The lines that the installer prints about the running kernel, each after a newline */
static const char *why_unbuilt(void)
{
	FILE *script = popen("sh " WHY_UNBUILT " \"$(uname -r)\" " ROOT " 2>/dev/null", "r");
	const char *reason = "";
	char *line = NULL;
	size_t size;

	if (!script)
		return reason;
	while (getline(&line, &size, script) > 0) {
		line[strcspn(line, "\n")] = '\0';
		reason = format("%s\n%s", reason, line);
	}
	pclose(script);
	return reason;
}

void check_missing_module(const char *module)
{
	struct utsname system;
	const char *reason;

	uname(&system);
	if (is_installed(module, system.release)) {
		problem(format("The module %s is installed, but not loaded.", module),
			format("Run \"sudo modprobe %s\".\n"
			       "If that works, look for its name in /etc/modprobe.d.",
			       module));
	} else if (sizeof(long) == 4 && !strcmp(system.machine, "aarch64")) {
		problem("This 32-bit system cannot build modules for its 64-bit kernel.",
			"Use the 64-bit image of Raspberry Pi OS.");
	} else {
		reason = why_unbuilt();
		problem(format("The module %s is not installed for the running kernel, %s.%s",
			       module, system.release, reason),
			*reason ? "Mend that, then run " REBUILD "." :
			"With that kernel's headers installed, run " REBUILD ".");
	}
}

/* An upgrade replaces the modules' files, and leaves the loaded ones running. */
void check_module_version(const char *module)
{
	const char *dir = format(ROOT "/sys/module/%s", module);
	struct utsname system;

	uname(&system);
	if (attr_exists(ROOT "/var/lib/dkms/lcdglass/" VERSION, system.release) &&
	    attr_exists(dir, "initstate") && strcmp(attr_read(dir, "version"), VERSION))
		problem(format("Version %s of the module %s is installed, but another is loaded.",
			       VERSION, module), "Reboot.");
}
