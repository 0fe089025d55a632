/* A notice: a frame around an icon, a text and a bar, each of which may be left out. */
#pragma once

#include "render/icon.h"
#include "render/text/sizing.h"

struct notice {
    struct icon icon; /* with no font for none */
    const struct text *text;
    double percent; /* NAN for no bar */
};

/* The room that the text has on a panel of that size. */
struct size notice_text_room(const struct notice *notice, struct size panel);

/* Gives the notice its place in the middle of the panel. Returns false if its text was cut. */
bool notice_draw(const struct notice *notice, const struct text_style *style, struct size panel,
                 struct overlay *overlay);
