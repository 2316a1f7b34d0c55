/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCORE_INTERNAL_H
#define LCDCORE_INTERNAL_H

#include <linux/lcdcore.h>
#include <linux/types.h>

int lcdcore_refresh(struct lcdcore *core);
void lcdcore_set_refresh_interval(struct lcdcore *core, unsigned int ms);
void lcdcore_set_off(struct lcdcore *core, bool off);
int devm_lcdcore_get_supply(struct device *dev, struct lcdcore *core);
int lcdcore_set_supply(struct lcdcore *core, bool on);
int devm_lcdcore_register_lcd(struct lcdcore *core);

#endif
