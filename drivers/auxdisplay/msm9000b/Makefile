# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src)

obj-$(CONFIG_MSM9000B) += msm9000b.o
msm9000b-y := config.o core.o font.o plan.o

obj-$(CONFIG_MSM9000B_KUNIT_TEST) += tests/msm9000b-test.o
