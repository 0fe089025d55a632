/* A small black-and-white picture, as large as the largest panel in each direction. */
#pragma once

#include "base/util.h"

enum { BITMAP_WIDTH = 256, BITMAP_HEIGHT = 64, BITMAP_WORDS = BITMAP_WIDTH / 16 };

struct point {
    int x, y;
};

struct size {
    int width, height;
};

/* The leftmost dot of a word is its top bit, as in the chip. */
struct bitmap {
    uint16_t words[BITMAP_HEIGHT][BITMAP_WORDS];
};

/* These clip: outside the bitmap every dot is off, and stays so. */
bool bitmap_get(const struct bitmap *bitmap, int x, int y);
void bitmap_set(struct bitmap *bitmap, int x, int y);
void bitmap_flip(struct bitmap *bitmap, int x, int y);
void bitmap_fill(struct bitmap *bitmap, struct point at, struct size size);

/* A change to whatever lies beneath: some dots are turned off, and then some are flipped. */
struct stencil {
    struct bitmap erase, flip;
};

enum blend { BLEND_COPY, BLEND_OR, BLEND_AND, BLEND_XOR, BLEND_ERASE };

/* The stencil that blends `ink` into a picture, touching nothing outside `area`. */
void stencil_make(struct stencil *stencil, const struct bitmap *ink, const struct bitmap *area,
                  enum blend blend);

/* What the stencil makes of the word at that place. */
static inline uint16_t stencil_word(const struct stencil *stencil, int x, int y, uint16_t word)
{
    return (uint16_t)((word & ~stencil->erase.words[y][x]) ^ stencil->flip.words[y][x]);
}
