/* SPDX-License-Identifier: GPL-2.0 */
/* Workarounds for DRM's fbdev emulation on a monochrome display. They wrap its fb_ops. */
#ifndef WORKAROUNDS_DRM_FBDEV_H
#define WORKAROUNDS_DRM_FBDEV_H

#include <linux/console.h>
#include <linux/fb.h>
#include <linux/list.h>
#include <linux/minmax.h>

#include <drm/clients/drm_client_setup.h>
#include <drm/drm_device.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>

#ifdef CONFIG_DRM_FBDEV_EMULATION

/* In the console's palette */
#define MONO_FB_BLACK	0
#define MONO_FB_WHITE	15

struct mono_fb_ops {
	struct fb_ops ops;
	const struct fb_ops *original;
};

static inline const struct fb_ops *mono_fb_original(struct fb_info *info)
{
	return container_of(info->fbops, struct mono_fb_ops, ops)->original;
}

/* The emulation accepts a smaller size or depth, but then goes on using the old one. */
static inline int mono_fb_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	if (var->xres != info->var.xres || var->yres != info->var.yres ||
	    var->bits_per_pixel != info->var.bits_per_pixel)
		return -EINVAL;

	return mono_fb_original(info)->fb_check_var(var, info);
}

/* The BT.601 luma of a palette entry, from 0 to 255 */
static inline u32 mono_fb_luma(struct fb_info *info, u32 color)
{
	u32 xrgb = ((u32 *)info->pseudo_palette)[color];

	return (77 * (xrgb >> 16 & 0xff) + 150 * (xrgb >> 8 & 0xff) + 29 * (xrgb & 0xff)) / 256;
}

/*
 * The console takes the display for a color one, and most of its colors fall on
 * the same side of the threshold as their background. Draw text so that the
 * brighter of its two colors is lit and the other is not. Only the console blits.
 */
static inline void mono_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct fb_image mono = *image;
	u32 *light = &mono.fg_color, *dark = &mono.bg_color;

	if (image->depth == 1 && *light != *dark) {
		if (mono_fb_luma(info, *light) < mono_fb_luma(info, *dark))
			swap(light, dark);
		if (mono_fb_luma(info, *light) < 128)
			*light = MONO_FB_WHITE;
		if (mono_fb_luma(info, *dark) >= 128)
			*dark = MONO_FB_BLACK;
	}

	mono_fb_original(info)->fb_imageblit(info, &mono);
}

#ifdef COMPAT_FBDEV_LOSES_DAMAGE
/*
 * The emulation turns a range that lies within one row, and ends at that row's end,
 * into an empty rectangle. That loses every 512-byte write at 128 pixels a row, and
 * the last page of a mapping at 128x33. Report such a row again.
 */
static inline void mono_fb_damage_row(struct fb_info *info, size_t start, size_t end)
{
	u32 pitch = info->fix.line_length;

	if (end % pitch == 0 && end - start <= pitch && start / pitch < info->var.yres)
		drm_fb_helper_damage_area(info, 0, start / pitch, info->var.xres, 1);
}

static inline ssize_t mono_fb_write(struct fb_info *info, const char __user *buf, size_t count,
				    loff_t *ppos)
{
	size_t start = *ppos;
	ssize_t written;

	written = mono_fb_original(info)->fb_write(info, buf, count, ppos);
	if (written > 0)
		mono_fb_damage_row(info, start, start + written);

	return written;
}

static inline void mono_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct fb_deferred_io_pageref *page;

	drm_fb_helper_deferred_io(info, pages);

	list_for_each_entry(page, pages, list)
		mono_fb_damage_row(info, page->offset, info->screen_size);
}
#endif

#ifdef COMPAT_FBDEV_KEEPS_PAGES
/*
 * Deferred I/O overwrites the mapping of each page that is faulted in, and never
 * restores it. shmem then loops forever when the framebuffer is freed.
 */
static inline void mono_fb_destroy(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;
	struct drm_gem_object *gem = helper->fb->obj[0];
	struct page **pages = to_drm_gem_shmem_obj(gem)->pages;

	for (size_t i = 0; i < gem->size >> PAGE_SHIFT; i++)
		page_folio(pages[i])->mapping = gem->filp->f_mapping;

	/* Otherwise fb_deferred_io_cleanup() would clear the mappings again. */
	info->npagerefs = 0;

	mono_fb_original(info)->fb_destroy(info);
}
#endif

static inline void mono_fb_wrap(struct mono_fb_ops *wrapper, struct fb_info *info)
{
	wrapper->original = info->fbops;
	wrapper->ops = *info->fbops;
	wrapper->ops.fb_check_var = mono_fb_check_var;
	wrapper->ops.fb_imageblit = mono_fb_imageblit;
#ifdef COMPAT_FBDEV_LOSES_DAMAGE
	wrapper->ops.fb_write = mono_fb_write;
	WRITE_ONCE(info->fbdefio->deferred_io, mono_fb_deferred_io);
#endif
#ifdef COMPAT_FBDEV_KEEPS_PAGES
	wrapper->ops.fb_destroy = mono_fb_destroy;
#endif

	/* The framebuffer is already registered, so publish only a complete copy. */
	smp_store_release(&info->fbops, &wrapper->ops);
}

/* drm_client_setup(), for a monochrome display with GEM SHMEM buffers */
static inline void drm_client_setup_mono(struct drm_device *drm)
{
	/* The DRM device outlives its framebuffer, and so every call through the wrapper. */
	struct mono_fb_ops *wrapper = drmm_kzalloc(drm, sizeof(*wrapper), GFP_KERNEL);
	struct fb_info *info;

	/* Go without fbdev, as drm_client_setup() does when it runs out of memory. */
	if (!wrapper)
		return;

	drm_client_setup(drm, NULL);

	info = drm->fb_helper ? drm->fb_helper->info : NULL;
	if (!info || !info->fbdefio)
		return;

	mono_fb_wrap(wrapper, info);

	/* Have the console redraw what it drew before the wrapper was in place. */
	console_lock();
	fb_set_suspend(info, 0);
	console_unlock();

	/*
	 * Only the console sets fbdev's mode by itself, and it takes only the first
	 * framebuffer. Beside an HDMI output, writes to this one would show nothing.
	 */
	drm_fb_helper_set_par(info);
}

#else

static inline void drm_client_setup_mono(struct drm_device *drm)
{
	drm_client_setup(drm, NULL);
}

#endif
#endif
