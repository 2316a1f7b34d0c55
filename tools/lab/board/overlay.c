// SPDX-License-Identifier: GPL-2.0
/* Changes the board at run time, which is far quicker than booting another. */

#include <linux/delay.h>
#include <linux/device/driver.h>
#include <linux/kernel_read_file.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

#include "board.h"

/* A real board has had power for a while when its drivers probe. */
#define BOOT_TIME_MS	100

static int overlay_id;
static bool chips_wanted;

/*
 * The first notification comes when the whole overlay is in the tree, and this
 * one runs ahead of those that create devices.
 */
static int tree_changed(struct notifier_block *block, unsigned long action, void *data)
{
	if (chips_wanted) {
		chips_wanted = false;
		board_pins_reset();
		board_add_chips();
		msleep(BOOT_TIME_MS);
	}
	return NOTIFY_OK;
}

static struct notifier_block tree_block = { .notifier_call = tree_changed, .priority = 1 };

/* Otherwise a spidev would come back while the chip's device still has its select. */
static void unbind_spi_hosts(void)
{
	struct device *dev;

	while ((dev = driver_find_next_device(&board_spi_driver.driver, NULL))) {
		device_release_driver(dev);
		put_device(dev);
	}
}

static int overlay_remove(void)
{
	if (!overlay_id)
		return 0;

	board_unbind_chips();
	unbind_spi_hosts();
	board_remove_chips();
	return of_overlay_remove(&overlay_id);
}

static int overlay_apply(const char *path)
{
	void *blob = NULL;
	ssize_t size;
	int ret;

	size = kernel_read_file_from_path(path, 0, &blob, SZ_1M, NULL, READING_UNKNOWN);
	if (size < 0)
		return size;

	chips_wanted = true;
	ret = of_overlay_fdt_apply(blob, size, &overlay_id, NULL);
	chips_wanted = false;
	vfree(blob);
	if (ret)
		overlay_remove();

	wait_for_device_probe();
	return ret;
}

/* A NULL @path leaves the board empty. */
int board_overlay_replace(const char *path, struct model_text *out)
{
	int ret;

	if (!IS_ENABLED(CONFIG_OF_OVERLAY)) {
		model_print(out, "this kernel has no run-time overlays: use debug or latest\n");
		return -EOPNOTSUPP;
	}
	if (!overlay_id && board.circuit.nr_models) {
		model_print(out, "the board was booted with chips, and those stay\n");
		return -EBUSY;
	}

	ret = overlay_remove();
	board_pins_reset();
	if (!ret && path)
		ret = overlay_apply(path);
	if (ret)
		model_print(out, "%s: error %d\n", path ?: "removing the overlay", ret);
	return ret;
}

int board_overlay_init(void)
{
	return IS_ENABLED(CONFIG_OF_OVERLAY) ? of_reconfig_notifier_register(&tree_block) : 0;
}
