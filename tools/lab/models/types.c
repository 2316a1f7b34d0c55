// SPDX-License-Identifier: GPL-2.0
/* Every kind of chip that the lab has a model of. */

#include "types.h"

const struct model_type *const model_types[] = {
	&s4544a_model,
	&bu97520_model,
	&bu91530_model,
	&lc75823_model,
	&lc75824_model,
	&lc75853_model,
	&lc75854_model,
	&lc75883_model,
	&s4562a_model,
	&msm9000b_model,
	&hd44780_model,
	&ssd1306_model,
	NULL
};
