# SPDX-License-Identifier: GPL-2.0
#
# What Kconfig would do, for a kernel that is already configured: sets the
# options of every driver that is wanted and that this kernel can support.

ifneq ($(shell test $$(($(VERSION) * 1000 + $(PATCHLEVEL))) -ge 6012 && echo y),y)
$(error lcdglass needs Linux 6.12 or later, and these headers are for \
	$(VERSION).$(PATCHLEVEL). Install a newer kernel with its headers, and boot it)
endif

lcd-drivers := s4562a msm9000b s4544a bu9xxx

# For each driver: our options that it is made of, and the kernel's that it needs.
lcd-options-s4562a	:= S4562A LCDTEXT LCDTEXT_CHARLCD LCDBUS LCDCORE
lcd-options-msm9000b	:= MSM9000B LCDTEXT LCDTEXT_CHARLCD LCDBUS LCDCORE
lcd-options-s4544a	:= DRM_S4544A LCDBUS LCDCORE
lcd-options-bu9xxx	:= BU9XXX LCDSEG LCDBUS LCDCORE

lcd-needs-s4562a	:= SPI GPIOLIB LEDS_CLASS TTY NLS
lcd-needs-msm9000b	:= SPI GPIOLIB LEDS_CLASS TTY NLS
lcd-needs-s4544a	:= SPI GPIOLIB NLS DRM DRM_KMS_HELPER DRM_GEM_SHMEM_HELPER
lcd-needs-bu9xxx	:= SPI GPIOLIB LEDS_CLASS NLS

lcd-bu9xxx-chips := $(shell sed -n 's/.*\.compatible = ".*,\(.*\)".*/\1/p' \
	$(dir $(lastword $(MAKEFILE_LIST)))../auxdisplay/bu9xxx/*.c)
lcd-wanted := $(sort $(foreach c,$(CHIPS),$(if $(filter $(c),$(lcd-bu9xxx-chips)),bu9xxx,$(c))))
ifneq ($(filter-out $(lcd-drivers),$(lcd-wanted)),)
$(error no chip is named $(filter-out $(lcd-drivers),$(lcd-wanted)); \
	CHIPS takes s4562a msm9000b s4544a $(lcd-bu9xxx-chips))
endif

lcd-lacks = $(strip $(foreach o,$(lcd-needs-$(1)),$(if $(CONFIG_$(o)),,CONFIG_$(o))))
lcd-excuse = $(1) cannot be built: this kernel lacks $(call lcd-lacks,$(1))

# A driver that was asked for by name has to be built; any other is left out.
lcd-chosen := $(foreach d,$(or $(lcd-wanted),$(lcd-drivers)),$(if $(call lcd-lacks,$(d)), \
	$(if $(lcd-wanted),$(error $(call lcd-excuse,$(d))),$(info lcdglass: $(call lcd-excuse,$(d)))), \
	$(d)))
lcd-options := $(sort $(foreach d,$(lcd-chosen),$(lcd-options-$(d))))
ifeq ($(lcd-options),)
$(error this kernel can support none of the drivers)
endif

ifeq ($(KUNIT),1)
ifdef CONFIG_KUNIT
lcd-options += $(addsuffix _KUNIT_TEST,$(lcd-options))
else
$(info lcdglass: the KUnit suites cannot be built: this kernel lacks CONFIG_KUNIT)
endif
endif

# A kernel without charlcd gets one from its source, if that can be found.
lcd-source := linux-source-$(VERSION).$(PATCHLEVEL)
ifndef CONFIG_CHARLCD
LCD_CHARLCD_SOURCE := $(or $(KSRC),$(firstword $(wildcard \
	/usr/src/$(lcd-source).tar.* /usr/src/$(lcd-source)/drivers/auxdisplay/charlcd.c)))
LCD_CHARLCD_SOURCE := $(LCD_CHARLCD_SOURCE:%/drivers/auxdisplay/charlcd.c=%)
export LCD_CHARLCD_SOURCE
endif

ifneq ($(filter LCDTEXT,$(lcd-options)),)
ifeq ($(CONFIG_CHARLCD)$(LCD_CHARLCD_SOURCE),)
$(info lcdglass: character displays get /dev/ttyLCDn but no /dev/lcd: this kernel lacks \
	CONFIG_CHARLCD. Install the package $(lcd-source), from which charlcd is then built)
lcd-options := $(filter-out LCDTEXT_CHARLCD,$(lcd-options))
else
lcd-options += $(if $(CONFIG_CHARLCD),,CHARLCD_FROM_SOURCE)
subdir-ccflags-y += $$(if $$(findstring lcdtext/,$$@),-DCONFIG_LCDTEXT_CHARLCD)
endif
endif

# drivers/compat/lcd stands in for a missing lcd class.
lcd-options += $(if $(CONFIG_LCD_CLASS_DEVICE),,LCD_CLASS_SUBSTITUTE)

$(foreach o,$(lcd-options),$(eval export CONFIG_$(o) := m))
