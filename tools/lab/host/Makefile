# SPDX-License-Identifier: GPL-2.0
#
# "make O=DIR" builds the lab's host programs; SANITIZE=1 adds ASan and UBSan.

include rules.mk

ifeq ($(SANITIZE),1)
override CFLAGS += $(SANITIZERS)
endif

READING := $(call objects,recording.c csv.c vcd.c)
DRAWING := $(call objects,picture.c draw-png.c draw-terminal.c font.c mask.c)

all: $(O)/render $(O)/replay

$(O)/render: $(call objects,render.c) $(DRAWING)
$(O)/replay: $(call objects,replay.c playback.c probes.c transcript.c) $(READING) $(DRAWING) \
	$(MODEL_OBJECTS)
$(O)/recording-fuzz: $(call objects,recording-fuzz.c) $(READING)

$(O)/render $(O)/replay $(O)/recording-fuzz:
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lfdt -lpng -lm
