/* Reads the words of a menu into a tree of rows. */
#pragma once

#include "base/word_list.h"
#include "session/questions/dial.h"

/* Those before ROW_SUBMENU are typed, in the order of `row_words`. */
enum row_kind {
    ROW_ACTION,
    ROW_TOGGLE,
    ROW_NUMBER,
    ROW_CHOICE,
    ROW_OPTION,
    ROW_VALUE,
    ROW_SUBMENU
};

extern const char *const row_words[];

struct menu_row {
    enum row_kind kind;
    const char *label;  /* whole, as it was given */
    struct buffer name; /* its last part, which shows */
    uint32_t key;       /* a hash of that */
    struct slice value; /* less the blanks around it */
    struct dial_range range;
    struct buffer options;  /* of a choice, as slices */
    struct buffer children; /* of a submenu, as pointers to rows */

    struct menu_row *parent;
    struct menu_row *same_bucket; /* the next submenu in the table that finds them by name */
};

struct menu_rows {
    struct menu_row *all; /* the top level's submenu is the first */
    int count;
    int option_count;
    struct menu_row *buckets[1024];
};

/* The caller frees the rows, also after a failure. */
int menu_rows_read(struct menu_rows *rows, const struct word_list *words, struct error *error);
void menu_rows_free(struct menu_rows *rows);

/* Appends "action LABEL, toggle LABEL STATE, ...". */
void menu_rows_print_forms(struct buffer *out);

static inline int row_child_count(const struct menu_row *submenu)
{
    return (int)BUFFER_COUNT(&submenu->children, struct menu_row *);
}

static inline const struct menu_row *row_child(const struct menu_row *submenu, int index)
{
    return ((struct menu_row *const *)submenu->children.data)[index];
}

static inline struct slice row_name(const struct menu_row *row)
{
    return (struct slice){.bytes = buffer_text(&row->name), .size = row->name.size};
}
