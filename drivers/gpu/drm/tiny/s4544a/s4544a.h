/* SPDX-License-Identifier: GPL-2.0 */
/* DRM driver for the Seiko S-4544A */
#ifndef S4544A_H
#define S4544A_H

#include <linux/lcdbus.h>
#include <linux/lcdcore.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_modes.h>
#include <drm/drm_plane.h>

#include "config.h"
#include "plan.h"

/**
 * struct s4544a - one display, which lasts until its last client has gone
 * @drm: the device
 * @mode: its only mode
 * @plane: its only plane
 * @crtc: its only CRTC
 * @encoder: its only encoder
 * @connector: its only connector
 * @panel: the board's facts
 * @bus: gone after the unplug
 * @core: likewise; its lock covers @sent and @plan
 * @sent: what the chip has
 * @plan: the bytes on their way to it
 * @lock: for @wanted; taken inside the core's lock, and never held for I/O
 * @wanted: what the chip should have
 * @dither: show grey as a pattern
 */
struct s4544a {
	struct drm_device drm;
	struct drm_display_mode mode;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;

	struct s4544a_panel panel;
	struct lcdbus *bus;
	struct lcdcore core;
	struct s4544a_sent sent;
	struct s4544a_plan plan;

	struct mutex lock;	/* for wanted */
	struct s4544a_wanted wanted;
	bool dither;
};

struct s4544a *devm_s4544a_alloc(struct device *dev);
int devm_s4544a_register(struct s4544a *lcd);
int s4544a_redraw(struct s4544a *lcd);

#endif
