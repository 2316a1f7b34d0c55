# SPDX-License-Identifier: GPL-2.0
#
# make [O=DIR] [CC=...]
# make install [DESTDIR=...] [PREFIX=...]

O ?= ../../build/lcdproc
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
override CFLAGS += -fPIC -fvisibility=hidden

.PHONY: install
.DELETE_ON_ERROR:
.DEFAULT_GOAL := $(O)/lcdglass.so

LIBGLASS := ../libglass
include $(LIBGLASS)/libglass.mk

$(O)/lcdglass.so: $(patsubst %.c,$(O)/%.o,$(wildcard *.c)) $(libglass_objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -o $@ $^

$(O)/%.o: %.c $(wildcard *.h) $(libglass_headers) Makefile
	@mkdir -p $(@D)
	$(CC) $(libglass_cflags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# LCDd has one directory for its drivers, and cme one for its models, whatever the prefix.
drivers = /usr/lib/$(shell $(CC) -print-multiarch)/lcdproc
models := $(DESTDIR)/usr/share/perl5/Config/Model/models
sample := $(DESTDIR)$(PREFIX)/share/lcdglass/LCDd.conf

install: $(O)/lcdglass.so
	install -D -m 644 -t '$(DESTDIR)$(drivers)' $<
	install -D -m 644 -t '$(models)/LCDd' cme/LCDd/lcdglass.pl
	install -D -m 644 -t '$(models)/LCDd.d' cme/LCDd.d/lcdglass.pl
	sed 's|@DRIVERS@|$(drivers)|' LCDd.conf >$(O)/LCDd.conf
	install -D -m 644 $(O)/LCDd.conf '$(sample)'
