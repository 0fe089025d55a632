/* Turns an image of any size into dots within a frame: the panel, or a glyph. */
#pragma once

#include "render/image/enhance.h"

enum fit { FIT_NONE, FIT_CONTAIN, FIT_COVER, FIT_STRETCH, FIT_IF_LARGER };

struct fitting {
    struct size frame;
    enum fit fit;
    bool placed; /* at `at`; if not, a scaled image is centred */
    struct point at;
    enum dither dither;
    bool invert;
    struct enhancer *enhancer; /* NULL to leave the greys as they are */
};

/* The dots of the part of a frame that an image covers. */
struct fitted {
    struct point at;
    struct canvas ink;
};

/* The size in dots that an image is scaled to. */
struct size fitted_size(struct size image, const struct fitting *fitting);
void image_fit(const struct image *image, const struct fitting *fitting, struct fitted *fitted);
