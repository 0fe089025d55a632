#include "scene/geometry.h"

bool geometry_is_folded(const struct geometry *geometry)
{
    return geometry->size.height > SHOWN_DOT_ROWS;
}

int geometry_rows(const struct geometry *geometry)
{
    return geometry->size.height / CELL_HEIGHT;
}

int geometry_columns(const struct geometry *geometry)
{
    return geometry->size.width / CELL_WIDTH;
}

struct point geometry_fold(const struct geometry *geometry, struct point dot)
{
    if (!geometry_is_folded(geometry))
        return dot;
    const int half = dot.y / SHOWN_DOT_ROWS;
    return (struct point){dot.x + half % 2 * BITMAP_WIDTH / 2,
                          dot.y % SHOWN_DOT_ROWS + half / 2 * SHOWN_DOT_ROWS};
}

struct point geometry_turn(const struct geometry *geometry, struct point dot)
{
    if (!geometry->rotated)
        return dot;
    const int width = geometry_is_folded(geometry) ? BITMAP_WIDTH : geometry->size.width;
    return (struct point){wrap(width - 1 - dot.x, BITMAP_WIDTH),
                          wrap(SHOWN_DOT_ROWS - 1 - dot.y, BITMAP_HEIGHT)};
}

int geometry_cell(const struct geometry *geometry, struct position position)
{
    const struct point dot = {position.column * CELL_WIDTH, position.row * CELL_HEIGHT};
    return cell_at(geometry_fold(geometry, dot));
}

struct position geometry_position(const struct geometry *geometry, int cell)
{
    const int line = cell / LINE_CELLS, column = cell % LINE_CELLS, half = LINE_CELLS / 2;
    if (!geometry_is_folded(geometry))
        return (struct position){line, column};
    return (struct position){line / SHOWN_LINES * MAX_ROWS + column / half * SHOWN_LINES +
                                 line % SHOWN_LINES,
                             column % half};
}

struct point cell_corner(int cell)
{
    return (struct point){cell % LINE_CELLS * CELL_WIDTH, cell / LINE_CELLS * CELL_HEIGHT};
}

int cell_at(struct point dot)
{
    return dot.y / CELL_HEIGHT * LINE_CELLS + dot.x / CELL_WIDTH;
}
