/* The user's terminal as a source of keys: the arrows, Enter, Esc and letters. There is only one.
 *
 * It is touched only while lcd is in its foreground, and is put back at any signal that can be
 * caught. */
#pragma once

#include "wire/keys/key.h"

/* Returns false if there is none. While it is held, it is in the epoll set `ready`. */
bool keyboard_open(int ready);
void keyboard_close(void);

/* The same for all commands in its foreground, and 0 for any other. */
uint32_t keyboard_identity(void);

/* Takes the terminal or gives it back, and returns whether we have it. Another lcd may. */
bool keyboard_hold(bool is_wanted);

/* Never waits for a key, and reads no further than the one that it gives. */
bool keyboard_take(struct press *press);
