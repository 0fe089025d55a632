/* A font for drawing: anything that FreeType reads, with Unifont for what it lacks. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"
#include "canvas/canvas.h"

enum { FONT_MIN_SIZE = 4, FONT_MAX_SIZE = 256 };

/* The dots of one character, relative to the pen on the baseline. Valid until the next one. */
struct stamp {
    const uint8_t *bits;
    int stride; /* bytes a row */
    int depth;  /* bits a dot: 1, 2, 4 or 8 */
    struct size size;
    struct point offset;
    int advance;
    int ascent, descent;
    int native; /* the height of the font's line, if the stamp must still be scaled; else 0 */
};

struct font;

/* `name` is a file, or the name of one among the system's fonts. `size` may be 0. */
int font_open(struct font **opened, const char *name, int size, struct error *error);
bool font_find(struct font *font, uint32_t character, struct stamp *stamp);
void font_close(struct font *font);
