/* The fonts that commands have named, kept open for the next that does. A zeroed one is empty. */
#pragma once

#include "render/font/font.h"

enum { SHELF_FONTS = 8 };

struct shelf {
    /* The one that was last used comes first. */
    struct shelved {
        struct buffer name;
        struct font *font;
    } fonts[SHELF_FONTS];
};

/* The font stays open for a few more calls, or until the shelf is closed. */
int shelf_take(struct shelf *shelf, const char *name, struct font **font, struct error *error);
void shelf_close(struct shelf *shelf);
