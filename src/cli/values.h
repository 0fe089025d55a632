/* Parses the values of options and arguments. `what` names the value in a message. */
#pragma once

#include "base/error.h"
#include "picture/geometry.h"

/* Decimal, also with leading zeros as date(1) writes them; or hexadecimal, as 0x90 or 90H. */
int parse_number(const char *what, const char *text, int least, int most, int *value,
                 struct error *error);
int parse_real(const char *what, const char *text, double least, double most, double *value,
               struct error *error);
/* Also as other programs write it, such as "40%" or "0,5". */
int parse_amount(const char *what, const char *text, double least, double most, double *value,
                 struct error *error);
int parse_hex_byte(const char *text, uint8_t *byte, struct error *error);
/* `choices` end in NULL. Letter case does not matter. */
int parse_choice(const char *what, const char *text, const char *const *choices, int *index,
                 struct error *error);

int parse_point(const char *text, struct point *point, struct error *error);
int parse_size(const char *text, struct size *size, struct error *error);

int parse_box(const char *text, struct size panel, struct rect *box, struct error *error);
/* For what only the chip does, and so only along the glass. */
int refuse_in_portrait(const char *what, const struct geometry *geometry, struct error *error);
/* A row counted from 1, given as counted from 0. */
int parse_row(const char *text, const struct geometry *geometry, int *row, struct error *error);

/* A DDRAM address, or ROW[,COL]. */
int parse_position(const char *text, const struct geometry *geometry, struct position *position,
                   struct error *error);
