# SPDX-License-Identifier: GPL-2.0
#
# Compiler flags that make any supported kernel's headers look like the newest.

lcd-top ?= $(abspath $(src))
lcd-compat := $(lcd-top)/drivers/compat

lcd-probed := $(shell sh $(lcd-compat)/probe.sh $(srctree)/include $(lcd-compat)/probes)
ifneq ($(.SHELLSTATUS),0)
$(error the kernel's headers could not be probed)
endif

subdir-ccflags-y += $(addprefix -D,$(lcd-probed))
subdir-ccflags-y += -I$(lcd-compat)/include -I$(lcd-top)/drivers/include -I$(lcd-top)/dts/include
subdir-ccflags-y += -include $(lcd-compat)/compat.h

# Headers that are slow to parse, or that would disturb other code, reach only the
# objects whose path contains the given text. Each directory's make expands the test.
lcd-only := lcdcore/class:lcd.h drivers/gpu/drm:drm.h bu9xxx/core:spi.h bu9xxx/gpio:gpio-driver.h
lcd-include-for = $$(if $$(findstring $(word 1,$(1)),$$@),-include $(lcd-compat)/$(word 2,$(1)))
subdir-ccflags-y += $(foreach pair,$(lcd-only),$(call lcd-include-for,$(subst :, ,$(pair))))

ifeq ($(GCOV),1)
export GCOV_PROFILE := y
endif
