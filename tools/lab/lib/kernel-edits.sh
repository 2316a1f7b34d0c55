# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# How the debug and latest kernels differ from Debian's source. build_kernel() calls these.
# shellcheck disable=SC2154  # it sets $dir and $make

# A change to one of these functions rebuilds the kernels.
# shellcheck disable=SC2034
KERNEL_EDITS=(tune_checkers tune_sanitizers tune_lockdep drop_tracing age_source)

# edit_source FILE SED_SCRIPT
edit_source()
{
	sed -i "$2" "$dir/source/$1"
}

tune_sanitizers()
{
	local object

	# Do not sanitize the checkers themselves, nor code that never sees a driver's memory.
	for object in lockdep kmemleak debugobjects stacktrace rbtree maple_tree context_tracking; do
		make+=({KASAN,UBSAN}"_SANITIZE_$object.o=n")
	done
	# In the environment, so that a Makefile that turns a sanitizer off still can
	# shellcheck disable=SC2016
	export {KASAN,UBSAN}_SANITIZE='$(if $(filter arch/% mm net% kernel/rcu kernel/trace fs/proc security,$(obj)),n)'

	# A walk to the stack's end at each allocation and free; the driver is near its start
	edit_source mm/kasan/kasan.h '/define KASAN_STACK_DEPTH/s/64/10/'
	# Stack traces and a quarantine for the records that kmemleak and debugobjects keep
	edit_source mm/kasan/generic.c '/^void kasan_cache_create/,/^}/{/^\tok_size = \*size;/i\
		if (*flags & SLAB_NOLEAKTRACE) {\
			cache->kasan_info.free_meta_offset = KASAN_NO_FREE_META;\
			return;\
		}
	}'
	# 16 MiB of list heads, all of which each scan for leaks looks up
	edit_source lib/stackdepot.c '/define STACK_BUCKET_NUMBER_ORDER_MAX/s/20/15/'
	# Five calls for each word that a scan for leaks reads, though most words are 0
	edit_source mm/kmemleak.c '/^\tfor (ptr = start; ptr < end; ptr++) {$/a if (!*ptr) continue;'
}

tune_lockdep()
{
	local object

	for object in kmemleak debugobjects quarantine; do
		make+=("CFLAGS_$object.o=-include $dir/plain-locks.h")
	done
	cp "$LAB/configs/plain-locks.h" "$dir"

	# No driver here uses RCU or a seqcount. Sleeping in an RCU section is still reported.
	edit_source kernel/rcu/Kconfig.debug '/^config PROVE_RCU$/{n;s/PROVE_LOCKING/n/}'
	edit_source kernel/rcu/update.c 's/lock_is_held(&rcu_lock_map)/rcu_preempt_depth()/'
	edit_source include/linux/rcupdate.h '/^\trcu_lock_\(acquire\|release\)(&rcu_lock_map);/d'
	edit_source include/linux/seqlock.h \
		'/^static inline void seqcount_lockdep_reader_access/,/^}/{/^\t/d}'
}

# Lockdep needs only the hooks in trace_preemptirq.c, but they select every tracepoint.
drop_tracing()
{
	edit_source kernel/trace/Kconfig '/^config PREEMPTIRQ_TRACEPOINTS$/,/^$/{/select TRACING/d}'
	# shellcheck disable=SC2016
	edit_source kernel/Makefile '$a obj-y += trace/'
	edit_source kernel/trace/trace_preemptirq.c \
		's/"trace.h"/<linux\/irqflags.h>/; /tracer_hardirqs_/d; s/CALLER_ADDR1/0/'
}

# Spares the checkers work that tells nothing about a driver, and is dear in emulation.
tune_checkers()
{
	tune_sanitizers
	tune_lockdep
	drop_tracing
}

# Debian has only late releases of 6.12. This undoes fixes that a Pi's kernel may lack.
age_source()
{
	edit_source fs/nls/nls_base.c '/^int utf8_to_utf32/,/^}/s/return -E[A-Z]*;/return -1;/'
	edit_source drivers/spi/spi.c '/^const void \*spi_get_device_match_data/,/^}/{/if (!id)/,+1d}'
}
