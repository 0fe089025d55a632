/* Finds the cell of a row that stands under a heading: by their alignment, or by counting. */
#pragma once

#include "render/numbers/cells.h"

/* A zeroed one is none. */
struct header {
    struct cells cells;
    int first; /* the cells that make up the name */
    int last;
    int place;       /* of its heading, from 0. A unit in brackets is no heading of its own. */
    int length;      /* in headings */
    bool is_doubled; /* another heading has the name too */
};

/* Takes the line as the header, if it has the name. */
bool header_take(struct header *header, const char *line, const char *name, enum decimal decimal);
void header_free(struct header *header);

enum { NO_CELL = -1 };

struct match {
    int index;       /* of the row's cell, or NO_CELL */
    bool is_certain; /* else it is only counted from the left */
};

/* Splits the line into `row`, and finds the cell. */
struct match header_match(const struct header *header, const char *line, struct cells *row);
