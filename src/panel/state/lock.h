/* Commands take turns at a panel by locking its device, which only its users can open. */
#pragma once

#include "base/error.h"

/* `name` is for the message after `timeout` nanoseconds. */
int lock_take(int fd, const char *name, int64_t timeout, struct error *error);
void lock_release(int fd);
