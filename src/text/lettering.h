/* Draws text at any dot and size. */
#pragma once

#include "text/font.h"

enum { LETTERING_LIMIT = 1024 }; /* characters */

struct lettering {
    struct letters *letters; /* for Unifont, and to count what is missing */
    struct font *font;       /* NULL for Unifont alone */
    int size;                /* 0 for each font's own */
};

/* `at` is the top left corner of the first line. `box` gets the area of the lines. */
void lettering_draw(const struct lettering *lettering, const struct text *text, struct point at,
                    struct bitmap *ink, struct bitmap *box);
