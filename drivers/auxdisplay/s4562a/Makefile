# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src)

obj-$(CONFIG_S4562A) += s4562a.o
s4562a-y := config.o core.o font.o plan.o

obj-$(CONFIG_S4562A_KUNIT_TEST) += tests/s4562a-test.o
