# SPDX-License-Identifier: GPL-2.0
#
# Draws each NAME.pic as NAME.svg, with Debian's dpic. The drawings are committed,
# so that a repository's web page shows them. O=DIR puts them elsewhere.

O ?= .

all: $(patsubst %.pic,$(O)/%.svg,$(wildcard *.pic))

# dpic names no font, and leaves the background transparent.
$(O)/%.svg: %.pic $(wildcard *.inc)
	dpic -v $< >$@
	sed -i -e 's/^ font-size="11pt"/ font-family="Helvetica, Arial, sans-serif"&/' \
		-e '/^<text/s/stroke-width="[^"]*"/stroke="none"/' \
		-e '0,/^<g>/s//<rect width="100%" height="100%" fill="white" stroke="none"\/>\n&/' $@

.DELETE_ON_ERROR:
.PHONY: all
