// SPDX-License-Identifier: GPL-2.0
/* Loads the shared objects of modules/ */

#include <dlfcn.h>
#include <stdlib.h>
#include <unistd.h>

#include "files.h"
#include "modules/modules.h"
#include "util.h"

/* They are beside the program where it was built, and in PREFIX/lib once it is installed. */
static const void *load(const char *name, const char *purpose)
{
	char *dir = dir_name(resolve("/proc/self", "exe") ?: "/usr/bin/glassctl");
	char *path = format("%s/glassctl-%s.so", dir, name);
	void *handle, *module = NULL;

	if (access(path, F_OK))
		path = format("%s/lib/lcdglass/glassctl-%s.so", dir_name(dir), name);
	handle = dlopen(path, RTLD_LAZY);
	if (handle)
		module = dlsym(handle, "glassctl_module");
	if (!module)
		notice("%s is not available: %s", purpose, dlerror());
	return module;
}

const struct unicode_module *unicode_module(void)
{
	static const struct unicode_module *module;
	static bool tried;

	if (!tried)
		module = load("unicode", "transliteration");
	tried = true;
	return module;
}

const struct fonts_module *fonts_module(void)
{
	static const struct fonts_module *module;
	static bool tried;

	if (!tried)
		module = load("fonts", "drawing with the system's fonts");
	tried = true;
	return module;
}

const struct picture_module *picture_module(const char *name)
{
	const struct picture_module *module = load(name, "this picture format");

	if (!module)
		exit(EXIT_FAILURE);
	return module;
}
