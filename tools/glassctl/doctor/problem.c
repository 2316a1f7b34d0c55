// SPDX-License-Identifier: GPL-2.0
/* Prints and counts what the checks find */

#include "doctor.h"

#define WHAT	"  problem: "
#define FIX	"  to do:   "

int problem_count;

void problem(const char *what, const char *fix)
{
	print_wrapped(WHAT, what);
	print_wrapped(FIX, fix);
	problem_count++;
}
