/* Turns the keys of the user's terminal into those of the one that a program is told it has. */
#pragma once

#include "base/buffer.h"

/* A terminal without colours makes programs mark things in reverse, which a panel can show. */
#define TERMINAL_TYPE "vt220"

enum { TERMINAL_BACKSPACE = '\b' };

/* A terminal sends each key's bytes together, so `typed` holds whole keys. It ends in a NUL. */
void keys_translate(const char *typed, size_t size, struct buffer *out);
