/* Lets the chip's scroll address do the work, where the picture has moved up or down. */
#pragma once

#include "panel/plan/paint.h"

/* The chip shows any 32 of its 64 rows. This moves the goal to the rows that hold most of it
 * already, and its scroll address with it, so that the picture is the same. */
void slide_goal(struct goal *goal, const struct chip *chip);
