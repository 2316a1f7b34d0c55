# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# How the debug and latest kernels differ from Debian's source. Each function takes
# the source's directory, and a change to one rebuilds the kernels.

# edit_source FILE SED_SCRIPT...: every script has to change the file.
edit_source()
{
	local script before

	for script in "${@:2}"; do
		before=$(checksum "$1")
		sed -i "$script" "$1"
		[ "$(checksum "$1")" != "$before" ] || die "this edit no longer applies to $1: $script"
	done
}

# Prints arguments for make, one a line. They leave the checkers themselves unchecked.
checker_flags()
{
	printf '%s\n' {KASAN,UBSAN}_SANITIZE_{lockdep,kmemleak,debugobjects,stacktrace}.o=n \
		{KASAN,UBSAN}_SANITIZE_{rbtree,maple_tree,context_tracking}.o=n \
		CFLAGS_{kmemleak,debugobjects,quarantine}".o=-include $1/plain-locks.h"
}

tune_sanitizers()
{
	# Code that never sees a driver's memory. In the environment, so that a Makefile
	# that turns a sanitizer off still can.
	export {KASAN,UBSAN}_SANITIZE="\$(if \$(filter arch/% mm net% kernel/rcu kernel/trace fs/proc security,\$(obj)),n)"

	# A walk to the stack's end at each allocation and free; the driver is near its start
	edit_source "$1/mm/kasan/kasan.h" '/define KASAN_STACK_DEPTH/s/64/10/'
	# Stack traces and a quarantine for the records that kmemleak and debugobjects keep
	edit_source "$1/mm/kasan/generic.c" '/^void kasan_cache_create/,/^}/{/^\tok_size = \*size;/i\
		if (*flags & SLAB_NOLEAKTRACE) {\
			cache->kasan_info.free_meta_offset = KASAN_NO_FREE_META;\
			return;\
		}
	}'
	# 16 MiB of list heads, all of which each scan for leaks looks up
	edit_source "$1/lib/stackdepot.c" '/define STACK_BUCKET_NUMBER_ORDER_MAX/s/20/15/'
	# Five calls for each word that a scan for leaks reads, though most words are 0
	edit_source "$1/mm/kmemleak.c" '/^\tfor (ptr = start; ptr < end; ptr++) {$/a if (!*ptr) continue;'
}

tune_lockdep()
{
	cp "$LAB/configs/plain-locks.h" "$1"

	# No driver here uses RCU or a seqcount. Sleeping in an RCU section is still reported.
	edit_source "$1/kernel/rcu/Kconfig.debug" '/^config PROVE_RCU$/{n;s/PROVE_LOCKING/n/}'
	edit_source "$1/kernel/rcu/update.c" 's/lock_is_held(&rcu_lock_map)/rcu_preempt_depth()/'
	edit_source "$1/include/linux/rcupdate.h" '/^\trcu_lock_'{acquire,release}'(&rcu_lock_map);/d'
	edit_source "$1/include/linux/seqlock.h" \
		'/^static inline void seqcount_lockdep_reader_access/,/^}/{/^\t/d}'
}

# Lockdep needs only the hooks in trace_preemptirq.c, but they select every tracepoint.
drop_tracing()
{
	edit_source "$1/kernel/trace/Kconfig" '/^config PREEMPTIRQ_TRACEPOINTS$/,/^$/{/select TRACING/d}'
	edit_source "$1/kernel/Makefile" "\$a obj-y += trace/"
	edit_source "$1/kernel/trace/trace_preemptirq.c" \
		's/"trace.h"/<linux\/irqflags.h>/' '/tracer_hardirqs_/d' 's/CALLER_ADDR1/0/'
}

# Spares the checkers work that tells nothing about a driver, and is dear in emulation.
tune_checkers()
{
	tune_sanitizers "$1"
	tune_lockdep "$1"
	drop_tracing "$1"
}

# Undoes fixes that a Pi's 6.12 may lack, where Debian's has them.
age_source()
{
	local level

	level=$(sed -n 's/^SUBLEVEL = //p' "$1/Makefile")
	((level < 63)) ||
		edit_source "$1/fs/nls/nls_base.c" '/^int utf8_to_utf32/,/^}/s/return -E[A-Z]*;/return -1;/'
	((level < 111)) ||
		edit_source "$1/drivers/spi/spi.c" '/^const void \*spi_get_device_match_data/,/^}/{/if (!id)/,+1d}'
}

print_kernel_edits()
{
	declare -f checker_flags tune_{checkers,sanitizers,lockdep} drop_tracing age_source
	cat "$LAB/configs/plain-locks.h"
}
