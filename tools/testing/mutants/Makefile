# SPDX-License-Identifier: GPL-2.0
#
# Builds the KUnit suites of the pure code as host programs, in the current directory.
#
#   TOP   the checkout
#   K     the lab's debug kernel, for its headers and some of its library
#   PURE  the files that are mutated; the suites are those beside them

VPATH := $(TOP) $(K)/source $(TOP)/tools/testing/mutants

dirs := $(sort $(dir $(PURE)))
suites := $(patsubst $(TOP)/%.c,%,$(wildcard $(dirs:%=$(TOP)/%tests/*-test.c)))
# This one needs devices and timers, and runs no pure code.
suites := $(filter-out %/lcdcore-test,$(suites))
library := $(PURE) host.c fs/nls/nls_base.c \
	$(patsubst %,drivers/auxdisplay/%.c,bu9xxx/scan lcdseg/decode) \
	$(patsubst %,drivers/auxdisplay/lcdtext/%.c,core ecma48 sysfs terminal) \
	$(patsubst %,lib/%.c,bitmap bitmap-str bitrev ctype find_bit hexdump hweight kstrtox \
		memweight random32 string)

headers := $(foreach dir,arch/arm64/include include,$(K)/source/$(dir) $(K)/source/$(dir)/uapi \
	$(K)/build/$(dir) $(K)/build/$(dir)/generated $(K)/build/$(dir)/generated/uapi)
probed := $(shell sh $(TOP)/drivers/compat/probe.sh $(K)/source/include $(TOP)/drivers/compat/probes)
CPPFLAGS := -nostdinc -D__KERNEL__ -DKBUILD_MODNAME='"host"' -DKBUILD_MODFILE='"host"' \
	-D__DISABLE_EXPORTS $(probed:%=-D%) $(headers:%=-isystem %) \
	$(patsubst %,-I$(TOP)/%,drivers/compat drivers/include dts/include)
# The language and the checkers of the debug kernel
CFLAGS := -std=gnu11 -O1 -fshort-wchar -funsigned-char -fno-strict-aliasing -fno-strict-overflow \
	-ftrivial-auto-var-init=zero -fno-PIE -ffunction-sections -fdata-sections -pipe \
	-fsanitize=address,bounds-strict,shift,integer-divide-by-zero,bool,enum \
	-fsanitize-undefined-trap-on-error

# Files of arguments for gcc, so that a mutant can be built without the cost of make
$(file >compile,$(CPPFLAGS) $(CFLAGS) -include host.h -Winvalid-pch -c)
$(file >link,-fuse-ld=gold -no-pie -fsanitize=address -Xlinker --gc-sections)

all: $(suites)
	printf '%s\n' $^ >suites

host.h.gch: host.h Makefile $(K)/build/.config
	gcc $(CPPFLAGS) $(CFLAGS) -MMD -MP -o $@ $<

%.o: %.c host.h.gch
	@mkdir -p $(@D)
	gcc @compile $(extra) -I$(<D)/.. -MMD -MP -o $@ $<

# ASan's list of globals would keep these files' sysfs tables, and all that those call.
%/core.o %/sysfs.o: extra := --param=asan-globals=0

library.a: $(library:.c=.o)
	rm -f $@
	$(AR) rcsT $@ $^

$(suites): %: %.o library.a
	gcc @link -Wl,--trace -o $@ $^ >$@.uses

-include $(shell find . -name '*.d')
