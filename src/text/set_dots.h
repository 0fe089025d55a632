/* Draws text at any dot and size. */
#pragma once

#include "font/font.h"
#include "text/repertoire.h"

enum { LETTERING_LIMIT = 1024 }; /* characters */

struct lettering {
    struct repertoire *repertoire; /* for Unifont, and to count what is missing */
    struct font *font;             /* NULL for Unifont alone */
    int size;                      /* 0 for each font's own */
};

/* `at` is the top left corner of the first line. `box` gets the area of the lines. */
void lettering_draw(const struct lettering *lettering, const struct text *text, struct point at,
                    struct canvas *ink, struct canvas *box);
