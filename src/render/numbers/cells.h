/* Cuts a line of a table into its cells, and notes where each stands. */
#pragma once

#include "base/buffer.h"
#include "render/numbers/number.h"

enum separator {
    SEPARATOR_UNKNOWN,
    SEPARATOR_BLANKS,
    SEPARATOR_COMMA,
    SEPARATOR_COMMA_BLANK, /* so a comma between digits is part of a number */
    SEPARATOR_SEMICOLON,
    SEPARATOR_TAB,
    SEPARATOR_BAR,
};

struct table_cell {
    const char *text; /* without the blanks and quotes around it */
    /* Its first column and the one after its last, as a terminal would show the line. */
    int left;
    int right;
};

/* A zeroed one is empty. */
struct cells {
    const struct table_cell *at;
    int count;
    enum separator separator;
    bool is_padded; /* some cell has two blanks before it, or the first has one */
    struct buffer line;
    struct buffer list;
};

enum separator cells_guess_separator(const char *line, enum decimal decimal);
void cells_split(struct cells *cells, const char *line, enum separator separator);
void cells_free(struct cells *cells);

/* How many there are up to the last that is not empty. */
int cells_used(const struct cells *cells);
/* How many are numbers. */
int cells_count_numbers(const struct cells *cells);

bool cell_is_number(const struct table_cell *cell);
/* Whether it starts with a time of day, such as 10:00. */
bool cell_is_clock(const struct table_cell *cell);
/* Whether it ends in a colon, as "Mem:" does. */
bool cell_is_label(const struct table_cell *cell);
