/* SPDX-License-Identifier: GPL-2.0-only */
/* Before Linux 6.5: locks and memory that are released at the end of their scope. */

#ifndef LCDKIT_COMPAT_CLEANUP_H
#define LCDKIT_COMPAT_CLEANUP_H

#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>

static inline void *compat_mutex_take(struct mutex *lock)
{
	mutex_lock(lock);

	return lock;
}

static inline void *compat_spinlock_take(spinlock_t *lock)
{
	spin_lock(lock);

	return lock;
}

/* Each of these is given the address of a variable whose scope has ended. */
static inline void compat_mutex(void **lock)
{
	mutex_unlock(*lock);
}

static inline void compat_spinlock(void **lock)
{
	spin_unlock(*lock);
}

static inline void compat_kfree(void *pointer)
{
	kfree(*(void **)pointer);
}

#define __free(kind)	__attribute__((__cleanup__(compat_##kind), __unused__))
#define guard(kind)	void *__UNIQUE_ID(held) __free(kind) = compat_##kind##_take

/* A loop that runs once, so that its body is the guard's scope. */
#define scoped_guard(kind, lock) \
	for (guard(kind)(lock), *compat_todo = (void *)1; compat_todo; compat_todo = NULL)

#endif /* LCDKIT_COMPAT_CLEANUP_H */
