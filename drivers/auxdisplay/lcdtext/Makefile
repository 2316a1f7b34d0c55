# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src) -I$(srctree)/drivers/auxdisplay

obj-$(CONFIG_LCDTEXT) += lcdtext.o
lcdtext-y := core.o input.o leds.o node.o screen.o sysfs.o unicode.o

obj-$(CONFIG_LCDTEXT_KUNIT_TEST) += tests/lcdtext-test.o
