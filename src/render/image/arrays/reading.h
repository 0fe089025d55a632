/* Works out the size and order in which one array is a picture. */
#pragma once

#include "render/image/arrays/clues.h"
#include "render/image/stream.h"

struct reading {
    const struct array *array;
    const struct image_wishes *wishes;
    const uint16_t *values;
    size_t count;
    int unit; /* bits in each value */
    struct size size;
    enum order order;
    bool said;     /* the order was, by the user or the file */
    bool defined;  /* the size was, by defines */
    bool assumed;  /* the size is neither said nor the frame's */
    bool low_bits; /* narrow rows are at the right of their values */
};

/* With no size yet. `said` is the order that the file gives. */
struct reading reading_begin(const struct array *array, const struct image_wishes *wishes,
                             enum order said);
/* Returns whether the array's size is known, or with `guessing` can be guessed. */
bool reading_find(struct reading *reading, const struct clues *clues, const struct array *array,
                  const struct image_wishes *wishes, bool guessing);
uint64_t reading_values_needed(const struct reading *reading, struct size size, enum order order);
/* Fills an image that is no larger than the reading's size. */
void reading_draw(const struct reading *reading, struct image *image);
/* Another order in which it plainly looks more like a picture, or else its own. */
enum order reading_likeliest_order(const struct reading *reading);
