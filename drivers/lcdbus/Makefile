# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src)

obj-$(CONFIG_LCDBUS) += lcdbus.o
lcdbus-y := core.o dc.o parallel.o port.o spi.o

obj-$(CONFIG_LCDBUS_KUNIT_TEST) += tests/lcdbus-test.o
