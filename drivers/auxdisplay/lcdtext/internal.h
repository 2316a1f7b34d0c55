/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTEXT_PRIVATE_H
#define LCDTEXT_PRIVATE_H

#include <linux/lcdtext.h>
#include <linux/types.h>

#include "charlcd.h"

/* lcdtext-input.c */
extern const struct charlcd_ops lcdtext_charlcd_ops;
void lcdtext_input_attach(struct charlcd *lcd, struct lcdtext *text, bool fresh);
void lcdtext_input_detach(void);
bool lcdtext_input_is_raw(void);
void lcdtext_input_set_raw(bool raw);
unsigned int lcdtext_input_width(void);
void lcdtext_input_set_width(unsigned int width);

/* lcdtext-node.c */
int devm_lcdtext_add_node(struct lcdtext *text);

/* lcdtext-leds.c */
int devm_lcdtext_add_leds(struct lcdtext *text);

#endif
