#include "st7920/fold.h"

enum { HALF_WIDTH = LINE_WORDS * WORD_DOTS / 2 };

static bool is_folded(const struct geometry *geometry)
{
    return geometry->glass.height > SHOWN_ROWS;
}

/* Each turn takes the picture onto the glass, and what is out of sight wraps round behind it. */
static struct point turn(const struct geometry *geometry, struct point dot)
{
    const int mirrored_x = wrap(geometry->size.width - 1 - dot.x, geometry->sheet.width);
    const int mirrored_y = wrap(geometry->size.height - 1 - dot.y, geometry->sheet.height);
    switch (geometry->turn) {
    case TURN_90:
        return (struct point){mirrored_y, dot.x};
    case TURN_180:
        return (struct point){mirrored_x, mirrored_y};
    case TURN_270:
        return (struct point){dot.y, mirrored_x};
    default:
        return dot;
    }
}

static struct point turn_back(const struct geometry *geometry, struct point dot)
{
    if (!geometry_is_portrait(geometry))
        return turn(geometry, dot);
    const struct size size = geometry->size;
    const struct size sheet = geometry->sheet;
    if (geometry->turn == TURN_90)
        return (struct point){dot.y, wrap(size.height - 1 - dot.x, sheet.height)};
    return (struct point){wrap(size.width - 1 - dot.y, sheet.width), dot.x};
}

struct point fold_dot(const struct geometry *geometry, struct point dot)
{
    if (geometry->turn != TURN_0)
        dot = turn(geometry, dot);
    if (!is_folded(geometry))
        return dot;
    const int quarter = dot.y / SHOWN_ROWS;
    return (struct point){dot.x + quarter % 2 * HALF_WIDTH,
                          dot.y % SHOWN_ROWS + quarter / 2 * SHOWN_ROWS};
}

struct point unfold_dot(const struct geometry *geometry, struct point dot)
{
    const int quarter = dot.y / SHOWN_ROWS * 2 + dot.x / HALF_WIDTH;
    if (is_folded(geometry))
        dot = (struct point){dot.x % HALF_WIDTH, dot.y % SHOWN_ROWS + quarter * SHOWN_ROWS};
    return turn_back(geometry, dot);
}

/* Sets the dots of one word of a turned sheet, which each go their own way. */
static void fold_dots(const struct geometry *geometry, unsigned dots, struct point left,
                      uint16_t gdram[GDRAM_ROWS][LINE_WORDS])
{
    for (; dots; dots = without_lowest_bit(dots)) {
        const int x = left.x + WORD_DOTS - 1 - lowest_bit(dots);
        const struct point at = fold_dot(geometry, (struct point){x, left.y});
        gdram[at.y][at.x / WORD_DOTS] |= dot_bit(at.x);
    }
}

void fold_canvas(const struct geometry *geometry, const struct canvas *sheet,
                 uint16_t gdram[GDRAM_ROWS][LINE_WORDS])
{
    memset(gdram, 0, GDRAM_ROWS * sizeof *gdram);
    for (int y = 0; y < sheet->size.height; y++) {
        const uint16_t *row = &sheet->words[y * sheet->stride];
        if (geometry->turn == TURN_0) {
            const struct point at = fold_dot(geometry, (struct point){0, y});
            memcpy(&gdram[at.y][at.x / WORD_DOTS], row, (size_t)sheet->stride * sizeof *row);
        } else {
            for (int x = 0; x < sheet->stride; x++)
                fold_dots(geometry, row[x], (struct point){x * WORD_DOTS, y}, gdram);
        }
    }
}

/* Words go by their middles: on a turned glass of 122 dots they do not lie edge on edge. */
int fold_word(const struct geometry *geometry, int word)
{
    const struct point corner = geometry_corner(geometry, 2 * word + 1);
    const struct point dot = fold_dot(geometry, (struct point){corner.x, corner.y + CELL_WIDTH});
    return dot.y / CELL_HEIGHT * LINE_WORDS + dot.x / WORD_DOTS;
}

int unfold_word(const struct geometry *geometry, int word)
{
    const struct point middle = {word % LINE_WORDS * WORD_DOTS + CELL_WIDTH,
                                 word / LINE_WORDS * CELL_HEIGHT + CELL_WIDTH};
    return geometry_cell_at(geometry, unfold_dot(geometry, middle)) / 2;
}

static struct geometry right_way_up(const struct geometry *geometry)
{
    struct geometry upright = *geometry;
    if (upright.turn == TURN_180)
        upright.turn = TURN_0;
    return upright;
}

int address_of_word(const struct geometry *geometry, int word)
{
    const struct geometry upright = right_way_up(geometry);
    return fold_word(&upright, word);
}

int word_at_address(const struct geometry *geometry, int address)
{
    const struct geometry upright = right_way_up(geometry);
    return unfold_word(&upright, address);
}

int shown_cell(const struct geometry *geometry, const struct modes *modes, struct position position)
{
    const struct geometry upright = right_way_up(geometry);
    const int down = modes->scroll + CELL_HEIGHT / 2;
    struct point dot = geometry_corner(geometry, geometry_cell(geometry, position));
    if (geometry_is_portrait(geometry)) {
        dot.y = (dot.y + down) % geometry->size.height;
    } else {
        dot = fold_dot(&upright, dot);
        dot = unfold_dot(&upright, (struct point){dot.x, (dot.y + down) % GDRAM_ROWS});
    }
    return geometry_shift(geometry, geometry_cell_at(geometry, dot), modes->shift);
}

bool is_row_in_view(const struct modes *modes, int y)
{
    return wrap(y - modes->scroll, GDRAM_ROWS) < SHOWN_ROWS;
}

bool is_line_in_view(const struct modes *modes, int line)
{
    return is_row_in_view(modes, line * CELL_HEIGHT) ||
           is_row_in_view(modes, (line + 1) * CELL_HEIGHT - 1);
}
