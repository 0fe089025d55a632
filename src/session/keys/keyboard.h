/* The user's terminal as a source of keys: the arrows, Enter and Esc. There is only one.
 *
 * It is touched only while lcd is in its foreground, and is put back at any signal that can be
 * caught. */
#pragma once

#include "wire/keys/key.h"

/* Adds the terminal to an epoll set, for as long as it may be read. Returns false if there is none.
 */
bool keyboard_open(int ready);
void keyboard_close(void);

/* Never waits for a key, and reads no further than the one that it gives. */
bool keyboard_take(enum key *key);
