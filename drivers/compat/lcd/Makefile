# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_LCD_CLASS_SUBSTITUTE) += lcd.o
