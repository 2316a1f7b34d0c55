# SPDX-License-Identifier: GPL-2.0
#
# make [all|program|modules] [O=DIR] [CC=...] [PKG_CONFIG=...] [PNG_LIBS=...]
# make install|uninstall [DESTDIR=...] [PREFIX=...]

O ?= ../../build/glassctl
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
PNG_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libpng)
PNG_LIBS ?= $(shell $(PKG_CONFIG) --libs libpng)

.PHONY: all program modules install uninstall clean
.DELETE_ON_ERROR:

modules := $(patsubst modules/%.c,$(O)/glassctl-%.so,$(wildcard modules/*.c))

all: program modules
modules: $(modules)
program: $(O)/glassctl

LIBGLASS := ../libglass
include $(LIBGLASS)/libglass.mk

headers := $(wildcard *.h */*.h) $(libglass_headers)
objects := $(patsubst %.c,$(O)/%.o,$(filter-out modules/%,$(wildcard *.c */*.c)))

# What the modules call
exports := die die_errno notice zalloc format put_utf8 bitmap_* picture_* scaler_*

$(O)/glassctl: $(objects) $(libglass_objects)
	$(CC) $(CFLAGS) $(LDFLAGS) $(exports:%='-Wl,--export-dynamic-symbol=%') -o $@ $^ \
		$(PNG_LIBS) -ldl

$(O)/%.o: %.c $(headers) Makefile ../../VERSION
	@mkdir -p $(@D)
	$(CC) $(libglass_cflags) -I. -DVERSION='"$(file <../../VERSION)"' $(PNG_CFLAGS) \
		$(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/glassctl-unicode.so: libraries = $(shell $(PKG_CONFIG) --cflags --libs icu-i18n icu-uc)
$(O)/glassctl-fonts.so: libraries = $(shell $(PKG_CONFIG) --cflags --libs fontconfig freetype2)
$(O)/glassctl-jpeg.so: libraries = $(shell $(PKG_CONFIG) --cflags --libs libjpeg libexif)
$(O)/glassctl-gif.so: libraries = -lgif

$(O)/glassctl-%.so: modules/%.c $(headers) Makefile
	@mkdir -p $(@D)
	$(CC) $(libglass_cflags) -I. $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -fPIC -shared -o $@ $< \
		$(libraries)

program := $(DESTDIR)$(PREFIX)/bin/glassctl
module_dir := $(DESTDIR)$(PREFIX)/lib/lcdglass
manual := $(DESTDIR)$(PREFIX)/share/man/man1/glassctl.1
completion := $(DESTDIR)$(PREFIX)/share/bash-completion/completions/glassctl

install: all
	install -D -m 755 $(O)/glassctl '$(program)'
	install -D -m 644 -t '$(module_dir)' $(modules)
	install -D -m 644 glassctl.1 '$(manual)'
	install -D -m 644 completion.bash '$(completion)'

uninstall:
	rm -f '$(program)' '$(module_dir)'/glassctl-*.so '$(manual)' '$(completion)'

clean:
	rm -f $(O)/glassctl $(modules) $(objects) $(libglass_objects) $(O)/libglass/key-names.inc
