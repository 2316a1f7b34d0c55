// SPDX-License-Identifier: GPL-2.0
/* Edge and level interrupts of the header's GPIOs, any of which can wake the system. */

#include <linux/bitops.h>
#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/irq_work.h>

#include "board.h"

/* A bit for each GPIO, under the board's lock. */
static u32 on_rising, on_falling, on_high, on_low, latched, unmasked;
static struct gpio_chip *gpio_chip;

static u32 asserted(void)
{
	u32 levels = board_inputs();

	return (latched | (levels & on_high) | (~levels & on_low)) & unmasked;
}

static void board_irq_deliver(struct irq_work *work)
{
	unsigned long pending;
	unsigned int gpio;

	scoped_guard(board)
		pending = asserted();

	for_each_set_bit(gpio, &pending, CIRCUIT_GPIOS)
		generic_handle_domain_irq(gpio_chip->irq.domain, gpio);
}

/* Handlers read pins, so they cannot run under the board's lock. */
static struct irq_work delivery = IRQ_WORK_INIT_HARD(board_irq_deliver);

static void board_irq_check(void)
{
	if (asserted())
		irq_work_queue(&delivery);
}

void board_irq_edge(unsigned int gpio, bool level)
{
	latched |= BIT(gpio) & ~board.unconnected & (level ? on_rising : on_falling);
	board_irq_check();
}

static void board_irq_ack(struct irq_data *data)
{
	guard(board)();

	latched &= ~BIT(irqd_to_hwirq(data));
}

static void board_irq_mask(struct irq_data *data)
{
	guard(board)();

	unmasked &= ~BIT(irqd_to_hwirq(data));
}

static void board_irq_unmask(struct irq_data *data)
{
	guard(board)();

	unmasked |= BIT(irqd_to_hwirq(data));
	board_irq_check();
}

static void assign(u32 *mask, struct irq_data *data, bool set)
{
	*mask = (*mask & ~BIT(irqd_to_hwirq(data))) | (u32)set << irqd_to_hwirq(data);
}

static int board_irq_set_type(struct irq_data *data, unsigned int type)
{
	irq_set_handler_locked(data, type & IRQ_TYPE_EDGE_BOTH ? handle_edge_irq :
								 handle_level_irq);

	guard(board)();

	assign(&on_rising, data, type & IRQ_TYPE_EDGE_RISING);
	assign(&on_falling, data, type & IRQ_TYPE_EDGE_FALLING);
	assign(&on_high, data, type & IRQ_TYPE_LEVEL_HIGH);
	assign(&on_low, data, type & IRQ_TYPE_LEVEL_LOW);
	assign(&latched, data, false);
	return 0;
}

/* A Pi 5 does not look at the pin, and leaves it as it is. */
static int board_irq_request(struct irq_data *data)
{
	return board.rp1 ? 0 : gpiochip_lock_as_irq(gpio_chip, irqd_to_hwirq(data));
}

static void board_irq_release(struct irq_data *data)
{
	gpiochip_unlock_as_irq(gpio_chip, irqd_to_hwirq(data));
}

static const struct irq_chip board_irq_chip = {
	.name = "lab-gpio",
	.irq_ack = board_irq_ack,
	.irq_mask = board_irq_mask,
	.irq_unmask = board_irq_unmask,
	.irq_set_type = board_irq_set_type,
	.irq_request_resources = board_irq_request,
	.irq_release_resources = board_irq_release,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
};

void board_irq_setup(struct gpio_chip *chip)
{
	gpio_chip = chip;
	gpio_irq_chip_set_chip(&chip->irq, &board_irq_chip);
	chip->irq.handler = handle_level_irq;
	chip->irq.default_type = IRQ_TYPE_NONE;
}
