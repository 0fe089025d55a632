/* Draws rows of text at any dot and size. */
#pragma once

#include "render/text/breaks.h"
#include "render/text/letter.h"

/* Characters side by side, which share the baseline of the tallest. */
struct run {
    struct buffer letters;
    int width;
    int ascent;
    int height;
};

/* Lays out the items from `start` to `end`, in the order that they are seen. */
void run_set(struct run *run, const struct text_style *style, const struct text *text, size_t start,
             size_t end);
void run_free(struct run *run);

/* `at` is its top left corner. Characters that have no glyph, or are too small to be read, are
 * noted in the font set. */
void run_draw(const struct run *run, const struct text_style *style, struct point at,
              struct canvas *ink);

/* The rectangle of its dots, from its top left corner. */
struct rect run_ink(const struct run *run, const struct text_style *style);

struct ruler text_style_ruler(const struct text_style *style);

/* Draws a character with the pen at a point of the baseline. Returns false if it has no glyph. */
bool text_style_put(const struct text_style *style, uint32_t character, struct point pen,
                    struct canvas *ink);

/* Draws each line as it is, from the first one's top left corner. `paper` gets the area of each. */
void set_dots(const struct text_style *style, const struct text *text, struct point at,
              struct canvas *ink, struct canvas *paper);
