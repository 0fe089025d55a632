/* The types of value that an option or an argument can have.
 *
 * Each macro fills part of a `struct option_spec`, and names a member of a struct:
 *
 *     {.name = "scale", AS_INTEGER(struct options, scale, 1, 32), .usual = "1"}
 *
 * It does not compile if the member has another type than the value needs. */
#pragma once

#include "cli/option.h"
#include "picture/geometry.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses */
/* clang-format off */
#define FIELD_OF(owner, member, c_type) \
    _Generic(((owner *)0)->member, c_type: offsetof(owner, member))
#define ENUM_FIELD_OF(owner, member) \
    _Generic(((owner *)0)->member, int: offsetof(owner, member), unsigned: offsetof(owner, member))
/* clang-format on */
/* NOLINTEND(bugprone-macro-parentheses) */

#define AS(value_type, c_type, owner, member)                                                      \
    .type = &(value_type), .field = FIELD_OF(owner, member, c_type)
#define AS_GROUP(table, c_type, owner, member)                                                     \
    .members = (table), .field = FIELD_OF(owner, member, c_type)

/* In pairs, of which the first means "on". */
extern const char *const truth_names[];

extern const struct value_type switch_type;
#define AS_SWITCH(owner, member) AS(switch_type, bool, owner, member)

/* An argument that is "on" or "off". */
extern const struct value_type on_off_type;
extern const char *const on_off_names[];
#define AS_ON_OFF(owner, member) AS(on_off_type, bool, owner, member), .choices = on_off_names

extern const struct value_type choice_type;
#define AS_CHOICE(owner, member, names)                                                            \
    .type = &choice_type, .field = ENUM_FIELD_OF(owner, member), .choices = (names)

extern const struct value_type integer_type;
#define AS_INTEGER(owner, member, from, to)                                                        \
    AS(integer_type, int, owner, member), .least = (from), .most = (to)

/* It is NAN if it is not given. */
extern const struct value_type real_type;
#define AS_REAL(owner, member, from, to)                                                           \
    AS(real_type, double, owner, member), .least = (from), .most = (to)

/* The same for a number that may come from another program, as in "40%" or "0,5". */
extern const struct value_type amount_type;
#define AS_AMOUNT(owner, member, from, to)                                                         \
    AS(amount_type, double, owner, member), .least = (from), .most = (to)

/* Up to a day, typed in seconds and kept in nanoseconds. It is NO_DURATION if it is not given. */
extern const struct value_type duration_type;
#define AS_DURATION(owner, member) AS(duration_type, int64_t, owner, member)
enum { NO_DURATION = -1 };

/* Also as df(1) writes it. Beyond 0 to 100 it is clamped, with a warning. NAN if it is not given.
 */
extern const struct value_type percent_type;
#define AS_PERCENT(owner, member) AS(percent_type, double, owner, member)

extern const struct value_type text_type;
#define AS_TEXT(owner, member) AS(text_type, const char *, owner, member)

extern const struct value_type file_type;
#define AS_FILE(owner, member) AS(file_type, const char *, owner, member)

extern const struct value_type words_type;
#define AS_WORDS(owner, member) AS(words_type, struct word_list, owner, member), .many = true

/* For other types whose field is a `struct word_list`. */
void release_words(void *field);

extern const struct value_type files_type;
#define AS_FILES(owner, member) AS(files_type, struct word_list, owner, member), .many = true

extern const struct value_type size_type;
#define AS_SIZE(owner, member) AS(size_type, struct size, owner, member)

/* Counted from 1 when it is typed, and from 0 in the field. It is -1 if it is not given. */
extern const struct value_type row_type;
#define AS_ROW(owner, member) AS(row_type, int, owner, member)

struct given_point {
    bool given;
    struct point point;
};

extern const struct value_type point_type;
#define AS_POINT(owner, member) AS(point_type, struct given_point, owner, member)

/* A place for text: ROW[,COL], or a DDRAM address. */
struct given_position {
    bool given;
    struct position position;
};

extern const struct value_type position_type;
#define AS_POSITION(owner, member) AS(position_type, struct given_position, owner, member)
