/* Takes a chip in any state to a known one, with its registers set but RAM unknown. */
#pragma once

#include "panel/plan/steps.h"

enum start {
    START_COLD, /* resets the chip if it can, and clears the text */
    START_WARM, /* keeps the picture */
    START_HEAL, /* does too, and takes the last command to have ended well, some time ago */
};

/* Unless the start is cold or the goal is dark, the chip is neither woken nor lit: one that has
 * lost power stays dark until it is repainted, and step_wake() is called. */
void start_chip(struct sequence *sequence, const struct chip *goal, enum start start);
