#include "render/terminal/screen.h"

#include "base/library.h"
#include "render/terminal/filter.h"
#include "render/terminal/grid.h"
#include "sonames.h"

#include <stdlib.h>
#include <utf8proc.h>
#include <vterm.h>

/* clang-format off */
#define CALLS(X) \
    X(vterm_new) X(vterm_free) X(vterm_set_utf8) X(vterm_obtain_screen) X(vterm_screen_reset) \
    X(vterm_screen_enable_altscreen) X(vterm_screen_set_callbacks) X(vterm_input_write) \
    X(vterm_output_read) X(vterm_screen_get_cell) X(vterm_screen_convert_color_to_rgb)
/* clang-format on */

/* libvterm's buffer for answers must hold all that one piece can ask for. */
enum { PIECE = 256, MAX_ANSWERS = 16 * KIB };

/* Later libvterms have made their structs longer, and kept the soname. So those that are handed to
 * it are followed by zeros, in which it finds no callback, and which it may overwrite. */
enum { SPARE_POINTERS = 16 };

struct padded_callbacks {
    VTermScreenCallbacks known;
    void *spare[SPARE_POINTERS];
};

struct padded_cell {
    VTermScreenCell known;
    void *spare[SPARE_POINTERS];
};

struct screen {
    struct {
        CALLS(LIBRARY_POINTER)
    } lib;
    VTerm *terminal;
    VTermScreen *cells;
    struct filter filter;
    struct buffer filtered;
    struct grid grid;
    VTermPos cursor;
    bool cursor_shows;
};

static int on_cursor(VTermPos position, VTermPos old, int visible, void *context)
{
    (void)old;
    (void)visible;
    ((struct screen *)context)->cursor = position;
    return 1;
}

static int on_property(VTermProp property, VTermValue *value, void *context)
{
    if (property == VTERM_PROP_CURSORVISIBLE)
        ((struct screen *)context)->cursor_shows = value->boolean;
    return 1;
}

int screen_open(struct screen **opened, const struct text_style *style, struct size room,
                bool adds_return, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    static const struct padded_callbacks callbacks = {
        .known.movecursor = on_cursor,
        .known.settermprop = on_property,
    };
    struct screen *screen = must_allocate(sizeof *screen);
    *opened = screen;
    screen->filter.adds_return = adds_return;
    if (grid_open(&screen->grid, style, room, error))
        return error->status;
    if (library_load(LIBVTERM, names, &screen->lib, error))
        return error->status;
    screen->terminal = screen->lib.vterm_new(screen->grid.count.height, screen->grid.count.width);
    screen->lib.vterm_set_utf8(screen->terminal, true);
    screen->cells = screen->lib.vterm_obtain_screen(screen->terminal);
    screen->lib.vterm_screen_set_callbacks(screen->cells, &callbacks.known, screen);
    screen->lib.vterm_screen_enable_altscreen(screen->cells, true);
    screen->lib.vterm_screen_reset(screen->cells, true);
    return 0;
}

struct size screen_cells(const struct screen *screen)
{
    return screen->grid.count;
}

void screen_write(struct screen *screen, const uint8_t *bytes, size_t size, struct buffer *answers)
{
    for (size_t at = 0; at < size; at += PIECE) {
        char answer[4 * KIB];
        buffer_truncate(&screen->filtered, 0);
        filter_pass(&screen->filter, bytes + at, MIN(size - at, PIECE), &screen->filtered);
        screen->lib.vterm_input_write(screen->terminal, screen->filtered.data,
                                      screen->filtered.size);
        const size_t length =
            screen->lib.vterm_output_read(screen->terminal, answer, sizeof answer);
        if (answers->size < MAX_ANSWERS)
            buffer_add(answers, answer, length);
    }
}

static uint32_t rgb_of(const struct screen *screen, VTermColor colour)
{
    screen->lib.vterm_screen_convert_color_to_rgb(screen->cells, &colour);
    return (uint32_t)colour.rgb.red << 16 | (uint32_t)colour.rgb.green << 8 | colour.rgb.blue;
}

static uint32_t lightness(uint32_t rgb)
{
    return 77 * (rgb >> 16) + 150 * ((rgb >> 8) & 0xFF) + 29 * (rgb & 0xFF);
}

/* Black is the usual background under another name. Any other colour sets a cell off. */
static void read_colours(const struct screen *screen, const VTermScreenCell *from,
                         struct grid_cell *cell)
{
    const uint32_t back = VTERM_COLOR_IS_DEFAULT_BG(&from->bg) ? 0 : rgb_of(screen, from->bg);
    cell->set_off = from->attrs.reverse || back != 0;
    if (!cell->set_off)
        return;
    const uint32_t fore = rgb_of(screen, from->fg);
    const uint32_t letter = from->attrs.reverse ? back : fore;
    cell->background = from->attrs.reverse ? fore : back;
    cell->dark_on_light = lightness(cell->background) > lightness(letter);
}

/* Of the characters that Unicode has wide, these are wide in every libvterm too. */
static bool is_han_or_emoji(uint32_t code)
{
    enum { FIRST_CJK = 0x2E80 };
    return code >= FIRST_CJK && utf8proc_charwidth((utf8proc_int32_t)filter_restore(code)) == 2;
}

static struct grid_cell read_cell(const struct screen *screen, int column, int row)
{
    struct padded_cell padded = {0};
    const VTermScreenCell *from = &padded.known;
    screen->lib.vterm_screen_get_cell(screen->cells, (VTermPos){.row = row, .col = column},
                                      &padded.known);
    const bool is_wide = from->width == 2 && column + 1 < screen->grid.count.width;
    struct grid_cell cell = {.columns = is_wide ? 2 : 1, .underlined = from->attrs.underline};
    read_colours(screen, from, &cell);
    if (!from->chars[0] || from->chars[0] >= CHARACTER_ROM_CODE)
        return cell;
    cell.character = filter_restore(from->chars[0]);
    /* Backspace erases only the second half of a wide character. */
    if (!is_wide && is_han_or_emoji(from->chars[0]))
        cell.character = 0;
    for (int i = 0; i < GRID_MARKS && from->chars[i + 1]; i++)
        cell.marks[i] = from->chars[i + 1];
    return cell;
}

void screen_draw(struct screen *screen, bool with_cursor, struct canvas *ink)
{
    struct grid *grid = &screen->grid;
    for (int row = 0; row < grid->count.height; row++) {
        for (int column = 0; column < grid->count.width; column++) {
            const bool is_covered = column > 0 && grid_at(grid, column - 1, row)->columns == 2;
            *grid_at(grid, column, row) =
                is_covered ? (struct grid_cell){0} : read_cell(screen, column, row);
        }
    }
    struct point cursor = {-1, -1};
    if (with_cursor && screen->cursor_shows)
        cursor = (struct point){screen->cursor.col, screen->cursor.row};
    grid_draw(grid, cursor, ink);
}

void screen_close(struct screen *screen)
{
    if (screen->terminal)
        screen->lib.vterm_free(screen->terminal);
    grid_close(&screen->grid);
    buffer_free(&screen->filtered);
    free(screen);
}
