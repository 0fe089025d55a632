/* Records the levels of other pins as a Value Change Dump. */
#pragma once

#include "wire/pins.h"

/* Replaces `*pins` with pins that pass everything on to them, and own them. */
int trace_wrap(struct pins **pins, const char *path, struct error *error);
