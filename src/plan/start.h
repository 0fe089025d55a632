/* Takes a chip in any state to a known one, with all registers set but RAM unknown. */
#pragma once

#include "plan/steps.h"

/* A cold start resets the chip if it can, and clears the text. A warm one keeps the picture. */
void start_chip(struct sequence *sequence, const struct chip *goal, bool cold);
