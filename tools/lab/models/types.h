/* SPDX-License-Identifier: GPL-2.0 */
/* The chip models, for the list in types.c. */
#ifndef LAB_TYPES_H
#define LAB_TYPES_H

#include "model.h"

extern const struct model_type s4544a_model;
extern const struct model_type s4562a_model;
extern const struct model_type msm9000b_model;
extern const struct model_type hd44780_model;
extern const struct model_type ssd1306_model;

/* Families, each ending in an entry without a name. */
extern const struct model_type rohm_models[];
extern const struct model_type sanyo_models[];

#endif
