/* SPDX-License-Identifier: GPL-2.0 */
/* The little that models need from the kernel, or from a host's C library. */
#ifndef LAB_PORTABLE_H
#define LAB_PORTABLE_H

#ifdef __KERNEL__

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#else

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned int u32;
typedef unsigned long long u64;

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define __printf(fmt, first)	__attribute__((format(__printf__, fmt, first)))

#endif

/* Reverses the low @width bits. */
static inline u32 reverse_bits(u32 bits, unsigned int width)
{
	u32 reversed = 0;

	for (; width; width--, bits >>= 1)
		reversed = reversed << 1 | (bits & 1);
	return reversed;
}

#endif
