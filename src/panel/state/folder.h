/* The folder in which a device's state is kept.
 *
 * Its parent is writable by all, as /run/lock is, because lcd must work with nothing installed.
 * So a folder is believed only if no one but those who may open the device can have made it or can
 * write in it. One that someone else has planted is passed over for the next name. */
#pragma once

#include "base/buffer.h"

#include <sys/stat.h>

/* Opens "lcd-NAME" or "lcd-NAME.N" in one of `parents`, which end in NULL, and gives its path.
 * `device` says who may use it. A new one goes into the first parent that takes it. Returns -1 and
 * sets errno on failure; ENOENT if there is none and `create` is false. */
int folder_open(const char *const *parents, const char *name, const struct stat *device,
                bool create, struct buffer *path);
