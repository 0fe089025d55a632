/* Numbers in a row, in one unit and with one decimal mark, which all of them together decide. */
#pragma once

#include "base/buffer.h"
#include "render/numbers/number.h"

/* A zeroed one is empty, once `decimal` is set. */
struct series {
    enum decimal decimal; /* as the user has said */
    size_t keep;          /* if not 0, older samples than so many are dropped */

    struct buffer samples;
    size_t numbers;       /* that were no gap, dropped ones too */
    char unit[UNIT_SIZE]; /* of the first that had one */
    bool has_points;      /* some number was certain of that decimal mark */
    bool has_commas;
    char foreign_unit[UNIT_SIZE]; /* the first that is of another kind */
};

void series_add(struct series *series, const struct number_read *number);
void series_add_gap(struct series *series);
/* Forgets the numbers so far. One that keeps so many is then full of gaps. */
void series_restart(struct series *series);
void series_free(struct series *series);
size_t series_count(const struct series *series);

/* Gives the last number a unit that came after it. */
void series_set_unit(struct series *series, const char *unit);

struct series_reading {
    struct buffer values; /* doubles, with NAN for a gap; the caller frees them */
    enum decimal decimal;
    enum decimal guessed; /* a mark whose meaning the numbers did not settle, though it matters */
};

struct series_reading series_read(const struct series *series);

/* Another number, such as a bound, in the unit of those values. */
double series_convert(const struct series *series, enum decimal decimal,
                      const struct number_read *number);
