// SPDX-License-Identifier: GPL-2.0
/* Reads the digits of a text field from the device tree. */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "field.h"
#include "internal.h"

static int lcdseg_read_mark(struct lcdseg *glass, const struct fwnode_handle *node,
			    const char *name, u16 *bits, unsigned int max)
{
	if (!fwnode_property_present(node, name))
		return 0;

	return lcdseg_claim(glass, node, name, bits, max, false);
}

/* Tells the renderer which strokes and marks a digit has, and which strokes are joined. */
static void lcdseg_describe_digit(struct lcdseg_row *row, unsigned int digit, const u16 *bit)
{
	unsigned int i, j;

	for (i = 0; i <= LCDSEG_COLON_BIT; i++)
		if (bit[i] != LCDSEG_NO_SEGMENT)
			row->has[digit] |= BIT(i);

	for (i = 0; i < row->strokes; i++)
		for (j = 0; j < row->strokes; j++)
			if (bit[i] == bit[j])
				row->joined[digit][i] |= BIT(j);
}

static int lcdseg_read_digit(struct lcdseg_field *field, const struct fwnode_handle *node,
			     unsigned long *seen)
{
	static const char *const known[] = {
		"colon", "point", "reg", "segments",
		"linux,phandle", "name", "phandle", "status", NULL
	};
	struct lcdseg_row *row = &field->row;
	struct lcdseg *glass = field->glass;
	u32 digit;
	u16 *bit;
	int ret;

	ret = lcdcore_check_names(glass->core->dev, node, "", known);
	if (ret)
		return ret;

	if (fwnode_property_read_u32(node, "reg", &digit) || digit >= row->digits ||
	    __test_and_set_bit(digit, seen))
		return dev_err_probe(glass->core->dev, -EINVAL,
				     "%pfw: reg must number the digits from 0 to %u\n",
				     node, row->digits - 1);

	bit = field->bit[digit];
	memset16(bit, LCDSEG_NO_SEGMENT, LCDSEG_DIGIT_SEGMENTS);

	ret = lcdseg_claim(glass, node, "segments", bit, LCDSEG_MAX_STROKES, true);
	if (ret < 0)
		return ret;
	if ((ret != 7 && ret != 14) || (row->strokes && ret != row->strokes))
		return dev_err_probe(glass->core->dev, -EINVAL,
				     "%pfw: segments must be 7 pairs in each digit, or 14 in each\n",
				     node);
	row->strokes = ret;

	ret = lcdseg_read_mark(glass, node, "point", bit + LCDSEG_POINT_BIT, 1);
	if (ret < 0)
		return ret;

	ret = lcdseg_read_mark(glass, node, "colon", bit + LCDSEG_COLON_BIT, 2);
	if (ret < 0)
		return ret;

	lcdseg_describe_digit(row, digit, bit);

	return 0;
}

int lcdseg_read_field(struct lcdseg_field *field, const struct fwnode_handle *node)
{
	DECLARE_BITMAP(seen, LCDSEG_MAX_DIGITS) = {};
	struct device *dev = field->glass->core->dev;
	int ret;

	if (fwnode_property_present(node, "align")) {
		ret = fwnode_property_match_property_string(node, "align", lcdseg_alignments,
							    ARRAY_SIZE(lcdseg_alignments));
		if (ret < 0)
			return dev_err_probe(dev, -EINVAL,
					     "%pfwP: align must be \"left\" or \"right\"\n", node);
		field->view.right = ret;
	}

	fwnode_for_each_available_child_node_scoped(node, child)
		field->row.digits++;
	if (!field->row.digits || field->row.digits > LCDSEG_MAX_DIGITS)
		return dev_err_probe(dev, -EINVAL, "%pfwP must have 1 to %u digit nodes\n",
				     node, LCDSEG_MAX_DIGITS);

	fwnode_for_each_available_child_node_scoped(node, child) {
		ret = lcdseg_read_digit(field, child, seen);
		if (ret)
			return ret;
	}

	return 0;
}
