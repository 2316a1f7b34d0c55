# SPDX-License-Identifier: GPL-2.0
#
# The kernel's own charlcd module, for a kernel that was configured without it.

obj-$(CONFIG_CHARLCD_FROM_SOURCE) += charlcd.o

# The default of the kernel's Kconfig.
ccflags-y += -DCONFIG_CHARLCD_BL_FLASH
GCOV_PROFILE := n

quiet_cmd_extract = EXTRACT $@
      cmd_extract = sh $(src)/extract.sh $(LCD_CHARLCD_SOURCE) $(obj)

$(obj)/charlcd.c: $(wildcard $(LCD_CHARLCD_SOURCE)) FORCE
	$(call if_changed,extract)

targets += charlcd.c
clean-files += charlcd.h
