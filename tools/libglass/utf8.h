/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBGLASS_UTF8_H
#define LIBGLASS_UTF8_H

#include <stdint.h>

#include "base.h"

int get_utf8(const uint8_t *s, size_t size, wchar_t *c);
bool is_mostly_utf8(const uint8_t *s, size_t size);

#endif
