// SPDX-License-Identifier: GPL-2.0
/* The commands of "sim". Documentation/lab.rst describes them. */

#include <linux/delay.h>
#include <linux/device/driver.h>
#include <linux/kernel_stat.h>
#include <linux/kmsg_dump.h>
#include <linux/kstrtox.h>
#include <linux/platform_device.h>
#include <linux/sched/signal.h>
#include <linux/spi/spi.h>
#include <linux/tick.h>

#include "board.h"

#define SETTLE_QUIET_NS		(200 * NSEC_PER_MSEC)
#define SETTLE_LIMIT_S		60
#define STORM_EDGE_NS		(20 * NSEC_PER_USEC)
#define MAX_DIVISOR		1000

/**
 * struct call - a command's arguments, less the chip's name
 * @argc: how many there are
 * @argv: the arguments, ending in NULL
 * @chip: the chip that was named, or the only one
 * @out: for the output, or the reason for a failure
 */
struct call {
	int argc;
	char **argv;
	struct model *chip;
	struct model_text *out;
};

struct key_actor {
	struct board_actor actor;
	struct model *chip;
	u32 ks, ki, closed;
};

struct storm_actor {
	struct board_actor actor;
	u32 gpio, edges;
};

static struct key_actor later_keys[8];
static struct storm_actor storm;

#define refuse(call, ...) (model_print((call)->out, __VA_ARGS__), -EINVAL)

static int get_u32(struct call *call, int index, u32 min, u32 max, u32 *value)
{
	if (kstrtou32(call->argv[index], 0, value) || *value < min || *value > max)
		return refuse(call, "'%s' is not a number from %u to %u\n",
			      call->argv[index], min, max);
	return 0;
}

static bool word_is(struct call *call, int index, const char *word)
{
	return index < call->argc && !strcmp(call->argv[index], word);
}

static u64 last_data(u64 since)
{
	guard(board)();

	for (unsigned int i = 0; i < board.circuit.nr_models; i++)
		since = max(since, board.circuit.models[i]->last_data);
	return since;
}

static int do_settle(struct call *call)
{
	u64 start = board_clock();
	s64 left;

	while ((left = last_data(start) + SETTLE_QUIET_NS - board_clock()) > 0) {
		if (board_clock() - start > SETTLE_LIMIT_S * NSEC_PER_SEC)
			return refuse(call, "data has been moving for %d s\n", SETTLE_LIMIT_S);
		if (msleep_interruptible(DIV_ROUND_UP(left, NSEC_PER_MSEC)))
			return -ERESTARTSYS;
	}
	return 0;
}

static int do_glass(struct call *call)
{
	call->chip->type->glass(call->chip, call->out);
	return 0;
}

static int do_picture(struct call *call)
{
	call->chip->type->picture(call->chip, call->out);
	return 0;
}

static int do_state(struct call *call)
{
	model_print(call->out, "powered %d\n", call->chip->powered);
	call->chip->type->state(call->chip, call->out);
	return 0;
}

static void reset_stats(struct model *only)
{
	board.transfers = 0;
	board.gpio_operations = 0;
	board.faults = 0;
	for (unsigned int i = 0; i < board.circuit.nr_models; i++)
		if (!only || only == board.circuit.models[i])
			board.circuit.models[i]->bytes = 0;
}

/* With several chips and no name, these are the whole board's figures. */
static int do_stats(struct call *call)
{
	u64 bytes = 0, last = 0;

	if (word_is(call, 0, "reset")) {
		reset_stats(call->chip);
		return 0;
	}
	if (call->argc)
		return refuse(call, "the board has no '%s'\n", call->argv[0]);

	for (unsigned int i = 0; i < board.circuit.nr_models; i++) {
		const struct model *m = board.circuit.models[i];

		if (!call->chip || call->chip == m) {
			bytes += m->bytes;
			last = max(last, m->last_data);
		}
	}

	model_print(call->out, "bytes %llu\n", bytes);
	model_print(call->out, "violations %llu\n", !call->chip ? board_violations() :
		    circuit_violations(call->chip) + board.circuit.contentions);
	model_print(call->out, "contentions %llu\n", board.circuit.contentions);
	model_print(call->out, "transfers %llu\n", board.transfers);
	model_print(call->out, "gpio_operations %llu\n", board.gpio_operations);
	model_print(call->out, "faults %llu\n", board.faults);
	model_print(call->out, "last_data_ns %llu\n", last);
	model_print(call->out, "time_ns %llu\n", board.circuit.now);
	model_print(call->out, "board_ns %llu\n", board.busy_ns);
	model_print(call->out, "idle_ns %llu\n", get_cpu_idle_time_us(0, NULL) * NSEC_PER_USEC);
	return 0;
}

static void key_act(struct board_actor *actor)
{
	struct key_actor *key = container_of(actor, struct key_actor, actor);

	key->chip->type->key(key->chip, key->ks, key->ki, key->closed);
	actor->due = MODEL_NEVER;
}

static bool is_waiting(const struct board_actor *actor)
{
	return actor->wakes && actor->due != MODEL_NEVER;
}

static int do_key(struct call *call)
{
	struct key_actor key = { .actor = { .act = key_act, .wakes = true }, .chip = call->chip };
	u32 ms = 0;

	if (get_u32(call, 0, 1, 6, &key.ks) || get_u32(call, 1, 1, 5, &key.ki) ||
	    get_u32(call, 2, 0, 1, &key.closed) ||
	    (call->argc > 3 && get_u32(call, 3, 0, ~0U, &ms)))
		return -EINVAL;

	if (!ms)
		return key.chip->type->key(key.chip, key.ks, key.ki, key.closed) ? 0 :
		       refuse(call, "there is no such key\n");

	key.actor.due = board.circuit.now + ms * NSEC_PER_MSEC;
	for (unsigned int i = 0; i < ARRAY_SIZE(later_keys); i++) {
		if (!is_waiting(&later_keys[i].actor)) {
			later_keys[i] = key;
			board_add_actor(&later_keys[i].actor);
			return 0;
		}
	}
	return refuse(call, "%zu changes are waiting already\n", ARRAY_SIZE(later_keys));
}

static int do_set(struct call *call)
{
	const struct model_type *type = call->chip->type;
	u64 value;

	if (kstrtou64(call->argv[1], 0, &value) || !type->set ||
	    !type->set(call->chip, call->argv[0], value))
		return refuse(call, "the %s's '%s' cannot be set to '%s'\n",
			      type->name, call->argv[0], call->argv[1]);
	return 0;
}

static int do_log(struct call *call)
{
	if (word_is(call, 0, "start"))
		board_log_start();
	else if (!call->argc && board.circuit.logging)
		board_log_print(call->out);
	else
		return refuse(call, "begin with 'sim log start'\n");
	return 0;
}

static int do_power(struct call *call)
{
	u32 on;

	if (get_u32(call, 0, 0, 1, &on))
		return -EINVAL;

	/* Losing power in the wrong order is not the driver's doing here. */
	board.circuit.excusing = true;
	circuit_power(call->chip, on);
	board.circuit.excusing = false;
	return 0;
}

static int do_stick(struct call *call)
{
	u32 gpio, level;

	if (get_u32(call, 0, 0, CIRCUIT_GPIOS - 1, &gpio))
		return -EINVAL;

	if (word_is(call, 1, "-"))
		circuit_stick(&board.circuit, gpio, MODEL_FLOAT);
	else if (!get_u32(call, 1, 0, 1, &level))
		circuit_stick(&board.circuit, gpio, level ? MODEL_HIGH : MODEL_LOW);
	else
		return -EINVAL;
	return 0;
}

static void storm_act(struct board_actor *actor)
{
	struct circuit *c = &board.circuit;

	if (storm.edges--) {
		circuit_stick(c, storm.gpio, circuit_level(c, storm.gpio) ? MODEL_LOW : MODEL_HIGH);
		actor->due += STORM_EDGE_NS;
	} else {
		circuit_stick(c, storm.gpio, MODEL_FLOAT);
		actor->due = MODEL_NEVER;
	}
}

static int do_storm(struct call *call)
{
	if (is_waiting(&storm.actor))
		return refuse(call, "the last storm is not over\n");
	if (get_u32(call, 0, 0, CIRCUIT_GPIOS - 1, &storm.gpio) ||
	    get_u32(call, 1, 1, ~0U, &storm.edges))
		return -EINVAL;

	storm.actor = (struct board_actor){
		.act = storm_act, .due = board.circuit.now, .wakes = true,
	};
	board_add_actor(&storm.actor);
	return 0;
}

/* N of 0 calls the fault off. */
static int set_fault(struct call *call, struct board_fault *fault, int count_index)
{
	u32 nth, count = 1;

	if (get_u32(call, 0, 0, ~0U, &nth) ||
	    (call->argc > count_index && get_u32(call, count_index, 1, ~0U, &count)))
		return -EINVAL;

	*fault = (struct board_fault){ .skip = nth - 1, .count = nth ? count : 0 };
	return 0;
}

static int do_fail(struct call *call)
{
	board.spi_fault_half = word_is(call, 1, "half");
	return set_fault(call, &board.spi_fault, 1 + board.spi_fault_half);
}

static int do_fail_gpio(struct call *call)
{
	return set_fault(call, &board.gpio_fault, 1);
}

static int do_spi_divisor(struct call *call)
{
	u32 divisor;

	if (get_u32(call, 0, 1, MAX_DIVISOR, &divisor))
		return -EINVAL;
	board.spi_divisor = divisor;
	return 0;
}

static int do_spi_polled(struct call *call)
{
	u32 polled;

	if (get_u32(call, 0, 0, 1, &polled))
		return -EINVAL;
	board.spi_polled = polled;
	return 0;
}

static int do_forgive(struct call *call)
{
	board.past_violations = 0;
	board.circuit.contentions = 0;
	for (unsigned int i = 0; i < board.circuit.nr_models; i++)
		memset(board.circuit.models[i]->violations, 0,
		       sizeof(board.circuit.models[i]->violations));
	return 0;
}

static int do_chips(struct call *call)
{
	for (unsigned int i = 0; i < board.circuit.nr_models; i++)
		model_print(call->out, "%s\n", board.circuit.models[i]->type->name);
	return 0;
}

static int do_overlay(struct call *call)
{
	return board_overlay_replace(call->argv[0], call->out);
}

/* Spares the tests a process, which is dear on a kernel full of checkers. */
static int do_dmesg(struct call *call)
{
	static struct kmsg_dump_iter start;
	static char line[1024];
	struct kmsg_dump_iter iter = start;
	size_t len;

	if (word_is(call, 0, "clear")) {
		kmsg_dump_rewind(&start);
		start.cur_seq = start.next_seq;
		return 0;
	}

	while (kmsg_dump_get_line(&iter, false, line, sizeof(line) - 1, &len)) {
		const char *text;

		line[len] = '\0';
		text = strchrnul(line, ']');
		if (*text && !strstarts(text, "] OF: overlay: ") && !strstarts(text, "] lab: "))
			model_print(call->out, "%s", text + strlen("] "));
	}
	return 0;
}

static int do_wait_probe(struct call *call)
{
	wait_for_device_probe();
	return 0;
}

static int do_finish(struct call *call)
{
	board_record_finish();
	if (call->argc)
		host_save("status", call->argv[0], strlen(call->argv[0]));
	return 0;
}

#define TAKES_CHIP	BIT(0)
#define NEEDS_CHIP	(BIT(1) | TAKES_CHIP)
#define NEEDS_KEYS	(BIT(2) | NEEDS_CHIP)
#define SLEEPS		BIT(3)

static const struct command {
	const char *name;
	const char *usage;
	int min_args, max_args;
	unsigned int flags;
	int (*run)(struct call *call);
} commands[] = {
	{ "settle",	 "",			      0, 0, SLEEPS,	do_settle },
	{ "glass",	 "[CHIP]",		      0, 0, NEEDS_CHIP,	do_glass },
	{ "stats",	 "[CHIP] [reset]",	      0, 1, TAKES_CHIP,	do_stats },
	{ "key",	 "[CHIP] KS KI 1|0 [MS]",     3, 4, NEEDS_KEYS,	do_key },
	{ "state",	 "[CHIP]",		      0, 0, NEEDS_CHIP,	do_state },
	{ "set",	 "[CHIP] NAME VALUE",	      2, 2, NEEDS_CHIP,	do_set },
	{ "picture",	 "[CHIP]",		      0, 0, NEEDS_CHIP,	do_picture },
	{ "chips",	 "",			      0, 0, 0,		do_chips },
	{ "log",	 "[start]",		      0, 1, 0,		do_log },
	{ "power",	 "[CHIP] 1|0",		      1, 1, NEEDS_CHIP,	do_power },
	{ "stick",	 "GPIO 1|0|-",		      2, 2, 0,		do_stick },
	{ "storm",	 "GPIO EDGES",		      2, 2, 0,		do_storm },
	{ "fail",	 "N [half] [COUNT]",	      1, 3, 0,		do_fail },
	{ "fail-gpio",	 "N [COUNT]",		      1, 2, 0,		do_fail_gpio },
	{ "spi-divisor", "N",			      1, 1, 0,		do_spi_divisor },
	{ "spi-polled",	 "1|0",			      1, 1, 0,		do_spi_polled },
	{ "forgive",	 "",			      0, 0, 0,		do_forgive },
	{ "overlay",	 "[FILE]",		      0, 1, SLEEPS,	do_overlay },
	{ "dmesg",	 "[clear]",		      0, 1, SLEEPS,	do_dmesg },
	{ "wait-probe",	 "",			      0, 0, SLEEPS,	do_wait_probe },
	{ "finish",	 "[STATUS]",		      0, 1, 0,		do_finish },
};

/* A chip answers to its kind, such as "s4562a", and to its device's name, such as "spi0.1". */
static bool is_called(const struct model *m, const char *name)
{
	const struct device_node *np = (const struct device_node *)m->node;
	struct device *dev = bus_find_device_by_of_node(&spi_bus_type, np) ?:
			     bus_find_device_by_of_node(&platform_bus_type, np);
	bool found = dev && !strcmp(dev_name(dev), name);

	put_device(dev);
	return found || !strcmp(m->type->name, name);
}

/* A chip's name may stand anywhere among the arguments. */
static void take_chip(struct call *call, bool with_keys)
{
	unsigned int candidates = 0;

	for (unsigned int i = 0; i < board.circuit.nr_models; i++) {
		struct model *m = board.circuit.models[i];

		if (with_keys && !m->type->key)
			continue;

		call->chip = candidates++ ? NULL : m;
		for (int arg = 0; arg < call->argc; arg++) {
			if (!is_called(m, call->argv[arg]))
				continue;
			memmove(&call->argv[arg], &call->argv[arg + 1],
				(call->argc-- - arg) * sizeof(*call->argv));
			call->chip = m;
			return;
		}
	}
}

static bool has(const struct command *command, unsigned int flags)
{
	return (command->flags & flags) == flags;
}

static int run(const struct command *command, struct call *call)
{
	if (has(command, TAKES_CHIP))
		take_chip(call, has(command, NEEDS_KEYS));

	if (has(command, NEEDS_CHIP) && !call->chip) {
		model_print(call->out, "name a chip%s; the board has:\n",
			    has(command, NEEDS_KEYS) ? " that has keys" : "");
		do_chips(call);
		return -EINVAL;
	}
	if (call->argc < command->min_args || call->argc > command->max_args)
		return refuse(call, "usage: sim %s %s\n", command->name, command->usage);

	if (has(command, SLEEPS))
		return command->run(call);

	guard(board)();

	return command->run(call);
}

int board_command(int argc, char **argv, struct model_text *out)
{
	struct call call = { .argc = argc - 1, .argv = argv + 1, .out = out };

	for (unsigned int i = 0; argc && i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[0], commands[i].name))
			return run(&commands[i], &call);

	model_print(out, "the commands are:\n");
	for (unsigned int i = 0; i < ARRAY_SIZE(commands); i++)
		model_print(out, "  sim %-12s%s\n", commands[i].name, commands[i].usage);
	return -EINVAL;
}
