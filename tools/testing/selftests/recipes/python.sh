# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# soak: yes
# kernel: stock
# overlays: s4544a
# guest: python3-pil python3-pygame python3-luma.core
# put: Documentation/recipes.rst
#
# The manual's Python recipes for the default S-4544A.

# shellcheck source=tools/testing/selftests/recipes/recipes.bash
. ./recipes.bash

# As udev would
ln -s fb0 /dev/fb-s4544a

# expect_hello RECIPE: that Python program draws a frame with a word in it.
expect_hello()
{
	glassctl clear
	recipe "$1" >hello.py
	python3 hello.py
	sim settle
	expect_dot_row 0 '1{128}'
	expect_dot_row 2 '10{126}1'
	expect_dot_row 16 '1000[01]*1[01]*0{70}1'
	expect_dot_row 31 '1{128}'
}

test_pillow()
{
	expect_hello pillow
}

test_luma()
{
	expect_hello luma
	sed -i 's/, framebuffer=full_frame()//' hello.py
	expect_error 'AssertionError: Total segment height' python3 hello.py
}

test_pygame()
{
	expect_hello pygame
}
