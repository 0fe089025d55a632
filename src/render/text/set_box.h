/* Sets paragraphs in a rectangle of dots: wrapped, aligned, and cut short with an ellipsis. */
#pragma once

#include "render/text/set_dots.h"

enum valign { VALIGN_TOP, VALIGN_MIDDLE, VALIGN_BOTTOM, VALIGN_UNSAID };

struct box_layout {
    enum align align;
    enum valign valign;
    enum wrap wrap;
    size_t old; /* so many of the first items may move out at the top, to make room */
};

struct box_result {
    struct size size; /* of the rows that show */
    int rows;
    size_t first;   /* item that shows */
    bool left_over; /* some text had no room */
    bool wrapped;   /* some line goes on in another row */
    bool split;     /* and that within a word */
    bool cut;       /* other than by the user's wish */
};

/* What setting the text would give. To wrap at words, the text's breaks must be known. */
struct box_result measure_box(const struct text_style *style, const struct text *text,
                              const struct box_layout *layout, struct size room);

/* Whether a letter would be cut through by the room's edge. */
bool box_crops(const struct text_style *style, const struct text *text,
               const struct box_layout *layout, struct size room);

/* Fills all of `ink`, which is blank. */
struct box_result set_box(const struct text_style *style, const struct text *text,
                          const struct box_layout *layout, struct canvas *ink);

/* As much of the line from `start` as leaves room in that width for an ellipsis, and that. */
void run_set_shortened(struct run *run, const struct text_style *style, const struct text *text,
                       size_t start, int width);
