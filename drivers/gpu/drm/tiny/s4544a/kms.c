// SPDX-License-Identifier: GPL-2.0
/* The S-4544A's DRM device. Commits change the target state, and lcdcore does the I/O. */

#include <linux/cleanup.h>
#include <linux/dma-direction.h>
#include <linux/iosys-map.h>
#include <linux/module.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_crtc_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fbdev_shmem.h>
#include <drm/drm_format_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_probe_helper.h>

#include <workarounds/drm-fbdev.h>
#include <workarounds/drm.h>

#include "internal.h"

/* Nominal. The chip scans its RAM by itself, and the bus sets the pace of updates. */
#define S4544A_REFRESH_HZ	60

static struct s4544a *drm_to_s4544a(struct drm_device *drm)
{
	return container_of(drm, struct s4544a, drm);
}

static int s4544a_plane_atomic_check(struct drm_plane *plane, struct drm_atomic_commit *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (new->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(state, new->crtc);

	return drm_atomic_helper_check_plane_state(new, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

/* Copies @clip of the framebuffer into the image, with its top left corner at @gray. */
static void s4544a_convert(struct s4544a *lcd, u8 *gray, struct drm_plane_state *state,
			   const struct drm_rect *clip)
{
	struct drm_format_conv_state conv =
		DRM_FORMAT_CONV_STATE_INIT_PREALLOCATED(lcd->line, sizeof(lcd->line));
	const struct iosys_map *src = to_drm_shadow_plane_state(state)->data;
	struct iosys_map dst = IOSYS_MAP_INIT_VADDR(gray);
	struct drm_framebuffer *fb = state->fb;
	unsigned int pitch = lcd->config.width;

	if (fb->format->format == DRM_FORMAT_R1)
		s4544a_r1_to_gray8(gray, pitch, src->vaddr, fb->pitches[0], clip);
	else
		drm_fb_xrgb8888_to_gray8(&dst, &pitch, src, fb, clip, &conv);
}

static void s4544a_draw_plane(struct s4544a *lcd, struct drm_plane_state *state,
			      struct drm_rect *clip)
{
	const struct s4544a_config *config = &lcd->config;
	struct drm_rect glass = DRM_RECT_INIT(state->src.x1 >> 16, state->src.y1 >> 16,
					      config->width, config->height);
	struct drm_rect damage;

	/* The plane may be larger than the glass. */
	if (!drm_rect_intersect(clip, &glass))
		return;

	damage = *clip;
	drm_rect_translate(&damage, -glass.x1, -glass.y1);

	if (drm_gem_fb_begin_cpu_access(state->fb, DMA_FROM_DEVICE))
		return;

	mutex_lock(&lcd->lock);
	s4544a_convert(lcd, &lcd->image.gray[damage.y1 * config->width + damage.x1], state, clip);
	s4544a_draw(config, &lcd->image, &damage, &lcd->target);
	mutex_unlock(&lcd->lock);

	drm_gem_fb_end_cpu_access(state->fb, DMA_FROM_DEVICE);
}

static void s4544a_plane_atomic_update(struct drm_plane *plane, struct drm_atomic_commit *state)
{
	struct drm_plane_state *old = drm_atomic_get_old_plane_state(state, plane);
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct s4544a *lcd = drm_to_s4544a(plane->dev);
	struct drm_rect damage;
	int idx;

	if (!drm_atomic_helper_damage_merged(old, new, &damage) || !drm_dev_enter(plane->dev, &idx))
		return;

	s4544a_draw_plane(lcd, new, &damage);

	/*
	 * A flip completes when its picture has been sent, which paces the client
	 * as a vertical blank would. A client that draws in place does not wait:
	 * the newest picture is sent whenever the bus is free.
	 */
	if (new->fb != old->fb)
		lcdcore_flush(&lcd->core);
	else
		lcdcore_schedule(&lcd->core, 0);

	drm_dev_exit(idx);
}

static const struct drm_plane_helper_funcs s4544a_plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = s4544a_plane_atomic_check,
	.atomic_update = s4544a_plane_atomic_update,
};

static const struct drm_plane_funcs s4544a_plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

static enum drm_mode_status s4544a_crtc_mode_valid(struct drm_crtc *crtc,
						   const struct drm_display_mode *mode)
{
	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &drm_to_s4544a(crtc->dev)->mode);
}

static void s4544a_set_enabled(struct s4544a *lcd, bool on)
{
	int idx;

	if (!drm_dev_enter(&lcd->drm, &idx))
		return;

	scoped_guard(mutex, &lcd->lock)
		lcd->enabled = on;

	lcdcore_flush(&lcd->core);
	lcdcore_set_backlight(&lcd->core, on);

	drm_dev_exit(idx);
}

static void s4544a_crtc_atomic_enable(struct drm_crtc *crtc, struct drm_atomic_commit *state)
{
	s4544a_set_enabled(drm_to_s4544a(crtc->dev), true);
}

static void s4544a_crtc_atomic_disable(struct drm_crtc *crtc, struct drm_atomic_commit *state)
{
	s4544a_set_enabled(drm_to_s4544a(crtc->dev), false);
}

static const struct drm_crtc_helper_funcs s4544a_crtc_helper_funcs = {
	.mode_valid = s4544a_crtc_mode_valid,
	.atomic_check = drm_crtc_helper_atomic_check,
	.atomic_enable = s4544a_crtc_atomic_enable,
	.atomic_disable = s4544a_crtc_atomic_disable,
};

static const struct drm_crtc_funcs s4544a_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static int s4544a_connector_get_modes(struct drm_connector *connector)
{
	return drm_connector_helper_get_modes_fixed(connector,
						    &drm_to_s4544a(connector->dev)->mode);
}

static const struct drm_connector_helper_funcs s4544a_connector_helper_funcs = {
	.get_modes = s4544a_connector_get_modes,
};

static const struct drm_connector_funcs s4544a_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs s4544a_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

DEFINE_DRM_GEM_FOPS(s4544a_fops);

static const struct drm_driver s4544a_drm_driver = {
	DRM_GEM_SHMEM_DRIVER_OPS,
	DRM_FBDEV_SHMEM_DRIVER_OPS,
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &s4544a_fops,
	.name = "s4544a",
	.desc = "Seiko S-4544A",
	.major = 1,
	.minor = 0,
};

static int s4544a_init_mode(struct s4544a *lcd)
{
	struct drm_mode_config *config = &lcd->drm.mode_config;
	const struct s4544a_config *glass = &lcd->config;
	int ret;

	ret = drmm_mode_config_init(&lcd->drm);
	if (ret)
		return ret;

	config->min_width = glass->width;
	config->min_height = glass->height;
	config->max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	config->max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	config->preferred_depth = 24;
	config->funcs = &s4544a_mode_config_funcs;

	lcd->mode = (struct drm_display_mode){
		DRM_MODE_INIT(S4544A_REFRESH_HZ, glass->width, glass->height,
			      glass->width_mm, glass->height_mm)
	};

	return 0;
}

static int s4544a_init_crtc(struct s4544a *lcd)
{
	static const u32 formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_R1 };
	int ret;

	ret = drm_universal_plane_init(&lcd->drm, &lcd->plane, 0, &s4544a_plane_funcs, formats,
				       ARRAY_SIZE(formats), NULL, DRM_PLANE_TYPE_PRIMARY, NULL);
	if (ret)
		return ret;

	drm_plane_helper_add(&lcd->plane, &s4544a_plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(&lcd->plane);
	drm_crtc_helper_add(&lcd->crtc, &s4544a_crtc_helper_funcs);

	return drm_crtc_init_with_planes(&lcd->drm, &lcd->crtc, &lcd->plane, NULL,
					 &s4544a_crtc_funcs, NULL);
}

static int s4544a_init_connector(struct s4544a *lcd)
{
	int type = lcdbus_is_serial(lcd->bus) ? DRM_MODE_CONNECTOR_SPI : DRM_MODE_CONNECTOR_Unknown;
	int ret;

	ret = drmm_encoder_init(&lcd->drm, &lcd->encoder, NULL, DRM_MODE_ENCODER_NONE, NULL);
	if (ret)
		return ret;

	lcd->encoder.possible_crtcs = drm_crtc_mask(&lcd->crtc);

	ret = drm_connector_init(&lcd->drm, &lcd->connector, &s4544a_connector_funcs, type);
	if (ret)
		return ret;

	drm_connector_helper_add(&lcd->connector, &s4544a_connector_helper_funcs);

	return drm_connector_attach_encoder(&lcd->connector, &lcd->encoder);
}

struct s4544a *devm_s4544a_alloc(struct device *dev)
{
	struct s4544a *lcd;
	int ret;

	lcd = devm_drm_dev_alloc(dev, &s4544a_drm_driver, struct s4544a, drm);
	if (IS_ERR(lcd))
		return lcd;

	ret = drmm_mutex_init(&lcd->drm, &lcd->lock);
	if (ret)
		return ERR_PTR(ret);

	return lcd;
}

static void s4544a_unregister(void *drm)
{
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

int devm_s4544a_register(struct s4544a *lcd)
{
	struct drm_device *drm = &lcd->drm;
	int ret;

	ret = s4544a_init_mode(lcd);
	if (ret)
		return ret;

	ret = s4544a_init_crtc(lcd);
	if (ret)
		return ret;

	ret = s4544a_init_connector(lcd);
	if (ret)
		return ret;

	ret = drm_dev_reset_and_register(&lcd->plane, &lcd->crtc, &lcd->connector);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(drm->dev, s4544a_unregister, drm);
	if (ret)
		return ret;

	drm_client_setup_mono(drm);

	return 0;
}
