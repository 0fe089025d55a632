/* Gives each character its cells: a ROM code where there is one, else dots from Unifont. */
#pragma once

#include "picture/scene.h"
#include "render/font/cache.h"
#include "render/font/faces.h"
#include "render/font/unifont.h"
#include "render/text/decode.h"

/* What to do with characters that the ROM has only wide, and Unifont has narrow. */
enum ambiguous { AMBIGUOUS_AUTO, AMBIGUOUS_NARROW, AMBIGUOUS_WIDE };

struct font_set {
    struct rom rom;
    struct unifont unifont;
    struct font_cache cache;
    struct faces faces;
    enum ambiguous ambiguous;
    bool all_drawn; /* the panel is turned, which the ROM cannot follow */

    /* Characters that had no glyph, and became '?'. */
    int missing;
    uint32_t first_missing;

    /* The first that was drawn too small to be read, or 0; and the height that it needs. */
    uint32_t illegible;
    int height_needed;
};

/* Fills one cell, or two for a wide character, from the item at `*at` and any marks on it, and
 * moves past them. Returns the number of cells. */
int font_set_cells(struct font_set *fonts, const struct text *text, size_t *at,
                   struct cell cells[2]);

void font_set_note_missing(struct font_set *fonts, uint32_t character);

/* Imitates the ROM with Unifont. It has the form that glass_render() takes. */
void font_set_draw_code(void *context, unsigned code, uint16_t rows[CELL_HEIGHT]);

void font_set_close(struct font_set *fonts);
