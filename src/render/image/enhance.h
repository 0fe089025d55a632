/* Makes a shrunken photo, scan or logo recognisable in two colours: it stretches the contrast,
 * sharpens, and keeps a flat background clean. */
#pragma once

#include "render/image/dither.h"

/* The greys that become black and white. */
struct levels {
    int black;
    int white;
};

/* What keeps the frames of a film from flickering. A zeroed one has seen no frame. */
struct enhancer {
    struct shades last;
    struct levels levels;
};

void enhance(struct enhancer *enhancer, struct shades *shades);
