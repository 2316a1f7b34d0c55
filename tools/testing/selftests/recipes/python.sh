# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# soak: yes
# kernel: stock
# overlays: s4544a
# guest: python3-pil python3-pygame
# put: Documentation/recipes.rst
#
# The manual's Python recipes for the default S-4544A.

# shellcheck source=tools/testing/selftests/recipes/recipes.bash
. ./recipes.bash

test_pillow()
{
	expect_hello pillow
}

test_pygame()
{
	expect_hello pygame
}
