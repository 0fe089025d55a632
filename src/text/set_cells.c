#include "text/set_cells.h"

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
    bool trims; /* even the text's last blanks start no row */
};

static void put(struct pen *pen, const struct cell *cell)
{
    if (pen->at.column == pen->columns)
        pen->at = (struct position){pen->at.row + 1, 0};
    if (pen->put)
        pen->put(pen->context, pen->at, cell);
    pen->at.column++;
    pen->room--;
}

static void put_blanks(struct pen *pen, int count)
{
    while (count-- > 0 && pen->room > 0)
        put(pen, &BLANK_CELL);
}

static bool is_blank(uint32_t item)
{
    return item == ' ' || item == '\t';
}

/* Whether only blanks are left of the line, which must not push the next one down a row. Those that
 * end the whole text may be meant to erase. `*ink` keeps the first other item between calls. */
static bool is_spent(const struct pen *pen, const struct text *text, size_t at, size_t *ink)
{
    for (*ink = MAX(*ink, at); *ink < text->count && is_blank(text->items[*ink]);)
        ++*ink;
    if (*ink < text->count && text->items[*ink] != '\n')
        return false;
    return pen->trims || *ink + 1 < text->count;
}

/* Writes to the end of the line. Returns false, with `*at` on it, at an item that has no room. */
static bool put_line(struct pen *pen, struct repertoire *repertoire, const struct text *text,
                     size_t *at)
{
    for (size_t ink = 0; *at < text->count && text->items[*at] != '\n';) {
        if (pen->room == 0)
            return false;
        if (pen->at.column == pen->columns && is_spent(pen, text, *at, &ink))
            break;
        const int column = pen->at.column % pen->columns;
        if (text->items[*at] == '\t') {
            put_blanks(pen, MIN(TAB_STOP - column % TAB_STOP, pen->columns - column));
            ++*at;
            continue;
        }
        struct cell cells[2];
        size_t next = *at;
        const int width = repertoire_cells(repertoire, text, &next, cells);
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
    bool visible = false;
    for (; *at < text->count && text->items[*at] != '\n'; ++*at)
        visible |= !is_blank(text->items[*at]);
    ++*at;
    return visible;
}

/* The blanks before an aligned line. Its width depends on where it starts, so each is tried. */
static int indent(const struct pen *pen, struct repertoire *repertoire, const struct text *text,
                  size_t at, enum align align)
{
    const int missing = repertoire->missing;
    int best = 0, least = INT_MAX;
    for (int blanks = 0; align != ALIGN_LEFT && blanks < pen->room; blanks++) {
        struct pen trial = {pen->at, pen->columns, pen->room, .put = NULL};
        size_t end = at;
        put_blanks(&trial, blanks);
        if (!put_line(&trial, repertoire, text, &end))
            break;
        /* Halfway between two places, centred text goes to the left one. */
        const int lean = 2 * (blanks - trial.room) + 1;
        const int cost = align == ALIGN_RIGHT ? trial.room : MAX(lean, -lean);
        if (cost <= least) {
            least = cost;
            best = blanks;
        }
    }
    repertoire->missing = missing;
    return best;
}

struct sheet {
    const struct geometry *geometry;
    struct page *page;
};

static void put_on_page(void *context, struct position at, const struct cell *cell)
{
    const struct sheet *sheet = context;
    page_put(sheet->page, geometry_cell(sheet->geometry, at), *cell);
}

bool set_page(struct repertoire *repertoire, const struct text *text, const struct layout *layout,
              const struct geometry *geometry, struct position *at, struct page *page)
{
    /* Text that starts out of sight stays there, in the hidden rows or the hidden columns. */
    const int rows = geometry->rows, bottom = (at->row / rows + 1) * rows;
    const int columns =
        at->column < geometry->columns ? geometry->columns : geometry->sheet.width / CELL_WIDTH;
    const int left = layout->field ? at->column : 0;
    struct sheet sheet = {geometry, page};
    bool whole = true;
    size_t next = 0;
    do {
        if (at->row >= bottom) {
            whole &= !skip_line(text, &next);
            continue;
        }
        const bool one_row =
            layout->no_wrap || layout->one_row || layout->field == FIELD_TO_ROW_END;
        const int space = (one_row ? 1 : bottom - at->row) * columns - at->column;
        const bool bounded = layout->no_wrap || layout->field == FIELD_TO_ROW_END ||
                             (layout->field && layout->field <= space);
        const int room = layout->field > 0 ? MIN(layout->field, space) : space;
        struct pen pen = {*at, columns, room, put_on_page, &sheet, .trims = false};
        put_blanks(&pen, indent(&pen, repertoire, text, next, layout->align));
        put_line(&pen, repertoire, text, &next);
        whole &= !skip_line(text, &next) || bounded;
        if (layout->field)
            put_blanks(&pen, pen.room);
        *at = (struct position){pen.at.row + 1, left};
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

void set_strip(struct repertoire *repertoire, const struct text *text, const struct strip *strip,
               struct buffer *cells)
{
    struct reel reel = {cells, strip->keep * sizeof(struct cell)};
    struct pen pen = {.columns = strip->columns ? strip->columns : INT_MAX,
                      .put = put_on_reel,
                      .context = &reel,
                      .trims = true};
    size_t next = 0;
    do {
        pen.room = strip->no_wrap ? pen.columns : INT_MAX;
        put_line(&pen, repertoire, text, &next);
        skip_line(text, &next);
        put_blanks(&pen, strip->columns ? strip->columns - pen.at.column : next < text->count);
        if (strip->columns)
            pen.at.column = 0;
    } while (next < text->count);
}
