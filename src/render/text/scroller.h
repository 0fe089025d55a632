/* A line of text that runs through a place which is too narrow for it. It rests at its start, moves
 * a dot a step, and comes round again after a gap. */
#pragma once

#include "render/text/set_dots.h"

struct scroller {
    struct run run;
    struct text_style style;
    struct rect place;
    int top;       /* of the line, within the place */
    bool inverted; /* light on a filled place */
    bool leftward; /* it is read from the right, and so moves to the right */
};

/* The steps after which it is as it began. */
int scroller_period(const struct scroller *scroller);

void scroller_draw(const struct scroller *scroller, int64_t steps, struct canvas *picture);
