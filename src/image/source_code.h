/* Finds the numbers in the source code that bitmap converters write: C, assembler or bare hex. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"
#include "canvas/canvas.h"

struct source {
    struct buffer bytes;
    bool xbm;         /* the array is named NAME_bits, after macros for its size */
    bool shorts;      /* X10's XBM has 16-bit units; they are stored low byte first */
    struct size size; /* from an XBM's macros */
};

/* Overwrites the comments in `text`. `expected` settles whether "DB" is a byte or a directive.
 * Text that is none of these languages yields no bytes. */
int source_parse(struct source *source, char *text, size_t expected, struct error *error);
