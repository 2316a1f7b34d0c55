/* SPDX-License-Identifier: GPL-2.0 */
/* The chip models, for the list in types.c. */
#ifndef LAB_TYPES_H
#define LAB_TYPES_H

#include "model.h"

extern const struct model_type bu91530_model;
extern const struct model_type bu97520_model;
extern const struct model_type lc75823_model;
extern const struct model_type lc75824_model;
extern const struct model_type lc75853_model;
extern const struct model_type lc75854_model;
extern const struct model_type lc75883_model;
extern const struct model_type s4544a_model;
extern const struct model_type s4562a_model;
extern const struct model_type msm9000b_model;
extern const struct model_type hd44780_model;
extern const struct model_type ssd1306_model;

#endif
