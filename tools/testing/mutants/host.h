/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Included ahead of every file of a suite that is built as a host program. The headers
 * are those of the arm64 kernel, less the parts that would run its machine code.
 */
#include <linux/kconfig.h>

#undef CONFIG_DCACHE_WORD_ACCESS
#undef CONFIG_HAVE_ARCH_BITREVERSE
#undef CONFIG_JUMP_LABEL
#undef CONFIG_KASAN
#undef CONFIG_KASAN_GENERIC

#include <linux/compiler_types.h>

/* From the C library, whose headers do not go with the kernel's */
int dprintf(int fd, const char *fmt, ...);
void *calloc(unsigned long n, unsigned long size);
void __noreturn _exit(int status);

extern struct kunit_suite *host_suites[];
void __noreturn host_fail(const char *file, int line);

#define _ARCH_ARM64_ASM_BUG_H
#define HAVE_ARCH_BUG
#define BUG			__WARN_FLAGS
#define __WARN_FLAGS(...)	host_fail(__FILE__, __LINE__)
#include <asm-generic/bug.h>

/* There is one thread. */
#define _ASM_GENERIC_BITOPS_ATOMIC_H_
#define set_bit			__set_bit
#define clear_bit		__clear_bit
#define test_and_set_bit	__test_and_set_bit
#define test_and_clear_bit	__test_and_clear_bit

#include <kunit/test.h>

#undef _KUNIT_FAILED
#define _KUNIT_FAILED(...)	host_fail(__FILE__, __LINE__)
#undef kunit_test_suites
#define kunit_test_suites(...)	struct kunit_suite *host_suites[] = { __VA_ARGS__, NULL }

/* There is no user space, and no module is loaded. */
#include <linux/module.h>
#include <linux/uaccess.h>

#define copy_from_user(...)	1
#undef module_init
#define module_init(...)
#undef module_exit
#define module_exit(...)

/* These take long to parse, and this file is precompiled. */
#include <linux/platform_device.h>
#include <linux/spi/spi.h>
#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_encoder.h>

#include "compat.h"
