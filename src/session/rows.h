/* What the commands that write rows of text share. */
#pragma once

#include "session/strings.h"

struct row_options {
    enum align align;
    enum wrap wrap;
    bool no_wrap;
};

/* What the options say, or else to the left; and what they say, or else `usual`. */
enum align rows_align(const struct row_options *options);
enum wrap rows_wrap(const struct row_options *options, enum wrap usual);

/* Text on its way to the panel's cells. */
struct draft {
    const struct decoding_options *decoding;
    struct layout layout;
    struct position at;
    struct text_patch patch;
    bool cut;
};

void rows_begin(struct draft *draft, const struct row_options *options,
                const struct decoding_options *decoding);

/* Adds the words, or with none standard input, and moves on to the next row. */
int rows_add(struct session *session, const char *const *words, struct draft *draft,
             struct error *error);

/* Queues the draft, and speaks of what was cut or had no glyph. */
int rows_show(struct session *session, const struct draft *draft, struct error *error);
