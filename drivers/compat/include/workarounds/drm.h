/* SPDX-License-Identifier: GPL-2.0 */
/* Workarounds for DRM's core and atomic helpers */
#ifndef WORKAROUNDS_DRM_H
#define WORKAROUNDS_DRM_H

#include <linux/errno.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_modeset_helper_vtables.h>

/*
 * drm_atomic_helper_commit_tail() without the wait for a vertical blank. That wait
 * reads the new CRTC state after hw_done, when the next commit may have freed it.
 */
static inline void drm_commit_tail_no_vblank(struct drm_atomic_commit *state)
{
	struct drm_device *drm = state->dev;

	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, 0);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	drm_atomic_helper_fake_vblank(state);
	drm_atomic_helper_commit_hw_done(state);
	drm_atomic_helper_cleanup_planes(drm, state);
}

/* drm_mode_config_reset() and drm_dev_register(), for one pipeline without vertical blanks */
static inline int drm_dev_reset_and_register(struct drm_plane *plane, struct drm_crtc *crtc,
					     struct drm_connector *connector)
{
	static const struct drm_mode_config_helper_funcs helper_funcs = {
		.atomic_commit_tail = drm_commit_tail_no_vblank,
	};
	struct drm_device *drm = crtc->dev;
	int ret;

	drm->mode_config.helper_private = &helper_funcs;

	/* This cannot report that an allocation failed. */
	drm_mode_config_reset(drm);
	if (!plane->state || !crtc->state || !connector->state)
		return -ENOMEM;

	/* A late failure leaves the device marked as registered, and the cleanup then warns. */
	ret = drm_dev_register(drm, 0);
	if (ret)
		drm->registered = false;

	return ret;
}

#endif
