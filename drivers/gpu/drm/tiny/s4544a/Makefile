# SPDX-License-Identifier: GPL-2.0

ccflags-y += -I$(src)

obj-$(CONFIG_DRM_S4544A) += s4544a.o
s4544a-y := config.o core.o draw.o kms.o plan.o

obj-$(CONFIG_DRM_S4544A_KUNIT_TEST) += tests/s4544a-draw-test.o
obj-$(CONFIG_DRM_S4544A_KUNIT_TEST) += tests/s4544a-plan-test.o
