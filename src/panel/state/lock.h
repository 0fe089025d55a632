/* Commands take turns at a panel by locking its device, which only its users can open. */
#pragma once

#include "base/error.h"

#include <signal.h>

/* A process that was stopped with the lock would keep all others out. So Ctrl-Z is held back until
 * the lock is released. */
struct lock {
    int fd;
    sigset_t blocked_before;
};

/* `name` is for the message after `timeout` nanoseconds. */
int lock_take(struct lock *lock, int fd, const char *name, int64_t timeout, struct error *error);
void lock_release(struct lock *lock);
