/* The six keys, wherever they come from. */
#pragma once

#include "base/util.h"

enum key { KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_OK, KEY_BACK, KEY_COUNT };

/* Up to a NULL. */
extern const char *const key_names[];

struct press {
    enum key key;
    int64_t down_at;  /* the earliest that it can have gone down; 0 if that is not known */
    int pace;         /* how many of its kind came in quick succession before it */
    bool is_repeat;   /* of a button that is being held */
    unsigned missing; /* a bit for each key that its source has no switch for */
    bool is_scripted; /* a line from --keys, which need not be a person's */
    char letter;      /* if not 0, this was typed on a terminal, and `key` means nothing */
};

enum { MAX_PACE = 100 };

/* What can be wired: a button for each key, and then the two contacts of a knob. */
enum { SWITCH_KNOB_A = KEY_COUNT, SWITCH_KNOB_B, SWITCH_COUNT };
enum { KNOB_SWITCHES = 1U << SWITCH_KNOB_A | 1U << SWITCH_KNOB_B };

const char *switch_name(int which);

/* How much of a cycle of its contacts a knob makes from one detent to the next. */
enum knob { KNOB_FULL, KNOB_HALF, KNOB_QUARTER };
