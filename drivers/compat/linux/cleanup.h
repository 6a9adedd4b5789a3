/* SPDX-License-Identifier: GPL-2.0-only */
/* Before Linux 6.5: locks and memory that are released at the end of their scope. */

#ifndef LCDKIT_COMPAT_CLEANUP_H
#define LCDKIT_COMPAT_CLEANUP_H

#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>

#define COMPAT_GUARD(kind, type, take, release)			\
typedef type *compat_##kind##_t;				\
								\
static inline type *compat_##kind##_take(type *lock)		\
{								\
	take(lock);						\
	return lock;						\
}								\
								\
static inline void compat_##kind##_release(type **lock)		\
{								\
	release(*lock);						\
}

COMPAT_GUARD(mutex, struct mutex, mutex_lock, mutex_unlock)
COMPAT_GUARD(spinlock, spinlock_t, spin_lock, spin_unlock)

#define compat_at_exit(function)	__attribute__((__cleanup__(function), __unused__))

#define guard(kind)								\
	compat_##kind##_t __UNIQUE_ID(held) compat_at_exit(compat_##kind##_release) =	\
		compat_##kind##_take

/* A loop that runs once, so that its body is the guard's scope. */
#define scoped_guard(kind, lock) \
	for (guard(kind)(lock), compat_todo = (void *)1; compat_todo; compat_todo = NULL)

static inline void compat_kfree(void *variable)
{
	kfree(*(void **)variable);
}

#define __free(function)	compat_at_exit(compat_##function)

#endif /* LCDKIT_COMPAT_CLEANUP_H */
