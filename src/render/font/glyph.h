/* The dots of one character, relative to the pen on the baseline. */
#pragma once

#include "picture/canvas.h"

struct glyph {
    const uint16_t *words; /* a column of `size.height` for each 16 dots of the width */
    struct size size;
    struct point offset;
    int advance;
    int ascent; /* of its font's line */
    int descent;
};
