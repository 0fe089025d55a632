/* The last lines of a stream that arrives in pieces. Older ones are dropped unread. */
#pragma once

#include "base/buffer.h"

enum { TAIL_LINES = 64 };

struct tail_line {
    struct buffer bytes; /* less its end */
    uint64_t offset;
};

/* A zeroed one is empty. */
struct tail {
    struct tail_line lines[TAIL_LINES + 1]; /* a ring, with the unfinished line */
    size_t count;                           /* of finished lines, from the stream's start */
    bool passing; /* the last of them ended in a lone CR, so the next takes its place */
    size_t changes;
    uint64_t offset; /* of the next byte */
};

/* Takes the next bytes, or with none the end. Returns false if a line is longer than `limit`. */
bool tail_take(struct tail *tail, const uint8_t *bytes, size_t size, size_t limit);

/* A line by its number from 0, which must be among the last TAIL_LINES. */
const struct tail_line *tail_line(const struct tail *tail, size_t number);

void tail_free(struct tail *tail);
