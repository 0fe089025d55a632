/* The stored form of a panel's state: it writes the present version, and reads every one. The
 * caller holds the lock. */
#pragma once

#include "base/record.h"
#include "panel/state/state.h"

enum { SETUP_SIZE = 160, STATE_PAGES = 2 };

struct stored_state {
    struct record record;
    char setup[SETUP_SIZE]; /* the wiring and panel options that the state is good for */
};

/* The state lies in `fd`, which may be -1, from `offset` on. */
void state_locate(struct stored_state *stored, int fd, off_t offset, const char *setup);

/* Always gives a usable state: a fresh one if none was stored for this setup. */
enum record_health state_load(struct stored_state *stored, struct geometry geometry,
                              struct state *state);

/* Sets errno when it fails. */
bool state_save(struct stored_state *stored, struct state *state);
