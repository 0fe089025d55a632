/* Decides black or white for each grey dot. Dots that are black or white already never change. */
#pragma once

#include "render/image/image.h"

enum dither { DITHER_NONE, DITHER_ORDERED, DITHER_FLOYD };

struct shades {
    struct size size;
    uint8_t grey[CANVAS_DOTS]; /* row after row */
};

/* Restores the thin lines and hard edges that shrinking has averaged into grey. */
void shades_sharpen(struct shades *shades);

/* Decides the soft edges of a shape by how much of each dot they cover. Only what is half
 * transparent over an area stays grey. */
void shades_harden(struct shades *shades, bool shrunk);

void shades_dither(struct shades *shades, enum dither dither);
