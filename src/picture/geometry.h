/* The shape of a panel as its user sees it.
 *
 * The chip holds more than the glass shows. So the picture is the top left of a larger sheet, whose
 * rest is out of sight: below it, or to its right. The sheet is ruled into cells for text. */
#pragma once

#include "picture/canvas.h"

enum {
    CELL_WIDTH = 8,
    CELL_HEIGHT = 16,
    CELLS = CANVAS_DOTS / (CELL_WIDTH * CELL_HEIGHT),
    TEXT_WORDS = CELLS / 2, /* a word is two cells, and holds one wide character */
    SHIFT_WORDS = 16,       /* shifted text is back where it was after so many */
    MAX_ROWS = 16,
};

/* How far the picture is turned clockwise on the glass. */
enum turn { TURN_0, TURN_90, TURN_180, TURN_270 };

struct geometry {
    struct size glass;
    enum turn turn;
    struct size size; /* of the picture */
    struct size sheet;
    int rows, columns; /* of the picture, in whole cells */
};

/* A place for text as a person counts, but from 0. It may be out of sight. */
struct position {
    int row;
    int column;
};

struct geometry geometry_make(struct size glass, enum turn turn);

static inline bool geometry_is_portrait(const struct geometry *geometry)
{
    return geometry->turn == TURN_90 || geometry->turn == TURN_270;
}

/* The last of an odd number of columns holds only half of a word, and so no wide character. */
static inline bool geometry_is_half_word(const struct geometry *geometry, int column)
{
    return geometry->columns % 2 == 1 && column == geometry->columns - 1;
}

/* Cells are numbered along the rows of the sheet. */
int geometry_cell(const struct geometry *geometry, struct position position);
struct position geometry_position(const struct geometry *geometry, int cell);

/* The top left dot of a cell, and the cell that holds a dot. */
struct point geometry_corner(const struct geometry *geometry, int cell);
int geometry_cell_at(const struct geometry *geometry, struct point dot);

/* The cell that lies so many words further on in the ring through which text is shifted. */
int geometry_shift(const struct geometry *geometry, int cell, int words);
