/* The lengths that go with one size of type, in dots. */
#pragma once

#include "picture/canvas.h"

enum {
    USUAL_SIZE = 12,
    LARGEST_SIZE = 16,
    LEAST_PLEASANT_SIZE = 8,
    NARROW_ROOM = 96,
};

static inline bool room_is_portrait(struct size room)
{
    return room.width < NARROW_ROOM && room.height > room.width;
}

struct measures {
    int size;   /* of the type, which is the height of a line */
    int margin; /* at the left and right of the page */
    int gap;    /* between the parts of one item */
    int gutter; /* between items that stand side by side */
    int digit;  /* about the width of one */

    int band;     /* the least height of a title */
    int band_gap; /* that must stay blank below a title */
    int bar_height;
    int least_track; /* the shortest bar or plot that may stand between a label and its amount */
    int least_plot;  /* the lowest that may stand below them */
    int least_icon;
};

struct measures measures_for(int size);

/* The next lower size that has a face of its own, or 0 after the least. */
int smaller_size(int size);
