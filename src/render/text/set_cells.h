/* Lays text out in rows as a person sees them, with wide characters on word boundaries. */
#pragma once

#include "render/text/breaks.h"
#include "render/text/font_set.h"

enum { FIELD_NONE = 0, FIELD_TO_ROW_END = -1 };

struct layout {
    int field; /* columns that each line is padded or cut to, or one of the above */
    enum align align;
    enum wrap wrap;
    bool one_row;   /* a line is cut at the row's end, though the user did not ask for that */
    bool cut_asked; /* the field is the user's own wish */
    int bottom; /* the row that text must stay above; 0 for the end of the screenful it starts in */
};

/* Writes onto the page from `*at`, and moves that to the start of the row after the text.
 * Returns false if something visible had no room, other than by the user's wish. */
bool set_page(struct font_set *fonts, const struct text *text, const struct layout *layout,
              const struct geometry *geometry, struct position *at, struct text_patch *patch);

/* Rows of cells, apart from any panel. */
struct strip {
    int columns; /* 0 for one endless row, in which line ends are blanks */
    enum wrap wrap;
    size_t keep; /* if not 0, all but at least this many last cells may be dropped; whole rows */
};

/* Appends the text's cells, with each row filled up with blanks. Returns how many rows. */
int set_strip(struct font_set *fonts, const struct text *text, const struct strip *strip,
              struct buffer *cells);
