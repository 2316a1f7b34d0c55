# SPDX-License-Identifier: GPL-2.0
#
# make [O=DIR] [CC=...] [PNG_CFLAGS=... PNG_LIBS=...]
# make install|uninstall [DESTDIR=...] [PREFIX=...]

O ?= ../../build/glassctl
LIBGLASS := ../libglass
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
PNG_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libpng 2>/dev/null)
PNG_LIBS ?= $(shell $(PKG_CONFIG) --libs libpng 2>/dev/null || echo -lpng)

flags := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I. -I$(LIBGLASS) -I$(O) \
	-Wall -Wextra -Wshadow -Wmissing-prototypes -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers
headers := $(wildcard *.h */*.h $(LIBGLASS)/*.h)
objects := $(patsubst %.c,$(O)/%.o,$(wildcard *.c */*.c)) \
	$(patsubst $(LIBGLASS)/%.c,$(O)/libglass/%.o,$(wildcard $(LIBGLASS)/*.c))

program := $(DESTDIR)$(PREFIX)/bin/glassctl
manual := $(DESTDIR)$(PREFIX)/share/man/man1/glassctl.1
completion := $(DESTDIR)$(PREFIX)/share/bash-completion/completions/glassctl

.PHONY: all install uninstall clean
.DELETE_ON_ERROR:

all: $(O)/glassctl

$(O)/glassctl: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(PNG_LIBS)

$(O)/%.o: %.c $(headers) Makefile
	@mkdir -p $(@D)
	$(CC) $(flags) $(PNG_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/libglass/%.o: $(LIBGLASS)/%.c $(headers) Makefile
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/libglass/keypad.o: $(O)/key-names.inc

# Aliases are defined by name and not by number, so each code comes once.
$(O)/key-names.inc: Makefile | $(O)
	$(CC) $(CPPFLAGS) -dM -E -include linux/input-event-codes.h -x c -o $@.all /dev/null
	sed -En -e '/ (KEY_(MAX|RESERVED)|BTN_(MISC|MOUSE|JOYSTICK|GAMEPAD|DIGI|WHEEL|TRIGGER_HAPPY)) /d' \
		-e 's/^#define ((KEY|BTN)_[A-Z0-9_]+) [0-9].*/[\1] = "\1",/p' $@.all | LC_ALL=C sort >$@
	rm $@.all

$(O):
	mkdir -p $@

install: all
	install -D -m 755 $(O)/glassctl '$(program)'
	install -D -m 644 glassctl.1 '$(manual)'
	install -D -m 644 completion.bash '$(completion)'

uninstall:
	rm -f '$(program)' '$(manual)' '$(completion)'

clean:
	rm -f $(O)/glassctl $(objects) $(O)/key-names.inc
