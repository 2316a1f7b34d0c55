// SPDX-License-Identifier: GPL-2.0
/* Runs a KUnit suite as a host program, up to its first failure. */

/* Exit status. No failure of the host itself gives this one. */
#define HOST_TEST_FAILED	42

static const char *case_name;
static char row_name[KUNIT_PARAM_DESC_SIZE];

void host_fail(const char *file, int line)
{
	dprintf(2, "%s:%d: %s %s failed\n", file, line, case_name, row_name);
	_exit(HOST_TEST_FAILED);
}

void __asan_on_error(void)
{
	host_fail("AddressSanitizer", 0);
}

void __fortify_panic(const u8 reason, const size_t avail, const size_t size)
{
	host_fail("FORTIFY_SOURCE", 0);
}

void __fortify_report(const u8 reason, const size_t avail, const size_t size)
{
	host_fail("FORTIFY_SOURCE", 0);
}

void __warn_printk(const char *fmt, ...)
{
}

void *kunit_kmalloc_array(struct kunit *test, size_t n, size_t size, gfp_t gfp)
{
	void *memory = calloc(n, size);

	if (!memory)
		_exit(1);

	return memory;
}

static void run_case(struct kunit_suite *suite, struct kunit_case *test_case, const void *row)
{
	struct kunit test = { .param_value = row };

	if (suite->init && suite->init(&test))
		host_fail(suite->name, 0);
	test_case->run_case(&test);
}

int main(void)
{
	for (struct kunit_suite **suite = host_suites; *suite; suite++) {
		for (struct kunit_case *c = (*suite)->test_cases; c->run_case; c++) {
			const void *row = NULL;

			case_name = c->name;
			row_name[0] = '\0';
			if (!c->generate_params)
				run_case(*suite, c, NULL);
			else
				while ((row = c->generate_params(row, row_name)))
					run_case(*suite, c, row);
		}
	}
	_exit(0);
}
