/* Breaks lines into rows, for cells and for dots alike. */
#pragma once

#include "base/error.h"
#include "render/text/text.h"

/* What is unsaid is left to the command. */
enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT, ALIGN_UNSAID };
enum wrap { WRAP_CHARACTERS, WRAP_WORDS, WRAP_NONE, WRAP_UNSAID };

/* How far in a thing starts that leaves `spare` dots of its room empty. */
static inline int align_offset(enum align align, int spare)
{
    if (align == ALIGN_CENTER)
        return spare / 2;
    return align == ALIGN_RIGHT ? spare : 0;
}

/* Gives where the pen is after the character at `at` and its marks, if it was at `x`. */
struct ruler {
    int (*advance)(void *context, const struct text *text, size_t at, int x);
    void *context;
};

struct row {
    size_t start, end; /* less the blanks that it ends in */
    size_t next;       /* the start of the following row */
    bool wrapped;      /* its line goes on */
    bool split;        /* and within a word */
};

/* Marks where Unicode's rules let a row end, through libunibreak. */
int text_find_breaks(struct text *text, struct error *error);
/* Takes what fits from `left` to `right`, and at least one character. */
struct row row_take(const struct ruler *ruler, const struct text *text, size_t start, int left,
                    int right, bool at_words);
