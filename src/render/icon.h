/* Icons by name, from the font of Material Design Icons. */
#pragma once

#include "base/word_list.h"
#include "render/font/faces.h"

enum { ICON_USUAL_SIZE = 16 };

struct icon {
    struct font *font;
    int glyph;
};

/* Refuses a wrong name with the nearest, and with EX_UNAVAILABLE if the font is missing. */
int icon_find(struct faces *faces, const char *name, struct icon *icon, struct error *error);

/* It fills a square of that size, from its top left corner. */
void icon_draw(const struct icon *icon, struct point at, int size, struct canvas *ink);

/* Calls `take` with each name. */
void icon_list(struct faces *faces, void (*take)(void *context, const char *name), void *context);
