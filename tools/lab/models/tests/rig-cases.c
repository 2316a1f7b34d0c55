// SPDX-License-Identifier: GPL-2.0
/* Runs a model's test cases, judges them, and prints KTAP. */

#include <setjmp.h>
#include <stdlib.h>

#include "rig-private.h"

#define MAX_RULES	(4 * MODEL_MAX_RULES)

/* Chips that share a list of rules share these records too. */
struct rule {
	const char *const *name;
	bool tested;
};

struct violation {
	const char *rule;
	const struct model_type *type;
	char text[200];
};

static struct rule rules[MAX_RULES];
static unsigned int nr_rules;
/* The first violation of each rule since the last check. */
static struct violation pending[MAX_RULES];
static unsigned int nr_pending;
static jmp_buf case_end;
static struct rig_case *cases;

void rig_fail(const char *fmt, ...)
{
	char *text, *rest;
	va_list args;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		abort();
	va_end(args);

	for (rest = text; rest; )
		printf("# %s\n", strsep(&rest, "\n"));
	free(text);
	for (unsigned int i = 0; i < nr_pending; i++)
		printf("# broken: %s %s\n", pending[i].rule, pending[i].text);
	longjmp(case_end, 1);
}

static struct rule *find_rule(const char *const *name)
{
	for (unsigned int i = 0; i < nr_rules; i++)
		if (rules[i].name == name)
			return &rules[i];
	if (nr_rules == MAX_RULES)
		rig_fail("too many rules");

	rules[nr_rules].name = name;
	return &rules[nr_rules++];
}

void rig_note_chip(const struct model_type *type)
{
	for (unsigned int i = 0; type->rules[i]; i++)
		if (i >= rig_rules.first && i < rig_rules.end)
			find_rule(&type->rules[i]);
}

void rig_note_violation(struct model *m, const char *rule, const char *text)
{
	struct violation *v = &pending[nr_pending];

	for (unsigned int i = 0; i < nr_pending; i++)
		if (!strcmp(pending[i].rule, rule))
			return;

	nr_pending++;
	v->rule = rule;
	v->type = m->type;
	snprintf(v->text, sizeof(v->text), "at %llu ns: %s", m->now, text);
}

void rig_forgive(void)
{
	nr_pending = 0;
}

static bool take_violation(const char *rule, size_t len)
{
	for (struct violation *v = pending; v < pending + nr_pending; v++) {
		if (strncmp(v->rule, rule, len) || v->rule[len])
			continue;

		for (const char *const *name = v->type->rules; *name; name++)
			if (*name == v->rule)
				find_rule(name)->tested = true;
		*v = pending[--nr_pending];
		return true;
	}
	return false;
}

void rig_expect_broken(const char *file, int line, const char *names)
{
	while (*names) {
		int len = strcspn(names, " ");

		if (!take_violation(names, len))
			rig_fail("%s:%d: %.*s was not counted", file, line, len, names);
		names += len + !!names[len];
	}
	if (nr_pending)
		rig_fail("%s:%d: a violation was not expected", file, line);
}

void rig_expect_eq(const char *file, int line, const char *what, u64 got, u64 want)
{
	if (got != want)
		rig_fail("%s:%d: %s is %llu (%#llx), not %llu (%#llx)", file, line, what,
			 got, got, want, want);
}

void rig_expect_text(const char *file, int line, const char *got, const char *want, bool whole)
{
	if (whole ? !!strcmp(got, want) : !strstr(got, want))
		rig_fail("%s:%d: got\n%s\nwhich %s\n%s", file, line, got,
			 whole ? "is not" : "lacks", want);
}

static u32 random_state;

u32 rig_random(void)
{
	return (u32)rand_r(&random_state) << 16 ^ rand_r(&random_state);
}

static void every_rule_was_broken(void)
{
	char names[1024];
	struct model_text untested = { names, 0, sizeof(names) };

	for (unsigned int i = 0; i < nr_rules; i++)
		if (!rules[i].tested)
			model_print(&untested, " %s", *rules[i].name);
	if (untested.len)
		rig_fail("no case breaks:%s", names);
}

static bool passes(const struct rig_case *c)
{
	random_state = atoi(getenv("SEED") ?: "1");
	rig_clear();
	rig_forgive();
	if (setjmp(case_end))
		return false;

	c->run();
	if (nr_pending)
		rig_fail("the case left a violation that it did not expect");
	rig_inspect();
	return true;
}

static bool run(const struct rig_case *c, unsigned int number)
{
	bool ok = passes(c);

	printf("%s %u %s\n", ok ? "ok" : "not ok", number, c->name);
	return ok;
}

void rig_add_case(struct rig_case *c)
{
	static struct rig_case **end = &cases;

	*end = c;
	end = &c->next;
}

int main(int argc, char **argv)
{
	static struct rig_case last = { "every_rule_was_broken", every_rule_was_broken };
	const char *filter = argv[1] ?: "";
	unsigned int count = 0, number = 0;
	const struct rig_case *c;
	bool ok = true;

	if (!argv[1] && rig_rules.end)
		rig_add_case(&last);
	for (c = cases; c; c = c->next)
		count += !!strstr(c->name, filter);

	setlinebuf(stdout);
	printf("KTAP version 1\n1..%u\n", count);
	for (c = cases; c; c = c->next)
		if (strstr(c->name, filter))
			ok &= run(c, ++number);

	rig_clear();
	return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
