#include "render/text/set_box.h"

enum { ELLIPSIS = 0x2026, SMALLEST_READABLE = 8 };

struct set_row {
    struct row row;
    int height;
};

/* The rows that fit, from the top. */
struct column {
    struct buffer rows;
    size_t first;
    size_t count;
    int width;
    int height;
    bool left_over; /* rows that did not fit */
    bool wrapped;
    bool split;
};

static struct size measure_row(const struct lettering *lettering, const struct text *text,
                               const struct row *row)
{
    struct run run;
    const int missing = lettering->repertoire->missing;
    run_set(&run, lettering, text, row->start, row->end);
    lettering->repertoire->missing = missing;
    run_free(&run);
    return (struct size){run.width, run.height};
}

/* The first row is taken even if it is too high. */
static void fill_column(struct column *column, const struct lettering *lettering,
                        const struct text *text, const struct box_layout *layout, struct size room)
{
    const struct ruler ruler = lettering_ruler(lettering);
    *column = (struct column){0};
    for (size_t at = 0; at < text->count;) {
        const struct row row =
            row_take(&ruler, text, at, 0, room.width, layout->wrap == WRAP_WORDS);
        const struct size size = measure_row(lettering, text, &row);
        const struct set_row *rows = column->rows.data;
        while (column->count && column->height + size.height > room.height &&
               rows[column->first].row.start < layout->old) {
            column->height -= rows[column->first++].height;
            column->count--;
        }
        if (column->count && column->height + size.height > room.height) {
            column->left_over = text_has_ink(text, at);
            return;
        }
        buffer_add(&column->rows, &(struct set_row){.row = row, .height = size.height},
                   sizeof *rows);
        column->count++;
        column->width = MAX(column->width, size.width);
        column->height += size.height;
        column->wrapped |= row.wrapped;
        column->split |= row.split;
        at =
            row.wrapped && layout->wrap == WRAP_NONE ? text_line_end(text, row.next) + 1 : row.next;
    }
}

/* As much of the line from `start` as leaves room for an ellipsis, and that. */
static void set_shortened(struct run *run, const struct lettering *lettering,
                          const struct text *text, size_t start, int width)
{
    const struct ruler ruler = lettering_ruler(lettering);
    /* Unifont's would be too tall for a small font that has none. */
    const bool single = !lettering->font || font_find(lettering->font, lettering->size, ELLIPSIS);
    const struct item dot = {.character = single ? ELLIPSIS : '.',
                             .level = text->items[start].leftward};
    const int dots = single ? 1 : 3;
    width -= dots * ruler.advance(ruler.context,
                                  &(struct text){.items = (struct item[]){dot}, .count = 1}, 0, 0);
    struct row row = row_take(&ruler, text, start, 0, width, false);
    if (measure_row(lettering, text, &row).width > width)
        row.end = start;
    struct buffer items = {0};
    buffer_add(&items, text->items + start, (row.end - start) * sizeof dot);
    for (int i = 0; i < dots; i++)
        buffer_add(&items, &dot, sizeof dot);
    const struct text shortened = {.items = items.data, .count = items.size / sizeof dot};
    run_set(run, lettering, &shortened, 0, shortened.count);
    buffer_free(&items);
}

struct box_result set_box(const struct lettering *lettering, const struct text *text,
                          const struct box_layout *layout, struct canvas *ink)
{
    struct column column;
    fill_column(&column, lettering, text, layout, ink->size);
    struct box_result result = {.size = {0, column.height}, .cut = column.left_over};
    int y = (ink->size.height - column.height) * (int)layout->valign / 2;
    for (size_t i = 0; i < column.count; i++) {
        const struct set_row *set = (struct set_row *)column.rows.data + column.first + i;
        struct run run;
        if ((set->row.wrapped && layout->wrap == WRAP_NONE) ||
            (column.left_over && i + 1 == column.count))
            set_shortened(&run, lettering, text, set->row.start, ink->size.width);
        else
            run_set(&run, lettering, text, set->row.start, set->row.end);
        const struct point at = {(ink->size.width - run.width) * (int)layout->align / 2, y};
        result.cut |= !run_draw(&run, lettering, at, ink) ||
                      (run.width > ink->size.width && layout->wrap != WRAP_NONE);
        result.size.width = MAX(result.size.width, run.width);
        result.first = i ? result.first : set->row.start;
        y += set->height;
        run_free(&run);
    }
    buffer_free(&column.rows);
    return result;
}

/* Each try stops where the room is full, so all of them take no longer than the text is. */
static bool try_sizes(struct lettering *lettering, const struct text *text, enum wrap wrap,
                      struct size room, bool may_split)
{
    const int least = may_split ? FONT_MIN_SIZE : SMALLEST_READABLE;
    for (lettering->size = MIN(2 * room.height, FONT_MAX_SIZE); lettering->size >= least;
         lettering->size--) {
        struct column column;
        fill_column(&column, lettering, text,
                    &(struct box_layout){.wrap = wrap == WRAP_NONE ? WRAP_CHARACTERS : wrap}, room);
        buffer_free(&column.rows);
        if (!column.left_over && column.width <= room.width && column.height <= room.height &&
            !(wrap == WRAP_NONE && column.wrapped) && (may_split || !column.split))
            return true;
    }
    return false;
}

void lettering_fit(struct lettering *lettering, const struct text *text, enum wrap wrap,
                   struct size room)
{
    struct text inked = *text;
    while (inked.count && !text_has_ink(&inked, inked.count - 1))
        inked.count--;
    /* A word is split only if the text would else be too small to read. */
    if (!(wrap == WRAP_WORDS && try_sizes(lettering, &inked, wrap, room, false)) &&
        !try_sizes(lettering, &inked, wrap, room, true))
        lettering->size = 0;
}
