/* A terminal's cells as a panel can show them, and their drawing. */
#pragma once

#include "render/text/set_dots.h"

enum { GRID_MARKS = 5 };

struct grid_cell {
    uint32_t character; /* 0 for none */
    uint32_t marks[GRID_MARKS];
    int columns; /* 2 for a wide character, and 0 for the cell that follows one */
    bool underlined;

    bool set_off;       /* by reverse video, or a coloured background */
    bool dark_on_light; /* its background is lighter than its letter */
    uint32_t background;
};

struct grid {
    struct text_style font;
    struct text_style fallback; /* for what the font lacks */
    struct size cell;           /* in dots */
    int ascent;
    struct size count;
    struct grid_cell *cells; /* row after row */
};

/* It gets as many cells as `room` holds, which must be two. */
int grid_open(struct grid *grid, const struct text_style *style, struct size room,
              struct error *error);
void grid_close(struct grid *grid);

static inline struct grid_cell *grid_at(const struct grid *grid, int column, int row)
{
    return &grid->cells[row * grid->count.width + column];
}

/* `cursor` is its column and row, which may be outside. */
void grid_draw(struct grid *grid, struct point cursor, struct canvas *ink);
