/* A list with one marked row: where the user is in it, what an arrow does, and how it is drawn.
 *
 * The caller owns the rows, and is asked only for those that show. So a long list costs no more. */
#pragma once

#include "session/values.h"
#include "wire/keys/key.h"

enum { MAX_LIST_ROWS = 100000 };

enum row_sign { SIGN_NONE, SIGN_ON, SIGN_OFF, SIGN_OPENS, SIGN_BACK, SIGN_CURRENT };

struct list_row {
    struct slice label;
    struct slice value; /* at the right, in bold; without bytes in a row that never has one */
    enum row_sign sign;
};

struct list {
    /* The caller sets these. */
    struct slice title; /* without bytes for none */
    int count;
    struct list_row (*row_at)(const void *owner, int index);
    const void *owner;

    int marked;
    int first; /* that shows */

    /* list_lay_out() gives these. */
    int size;         /* of the type */
    struct rect band; /* for the title; empty if there is none */
    struct rect rows;
    int pitch; /* from one row to the next */
    int shown; /* rows, at once */
    bool has_two_lines;
    bool is_beyond_latin;
};

/* Keeps `marked` and `first`, as far as they fit. */
void list_lay_out(struct list *list, struct size room);

/* Returns whether the mark has moved. */
bool list_press(struct list *list, struct press press);

int list_draw(const struct list *list, struct session *session, struct view *view,
              struct error *error);

/* The size of a question's type in that room, for Latin letters. */
int question_size(struct size room);
