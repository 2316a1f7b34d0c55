/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Included ahead of every source file of an out-of-tree build.
 *
 * The drivers use the newest kernel's interfaces. This supplies those that an
 * older kernel lacks, going by the macros that "probes" defines. Some code gets
 * further headers, which flags.mk lists.
 */
#ifndef COMPAT_H
#define COMPAT_H

#include <linux/property.h>

#ifdef LCDGLASS_VERSION
#include <linux/module.h>

/* A module in the kernel's tree has no version. Here each gets one with its description. */
#undef MODULE_DESCRIPTION
#define MODULE_DESCRIPTION(text) MODULE_INFO(description, text); MODULE_VERSION(LCDGLASS_VERSION)
#endif

#ifndef COMPAT_HAVE_GPIOD_SET_RESULT
#include <linux/gpio/consumer.h>

static inline int compat_gpiod_set_value_cansleep(struct gpio_desc *desc, int value)
{
	gpiod_set_value_cansleep(desc, value);
	return 0;
}

#define gpiod_set_value_cansleep compat_gpiod_set_value_cansleep
#endif

#ifndef COMPAT_HAVE_HRTIMER_SETUP
#include <linux/hrtimer.h>

static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#ifndef COMPAT_HAVE_QUOTED_NAMESPACES
#include <linux/module.h>
/* It imports a namespace itself, in the old way. */
#include <linux/pwm.h>

#undef MODULE_IMPORT_NS
#define MODULE_IMPORT_NS(ns) MODULE_INFO(import_ns, ns)
#undef EXPORT_SYMBOL_NS_GPL
#define EXPORT_SYMBOL_NS_GPL(sym, ns) __EXPORT_SYMBOL(sym, "GPL", ns)
#endif

#ifndef COMPAT_HAVE_PLATFORM_MOD_NAME
#include <linux/platform_device.h>

/* Variadic, as the kernel's own macros go on passing two arguments. */
#define __platform_driver_register(driver, owner, ...) __platform_driver_register(driver, owner)
#endif

#ifndef fwnode_for_each_available_child_node_scoped
#define fwnode_for_each_available_child_node_scoped(parent, child)			\
	for (struct fwnode_handle *child __free(fwnode_handle) = NULL;			\
	     (child = fwnode_get_next_available_child_node(parent, child));)
#endif

#endif
