/* SPDX-License-Identifier: GPL-2.0 */
/* The virtual board: a Raspberry Pi's header in front of the chip models. */
#ifndef LAB_BOARD_H
#define LAB_BOARD_H

#include <linux/cleanup.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "circuit.h"

struct device_node;
struct gpio_chip;
struct platform_driver;

/* The longest text that the board hands out at once. */
#define BOARD_TEXT_SIZE	(512 * 1024)

/**
 * struct board_actor - something that changes pins at times of its own
 * @link: in the list of actors
 * @due: when it next acts
 * @act: acts, then moves @due on or sets it to MODEL_NEVER, which ends the actor
 * @wakes: the time has to be kept by a timer, as nobody is watching the clock
 */
struct board_actor {
	struct list_head link;
	u64 due;
	void (*act)(struct board_actor *actor);
	bool wakes;
};

/**
 * struct board_fault - a run of failures that lies ahead
 * @skip: operations that succeed first
 * @count: operations that then fail
 */
struct board_fault {
	u32 skip;
	u32 count;
};

/**
 * struct board - all of the board's state; use it under guard(board)()
 * @circuit: the wires and the chips
 * @rp1: the header is a Pi 5's
 * @unconnected: a bit for each pin that has no function yet, and so reads as low
 * @spi_fault: for SPI transfers
 * @spi_fault_half: a failing transfer first moves half of its bytes
 * @gpio_fault: for those GPIO operations that can report an error
 * @spi_divisor: how many times slower than asked the SPI clock is
 * @spi_polled: SPI transfers never sleep, so all of their time is the board's
 * @transfers: SPI transfers
 * @gpio_operations: GPIO operations that can report an error
 * @faults: failures injected
 * @busy_ns: time, and so instructions, spent in the board itself
 * @past_violations: those of chips that have been taken off
 */
struct board {
	struct circuit circuit;
	bool rp1;
	u32 unconnected;
	struct board_fault spi_fault;
	bool spi_fault_half;
	struct board_fault gpio_fault;
	u32 spi_divisor;
	bool spi_polled;
	u64 transfers;
	u64 gpio_operations;
	u64 faults;
	u64 busy_ns;
	u64 past_violations;
};

extern struct board board;

/* The levels that the processor sees */
static inline u32 board_inputs(void)
{
	return board.circuit.levels & ~board.unconnected;
}

/* core.c. Entering locks the board and plays all that was due until now. */
unsigned long board_enter(void);
void board_leave(unsigned long flags);
DEFINE_LOCK_GUARD_0(board, _T->flags = board_enter(), board_leave(_T->flags),
		    unsigned long flags)

u64 board_clock(void);
void board_add_actor(struct board_actor *actor);
void board_stop_waking_actors(void);
bool board_fault_strikes(struct board_fault *fault);

/* chips.c */
void board_add_chips(void);
void board_remove_chips(void);
void board_unbind_chips(void);
u64 board_violations(void);

/* gpio.c, irq.c, pinctrl.c and spi.c */
extern struct platform_driver board_gpio_driver;
extern struct platform_driver board_spi_driver;
void board_irq_setup(struct gpio_chip *chip);
void board_irq_edge(unsigned int gpio, bool level);
int board_pinctrl_register(struct device *dev);
void board_pins_reset(void);
int board_pin_request(struct gpio_chip *chip, unsigned int gpio);
void board_pin_free(struct gpio_chip *chip, unsigned int gpio);
/* Needs the board's lock. */
bool board_pin_has_direction(unsigned int gpio);

/* record.c */
extern const struct circuit_watcher board_watcher;
int board_record_init(void);
void board_record_finish(void);
void board_log_start(void);
void board_log_print(struct model_text *out);

/* host.c */
long host_open(const char *name);
void host_write(long file, const void *data, size_t len);
void host_save(const char *name, const void *data, size_t len);
int host_init(void);

/* commands.c and control.c */
int board_command(int argc, char **argv, struct model_text *out);
int board_control_init(void);

/* overlay.c */
int board_overlay_init(void);
int board_overlay_replace(const char *path, struct model_text *out);

#endif
