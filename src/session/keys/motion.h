/* How the arrows and the knob move through a list or a range of numbers. */
#pragma once

#include "wire/keys/key.h"

/* In a list `down` and `right` go forward. For a number `up` and `right` do. */
enum axis { AXIS_LIST, AXIS_NUMBER };

struct span {
    int64_t least;
    int64_t most;
    int64_t step;
};

/* Where an arrow leads from a position. A fast turn takes larger steps, and with buttons that can
 * move only one way the two ends join. */
int64_t motion_apply(struct press press, enum axis axis, struct span span, int64_t position);
