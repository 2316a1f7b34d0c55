# SPDX-License-Identifier: GPL-2.0

# The board's speed is the guest's time, and the models are sanitized on the host.
KASAN_SANITIZE := n
UBSAN_SANITIZE := n
ccflags-remove-y := $(CC_FLAGS_FTRACE) $(CC_FLAGS_SCS) -fno-omit-frame-pointer \
	-fno-optimize-sibling-calls -fconserve-stack -ftrivial-auto-var-init=zero
ccflags-y := -O3 -fno-stack-protector -I$(src)/../models
# The kernel's drivers/spi
ccflags-y += -idirafter $(SPI_SOURCE)

obj-m := lab-board.o
lab-board-y := chips.o commands.o control.o core.o gpio.o host.o irq.o overlay.o pinctrl.o
lab-board-y += record.o spi.o spi-dw-driver.o spi-pi4.o spi-pi5.o
lab-board-y += $(patsubst $(src)/%.c,%.o,$(wildcard $(src)/../models/*.c))
