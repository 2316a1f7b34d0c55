/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDPROC_WIDGETS_H
#define LCDPROC_WIDGETS_H

#include <wchar.h>

void widgets_recode(void);
void widgets_restore(void);
wchar_t widgets_character(unsigned char code);

#endif
