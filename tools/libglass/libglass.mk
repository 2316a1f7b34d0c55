# SPDX-License-Identifier: GPL-2.0
#
# Set LIBGLASS to this directory and O to the output directory, and include this
# file. Then compile with $(libglass_cflags), and link with $(libglass_objects).
# A shared object adds -fPIC -fvisibility=hidden to CFLAGS.

libglass_cflags := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I$(LIBGLASS) \
	-Wall -Wextra -Wshadow -Wmissing-prototypes -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers
libglass_headers := $(wildcard $(LIBGLASS)/*.h)
libglass_objects := $(patsubst $(LIBGLASS)/%.c,$(O)/libglass/%.o,$(wildcard $(LIBGLASS)/*.c))

$(O)/libglass/%.o: $(LIBGLASS)/%.c $(libglass_headers) $(LIBGLASS)/libglass.mk
	@mkdir -p $(@D)
	$(CC) $(libglass_cflags) -I$(@D) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/libglass/keypad.o: $(O)/libglass/key-names.inc

# Aliases are defined by name and not by number, so each code comes once.
$(O)/libglass/key-names.inc: $(LIBGLASS)/libglass.mk
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) -dM -E -include linux/input-event-codes.h -x c -o $@.all /dev/null
	sed -En -e '/ (KEY_(MAX|RESERVED)|BTN_(MISC|MOUSE|JOYSTICK|GAMEPAD|DIGI|WHEEL|TRIGGER_HAPPY)) /d' \
		-e 's/^#define ((KEY|BTN)_[A-Z0-9_]+) [0-9].*/[\1] = "\1",/p' $@.all | LC_ALL=C sort >$@
	rm $@.all
