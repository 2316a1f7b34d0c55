# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# soak: yes
# kernel: stock
# overlays: s4544a,height=32
# guest: python3-luma.core
# put: Documentation/recipes.rst
#
# The manual's recipe for luma, which needs an even height.

# shellcheck source=tools/testing/selftests/recipes/recipes.bash
. ./recipes.bash

test_luma()
{
	expect_hello luma
}
