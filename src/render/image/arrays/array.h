/* An array as it stands in source code, before anything is known of its picture. */
#pragma once

#include "base/buffer.h"
#include "render/image/arrays/token.h"

enum { MAX_ARRAYS = 10000 };

/* Rows with the top bit first; rows with the low bit first; columns of 8 with the low bit on top.
 */
enum order { ORDER_ROWS, ORDER_XBM, ORDER_PAGES, ORDER_UNSAID };

extern const char *const order_names[];

struct array {
    struct token name;       /* of size 0 if it has none */
    const char *start, *end; /* in the text */
    struct buffer values;    /* of uint16_t */
    int unit;                /* bits that it is declared to have in each, or 0 */
    int narrow, wide;        /* how many are written as bytes, and as words */
    int digits, per_line;    /* if all are binary and as long; and all lines have as many; else 0 */
    int art_width;           /* if it is drawn in characters */
    bool u8x8;               /* declared for u8g2, whose pictures are XBM */
    bool spare;              /* another reading of the same text */
    const char *doubt;       /* what was assumed in reading it, or NULL */
    struct token bad;        /* the first value that is none, if it has a size */
    struct token too_wide;   /* the first that is no byte */
    bool truncated;
};

struct source {
    const char *text;
    bool assembler;
    struct buffer arrays; /* up to one more than MAX_ARRAYS */
};

static inline size_t source_count(const struct source *source)
{
    return BUFFER_COUNT(&source->arrays, struct array);
}

static inline const struct array *source_array(const struct source *source, size_t index)
{
    const struct array *arrays = source->arrays.data;
    return &arrays[index];
}

static inline size_t array_count(const struct array *array)
{
    return array->values.size / sizeof(uint16_t);
}
