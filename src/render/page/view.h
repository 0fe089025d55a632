/* What pages and questions draw on: a canvas, and the texts that run through it because they are
 * too long for their place. */
#pragma once

#include "base/clock.h"
#include "render/page/type.h"
#include "render/text/scroller.h"

#define SCROLL_STEP (50 * MILLISECOND)

struct running_text {
    struct scroller scroller;
    uint32_t key;   /* a hash of its text */
    uint32_t steps; /* that it had taken before */
};

struct view {
    struct typeface typeface;
    struct canvas ink;
    bool may_run;          /* if not, long text ends in an ellipsis */
    struct buffer running; /* of struct running_text */
};

/* Where a passage goes. It is centred in the height of its place. */
struct placement {
    struct rect place;
    enum align align;
    bool inverted; /* its place is filled already */
    bool is_still; /* it never runs */
};

/* Fits a passage to its place and draws it. What cannot be whole runs, or ends in an ellipsis.
 * Returns false if there was no room even for that. */
bool view_write(struct view *view, struct passage passage, struct placement placement);

/* A heading: an inverted band. */
bool view_write_band(struct view *view, struct passage passage, struct rect place,
                     enum align align);

/* The picture, once the running texts have taken so many more steps. */
void view_compose(const struct view *view, uint32_t steps, struct canvas *picture);

/* Makes it blank, for another picture or for none. */
void view_clear(struct view *view);
