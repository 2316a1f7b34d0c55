# SPDX-License-Identifier: GPL-2.0
#
# The root of an out-of-tree build. The directories below are written as they would
# be in the kernel's tree; drivers/compat stands in for the rest of that tree.

# Cleaning reads no kernel configuration, and needs none.
ifdef CONFIG_MODULES
include $(src)/drivers/compat/config.mk
include $(src)/drivers/compat/flags.mk
# This file may be a link, in a tree that keeps the objects apart from the sources.
lcd-version := $(file <$(subst /Kbuild,/VERSION,$(realpath $(lcd-top)/Kbuild)))
subdir-ccflags-y += -DLCDGLASS_VERSION='"$(lcd-version)"'
endif

# Each directory is entered from here, as flags.mk tests paths only one level down.
obj-y += drivers/compat/charlcd/
obj-y += drivers/compat/lcd/
obj-y += drivers/lcdbus/
obj-y += drivers/lcdcore/
obj-y += drivers/auxdisplay/lcdseg/
obj-y += drivers/auxdisplay/lcdtext/
obj-y += drivers/auxdisplay/msm9000b/
obj-y += drivers/auxdisplay/s4562a/
obj-y += drivers/auxdisplay/bu9xxx/
obj-y += drivers/gpu/drm/tiny/s4544a/
