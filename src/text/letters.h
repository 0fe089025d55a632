/* Gives each character its cells: a ROM code where there is one, else dots from Unifont. */
#pragma once

#include "scene/scene.h"
#include "text/decode.h"
#include "text/unifont.h"

struct letters {
    struct rom rom;
    struct unifont font;
    bool all_drawn; /* the panel is upside down, which the ROM cannot follow */

    /* Characters that had no glyph, and became '?'. */
    int missing;
    uint32_t first_missing;
};

/* Fills one cell, or two for a wide character, from the item at `*at` and any marks on it, and
 * moves past them. Returns the number of cells. */
int letters_next(struct letters *letters, const struct text *text, size_t *at,
                 struct cell cells[2]);

void letters_note_missing(struct letters *letters, uint32_t character);

/* Imitates the ROM with Unifont. It has the form that glass_render() takes. */
void letters_draw_code(void *context, unsigned code, uint16_t rows[CELL_HEIGHT]);

void letters_close(struct letters *letters);
