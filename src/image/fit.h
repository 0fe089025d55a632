/* Turns an image of any size into dots within a frame: the panel, or a glyph. */
#pragma once

#include "image/dither.h"

enum fit { FIT_NONE, FIT_CONTAIN, FIT_COVER, FIT_STRETCH, FIT_IF_LARGER };

struct fitting {
    struct size frame;
    enum fit fit;
    bool placed; /* at `at`; if not, a scaled image is centred */
    struct point at;
    enum dither dither;
    bool invert;
};

/* Gives the dots that are on, and the area that the image covers. */
void image_fit(const struct image *image, const struct fitting *fitting, struct bitmap *ink,
               struct bitmap *area);
