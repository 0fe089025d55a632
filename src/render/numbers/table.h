/* Takes one number from each line of a table or a log: by its place, by a header's name, or by
 * "name=" or "name:" before it. */
#pragma once

#include "render/numbers/header.h"
#include "render/numbers/series.h"

/* How a table could be read in another way. */
enum table_doubt {
    TABLE_IS_CLEAR,
    TABLE_LENGTHS_DIFFER, /* of the header and a row, and their alignment does not decide */
    TABLE_NAME_IS_DOUBLED,
    TABLE_IS_NESTED, /* a line has the name in several places, or a list after it */
};

enum { HEADING_SIZE = 32 };

/* A zeroed one is at the start, once it is told what is wanted. */
struct table {
    const char *name; /* or NULL */
    int place;        /* from 1, if there is no name */
    enum decimal decimal;

    enum table_doubt doubt; /* the first */

    struct header header;
    struct cells row;
    bool by_pairs; /* some line had "name=" */
    int numbers;
    struct {
        enum separator separator;
        int length;
        bool starts_with_clock;
    } last; /* of the rows that had a number */
    /* With a place: what stood there before the numbers, and the first number if it may be a
     * heading too, as "1min". */
    char heading[HEADING_SIZE];
    char first_number[HEADING_SIZE];
};

/* Adds what a line has, in ASCII's digits and blanks. Returns false if it has a word where the
 * number should be, which leaves a gap. */
bool table_take(struct table *table, const char *line, struct series *series);
void table_free(struct table *table);
