/* A font for drawing: anything that FreeType reads. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"
#include "picture/canvas.h"

enum { FONT_MIN_SIZE = 4, FONT_MAX_SIZE = 256 };

/* The dots of one character, relative to the pen on the baseline. */
struct stamp {
    const uint16_t *words; /* a column of `size.height` for each 16 dots of the width */
    struct size size;
    struct point offset;
    int advance;
    int ascent;
    int descent;
    int native; /* the height of the font's line, if the stamp must still be scaled; else 0 */
};

struct font;

/* Gives the font from the list `*shelf`, and opens it only if it is not there. It stays open for a
 * few more calls, or until the shelf is closed. */
int font_take(struct font **shelf, const char *name, struct font **font, struct error *error);
void font_close_shelf(struct font *shelf);
/* `size` may be 0, for the font's own. The stamp is valid until the next one; NULL if it has none.
 */
const struct stamp *font_find(struct font *font, int size, uint32_t character);
