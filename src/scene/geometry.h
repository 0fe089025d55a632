/* How a panel's glass lies on the chip's memory.
 *
 * The chip has 4 lines of 32 half-width columns, or 256x64 dots, and shows the upper half. A 128x64
 * panel folds that: its lower half is the right half of the chip's lines. */
#pragma once

#include "image/bitmap.h"

enum {
    CELL_WIDTH = 8,
    CELL_HEIGHT = 16,
    LINES = 4,
    LINE_WORDS = 16,
    LINE_CELLS = 2 * LINE_WORDS,
    TEXT_WORDS = LINES * LINE_WORDS,
    SHOWN_LINES = 2,
    SHOWN_DOT_ROWS = SHOWN_LINES * CELL_HEIGHT,
    MAX_ROWS = 4,
};

struct geometry {
    struct size size;
    bool rotated; /* mounted upside down */
};

/* A place for text as a person counts, but from 0. Rows and columns beyond the glass continue into
 * the memory that is out of sight. */
struct position {
    int row, column;
};

bool geometry_is_folded(const struct geometry *geometry);
int geometry_rows(const struct geometry *geometry);
int geometry_columns(const struct geometry *geometry);

/* Where a dot of the panel lies in the chip's 256x64. */
struct point geometry_fold(const struct geometry *geometry, struct point dot);

/* Where a dot of the chip's 256x64 lies once the panel is mounted. It is its own inverse. */
struct point geometry_turn(const struct geometry *geometry, struct point dot);

/* Between positions and cells, which are numbered along the chip's lines: twice a DDRAM word. */
int geometry_cell(const struct geometry *geometry, struct position position);
struct position geometry_position(const struct geometry *geometry, int cell);

/* The top left dot of a cell in the chip's 256x64, and the cell that holds a dot. */
struct point cell_corner(int cell);
int cell_at(struct point dot);
