/* The six keys, wherever they come from. */
#pragma once

#include "base/util.h"

enum key { KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_OK, KEY_BACK, KEY_COUNT };

/* Up to a NULL. */
extern const char *const key_names[];

struct press {
    enum key key;
    bool is_fast; /* a detent that came right after another */
};

/* What can be wired to ground: a button for each key, and then the two contacts of a knob. */
enum { SWITCH_KNOB_A = KEY_COUNT, SWITCH_KNOB_B, SWITCH_COUNT };

const char *switch_name(int which);

/* How much of a cycle of its contacts a knob makes from one detent to the next. */
enum knob { KNOB_FULL, KNOB_HALF };
