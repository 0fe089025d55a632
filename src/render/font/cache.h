/* The fonts that commands have named, kept open for the next that does. A zeroed one is empty. */
#pragma once

#include "render/font/font.h"

enum { CACHED_FONTS = 8 };

struct font_cache {
    /* The one that was last used comes first. */
    struct cached_font {
        struct buffer name;
        struct font *font;
    } fonts[CACHED_FONTS];
};

/* The font stays open for a few more calls, or until the cache is closed. */
int font_cache_take(struct font_cache *cache, const char *name, struct font **font,
                    struct error *error);
void font_cache_close(struct font_cache *cache);
