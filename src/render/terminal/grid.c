#include "render/terminal/grid.h"

#include <stdlib.h>

enum { FIRST_BRAILLE = 0x2800, LAST_BRAILLE = 0x28FF, MAX_GROUNDS = 16 };

/* The colours that a program has painted its screen in, rather than marked something with. */
struct grounds {
    int count;
    uint32_t colours[MAX_GROUNDS];
};

int grid_open(struct grid *grid, const struct text_style *style, struct size room,
              struct error *error)
{
    *grid = (struct grid){.font = *style};
    struct text_char sample = {.character = 'M'};
    struct run run;
    run_set(&run, style, &(struct text){.chars = &sample, .count = 1}, 0, 1);
    run_free(&run);
    grid->cell = (struct size){MAX(run.width, 1), MAX(run.height, 1)};
    grid->ascent = run.ascent;
    grid->fallback = (struct text_style){.fonts = style->fonts, .in_cells = true};
    text_style_set_size(&grid->fallback, MIN(grid->cell.height, 2 * grid->cell.width));
    grid->count = (struct size){room.width / grid->cell.width, room.height / grid->cell.height};
    if (grid->count.width < 2 || grid->count.height < 1)
        return FAIL(error, EX_USAGE,
                    "term: %dx%d dots do not hold two cells of this font, which are %dx%d",
                    room.width, room.height, grid->cell.width, grid->cell.height);
    grid->cells =
        must_allocate((size_t)(grid->count.width * grid->count.height) * sizeof *grid->cells);
    return 0;
}

void grid_close(struct grid *grid)
{
    free(grid->cells);
}

static bool is_ground(const struct grounds *grounds, const struct grid_cell *cell)
{
    for (int i = 0; i < grounds->count && !cell->dark_on_light; i++)
        if (grounds->colours[i] == cell->background)
            return true;
    return false;
}

static bool is_lighter_mark(const struct grid *grid, int column, int row)
{
    if (column < 0 || column >= grid->count.width || row < 0 || row >= grid->count.height)
        return false;
    const struct grid_cell *cell = grid_at(grid, column, row);
    return cell->set_off && cell->dark_on_light;
}

/* A panel has one way to set a cell off. So where light letters on a colour touch dark letters on a
 * lighter one, only the second are set off, and the first colour is taken for the screen's own. */
static struct grounds find_grounds(const struct grid *grid)
{
    struct grounds grounds = {0};
    for (int row = 0; row < grid->count.height; row++) {
        for (int column = 0; column < grid->count.width && grounds.count < MAX_GROUNDS; column++) {
            const struct grid_cell *cell = grid_at(grid, column, row);
            if (!cell->set_off || cell->dark_on_light || is_ground(&grounds, cell))
                continue;
            if (is_lighter_mark(grid, column, row - 1) || is_lighter_mark(grid, column, row + 1)) {
                grounds.colours[grounds.count] = cell->background;
                grounds.count++;
            }
        }
    }
    return grounds;
}

/* Shrunken Braille would be a solid block. Its bottom row came late, and has the top two bits. */
static void draw_braille(uint32_t character, struct canvas *dots)
{
    static const struct point places[] = {{0, 0}, {0, 1}, {0, 2}, {1, 0},
                                          {1, 1}, {1, 2}, {0, 3}, {1, 3}};
    const struct size cell = dots->size;
    const int side = MAX(MIN(cell.width / 3, cell.height / 6), 1);
    for (int bit = 0; bit < COUNT(places); bit++)
        if (has_bit(character, bit))
            canvas_fill(dots, rect_make(places[bit].x * cell.width / 2,
                                        places[bit].y * cell.height / 4, side, side));
}

/* Returns false if the character has no glyph. */
static bool draw_character(struct grid *grid, uint32_t character, int left, struct canvas *dots)
{
    const struct text_style *font = &grid->font;
    const bool is_own = font->font && font_find(font->font, font->sizing.own, character);
    const bool is_braille = character >= FIRST_BRAILLE && character <= LAST_BRAILLE;
    if (is_braille && !is_own && grid->fallback.size < CELL_HEIGHT) {
        draw_braille(character, dots);
        return true;
    }
    if (is_own || !font->font)
        return text_style_put(font, character, (struct point){left, grid->ascent}, dots);
    const int top = (grid->cell.height - grid->fallback.height + 1) / 2;
    return text_style_put(&grid->fallback, character,
                          (struct point){left, top + grid->fallback.ascent}, dots);
}

/* Each is drawn by itself, so that no glyph reaches into the next. */
static void draw_letter(struct grid *grid, const struct grid_cell *cell, struct rect place,
                        struct canvas *ink)
{
    struct canvas dots;
    canvas_init(&dots, place.size);
    if (!draw_character(grid, cell->character, 0, &dots))
        draw_character(grid, '?', 0, &dots);
    for (int i = 0; i < GRID_MARKS && cell->marks[i]; i++)
        if (character_is_mark(cell->marks[i]))
            draw_character(grid, cell->marks[i], place.size.width, &dots);
    canvas_paste(ink, place.at, &dots);
}

void grid_draw(struct grid *grid, struct point cursor, struct canvas *ink)
{
    const struct grounds grounds = find_grounds(grid);
    const struct size size = grid->cell;
    for (int row = 0; row < grid->count.height; row++) {
        for (int column = 0; column < grid->count.width; column++) {
            const struct grid_cell *cell = grid_at(grid, column, row);
            const struct rect place = rect_make(column * size.width, row * size.height,
                                                cell->columns * size.width, size.height);
            if (cell->character > ' ')
                draw_letter(grid, cell, place, ink);
            if (cell->underlined)
                canvas_fill(ink,
                            rect_make(place.at.x, rect_bottom(place) - 1, place.size.width, 1));
            if (cell->set_off && !is_ground(&grounds, cell))
                canvas_invert(ink, place);
            if (column == cursor.x && row == cursor.y)
                canvas_invert(ink, place);
        }
    }
}
