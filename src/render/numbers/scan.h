/* Finds the numbers in text that arrives in pieces, and notices what may have been misread. */
#pragma once

#include "render/numbers/table.h"

enum { SHOWN_WORD_SIZE = 41 };

/* A zeroed one takes every word, once its series knows the decimal mark or that it is unsaid. */
struct number_scan {
    struct series series;
    struct table table;
    bool by_column;

    char wordy[SHOWN_WORD_SIZE]; /* the first that was no number */

    struct buffer pending; /* the unfinished word, or with a column the line */
    size_t words;
    char first_word[SHOWN_WORD_SIZE];
    bool lacks_unit; /* the last word was a bare number */

    /* What the lines look like. */
    struct {
        int words;
        int numbers;
    } line;
    int lines;
    int crowded_lines; /* with several numbers */
    int counted_lines; /* that look like "1,20", with the first part one step above the last */
    int last_count;
    bool has_prose; /* a line had several numbers, and several other words */
};

void scan_take(struct number_scan *scan, const uint8_t *bytes, size_t size);

/* Takes a command's argument. With a column each is a line, and else all are one. */
void scan_take_argument(struct number_scan *scan, const char *argument);

void scan_finish(struct number_scan *scan);
void scan_free(struct number_scan *scan);

/* Whether the text seems to have several columns, and not just one series. */
bool scan_looks_like_table(const struct number_scan *scan);
