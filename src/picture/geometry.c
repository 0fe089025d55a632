#include "picture/geometry.h"

static struct size transposed(struct size size)
{
    return (struct size){size.height, size.width};
}

struct geometry geometry_make(struct size glass, enum turn turn)
{
    const struct size sheet = {CANVAS_DOTS / (2 * glass.height), 2 * glass.height};
    struct geometry geometry = {.glass = glass, .turn = turn, .size = glass, .sheet = sheet};
    if (geometry_is_portrait(&geometry)) {
        geometry.size = transposed(glass);
        geometry.sheet = transposed(sheet);
    }
    geometry.rows = geometry.size.height / CELL_HEIGHT;
    geometry.columns = geometry.size.width / CELL_WIDTH;
    return geometry;
}

static int sheet_columns(const struct geometry *geometry)
{
    return geometry->sheet.width / CELL_WIDTH;
}

int geometry_cell(const struct geometry *geometry, struct position position)
{
    return position.row * sheet_columns(geometry) + position.column;
}

struct position geometry_position(const struct geometry *geometry, int cell)
{
    return (struct position){.row = cell / sheet_columns(geometry),
                             .column = cell % sheet_columns(geometry)};
}

struct point geometry_corner(const struct geometry *geometry, int cell)
{
    const struct position position = geometry_position(geometry, cell);
    return (struct point){position.column * CELL_WIDTH, position.row * CELL_HEIGHT};
}

int geometry_cell_at(const struct geometry *geometry, struct point dot)
{
    return geometry_cell(
        geometry, (struct position){.row = dot.y / CELL_HEIGHT, .column = dot.x / CELL_WIDTH});
}

/* Text is shifted through a ring of 16 words. That is one row of a wide sheet, or a row and the
 * next but one of a narrow sheet. In portrait it is the part of a row that shows. */
int geometry_shift(const struct geometry *geometry, int cell, int words)
{
    enum { RING = 2 * SHIFT_WORDS };
    if (!words)
        return cell;
    struct position at = geometry_position(geometry, cell);
    const int columns = sheet_columns(geometry);
    if (geometry_is_portrait(geometry)) {
        if (at.column < geometry->columns)
            at.column = wrap(at.column + 2 * words, geometry->columns);
    } else if (columns >= RING) {
        at.column = wrap(at.column + 2 * words, RING);
    } else {
        const bool is_second_row = at.row % 4 >= 2;
        const int first_row = is_second_row ? at.row - 2 : at.row;
        const int before = is_second_row ? columns + at.column : at.column;
        const int after = wrap(before + 2 * words, RING);
        at.row = after < columns ? first_row : first_row + 2;
        at.column = after % columns;
    }
    return geometry_cell(geometry, at);
}
