# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src)

obj-$(CONFIG_LCDSEG) += lcdseg.o
lcdseg-y := config.o core.o decode.o field.o raw.o render.o

obj-$(CONFIG_LCDSEG_KUNIT_TEST) += tests/lcdseg-test.o
