# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src)

obj-$(CONFIG_BU9XXX) += bu9xxx.o
bu9xxx-y := bus.o config.o core.o frames.o gpio.o parts.o scan.o
bu9xxx-$(CONFIG_INPUT_MATRIXKMAP) += keys.o
bu9xxx-$(CONFIG_PWM) += pwm.o

obj-$(CONFIG_BU9XXX_KUNIT_TEST) += tests/bu9xxx-frames-test.o
obj-$(CONFIG_BU9XXX_KUNIT_TEST) += tests/bu9xxx-parts-test.o
