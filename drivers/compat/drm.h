/* SPDX-License-Identifier: GPL-2.0 */
/* Included ahead of every source file under drivers/gpu/drm. */
#ifndef COMPAT_DRM_H
#define COMPAT_DRM_H

#ifndef COMPAT_HAVE_DRM_ATOMIC_COMMIT
#include <drm/drm_atomic.h>

/* The structure's new name. It hides the function of that name, which is declared by now. */
#define drm_atomic_commit drm_atomic_state

/*
 * No header shows whether fbdev loses damage. No kernel with the new name does,
 * and the workaround is harmless in an older one that has the fix.
 */
#define COMPAT_FBDEV_LOSES_DAMAGE
#endif

#ifndef COMPAT_HAVE_WRPROTECT_RANGE
#define COMPAT_FBDEV_KEEPS_PAGES
#endif

#endif
