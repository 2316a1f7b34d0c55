# SPDX-License-Identifier: GPL-2.0
#
# "make O=DIR" builds the program that applies an overlay with its parameters.

$(O)/merge: merge.c overrides.c merge.h
	$(CC) -O2 -Wall -Wextra -D_GNU_SOURCE -o $@ $(filter %.c,$^) -lfdt
