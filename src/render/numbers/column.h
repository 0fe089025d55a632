/* Takes one number from each line of a table or a log: by its place, by a header's name, or by
 * "name=" or "name:" before it. */
#pragma once

#include "render/numbers/number.h"

/* A zeroed one is at the start, once it is told what is wanted. */
struct column {
    const char *name; /* or NULL */
    int place;        /* from 1; with a name, 0 until a header has it */
    enum decimal decimal;

    char separator;       /* once a header has shown it; a blank for any white space */
    bool header_indented; /* so the rows may have a label that the header lacks */
    bool by_label;        /* some line had "name=" */
    bool has_started;     /* a number has come, or the header */
};

enum cell_kind { CELL_NONE, CELL_EMPTY, CELL_WORDY, CELL_NUMBER };

/* The line is in ASCII's digits and blanks, and is used up. */
enum cell_kind column_take(struct column *column, char *line, struct number_read *number);
