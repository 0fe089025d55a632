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
    size_t first;     /* item that shows */
    bool cut;         /* other than by the user's wish */
};

/* Fills all of `ink`, which is blank. To wrap at words, the text's breaks must be known. */
struct box_result set_box(const struct lettering *lettering, const struct text *text,
                          const struct box_layout *layout, struct canvas *ink);
/* Sets the size to the largest at which all the text fits; or if there is none, to the font's own.
 */
void lettering_fit(struct lettering *lettering, const struct text *text, enum wrap wrap,
                   struct size room);
