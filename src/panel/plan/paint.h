/* Brings the chip's RAM to what it is to hold, in as little time as it can. */
#pragma once

#include "panel/plan/steps.h"

/* What the chip is to hold. RAM that may hold anything is written only where it could be met. */
struct goal {
    struct chip chip;
    bool rolls;
    int glass_words;        /* of each row of graphics, that the glass reaches */
    bool graphics_show;     /* now, or for a moment */
    bool needed[RAM_COUNT]; /* all of it, for reads or raw bytes */
};

void paint_ram(struct sequence *sequence, const struct goal *goal);

/* How many bytes that would send for the graphics. It stops counting at `enough`. */
int paint_graphics_bytes(const struct chip *chip, const struct goal *goal, int enough);
