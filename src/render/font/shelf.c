#include "render/font/shelf.h"

#include "render/font/locate.h"

static void empty_place(struct shelved *place)
{
    font_close(place->font);
    buffer_free(&place->name);
    place->font = NULL;
}

static int fill_place(struct shelved *place, const char *name, struct error *error)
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

static bool holds(const struct shelved *place, const char *name)
{
    return place->font && strcmp(place->name.data, name) == 0;
}

int shelf_take(struct shelf *shelf, const char *name, struct font **font, struct error *error)
{
    int at = 0;
    while (at < SHELF_FONTS - 1 && !holds(&shelf->fonts[at], name))
        at++;
    if (!holds(&shelf->fonts[at], name)) {
        empty_place(&shelf->fonts[at]);
        if (fill_place(&shelf->fonts[at], name, error))
            return error->status;
    }
    const struct shelved found = shelf->fonts[at];
    memmove(&shelf->fonts[1], &shelf->fonts[0], (size_t)at * sizeof found);
    shelf->fonts[0] = found;
    *font = found.font;
    return 0;
}

void shelf_close(struct shelf *shelf)
{
    for (int i = 0; i < SHELF_FONTS; i++)
        empty_place(&shelf->fonts[i]);
}
