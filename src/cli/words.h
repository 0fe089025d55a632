/* Splits lines into words as a shell does, with quotes, backslashes and comments, but expands
 * nothing. */
#pragma once

#include "base/reader.h"

struct words {
    struct buffer list; /* of char *, ending in NULL */
    struct buffer text;
    int count;
    int line;       /* on which they began */
    int lines_read; /* so far */
};

/* Reads up to the next line that has words, and no further. At the end their count is 0. */
int words_read(struct words *words, struct reader *reader, struct error *error);
void words_free(struct words *words);
