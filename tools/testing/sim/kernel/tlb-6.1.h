/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Comes before arch/um/kernel/tlb.c of Linux 6.1, which walks a new process's
 * mappings with no lock held. lockdep would report that at the first fork.
 */

#include <linux/mm.h>

static inline struct vm_area_struct *vma_next_rcu(struct vma_iterator *vmi)
{
	struct vm_area_struct *vma;

	rcu_read_lock();
	vma = vma_next(vmi);
	rcu_read_unlock();

	return vma;
}

#define vma_next vma_next_rcu
