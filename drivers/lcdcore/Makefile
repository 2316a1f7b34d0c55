# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src)

obj-$(CONFIG_LCDCORE) += lcdcore.o
lcdcore-y := class.o core.o property.o supply.o sysfs.o unicode.o
lcdcore-$(CONFIG_LEDS_CLASS) += icons.o

obj-$(CONFIG_LCDCORE_KUNIT_TEST) += tests/lcdcore-test.o
