# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src) -I$(src)/..

obj-$(CONFIG_LCDTEXT) += lcdtext.o
lcdtext-y := core.o ecma48.o screen.o sysfs.o terminal.o tty.o unicode.o
lcdtext-$(CONFIG_LCDTEXT_CHARLCD) += bridge.o

obj-$(CONFIG_LCDTEXT_KUNIT_TEST) += tests/lcdtext-test.o tests/lcdtext-terminal-test.o
