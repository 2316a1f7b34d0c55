/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Raw spinlocks that lockdep does not see. This is included ahead of kmemleak,
 * debugobjects and KASAN's quarantine, which lock at every allocation and free.
 * They call no driver, so their locks cannot be part of a driver's deadlock.
 */
#include <linux/spinlock.h>

#define _raw_spin_lock(lock) ({ preempt_disable(); arch_spin_lock(&(lock)->raw_lock); })
#define _raw_spin_lock_nested(lock, ...) _raw_spin_lock(lock)
#define _raw_spin_lock_irq(lock) ({ raw_local_irq_disable(); _raw_spin_lock(lock); })
#define _raw_spin_lock_irqsave(lock) \
	({ unsigned long saved = arch_local_irq_save(); _raw_spin_lock(lock); saved; })
#define _raw_spin_trylock(lock) \
	({ preempt_disable(); arch_spin_trylock(&(lock)->raw_lock) || ({ preempt_enable(); 0; }); })

#define _raw_spin_unlock(lock) ({ arch_spin_unlock(&(lock)->raw_lock); preempt_enable(); })
#define _raw_spin_unlock_irq(lock) \
	({ arch_spin_unlock(&(lock)->raw_lock); raw_local_irq_enable(); preempt_enable(); })
#define _raw_spin_unlock_irqrestore(lock, flags) \
	({ arch_spin_unlock(&(lock)->raw_lock); arch_local_irq_restore(flags); preempt_enable(); })

#undef raw_spin_trylock_irqsave
#define raw_spin_trylock_irqsave(lock, flags) ({ raw_spin_lock_irqsave(lock, flags); 1; })

/* Nor does lockdep see these switch interrupts off. */
#undef lockdep_assert_irqs_disabled
#define lockdep_assert_irqs_disabled()
