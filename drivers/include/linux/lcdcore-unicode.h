/* SPDX-License-Identifier: GPL-2.0 */
/* What text on character glass and on segment glass has in common */
#ifndef LCDCORE_UNICODE_H
#define LCDCORE_UNICODE_H

#include <linux/types.h>

bool lcdcore_is_invisible(u32 ucs);

#endif
