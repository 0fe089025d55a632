/* Brings the chip's RAM to what it is to hold, in as little time as it can. */
#pragma once

#include "plan/steps.h"

/* What the chip is to hold, and which RAM must be written whatever the model says of it. */
struct goal {
    struct chip chip;
    bool rolls;
    bool unknown[RAM_COUNT];
};

void paint_ram(struct sequence *sequence, const struct goal *goal);
