#include "render/font/cache.h"

#include "render/font/locate.h"

static void empty_place(struct cached_font *place)
{
    font_close(place->font);
    buffer_free(&place->name);
    place->font = NULL;
}

static int fill_place(struct cached_font *place, const char *name, struct error *error)
{
    struct buffer path = {0};
    int index;
    int status = font_locate(name, &path, &index, error);
    if (!status)
        status = font_open(path.data, index, &place->font, error);
    if (!status)
        buffer_add_text(&place->name, name);
    buffer_free(&path);
    return status;
}

static bool holds(const struct cached_font *place, const char *name)
{
    return place->font && strcmp(place->name.data, name) == 0;
}

int font_cache_take(struct font_cache *cache, const char *name, struct font **font,
                    struct error *error)
{
    int at = 0;
    while (at < CACHED_FONTS - 1 && !holds(&cache->fonts[at], name))
        at++;
    if (!holds(&cache->fonts[at], name)) {
        empty_place(&cache->fonts[at]);
        if (fill_place(&cache->fonts[at], name, error))
            return error->status;
    }
    const struct cached_font found = cache->fonts[at];
    memmove(&cache->fonts[1], &cache->fonts[0], (size_t)at * sizeof found);
    cache->fonts[0] = found;
    *font = found.font;
    return 0;
}

void font_cache_close(struct font_cache *cache)
{
    for (int i = 0; i < CACHED_FONTS; i++)
        empty_place(&cache->fonts[i]);
}
