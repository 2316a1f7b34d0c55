// SPDX-License-Identifier: GPL-2.0
/* Every kind of chip that the lab has a model of. */

#include "types.h"

static const struct model_type *const chips[] = {
	&s4544a_model, &s4562a_model, &msm9000b_model, &hd44780_model, &ssd1306_model,
};

static const struct model_type *const families[] = { rohm_models, sanyo_models };

const struct model_type *model_type_of(const struct model_node *node)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(chips); i++)
		if (fact_lists(node, "compatible", chips[i]->compatible))
			return chips[i];

	for (unsigned int i = 0; i < ARRAY_SIZE(families); i++)
		for (const struct model_type *type = families[i]; type->name; type++)
			if (fact_lists(node, "compatible", type->compatible))
				return type;
	return NULL;
}
