/* The pictures of the questions: a menu, a yes or no, and a number. */
#pragma once

#include "render/page/easel.h"

/* Where the parts of a menu go. */
struct menu_layout {
    int size;          /* of the type */
    struct rect title; /* empty if there is none */
    struct rect list;
    int pitch; /* from one row to the next */
    int rows;  /* that show at once */
    int count; /* of all items */
};

/* Whether a menu in that room has type too small for Chinese, unless it is known to have some. */
bool menu_type_may_be_small(struct size room);
struct menu_layout menu_lay_out(struct size room, int count, bool has_title, bool has_han);

/* `row` counts from the first that shows. The chosen row is inverted, and runs if it is too long.
 */
void menu_draw_row(struct easel *easel, const struct menu_layout *layout, int row,
                   const struct text *text, bool is_chosen);

/* Draws nothing if all items show. */
void menu_draw_scroll_bar(struct easel *easel, const struct menu_layout *layout, int first);

/* The two answers stand side by side, below the question. */
void confirm_draw(struct easel *easel, struct text *question, const struct text answers[2],
                  int chosen);

struct dial {
    const struct text *label;
    const struct text *number;
    const struct text *widest; /* that the number can become */
    double percent;
};

void dial_draw(struct easel *easel, const struct dial *dial);
