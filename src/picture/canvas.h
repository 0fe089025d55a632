/* A black-and-white picture to draw on: the panel, a box on it, or all that the chip can hold. */
#pragma once

#include "base/util.h"

enum { WORD_DOTS = 16, CANVAS_WORDS = 1024, CANVAS_DOTS = CANVAS_WORDS * WORD_DOTS };

struct point {
    int x;
    int y;
};

struct size {
    int width;
    int height;
};

struct rect {
    struct point at;
    struct size size;
};

/* The leftmost dot of a word is its top bit, as in the chip. Dots beyond the width are off. */
struct canvas {
    struct size size;
    int stride; /* words a row */
    uint16_t words[CANVAS_WORDS];
};

/* The bit of a word that holds the dots of a column. */
static inline uint16_t dot_bit(int x)
{
    return (uint16_t)(0x8000 >> (x % WORD_DOTS));
}

/* What two rectangles share. If that is nothing, its size is 0 by 0. */
struct rect rect_intersect(struct rect one, struct rect other);

/* The smallest that holds both. An empty one counts as none. */
struct rect rect_union(struct rect one, struct rect other);

static inline bool rect_is_empty(struct rect rect)
{
    return rect.size.width <= 0 || rect.size.height <= 0;
}

static inline bool rects_overlap(struct rect one, struct rect other)
{
    return !rect_is_empty(rect_intersect(one, other));
}

static inline struct rect rect_make(int x, int y, int width, int height)
{
    return (struct rect){.at = {x, y}, .size = {width, height}};
}

/* The first column to the right of it, and the first row below it. */
static inline int rect_right(struct rect rect)
{
    return rect.at.x + rect.size.width;
}

static inline int rect_bottom(struct rect rect)
{
    return rect.at.y + rect.size.height;
}

/* What is left within margins of `x` dots at the sides, and `y` above and below. */
static inline struct rect rect_inset(struct rect rect, int x, int y)
{
    return rect_make(rect.at.x + x, rect.at.y + y, rect.size.width - 2 * x,
                     rect.size.height - 2 * y);
}

/* Makes it blank. Its rows, in whole words, must fit CANVAS_WORDS. */
void canvas_init(struct canvas *canvas, struct size size);

/* These clip: outside the canvas every dot is off, and stays so. */
bool canvas_get(const struct canvas *canvas, int x, int y);
void canvas_set(struct canvas *canvas, int x, int y);
void canvas_flip(struct canvas *canvas, int x, int y);
void canvas_fill(struct canvas *canvas, struct rect rect);
void canvas_erase(struct canvas *canvas, struct rect rect);
void canvas_invert(struct canvas *canvas, struct rect rect);

/* Sets the dots of `count` words, which stand one below the other, or of another canvas. */
void canvas_put_column(struct canvas *canvas, struct point at, const uint16_t *words, int count);
void canvas_paste(struct canvas *canvas, struct point at, const struct canvas *source);

/* The same for two that have the same dots. */
uint32_t canvas_hash(const struct canvas *canvas);

static inline struct rect canvas_rect(const struct canvas *canvas)
{
    return (struct rect){.at = {0, 0}, .size = canvas->size};
}
