// SPDX-License-Identifier: GPL-2.0
/*
 * Prints the models' log and violations during a replay.
 *
 * A violation that repeats is printed once, where it first happened, with a count.
 * The count is only known at the end, so the output from the first violation on is
 * kept in a temporary file until then.
 */

#include <stdlib.h>

#include "replay.h"
#include "util.h"

#define NS_PER_S	1000000000LL

static void print_seconds(FILE *out, long long ns)
{
	fprintf(out, "%s%lld.%09lld", ns < 0 ? "-" : "", llabs(ns) / NS_PER_S,
		llabs(ns) % NS_PER_S);
}

static FILE *begin_line(const struct transcript *t, const struct model *m, long long ns)
{
	FILE *out = t->held ?: stdout;

	print_seconds(out, ns);
	fputs("  ", out);
	if (m->circuit->nr_models > 1)
		fprintf(out, "%s: ", m->type->name);
	return out;
}

void transcript_log(struct transcript *t, const struct model *m, long long ns, const char *text)
{
	fprintf(begin_line(t, m, ns), "%s\n", text);
}

void transcript_violation(struct transcript *t, const struct model *m, long long ns,
			  const char *rule, const char *text)
{
	struct violation seen = { .model = m, .count = 1 };

	t->total++;
	snprintf(seen.text, sizeof(seen.text), "%s: %s", rule, text);
	for (struct violation *v = t->distinct; v < t->distinct + t->nr_distinct; v++) {
		if (v->model == m && !strcmp(v->text, seen.text)) {
			v->count++;
			v->last_ns = ns;
			return;
		}
	}

	if (!t->held)
		t->held = tmpfile();
	if (!t->held)
		err(EXIT_TROUBLE, "a temporary file");

	fprintf(begin_line(t, m, ns), "VIOLATION %s", seen.text);
	seen.line_end = ftello(t->held);
	fputc('\n', t->held);
	if (t->nr_distinct < TRANSCRIPT_MAX_DISTINCT)
		t->distinct[t->nr_distinct++] = seen;
}

void transcript_finish(struct transcript *t)
{
	const struct violation *v = t->distinct;
	int c;

	if (!t->held)
		return;
	if (ferror(t->held) || fseeko(t->held, 0, SEEK_SET))
		err(EXIT_TROUBLE, "a temporary file");

	for (off_t offset = 0; (c = getc(t->held)) != EOF; offset++) {
		if (v < t->distinct + t->nr_distinct && offset == v->line_end) {
			if (v->count > 1) {
				printf(" (%llu times, the last at ", v->count);
				print_seconds(stdout, v->last_ns);
				putchar(')');
			}
			v++;
		}
		putchar(c);
	}
	fclose(t->held);
}
