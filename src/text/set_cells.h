/* Lays text out in rows as a person sees them, with wide characters on word boundaries. */
#pragma once

#include "text/repertoire.h"

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

enum { FIELD_NONE = 0, FIELD_TO_ROW_END = -1 };

struct layout {
    int field; /* columns that each line is padded or cut to, or one of the above */
    enum align align;
    bool no_wrap; /* the user wants lines cut at the row's end */
    bool one_row; /* they must be, and the user is to know if they are */
};

/* Writes onto the page from `*at`, and moves that to the start of the row after the text.
 * Returns false if something visible had no room, other than by the user's wish. */
bool set_page(struct repertoire *repertoire, const struct text *text, const struct layout *layout,
              const struct geometry *geometry, struct position *at, struct page *page);

/* Rows of cells, apart from any panel. */
struct strip {
    int columns; /* 0 for one endless row, in which line ends are blanks */
    bool no_wrap;
    size_t keep; /* if not 0, all but at least this many last cells may be dropped; whole rows */
};

/* Appends the text's cells, with each row filled up with blanks. */
void set_strip(struct repertoire *repertoire, const struct text *text, const struct strip *strip,
               struct buffer *cells);
