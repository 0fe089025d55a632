#include "render/terminal/screen.h"

#include "base/library.h"
#include "render/terminal/filter.h"
#include "sonames.h"

#include <stdlib.h>
#include <vterm.h>

/* clang-format off */
#define CALLS(X) \
    X(vterm_new) X(vterm_free) X(vterm_set_utf8) X(vterm_obtain_screen) X(vterm_screen_reset) \
    X(vterm_screen_enable_altscreen) X(vterm_screen_set_callbacks) X(vterm_input_write) \
    X(vterm_output_read) X(vterm_screen_get_cell) X(vterm_screen_convert_color_to_rgb)
/* clang-format on */

/* libvterm's buffer for answers must hold all that one piece can ask for. */
enum { PIECE = 256, MAX_ANSWERS = 16 * KIB };

struct screen {
    struct {
        CALLS(LIBRARY_POINTER)
    } lib;
    VTerm *terminal;
    VTermScreen *cells;
    struct filter filter;
    struct buffer filtered;
    struct lettering font, fallback; /* the second is Unifont, at the size of a cell */
    struct size count;
    struct size cell;
    int ascent;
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

static int measure(struct screen *screen, struct size room, struct error *error)
{
    struct run run;
    run_set(&run, &screen->font,
            &(struct text){.items = &(struct item){.character = 'M'}, .count = 1}, 0, 1);
    run_free(&run);
    screen->cell = (struct size){MAX(run.width, 1), MAX(run.height, 1)};
    screen->ascent = run.ascent;
    screen->fallback = (struct lettering){.repertoire = screen->font.repertoire,
                                          .size = MIN(screen->cell.height, 2 * screen->cell.width)};
    screen->count =
        (struct size){room.width / screen->cell.width, room.height / screen->cell.height};
    if (screen->count.width < 2 || screen->count.height < 1)
        return FAIL(error, EX_USAGE,
                    "term: %dx%d dots do not hold two cells of this font, which are %dx%d",
                    room.width, room.height, screen->cell.width, screen->cell.height);
    return 0;
}

int screen_open(struct screen **opened, const struct lettering *lettering, struct size room,
                bool adds_return, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    static const VTermScreenCallbacks callbacks = {.movecursor = on_cursor,
                                                   .settermprop = on_property};
    struct screen *screen = *opened = must_allocate(sizeof *screen);
    screen->font = *lettering;
    screen->filter.adds_return = adds_return;
    if (measure(screen, room, error) || library_load(LIBVTERM, names, &screen->lib, error))
        return error->status;
    screen->terminal = screen->lib.vterm_new(screen->count.height, screen->count.width);
    screen->lib.vterm_set_utf8(screen->terminal, true);
    screen->cells = screen->lib.vterm_obtain_screen(screen->terminal);
    screen->lib.vterm_screen_set_callbacks(screen->cells, &callbacks, screen);
    screen->lib.vterm_screen_enable_altscreen(screen->cells, true);
    screen->lib.vterm_screen_reset(screen->cells, true);
    return 0;
}

struct size screen_cells(const struct screen *screen)
{
    return screen->count;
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

/* Black is the usual background under another name. Any other colour sets a cell off. */
static bool has_background(const struct screen *screen, VTermColor colour)
{
    if (VTERM_COLOR_IS_DEFAULT_BG(&colour))
        return false;
    screen->lib.vterm_screen_convert_color_to_rgb(screen->cells, &colour);
    return colour.rgb.red || colour.rgb.green || colour.rgb.blue;
}

static void draw_character(struct screen *screen, uint32_t character, int left, struct canvas *dots)
{
    const struct lettering *font = &screen->font;
    const bool own = !font->font || font_find(font->font, font->size, character);
    const int size = screen->fallback.size;
    const int top = (screen->cell.height - size + 1) / 2;
    const int ascent =
        own ? screen->ascent : top + (size * UNIFONT_ASCENT + CELL_HEIGHT / 2) / CELL_HEIGHT;
    if (!lettering_put(own ? font : &screen->fallback, character, (struct point){left, ascent},
                       dots) &&
        !left)
        lettering_put(font, '?', (struct point){0, screen->ascent}, dots);
}

/* Each is drawn by itself, so that no glyph reaches into the next. Returns the columns it takes. */
static int draw_cell(struct screen *screen, VTermPos at, bool with_cursor, struct canvas *ink)
{
    VTermScreenCell cell = {0};
    screen->lib.vterm_screen_get_cell(screen->cells, at, &cell);
    const int columns = cell.width == 2 && at.col + 1 < screen->count.width ? 2 : 1;
    const struct rect place = {.at = {at.col * screen->cell.width, at.row * screen->cell.height},
                               .size = {columns * screen->cell.width, screen->cell.height}};
    if (cell.chars[0] > ' ' && cell.chars[0] < ITEM_ROM_CODE) {
        struct canvas dots;
        canvas_init(&dots, place.size);
        for (int i = 0; i < VTERM_MAX_CHARS_PER_CELL && cell.chars[i]; i++)
            if (!i || character_is_mark(cell.chars[i]))
                draw_character(screen, cell.chars[i], i ? place.size.width : 0, &dots);
        canvas_paste(ink, place.at, &dots);
    }
    if (cell.attrs.underline)
        canvas_fill(ink, (struct rect){.at = {place.at.x, place.at.y + place.size.height - 1},
                                       .size = {place.size.width, 1}});
    const bool cursor = with_cursor && screen->cursor_shows && at.row == screen->cursor.row &&
                        at.col == screen->cursor.col;
    if ((cell.attrs.reverse || has_background(screen, cell.bg)) != cursor)
        canvas_invert(ink, place);
    return columns;
}

void screen_draw(struct screen *screen, bool with_cursor, struct canvas *ink)
{
    for (int row = 0; row < screen->count.height; row++)
        for (int column = 0; column < screen->count.width;)
            column += draw_cell(screen, (VTermPos){.row = row, .col = column}, with_cursor, ink);
}

void screen_close(struct screen *screen)
{
    if (screen->terminal)
        screen->lib.vterm_free(screen->terminal);
    buffer_free(&screen->filtered);
    free(screen);
}
