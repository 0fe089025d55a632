/* All that lcd remembers of a panel between commands. */
#pragma once

#include "base/clock.h"
#include "st7920/chip.h"

/* How far the model of the chip can be believed. These values are stored. */
enum trust {
    TRUST_KNOWN,
    TRUST_DOUBTFUL, /* a command was cut short; the glass may look right */
    TRUST_COLD,     /* never started, or to be started afresh; its RAM may hold noise */
    TRUST_STALE,    /* nothing was cut short, but the chip may have lost what it held */
    TRUST_COUNT,
};

struct state {
    struct scene scene;
    struct chip chip;
    int trust;         /* enum trust */
    bool by_hand;      /* raw bytes came last, and more may follow on where they stopped */
    int64_t repainted; /* when all was last sent, by the clock of this boot; 0 if not known */
    struct boot boot;
};

/* That of a panel which lcd has not met. */
static inline void state_init(struct state *state, struct geometry geometry)
{
    *state = (struct state){.trust = TRUST_COLD};
    scene_init(&state->scene, geometry);
    chip_reset(&state->chip);
}

/* Whether the glass shows the scene, and what lies over that. */
static inline bool state_is_lit(const struct state *state)
{
    const struct modes *modes = &state->scene.modes;
    return modes->display && modes->power == POWER_AWAKE && !state->by_hand;
}
