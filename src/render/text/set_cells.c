#include "render/text/set_cells.h"

#include "render/text/order.h"

#include <limits.h>
#include <string.h>

enum { TAB_STOP = 4 };

/* Writes cells one after another, in rows of `columns`. */
struct pen {
    struct position at;
    int columns;
    int room; /* cells that it may still write */
    void (*put)(void *context, struct position at, const struct cell *cell); /* NULL to measure */
    void *context;
    bool trims;        /* even the text's last blanks start no row */
    bool split_number; /* it ran out of room within one */
};

static void put(struct pen *pen, const struct cell *cell)
{
    if (pen->at.column == pen->columns)
        pen->at = (struct position){.row = pen->at.row + 1, .column = 0};
    if (pen->put)
        pen->put(pen->context, pen->at, cell);
    pen->at.column++;
    pen->room--;
}

static void put_blanks(struct pen *pen, int count)
{
    for (int i = 0; i < count && pen->room > 0; i++)
        put(pen, &BLANK_CELL);
}

/* Whether only blanks are left of the line, which must not push the next one down a row. Those that
 * end the whole text may be meant to erase. `*ink` keeps the first other item between calls. */
static bool is_spent(const struct pen *pen, const struct text *text, size_t at, size_t *ink)
{
    *ink = MAX(*ink, at);
    while (*ink < text->count && text_is_blank(text, *ink))
        *ink += 1;
    if (*ink < text->count && text->chars[*ink].character != '\n')
        return false;
    return pen->trims || *ink + 1 < text->count;
}

/* Writes to the end of the line. Returns false, with `*at` on it, at an item that has no room. */
static bool put_line(struct pen *pen, struct font_set *fonts, const struct text *text, size_t *at)
{
    for (size_t ink = 0; *at < text->count && text->chars[*at].character != '\n';) {
        if (pen->room == 0)
            return false;
        if (pen->at.column == pen->columns && is_spent(pen, text, *at, &ink))
            break;
        const int column = pen->at.column % pen->columns;
        if (text->chars[*at].character == '\t') {
            put_blanks(pen, MIN(TAB_STOP - column % TAB_STOP, pen->columns - column));
            ++*at;
            continue;
        }
        struct cell cells[2];
        size_t next = *at;
        const int width = font_set_cells(fonts, text, &next, cells);
        /* A wide character starts a word, and the next row if this one has no whole word left. */
        int lead = width == 2 ? column % 2 : 0;
        if (column + lead + width > pen->columns)
            lead = pen->columns - column;
        if (lead + width > pen->room)
            return false;
        put_blanks(pen, lead);
        for (int i = 0; i < width; i++)
            put(pen, &cells[i]);
        *at = next;
    }
    return true;
}

/* Moves past the line's end. Returns whether anything visible was passed over. */
static bool skip_line(const struct text *text, size_t *at)
{
    const size_t end = text_line_end(text, *at);
    bool visible = false;
    for (size_t i = *at; i < end && !visible; i++)
        visible = !text_is_blank(text, i);
    *at = end + 1;
    return visible;
}

/* The blanks before an aligned line. Its width depends on where it starts, so each is tried. */
static int indent(const struct pen *pen, struct font_set *fonts, const struct text *text, size_t at,
                  enum align align)
{
    const int missing = fonts->missing;
    int best = 0;
    int least = INT_MAX;
    for (int blanks = 0; align != ALIGN_LEFT && blanks < pen->room; blanks++) {
        struct pen trial = {.at = pen->at, .columns = pen->columns, .room = pen->room, .put = NULL};
        size_t end = at;
        put_blanks(&trial, blanks);
        if (!put_line(&trial, fonts, text, &end))
            break;
        /* Halfway between two places, centred text goes to the left one. */
        const int lean = 2 * (blanks - trial.room) + 1;
        const int cost = align == ALIGN_RIGHT ? trial.room : MAX(lean, -lean);
        if (cost <= least) {
            least = cost;
            best = blanks;
        }
    }
    fonts->missing = missing;
    return best;
}

static int measure(void *context, const struct text *text, size_t at, int x)
{
    if (text->chars[at].character == '\t')
        return x + TAB_STOP - x % TAB_STOP;
    struct cell cells[2];
    if (font_set_cells(context, text, &at, cells) == 1)
        return x + 1;
    const int word_start = x + x % 2;
    return word_start + 2;
}

/* Writes as much of a line as fits up to the column `right`, in the order that it is seen. Only
 * text that is broken at words, or runs right to left, needs its rows to be found first. */
static struct row put_row(struct pen *pen, struct font_set *fonts, const struct text *text,
                          size_t start, int right, const struct layout *layout)
{
    const int missing = fonts->missing;
    const struct ruler ruler = {.advance = measure, .context = fonts};
    struct row row =
        row_take(&ruler, text, start, pen->at.column, right, layout->wrap == WRAP_WORDS);
    if (row.split && layout->wrap == WRAP_WORDS && pen->at.column && !layout->field) {
        /* The word may fit in a whole row. */
        row.end = start;
        row.next = start;
    }
    fonts->missing = missing;
    struct text seen = text_as_seen(text, row.start, row.end);
    size_t at = 0;
    put_blanks(pen, indent(pen, fonts, &seen, 0, layout->align));
    row.split = !put_line(pen, fonts, &seen, &at); /* as a wide character in one column */
    text_free(&seen);
    return row;
}

static bool goes_by_rows(const struct text *text, size_t at, enum wrap wrap)
{
    if (wrap == WRAP_WORDS)
        return true;
    for (; text->mixed && at < text->count && text->chars[at].character != '\n'; at++)
        if (text->chars[at].level)
            return true;
    return false;
}

struct sheet {
    const struct geometry *geometry;
    struct text_patch *patch;
};

static void put_on_page(void *context, struct position at, const struct cell *cell)
{
    const struct sheet *sheet = context;
    text_patch_put(sheet->patch, geometry_cell(sheet->geometry, at), *cell);
}

static bool is_digit(const struct text *text, size_t at)
{
    return at < text->count && text->chars[at].character >= '0' && text->chars[at].character <= '9';
}

/* Whether what comes before that item is only the start of a number. */
static bool is_within_number(const struct text *text, size_t at)
{
    if (at == 0 || at >= text->count)
        return false;
    return is_digit(text, at - 1) && is_digit(text, at);
}

/* Writes a line, or its next row. Returns false if something visible was passed over. */
static bool put_part(struct pen *pen, struct font_set *fonts, const struct text *text, size_t *next,
                     bool by_rows, const struct layout *layout)
{
    if (!by_rows) {
        put_blanks(pen, indent(pen, fonts, text, *next, layout->align));
        put_line(pen, fonts, text, next);
        pen->split_number = is_within_number(text, *next);
        return !skip_line(text, next);
    }
    const int left = pen->at.column;
    const int rest = MAX(pen->room - (pen->columns - left), 0);
    pen->room -= rest;
    const struct row row = put_row(pen, fonts, text, *next, left + pen->room, layout);
    if (row.wrapped)
        put_blanks(pen, pen->room);
    const bool flows = layout->wrap == WRAP_WORDS || (rest && !layout->field);
    *next = row.next;
    bool passed_over = false;
    if (row.wrapped && !flows)
        passed_over = skip_line(text, next);
    return !passed_over && !row.split;
}

bool set_page(struct font_set *fonts, const struct text *text, const struct layout *layout,
              const struct geometry *geometry, struct position *at, struct text_patch *patch)
{
    /* Text that starts out of sight stays there, in the hidden rows or the hidden columns. */
    const int rows = geometry->rows;
    const int bottom = layout->bottom ? layout->bottom : (at->row / rows + 1) * rows;
    const int columns =
        at->column < geometry->columns ? geometry->columns : geometry->sheet.width / CELL_WIDTH;
    const int left = layout->field ? at->column : 0;
    const bool one_row =
        layout->wrap == WRAP_NONE || layout->one_row || layout->field == FIELD_TO_ROW_END;
    struct sheet sheet = {.geometry = geometry, .patch = patch};
    bool whole = true, by_rows = false;
    size_t next = 0;
    do {
        if (at->row >= bottom) {
            if (skip_line(text, &next))
                whole = false;
            continue;
        }
        if (!next || text->chars[next - 1].character == '\n')
            by_rows = goes_by_rows(text, next, layout->wrap);
        const int space = (one_row ? 1 : bottom - at->row) * columns - at->column;
        const int fitting = by_rows ? columns - at->column : space;
        const bool asked =
            layout->wrap == WRAP_NONE || (layout->cut_asked && layout->field <= fitting);
        const int room = layout->field > 0 ? MIN(layout->field, space) : space;
        struct pen pen = {.at = *at,
                          .columns = columns,
                          .room = room,
                          .put = put_on_page,
                          .context = &sheet,
                          .trims = false};
        if (!put_part(&pen, fonts, text, &next, by_rows, layout) && !asked)
            whole = false;
        if (pen.split_number && layout->cut_asked)
            whole = false; /* nobody asks for 210 to read 21 */
        if (layout->field)
            put_blanks(&pen, pen.room);
        *at = (struct position){.row = pen.at.row + 1, .column = left};
    } while (next < text->count);
    return whole;
}

struct reel {
    struct buffer *cells;
    size_t kept; /* bytes */
};

static void put_on_reel(void *context, struct position at, const struct cell *cell)
{
    (void)at;
    const struct reel *reel = context;
    struct buffer *cells = reel->cells;
    if (reel->kept && cells->size == 2 * reel->kept) {
        memcpy(cells->data, (char *)cells->data + reel->kept, reel->kept);
        buffer_truncate(cells, reel->kept);
    }
    buffer_add(cells, cell, sizeof *cell);
}

int set_strip(struct font_set *fonts, const struct text *text, const struct strip *strip,
              struct buffer *cells)
{
    struct reel reel = {.cells = cells, .kept = strip->keep * sizeof(struct cell)};
    struct pen pen = {.columns = strip->columns ? strip->columns : INT_MAX,
                      .put = put_on_reel,
                      .context = &reel,
                      .trims = true};
    size_t next = 0;
    const struct layout layout = {.wrap = strip->wrap};
    bool by_rows = false;
    do {
        if (!next || text->chars[next - 1].character == '\n')
            by_rows = goes_by_rows(text, next, strip->wrap);
        pen.room = strip->wrap == WRAP_NONE ? pen.columns : INT_MAX - pen.at.column;
        put_part(&pen, fonts, text, &next, by_rows, &layout);
        pen.room = INT_MAX;
        if (strip->columns) {
            put_blanks(&pen, strip->columns - pen.at.column);
            pen.at = (struct position){.row = pen.at.row + 1};
        } else if (next < text->count) {
            put_blanks(&pen, 1);
        }
    } while (next < text->count);
    return pen.at.row;
}
